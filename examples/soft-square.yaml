# Kishk and Kildal's third example: a square whose grooves lie across the ray on every face. Such a
# soft surface scatters TM and TE nearly alike, and carries almost no current across its grooves.
wavelength: 1
materials:
  level: {impedance: {along: 0, across: -50j, angle: 0}}
  # The wave skims the side faces at 45 degrees to z. Since t runs opposite ways on the two, the
  # same grooves have opposite angles; with the signs swapped those faces would be hard.
  upper: {impedance: {along: 0, across: -50j, angle: -45}}
  lower: {impedance: {along: 0, across: -50j, angle: 45}}
objects:
  - name: square
    polygon: [[0.375, -0.375], [0.375, 0.375], [-0.375, 0.375], [-0.375, -0.375]]
    sides: [level, upper, level, lower]
excitation:
  plane_wave: {polarization: [TM, TE], theta: 45, phi: 180}
observe:
  bistatic: {from: 0, to: 360, step: 1}
solver:
  method: classic
  segments_per_wavelength: 80

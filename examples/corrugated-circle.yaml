# Kishk and Kildal's second example: a circle with ka = 3 and grooves round it. The surface conducts
# along the grooves (t) and is nearly open across them (z), as when they are a little over a quarter
# of a wavelength deep.
wavelength: 1
objects:
  - name: cylinder
    circle: {radius: 0.477464829275686}
    material:
      impedance: {zz: -50j}
excitation:
  plane_wave: {polarization: 45, theta: 45, phi: 180}
observe:
  bistatic: {from: 0, to: 360, step: 1}
solver:
  method: classic
  segments_per_wavelength: 20
  formulation: ibc # the most accurate here, but it has false resonances at other sizes

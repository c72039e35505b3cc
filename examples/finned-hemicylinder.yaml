# An open half cylinder with a fin on top. The fin's foot lies on the arc, so the two are joined
# there and the TE current divides among three arms.
wavelength: 1
objects:
  - name: shell
    arc: {radius: 1, from: 0, to: 180}
  - name: fin
    polyline: [[0, 1], [0, 2]]
excitation:
  plane_wave: {polarization: [TM, TE], phi: 30}
observe:
  bistatic: {from: 0, to: 360, step: 1}
solver:
  method: classic
  segments_per_wavelength: 40

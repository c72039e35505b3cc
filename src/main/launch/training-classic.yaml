# Solved once at build time; see io.echowidth.cli.Training.
wavelength: 1
objects:
  - {circle: {radius: 1}}
  - {polyline: [[1, 0], [1.5, 0]]}
excitation:
  plane_wave: {polarization: [TM, TE], phi: 180}
observe:
  bistatic: {from: 0, to: 360, step: 1}
  monostatic: [0, 90]
  near_field: {points: [[2, 2]]}
solver:
  method: classic

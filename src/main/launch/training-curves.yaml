# Solved once at build time; see io.echowidth.cli.Training.
wavelength: [1, 2]
objects:
  - {curve: {x: (1 + 0.1*cos(3*t))*cos(t), y: 0.5*sin(t)}}
excitation:
  plane_wave: {polarization: TM, phi: 180}
observe:
  bistatic: {from: 0, to: 360, step: 1}
  monostatic: [0, 90]
  near_field: {points: [[2, 2]]}

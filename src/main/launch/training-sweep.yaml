# Solved once at build time; see io.echowidth.cli.Training.
frequency: {from: 1e9, to: 2e9, points: 41}
objects:
  - {circle: {radius: 0.021}, material: {epsilon: 3-0.2j}}
  - {circle: {radius: 0.02}}
excitation:
  plane_wave: {polarization: [TM, TE]}
observe:
  monostatic: 20
solver:
  sweep: interpolate

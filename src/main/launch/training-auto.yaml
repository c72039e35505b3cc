# Solved once at build time; see io.echowidth.cli.Training.
units: mm
frequency: 10 GHz
objects:
  - {circle: {radius: 10}, material: {epsilon: 3-0.2j}}
  - {polygon: [[15, 0], [25, 0], [20, 8]]}
excitation:
  plane_wave: {polarization: [TM, TE], phi: 180}
observe:
  bistatic: {from: 0, to: 360, step: 10}
solver:
  tolerance: 1e-4

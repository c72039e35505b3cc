# A frequency-selective surface: metal strips on a thin board. It reflects E along the strips, and
# passes E across them.
units: mm
frequency: 10 GHz
period: 4
strata:
  - {below: 0, material: {epsilon: 3.5, loss_tangent: 0.002}}
  - {below: -0.8, material: vacuum}
objects:
  - polyline: [[-1, 0], [1, 0]]
excitation:
  plane_wave: {polarization: [TM, TE], phi: {from: 10, to: 90, step: 5}}

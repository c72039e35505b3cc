# Wedges of carbon-loaded foam on a metal wall. The reflectance falls as they become a wavelength tall.
units: cm
frequency: {from: 0.5 GHz, to: 4 GHz, points: 15}
period: 10
ground_plane: true
objects:
  - polygon: [[-5, 0], [5, 0], [5, 5], [0, 30], [-5, 5]]
    material: {epsilon: 1.6-0.8j}
excitation:
  plane_wave: {polarization: [TM, TE], phi: 90}

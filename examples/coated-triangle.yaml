# An equilateral metal prism, a wavelength a side, under a dielectric 0.05 wavelengths thick.
# The coating is the same triangle, enlarged about its centre.
wavelength: 1
objects:
  - polygon: [[0.57735, 0], [-0.288675, 0.5], [-0.288675, -0.5]]
    scale: 1.173205
    material: {epsilon: 4}
  - polygon: [[0.57735, 0], [-0.288675, 0.5], [-0.288675, -0.5]]
excitation:
  plane_wave: {polarization: TE}
observe:
  monostatic: {from: 0, to: 60, step: 1}      # from a corner round to a face

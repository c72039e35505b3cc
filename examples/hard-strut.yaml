# The strut of metal-strut.yaml with a hard surface, which lets a TM wave pass as metal lets a TE one.
# Compare the blockage widths in their summaries: echowidth solve metal-strut.yaml hard-strut.yaml
wavelength: 1
materials:
  # An ideal hard surface: a conductor along the wave's path, and open along the axis.
  hard: {impedance: {along: 0, across: inf}}
objects:
  - {name: strut, polygon: [[-1, 0], [0, -0.25], [1, 0], [0, 0.25]], material: hard}
excitation:
  plane_wave: {polarization: [TM, TE], phi: 180}

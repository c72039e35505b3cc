# A rhombic metal strut half a wavelength thick. Metal is soft to a TM wave, which it blocks over
# more than its thickness. hard-strut.yaml has the remedy.
wavelength: 1
objects:
  - {name: strut, polygon: [[-1, 0], [0, -0.25], [1, 0], [0, 0.25]]}
excitation:
  plane_wave: {polarization: [TM, TE], phi: 180}

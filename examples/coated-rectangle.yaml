# A metal bar coated all round. The later, smaller rectangle replaces the middle of the first,
# and what is left of that one is filled with layer cells.
wavelength: 1
objects:
  - rectangle: {size: [1.1, 0.35]}
    material: {epsilon: 5-0.5j, mu: 1.5-0.5j}
  - rectangle: {size: [1, 0.25]}
excitation:
  plane_wave: {polarization: [TM, TE]}
observe:
  monostatic: {from: 0, to: 90, step: 1}
solver: {method: classic}

# A metal cylinder with absorber on its upper half, as ring-sector cells.
wavelength: 1
objects:
  - circle: {radius: 1}
  - layer:
      arc: {radius: 1.025, from: 0, to: 180}  # the centre line, half a thickness above the metal
      thickness: 0.05
    material: {epsilon: 5-0.5j, mu: 1.5-0.5j}
excitation:
  plane_wave: {polarization: [TM, TE]}
observe:
  monostatic: {from: -90, to: 90, step: 1}    # from the bare side to the coated one
solver: {method: classic}

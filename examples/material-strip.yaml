# A thin strip of magnetic absorber, two wavelengths wide, as layer cells.
# Remove the last line to solve the same strip by boundary elements.
wavelength: 1
objects:
  - layer: {line: [[-1, 0], [1, 0]], thickness: 0.05}
    material: {epsilon: 5-0.5j, mu: 1.5-0.5j}
excitation:
  plane_wave: {polarization: [TM, TE]}
observe:
  monostatic: {from: 0, to: 90, step: 1}
  length: 10                # also report the radar cross section of a 10 m length of it
solver: {method: classic, cells_across: 3}

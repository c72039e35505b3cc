# A 60 degree wedge that runs smoothly into a cylinder, coated with absorber.
# Overlapping shapes of one material make one body. Delete the first two to bare the metal.
wavelength: 1
materials:
  absorber: {epsilon: 5-0.5j, mu: 1.5-0.5j}
objects:
  - {circle: {radius: 0.5}, scale: 1.1, material: absorber}
  - polygon: [[1, 0], [0.25, 0.4330127018922193], [0.25, -0.4330127018922193]]
    scale: 1.1
    material: absorber
  - circle: {radius: 0.5}
  - polygon: [[1, 0], [0.25, 0.4330127018922193], [0.25, -0.4330127018922193]]
excitation:
  plane_wave: {polarization: [TM, TE]}
observe:
  monostatic: {from: 0, to: 180, step: 1}     # 0 looks at the tip

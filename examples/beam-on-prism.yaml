# A Gaussian beam enters a glass prism, and total reflection turns it through a right angle.
wavelength: 1
objects:
  - {name: prism, polygon: [[-5, -5], [5, -5], [-5, 5]], material: {index: 1.7}}
excitation:
  gaussian_beam: {polarization: TM, phi: 180, waist: 2, focus: [0, 0]}
observe:
  near_field: {x: {from: -9, to: 7, step: 0.08}, y: {from: -9, to: 7, step: 0.08}}

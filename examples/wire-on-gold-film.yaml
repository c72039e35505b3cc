# A glass wire on a gold film turns some of a TE wave into plasmons, which the map shows leaving
# along the film.
units: nm
wavelength: 633
strata:
  - {below: 0, material: {epsilon: -11.7-1.26j}}
  - {below: -50, material: {index: 1.5}}
objects:
  - {circle: {center: [0, 95], radius: 100}, material: {index: 1.5}}
excitation:
  plane_wave: {polarization: TE, phi: 90}
observe:
  bistatic: {from: 0, to: 180, step: 1}
  near_field: {x: {from: -1500, to: 1500, points: 151}, y: {from: -400, to: 600, points: 51}, scattered: true}

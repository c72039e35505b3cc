# A vertical dipole a quarter of a wavelength from a metal mast, which turns its round pattern
# into a forward one. The result is pattern_3d.csv.
frequency: 150 MHz
objects:
  - {name: mast, circle: {radius: 0.1}}
excitation:
  dipole: {position: [0.6, 0], moment: [0, 0, 1]}
observe:
  pattern_3d: {theta: {from: 5, to: 175, step: 5}, phi: {from: 0, to: 360, step: 5}}

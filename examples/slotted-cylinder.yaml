# An axial slot in a metal cylinder, with 1 V across it. summary.json gives its admittance.
units: mm
frequency: 3 GHz
objects:
  - {name: cylinder, circle: {radius: 60}}
excitation:
  voltage_source: {polarization: TE, position: [60, 0], width: 4}

# Microwave imaging: eight antennas transmit in turn in a tank of salt water, and eight others
# receive what a plastic pipe scatters. near_field.csv has a row for each pair.
units: mm
frequency: 1 GHz
materials:
  brine: {epsilon: 5.2, conductivity: 0.5, poles: [{debye: {delta: 73.2, time: 8.27 ps}}]}
background: brine
objects:
  - {name: pipe, circle: {center: [15, 5], radius: 20}, material: {table: pipe.csv}}
  - {name: bore, circle: {center: [15, 5], radius: 16}, material: brine}
excitation:
  line_source:
    polarization: TM
    positions: [[80, 0], [56.6, 56.6], [0, 80], [-56.6, 56.6], [-80, 0], [-56.6, -56.6], [0, -80], [56.6, -56.6]]
observe:
  near_field:
    points: [[73.9, 30.6], [30.6, 73.9], [-30.6, 73.9], [-73.9, 30.6], [-73.9, -30.6], [-30.6, -73.9], [30.6, -73.9], [73.9, -30.6]]
    scattered: true

# A metal plate with a resistive card on its right edge. The resistance rises smoothly from that
# of the metal, so the current dies away instead of stopping. Compare the echo near 0 degrees,
# which looks at the card, with that near 180, which looks at the bare edge.
units: mm
frequency: 10 GHz
objects:
  - name: plate
    polyline: [[-90, 0], [0, 0]]
  - name: card
    polyline: [[0, 0], [60, 0]]
    material:
      resistance: {from: 0, to: 1500, power: 2}   # ohms per square
excitation:
  plane_wave: {polarization: [TM, TE]}
observe:
  monostatic: {from: 0, to: 180, step: 1}

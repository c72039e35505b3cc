# A body with a fin, seen over a wide band from the front and above. Few of the frequencies are
# solved, and the report's range profile and ISAR image show which edges echo.
units: mm
frequency: {from: 4 GHz, to: 16 GHz, points: 241}
objects:
  - polygon: [[-60, 0], [40, -15], [40, 15]]
  - polyline: [[25, 12.75], [25, 45]]
excitation:
  plane_wave: {polarization: [TM, TE]}
observe:
  monostatic: {from: 120, to: 200, step: 1}
solver:
  sweep: interpolate

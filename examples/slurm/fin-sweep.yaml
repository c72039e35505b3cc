# The backscatter of a finned ellipse over frequency and angle, as a sweep to share out:
#   examples/slurm/submit examples/slurm/fin-sweep.yaml fin-sweep.results 4
units: mm
frequency: {from: 2 GHz, to: 18 GHz, points: 81}
objects:
  - {name: body, ellipse: {radii: [45, 20]}}
  - {name: fin, polyline: [[0, 20], [15, 50]]}
excitation:
  plane_wave: {polarization: [TM, TE]}
observe:
  monostatic: {from: 0, to: 180, step: 1}

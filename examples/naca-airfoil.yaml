# The backscatter of a conducting NACA 2412 wing section from every direction, at 3 GHz.
# All the angles share one factorisation. The outline has unit chord and comes from
#     python3 naca.py 2412 > naca2412.dat
frequency: 3 GHz
objects:
  - name: wing
    file: naca2412.dat
    scale: 0.5 # the chord, in metres
excitation:
  plane_wave: {polarization: [TM, TE]}
observe:
  monostatic: {from: 0, to: 360, step: 1}
solver:
  tolerance: 1e-4 # or method: classic, with segments_per_wavelength: 40

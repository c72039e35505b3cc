# A conducting circle four wavelengths round (ka = 4), in 160 segments.
# Its exact series makes it the first thing to try a solver on.
wavelength: 1
objects:
  - name: circle
    circle: {radius: 0.6366197723675814}
excitation:
  plane_wave: {polarization: [TM, TE], phi: 180}
observe:
  bistatic: {from: 0, to: 360, step: 1}
solver:
  method: classic
  segments_per_wavelength: 40
  testing: galerkin # or pulse; it concerns TE only

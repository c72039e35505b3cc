# A flat conducting strip two wavelengths wide, lit from 30 degrees above its plane.
# In currents.csv, the TM current grows towards the edges and the TE current vanishes there.
wavelength: 1
objects:
  - name: strip
    polyline: [[-1, 0], [1, 0]]
excitation:
  plane_wave: {polarization: [TM, TE], phi: 30}
observe:
  bistatic: {from: 0, to: 360, step: 1}
solver:
  method: classic
  segments_per_wavelength: 40

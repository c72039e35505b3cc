# A conducting strip half a wavelength wide, driven by 1 V across a gap along its centre line:
# the two-dimensional dipole. summary.json gives its input admittance, in siemens per metre of
# length.
wavelength: 1
objects:
  - name: dipole
    # The middle point makes sure that there is a node for the gap.
    polyline: [[-0.25, 0], [0, 0], [0.25, 0]]
excitation:
  voltage_source: {polarization: TE, position: [0, 0], voltage: 1}
observe:
  bistatic: {from: 0, to: 360, step: 1}
solver:
  method: classic
  segments_per_wavelength: 80

# A conducting sea of 5000 wavelengths, with waves of up to two, lit 20 degrees above the horizon.
# A dense matrix would take over 5 GB; a fast solver is chosen without being asked for.
wavelength: 1
objects:
  - curve:
      x: t
      y: 1.2*sin(t/31) + 0.6*sin(t/13.7 + 1) + 0.2*sin(t/5.3 + 2)
      from: -2500
      to: 2500
excitation:
  plane_wave: {polarization: TM, phi: 160}
observe:
  bistatic: {from: 0, to: 180, step: 0.02}

# Kishk and Kildal's first example: a circle with ka = 3 and a full impedance tensor, under an
# oblique wave that is half TM and half TE.
wavelength: 1
objects:
  - name: cylinder
    circle: {radius: 0.477464829275686}
    material:
      impedance: {zz: 0.5+0.1j, zt: 0.3+0.6j, tz: 0.3+0.5j, tt: 0.7-0.3j}
excitation:
  plane_wave: {polarization: 45, theta: 45, phi: 180}
observe:
  bistatic: {from: 0, to: 360, step: 1}
solver:
  method: classic
  segments_per_wavelength: 40
  formulation: ibcc # or ibc, ibce, ibch

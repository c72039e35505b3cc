# A copper mast of elliptic section, 60 by 40 cm, at 300 GHz: 1600 wavelengths round.
# So round a body does not compress; the iterative solver is chosen without being asked for.
units: cm
frequency: 300 GHz
objects:
  - ellipse: {radii: [30, 20]}
    material: {conductivity: 5.8e7}
excitation:
  plane_wave: {polarization: TM, phi: 160}
observe:
  bistatic: {from: 0, to: 360, step: 0.05}

# A wire of a silver-like Drude metal in water. With E across the wire (TE) it has a plasmon near
# 340 nm, where its epsilon is about minus that of the water; with E along it there is none.
units: nm
wavelength: {from: 300, to: 500, points: 101}
background: {index: 1.33}
objects:
  - name: wire
    circle: {radius: 25}
    material: {epsilon: 3.7, poles: [{drude: {plasma: 9.1 eV, damping: 0.1 eV}}]}
excitation:
  plane_wave: {polarization: [TM, TE], phi: 180}
observe:
  bistatic: {from: 0, to: 360, step: 5}

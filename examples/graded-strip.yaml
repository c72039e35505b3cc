# A strip whose permittivity rises from that of air at its left end. Edge-on, its TM echo is 10 dB
# below a uniform strip's from the right, but only 5 dB from the faded left, since the abrupt right
# end still reflects. TE hardly sees either strip edge-on.
wavelength: 1
objects:
  - layer: {line: [[-0.75, 0], [0.75, 0]], thickness: 0.04}
    material:
      epsilon: {from: 1, to: 5-0.5j, power: 2}
excitation:
  plane_wave: {polarization: [TM, TE]}
observe:
  monostatic: {from: 0, to: 180, step: 1}     # 180 looks at the faded end

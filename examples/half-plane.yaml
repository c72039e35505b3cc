# Diffraction by the edge of a half-plane, which fills x > 0.
# A strip stands in for it. Its far end is hidden twice over: a resistive card absorbs the wave
# that runs along the strip, and the taper fades the currents out before they radiate.
# Sommerfeld's backscatter is F = (j/4)(1 - sec phi) for TM and (j/4)(1 + sec phi) for TE.
wavelength: 1
objects:
  - polyline: [[0, 0], [10, 0]]
  - polyline: [[10, 0], [20, 0]]
    material: {resistance: {from: 0, to: 4000, power: 4}}
taper: {from: [1, 0], to: [10, 0]}
excitation:
  plane_wave: {polarization: [TM, TE]}
observe:
  # Nearer to 90 degrees the face's own reflection takes over, and needs a longer strip.
  monostatic: {from: 110, to: 170, step: 1}
solver: {tolerance: 1e-3}

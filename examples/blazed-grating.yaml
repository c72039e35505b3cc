# An aluminium grating of 1200 lines/mm, blazed at 17.5 degrees for 500 nm. Lit along the normal of
# its long facets, it sends most of the light back in the first order near that wavelength.
units: nm
wavelength: {from: 400, to: 800, points: 21}
period: 833.33
materials:
  aluminium: {poles: [{drude: {plasma: 15 eV, damping: 0.6 eV}}]}
strata: [{below: 0, material: aluminium}]
objects:
  - {polygon: [[0, 0], [833.33, 0], [758, 239]], material: aluminium}
excitation:
  plane_wave: {polarization: [TM, TE], phi: 107.5}
solver: {tolerance: 1e-3}

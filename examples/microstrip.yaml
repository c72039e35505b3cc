# A printed strip on a substrate with a metal back. Under TE the strip is close to a resonance,
# which the default method resolves far more cheaply than layer cells do.
wavelength: 1
objects:
  - name: substrate
    layer: {line: [[-1, 0.05], [1, 0.05]], thickness: 0.1}
    material: {epsilon: 5}
  - name: back
    polyline: [[-1, 0], [1, 0]]
  - name: strip
    polyline: [[-0.25, 0.1], [0.25, 0.1]]
excitation:
  plane_wave: {polarization: [TM, TE]}
observe:
  monostatic: {from: 0, to: 90, step: 1}

# Six line sources over a ground plane, phased to steer 30 degrees from the zenith, under a
# dielectric radome. The total pattern in far_field.csv shows what the radome does to the beam.
wavelength: 1
ground_plane: true
objects:
  - {name: radome, circle: {radius: 2.6}, material: {epsilon: 3.2, loss_tangent: 0.01}}
  - {name: air, circle: {radius: 2.5}, material: vacuum}
excitation:
  line_array:
    polarization: TM
    positions: [[-1.25, 0.25], [-0.75, 0.25], [-0.25, 0.25], [0.25, 0.25], [0.75, 0.25], [1.25, 0.25]]
    strengths: [1, -1j, -1, 1j, 1, -1j]
observe:
  bistatic: {from: 0, to: 180, step: 0.5}

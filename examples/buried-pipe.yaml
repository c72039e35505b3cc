# A metal pipe under a road, as a ground-penetrating radar sees it. The map leaves out the field of
# the bare ground.
frequency: 400 MHz
strata:
  - {below: 0, material: {epsilon: 6, conductivity: 0.002}}
  - {below: -0.15, material: {epsilon: 12, conductivity: 0.02}}
objects:
  - {name: pipe, circle: {center: [0, -0.6], radius: 0.1}}
excitation:
  line_source: {polarization: TM, position: [-0.21, 0.11]}
observe:
  near_field: {x: {from: -0.8, to: 0.8, points: 81}, y: {from: -0.9, to: 0.3, points: 61}, scattered: true}

# A Luneburg lens, 6 wavelengths across. It turns a line source on its rim into a beam from the far
# side; the report's field map shows the wavefronts straighten.
wavelength: 1
objects:
  - circle: {radius: 3}
    material:
      epsilon: {real: 2 - (x^2 + y^2)/9}
excitation:
  line_source: {polarization: TM, position: [-3.05, 0]}
observe:
  bistatic: {from: 0, to: 360, step: 1}
  near_field: {x: {from: -4, to: 8, points: 181}, y: {from: -4, to: 4, points: 121}}

# An overdense plasma column at an angle. Its density falls as a parabola, so epsilon passes through
# zero inside it, where collisions absorb strongly.
units: mm
frequency: 10 GHz
objects:
  - circle: {radius: 15}
    material:
      epsilon:
        real: 1 - 2*(1 - (x^2 + y^2)/15^2)
        imag: -0.5*(1 - (x^2 + y^2)/15^2)
excitation:
  plane_wave: {polarization: [TM, TE], phi: 180, theta: 60}

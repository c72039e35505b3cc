package io.echowidth.special;

/**
 * The Green's function beyond short distances: G = P(v) √v exp(−jkR), where v = (x₀ + c)/(|kR| + c)
 * falls from 1 at the start x₀ of the zone to 0 at infinity. The gradient has the same form. The
 * complex polynomials P interpolate the scalar functions, for this medium's loss angle.
 */
final class FarZone {
  /** The shift c that needs the fewest terms, at every loss angle. */
  private static final double SHIFT = 0.75;

  private final Propagation gamma;
  private final double slope;
  private final double offset;

  /** The real and imaginary parts of P. */
  private final double[][] value;

  private final double[][] gradient;

  /** Builds the zone |kR| ≥ {@code start}. */
  FarZone(Propagation gamma, double start) {
    this.gamma = gamma;
    slope = gamma.modulus() / (start + SHIFT);
    offset = SHIFT / (start + SHIFT);
    value = fit(gamma, start, 0);
    gradient = fit(gamma, start, 1);
  }

  /** Fits G (order 0) or its gradient (order 1), which falls faster by one power of v. */
  private static double[][] fit(Propagation gamma, double start, int order) {
    int count = Polynomials.TERMS - order;
    double[] re = new double[count];
    double[] im = new double[count];
    double halfCos = Math.cos(gamma.angle() / 2);
    double halfSin = Math.sin(gamma.angle() / 2);
    BesselK bessel = new BesselK();
    for (int i = 0; i < count; i++) {
      double v = Polynomials.node(i, count);
      double x = (start + SHIFT) / v - SHIFT;
      double distance = x / gamma.modulus();
      bessel.evaluateScaled(gamma.re() * distance, gamma.im() * distance, x);
      double size = 1 / Math.sqrt(8 * Math.PI * x * v);
      if (order == 1) {
        size /= -distance * distance * v;
      }
      double scaledRe = order == 0 ? bessel.k0Re : bessel.wk1Re;
      double scaledIm = order == 0 ? bessel.k0Im : bessel.wk1Im;
      re[i] = size * (scaledRe * halfCos + scaledIm * halfSin);
      im[i] = size * (scaledIm * halfCos - scaledRe * halfSin);
    }
    return new double[][] {Polynomials.interpolate(re, order), Polynomials.interpolate(im, order)};
  }

  /** Sets the results of the range; those of points outside the zone are meaningless. */
  void evaluate(GreenBatch batch, boolean gradients, int from, int to) {
    GreenSteps.roots(slope, offset, batch, from, to);
    if (gamma.re() > 0) {
      VectorMath.attenuate(gamma.re(), batch.re, batch.factor, from, to);
    }
    VectorMath.cis(gamma.im(), batch.re, batch.re, batch.im, from, to);
    finish(value, batch, batch.valueRe, batch.valueIm, from, to);
    if (gradients) {
      finish(gradient, batch, batch.gradientRe, batch.gradientIm, from, to);
    }
  }

  private static void finish(
      double[][] polynomial, GreenBatch batch, double[] re, double[] im, int from, int to) {
    GreenSteps.polynomial(polynomial[0], batch.variable, re, from, to);
    GreenSteps.polynomial(polynomial[1], batch.variable, im, from, to);
    GreenSteps.modulate(batch, re, im, from, to);
  }
}

package io.echowidth.special;

import java.util.Arrays;

/**
 * The Green's function at short distances. With s = |kR|², G = A(s) ln (jkR)² + B(s), where A and B
 * are the power series of K0, economized. The gradient has the same form and a pole besides.
 */
final class NearZone {
  private static final double POLE = -1 / (2 * Math.PI);

  private final double wavenumberSquared;
  private final double limit;
  private final double logAngle;

  /** Whether k² is real, so that the series are real too. */
  private final boolean real;

  /** The real and imaginary parts of A, then of B. */
  private final double[][] value = new double[4][];

  private final double[][] gradient = new double[4][];

  /** Builds the zone |kR| < {@code end}. */
  NearZone(Propagation gamma, double end) {
    wavenumberSquared = gamma.modulus() * gamma.modulus();
    limit = end * end / wavenumberSquared;
    logAngle = 2 * gamma.angle();
    real = gamma.re() == 0 || gamma.im() == 0;

    // A = −Σ t(n) sⁿ/(4π) and B = Σ t(n) (h(n) + ln 2 − γ) sⁿ/(2π), as in BesselK.
    int terms = Polynomials.SERIES_TERMS;
    double cos = gamma.re() / gamma.modulus();
    double sin = gamma.im() / gamma.modulus();
    double quarterRe = 0.25 * (cos - sin) * (cos + sin);
    double quarterIm = 0.5 * cos * sin;
    double[][] logarithmic = new double[2][terms];
    logarithmic[0][0] = 0.5 * POLE;
    for (int n = 1; n < terms; n++) {
      double re = logarithmic[0][n - 1];
      double im = logarithmic[1][n - 1];
      logarithmic[0][n] = (re * quarterRe - im * quarterIm) / (n * n);
      logarithmic[1][n] = (re * quarterIm + im * quarterRe) / (n * n);
    }
    for (int part = 0; part < 2; part++) {
      double[] a = logarithmic[part];
      double[] b = new double[terms];
      double[] slopeA = new double[terms - 1];
      double[] slopeB = new double[terms - 1];
      double harmonic = Math.log(2) - BesselK.EULER_GAMMA;
      b[0] = -2 * harmonic * a[0];
      for (int n = 1; n < terms; n++) {
        harmonic += 1.0 / n;
        b[n] = -2 * harmonic * a[n];
        // G′/R = 2|k|² dG/ds
        slopeA[n - 1] = 2 * wavenumberSquared * n * a[n];
        slopeB[n - 1] = 2 * wavenumberSquared * (a[n] + n * b[n]);
      }
      value[part] = Polynomials.economize(a, end * end);
      value[2 + part] = Polynomials.economize(b, end * end);
      gradient[part] = Polynomials.economize(slopeA, end * end);
      gradient[2 + part] = Polynomials.economize(slopeB, end * end);
    }
  }

  /** The squared distance at which the zone ends. */
  double limit() {
    return limit;
  }

  /** Sets the results of those points of the range that lie in the zone, and keeps the others. */
  void evaluate(GreenBatch batch, boolean gradients, int from, int to) {
    VectorMath.log(
        wavenumberSquared, batch.distanceSquared, batch.variable, batch.factor, from, to);
    if (real) {
      Arrays.fill(batch.im, from, to, 0);
      Arrays.fill(batch.regularIm, from, to, 0);
    }
    sumSeries(value, batch, from, to);
    GreenSteps.addSingularities(limit, logAngle, 0, batch, batch.valueRe, batch.valueIm, from, to);
    if (gradients) {
      sumSeries(gradient, batch, from, to);
      GreenSteps.addSingularities(
          limit, logAngle, POLE, batch, batch.gradientRe, batch.gradientIm, from, to);
    }
  }

  private void sumSeries(double[][] series, GreenBatch batch, int from, int to) {
    GreenSteps.polynomial(series[0], batch.variable, batch.re, from, to);
    GreenSteps.polynomial(series[2], batch.variable, batch.regularRe, from, to);
    if (!real) {
      GreenSteps.polynomial(series[1], batch.variable, batch.im, from, to);
      GreenSteps.polynomial(series[3], batch.variable, batch.regularIm, from, to);
    }
  }
}

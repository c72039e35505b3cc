package io.echowidth.boundary.assembly;

import io.echowidth.problem.Complex;
import io.echowidth.quadrature.GradedRule;
import io.echowidth.quadrature.Legendre;
import io.echowidth.special.GreenBatch;
import io.echowidth.special.Kernels;
import io.echowidth.special.PanelLoops;

/**
 * The factor −J0(kR)/2π on ln R in a Green's function, for |kR| up to about 3. It is a Legendre
 * series in R², so that the panel loops can sum it.
 */
final class LogPart {
  /** The |kR|² at which the series' variable reaches 1. */
  private static final double REACH = 9;

  /** The terms of the power series, and of the Legendre series, that reach 1e-16 there. */
  private static final int POWERS = 15;

  private static final int TERMS = 12;

  /** The real and imaginary parts of the factor, and then those of its derivative by R, over R. */
  private static final int ROWS = 4;

  private final double scale;
  private final double[] series = new double[ROWS * TERMS];

  /** Room for {@link #correct}. One thread uses it. */
  static final class Scratch {
    private double[] places = new double[0];
    private double[] table = new double[0];
    private double[] sums = new double[0];
  }

  LogPart(Complex wavenumber) {
    scale = 2 * wavenumber.absSquared() / REACH;
    // With R² = (1 + t)/scale, each power of 1 + t follows from the one before.
    Complex step = wavenumber.times(wavenumber).times(-0.25 / scale);
    Complex term = Complex.of(-0.5 / Math.PI);
    double[][] parts = new double[2][POWERS];
    double[] power = {1};
    for (int m = 0; m < POWERS; m++) {
      for (int n = 0; n <= m; n++) {
        parts[0][n] += term.re() * power[n];
        parts[1][n] += term.im() * power[n];
      }
      term = term.times(step).times(1.0 / ((m + 1) * (m + 1)));
      power = timesOnePlus(power);
    }
    for (int part = 0; part < 2; part++) {
      double[] slope = Legendre.derivative(parts[part]);
      for (int n = 0; n < TERMS; n++) {
        series[part * TERMS + n] = parts[part][n];
        series[(2 + part) * TERMS + n] = 2 * scale * slope[n];
      }
    }
  }

  private static double[] timesOnePlus(double[] series) {
    double[] product = new double[series.length + 1];
    for (int n = 0; n < series.length; n++) {
      product[n] += series[n];
      product[n + 1] += series[n] * (n + 1) / (2 * n + 1);
      if (n > 0) {
        product[n - 1] += series[n] * n / (2 * n + 1);
      }
    }
    return product;
  }

  /** Adds to the kernel's values what makes a singular rule integrate their logarithm exactly. */
  void correct(
      GradedRule rule, GreenBatch batch, boolean gradients, PanelLoops loops, Scratch scratch) {
    int count = rule.logCount();
    if (count == 0) {
      return;
    }
    int row = Kernels.padded(count);
    scratch.places = PanelPairIntegrals.room(scratch.places, row);
    scratch.table = PanelPairIntegrals.room(scratch.table, TERMS * row);
    scratch.sums = PanelPairIntegrals.room(scratch.sums, ROWS * row);
    for (int i = 0; i < count; i++) {
      scratch.places[i] = scale * batch.distanceSquared[i] - 1;
    }
    loops.legendre(scratch.places, row, TERMS, scratch.table);
    double[] sums = scratch.sums;
    loops.product(gradients ? ROWS : 2, TERMS, row, series, 0, scratch.table, 0, sums, 0);
    for (int i = 0; i < count; i++) {
      double excess = rule.logExcess(i);
      batch.valueRe[i] += excess * sums[i];
      batch.valueIm[i] += excess * sums[row + i];
      if (gradients) {
        batch.gradientRe[i] += excess * sums[2 * row + i];
        batch.gradientIm[i] += excess * sums[3 * row + i];
      }
    }
  }
}

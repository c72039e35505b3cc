package io.echowidth.boundary.space;

import io.echowidth.boundary.topology.EdgeCurrent;
import io.echowidth.quadrature.GaussLegendre;
import io.echowidth.quadrature.Legendre;
import java.util.stream.IntStream;

/**
 * The functions 1, cos mφ and sin mφ, up to m = 2, round a thin wire of two panels. On the first φ
 * = πu/2, and on the second it is π more. Each is cut off to the panel's polynomials.
 */
public final class WireHarmonics {
  /** The functions of one current. */
  public static final int COUNT = 5;

  /** Enough terms of a harmonic for rounding to hide the rest. */
  private static final int TERMS = 24;

  /** The Legendre series of each function on the first panel, and of its derivative. */
  private static final double[][] SERIES = new double[COUNT][];

  private static final double[][] SLOPES = new double[COUNT][];

  static {
    for (int function = 0; function < COUNT; function++) {
      SERIES[function] = series(function);
      SLOPES[function] = Legendre.derivative(SERIES[function]);
    }
  }

  private WireHarmonics() {}

  /** The m of a function; they come in order, the cosine before the sine. */
  public static int order(int function) {
    return (function + 1) / 2;
  }

  private static boolean isSine(int function) {
    return function > 0 && function % 2 == 0;
  }

  private static double[] series(int function) {
    GaussLegendre gauss = GaussLegendre.of(TERMS);
    double[] series = new double[TERMS];
    for (int i = 0; i < TERMS; i++) {
      double angle = order(function) * Math.PI / 2 * gauss.node(i);
      double value = gauss.weight(i) * (isSine(function) ? Math.sin(angle) : Math.cos(angle));
      double[] polynomials = Legendre.values(gauss.node(i), TERMS);
      for (int n = isSine(function) ? 1 : 0; n < TERMS; n += 2) {
        series[n] += (n + 0.5) * value * polynomials[n];
      }
    }
    return series;
  }

  /** The share of a function's energy that a panel of some degree cuts off. */
  public static double lost(int function, boolean axial, int degree) {
    double[] series = (axial ? SERIES : SLOPES)[function];
    double all = 0;
    double beyond = 0;
    for (int n = 0; n < TERMS && function > 0; n++) {
      double energy = series[n] * series[n] / (2 * n + 1);
      all += energy;
      beyond += n < degree ? 0 : energy;
    }
    return function == 0 ? 0 : beyond / all;
  }

  /** The basis of one current on one half, whose unknowns are numbered from {@code first}. */
  static PanelBasis basis(EdgeCurrent current, int degree, int first, boolean secondHalf) {
    PanelBasis basis =
        PanelBasis.sharedOnly(current, IntStream.range(first, first + COUNT).toArray());
    basis.addShared(first, 0, 1);
    for (int function = 1; function < COUNT; function++) {
      int sign = secondHalf && order(function) == 1 ? -1 : 1;
      if (current.component().isAxial()) {
        basis.addSeries(first + function, SERIES[function], isSine(function) ? 1 : 0, degree, sign);
      } else {
        // A cosine is shifted by a constant, to vanish at the ends. So only sin φ is not all
        // bubbles.
        if (isSine(function) && order(function) == 1) {
          basis.addSlope(first + function, sign);
        }
        for (int n = isSine(function) ? 2 : 1; n < degree; n += 2) {
          basis.addBubble(first + function, n, sign * SLOPES[function][n]);
        }
      }
    }
    return basis;
  }
}

package io.echowidth.quadrature;

/** Series of Legendre polynomials on [−1, 1], held as their coefficients. */
public final class Legendre {
  private Legendre() {}

  /** The value of a series at u. */
  public static double sum(double[] series, double u) {
    double previous = 0;
    double current = 1;
    double sum = 0;
    for (int n = 0; n < series.length; n++) {
      sum += series[n] * current;
      // In this form no step waits for a division.
      double raised = u * current;
      double next = raised + n / (n + 1.0) * (raised - previous);
      previous = current;
      current = next;
    }
    return sum;
  }

  /** The first {@code terms} polynomials at u. */
  public static double[] values(double u, int terms) {
    double[] values = new double[terms];
    for (int n = 0; n < terms; n++) {
      values[n] =
          n < 2
              ? (n == 0 ? 1 : u)
              : ((2 * n - 1) * u * values[n - 1] - (n - 1) * values[n - 2]) / n;
    }
    return values;
  }

  /** The series of the derivative, of the same length. */
  public static double[] derivative(double[] series) {
    double[] slope = new double[series.length];
    for (int n = series.length - 2; n >= 0; n--) {
      double above = n + 2 < series.length ? slope[n + 2] / (2 * n + 5) : 0;
      slope[n] = (2 * n + 1) * (series[n + 1] + above);
    }
    return slope;
  }

  /**
   * Writes the series of (f(u) − f(root))/(u − root), for the {@code terms} of f from {@code
   * start}.
   */
  public static void quotient(double[] series, int start, int terms, double root, double[] into) {
    double above = 0;
    double here = 0;
    for (int n = terms - 1; n > 0; n--) {
      into[start + n] = here;
      double below =
          (series[start + n] + root * here - above * (n + 1) / (2 * n + 3)) * (2 * n - 1) / n;
      above = here;
      here = below;
    }
    into[start] = here;
  }

  /** The series of an antiderivative with no constant term, one term longer. */
  public static double[] integral(double[] series) {
    double[] integral = new double[series.length + 1];
    for (int n = 0; n < series.length; n++) {
      integral[n + 1] += series[n] / (2 * n + 1);
      if (n > 1) {
        integral[n - 1] -= series[n] / (2 * n + 1);
      }
    }
    return integral;
  }
}

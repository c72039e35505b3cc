package io.echowidth.volume;

import java.util.Arrays;

/**
 * The hierarchical polynomials of Sherwin and Karniadakis (1995) on the reference triangle: those
 * of the three corners, then of each side by degree, then the bubbles. Function n of a side changes
 * by (−1)^n when the side is turned round.
 */
final class TriangleBasis {
  /** A value with its derivatives by ξ and η. */
  record Sloped(double value, double byXi, double byEta) {
    static final Sloped ONE = new Sloped(1, 0, 0);

    Sloped times(Sloped other) {
      return new Sloped(
          value * other.value,
          byXi * other.value + value * other.byXi,
          byEta * other.value + value * other.byEta);
    }

    Sloped times(double factor) {
      return new Sloped(factor * value, factor * byXi, factor * byEta);
    }

    Sloped plus(double factor, Sloped other) {
      return new Sloped(
          value + factor * other.value, byXi + factor * other.byXi, byEta + factor * other.byEta);
    }
  }

  private TriangleBasis() {}

  /** The number of polynomials up to a degree. */
  static int size(int degree) {
    return (degree + 1) * (degree + 2) / 2;
  }

  /** The place of function n of a side. */
  static int ofSide(int degree, int side, int n) {
    return 3 + side * (degree - 1) + n;
  }

  static Sloped[] at(int degree, double xi, double eta) {
    Sloped[] weights = barycentric(xi, eta);
    Sloped[] all = Arrays.copyOf(weights, size(degree));
    int next = 3;
    for (int side = 0; side < 3; side++) {
      Sloped a = weights[side];
      Sloped b = weights[(side + 1) % 3];
      for (Sloped kernel : jacobi(degree - 1, 1, 1, b.plus(-1, a), b.plus(1, a))) {
        all[next++] = a.times(b).times(kernel).times(2);
      }
    }
    Sloped bubble = weights[0].times(weights[1]).times(weights[2]).times(2);
    Sloped[] along =
        jacobi(degree - 2, 2, 2, weights[1].plus(-1, weights[0]), weights[1].plus(1, weights[0]));
    for (int i = 0; i < along.length; i++) {
      for (Sloped across :
          jacobi(
              degree - 2 - i, 2 * i + 5, 2, weights[2].times(2).plus(-1, Sloped.ONE), Sloped.ONE)) {
        all[next++] = bubble.times(along[i]).times(across);
      }
    }
    return all;
  }

  /** Along a side, at s from −1 to 1: the functions of its two ends, and then its own. */
  static double[] trace(int degree, double s) {
    double[] values = new double[degree + 1];
    values[0] = (1 - s) / 2;
    values[1] = (1 + s) / 2;
    Sloped[] kernels = jacobi(degree - 1, 1, 1, new Sloped(s, 0, 0), Sloped.ONE);
    for (int n = 0; n < kernels.length; n++) {
      values[2 + n] = 2 * values[0] * values[1] * kernels[n].value;
    }
    return values;
  }

  /** Dubiner's orthonormal polynomials, in order of degree. */
  static double[] orthonormal(int degree, double xi, double eta) {
    Sloped[] weights = barycentric(xi, eta);
    double[] values = new double[size(degree)];
    Sloped[] along =
        jacobi(degree + 1, 0, 0, weights[1].plus(-1, weights[0]), weights[1].plus(1, weights[0]));
    for (int i = 0; i <= degree; i++) {
      Sloped[] across =
          jacobi(degree + 1 - i, 2 * i + 1, 0, new Sloped(2 * eta - 1, 0, 0), Sloped.ONE);
      for (int j = 0; j < across.length; j++) {
        values[size(i + j - 1) + i] =
            Math.sqrt(2.0 * (2 * i + 1) * (i + j + 1)) * along[i].value * across[j].value;
      }
    }
    return values;
  }

  private static Sloped[] barycentric(double xi, double eta) {
    return new Sloped[] {
      new Sloped(1 - xi - eta, -1, -1), new Sloped(xi, 1, 0), new Sloped(eta, 0, 1)
    };
  }

  /** The first Jacobi polynomials of x/scale, each times the scale to its degree. */
  private static Sloped[] jacobi(int count, int alpha, int beta, Sloped x, Sloped scale) {
    Sloped[] values = new Sloped[count];
    Sloped square = scale.times(scale);
    for (int n = 0; n < count; n++) {
      double sum = 2.0 * n + alpha + beta;
      if (n < 2) {
        values[n] = n == 0 ? Sloped.ONE : x.times(sum / 2).plus((alpha - beta) / 2.0, scale);
      } else {
        double divisor = 2.0 * n * (n + alpha + beta) * (sum - 2);
        values[n] =
            x.times(sum * (sum - 2))
                .plus((double) alpha * alpha - beta * beta, scale)
                .times(values[n - 1])
                .times((sum - 1) / divisor)
                .plus(
                    -2.0 * (n + alpha - 1) * (n + beta - 1) * sum / divisor,
                    square.times(values[n - 2]));
      }
    }
    return values;
  }
}

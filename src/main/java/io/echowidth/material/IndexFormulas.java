package io.echowidth.material;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The nine dispersion formulas of the refractiveindex.info database. */
final class IndexFormulas {
  /** Where Herzberger's formula has its pole, in µm². */
  private static final double HERZBERGER = 0.028;

  private IndexFormulas() {}

  /** The index at a wavelength in micrometres, or NaN. Coefficients that are left out are zero. */
  static double index(int type, List<Double> coefficients, double x) {
    double[] c = new double[coefficients.size() + 9];
    Arrays.setAll(c, i -> i < coefficients.size() ? coefficients.get(i) : 0);
    double square = x * x;
    DoubleUnaryOperator power = exponent -> Math.pow(x, exponent);
    return switch (type) {
      case 1 -> Math.sqrt(1 + c[0] + pairs(c, 1, pole -> square / (square - pole * pole)));
      case 2 -> Math.sqrt(1 + c[0] + pairs(c, 1, pole -> square / (square - pole)));
      case 3 -> Math.sqrt(c[0] + pairs(c, 1, power));
      case 4 -> Math.sqrt(c[0] + resonance(c, 1, x) + resonance(c, 5, x) + pairs(c, 9, power));
      case 5 -> c[0] + pairs(c, 1, power);
      case 6 -> 1 + c[0] + pairs(c, 1, pole -> 1 / (pole - 1 / square));
      case 7 -> {
        double near = 1 / (square - HERZBERGER);
        yield c[0]
            + near * (c[1] + near * c[2])
            + square * (c[3] + square * (c[4] + square * c[5]));
      }
      case 8 -> {
        double lorentz = c[0] + term(c[1], square / (square - c[2])) + c[3] * square;
        yield Math.sqrt((1 + 2 * lorentz) / (1 - lorentz));
      }
      default -> {
        double off = x - c[4];
        yield Math.sqrt(
            c[0] + term(c[1], 1 / (square - c[2])) + term(c[3], off / (off * off + c[5])));
      }
    };
  }

  /** The sum of c(i) times a function of c(i + 1). */
  private static double pairs(double[] c, int first, DoubleUnaryOperator function) {
    double sum = 0;
    for (int i = first; i + 1 < c.length; i += 2) {
      sum += term(c[i], function.applyAsDouble(c[i + 1]));
    }
    return sum;
  }

  private static double resonance(double[] c, int at, double x) {
    return term(c[at], Math.pow(x, c[at + 1]) / (x * x - Math.pow(c[at + 2], c[at + 3])));
  }

  /** A term that is padded with zeros has a pole at 0⁰ = 1 µm, which must not count. */
  private static double term(double weight, double value) {
    return weight == 0 ? 0 : weight * value;
  }
}

package io.echowidth.exterior;

import io.echowidth.problem.Complex;
import io.echowidth.quadrature.Legendre;
import java.util.Arrays;
import java.util.List;

/**
 * One step of a tensor grid along x or y: an element of high degree, or a few matched layers. Its
 * functions are numbered in a row, so that its last is the first of the next step.
 */
final class GridStep {
  final int size;

  /** The integrals of f′·g′, of f·g and of f′·g, by rows. */
  final Complex[] stiffness;

  final Complex[] mass;
  final double[] mixed;

  /** Where an element lies; not a number for matched layers. */
  final double from;

  final double to;

  private GridStep(int size, double from, double to) {
    this.size = size;
    this.from = from;
    this.to = to;
    stiffness = new Complex[size * size];
    mass = new Complex[size * size];
    mixed = new double[size * size];
    Arrays.fill(stiffness, Complex.ZERO);
    Arrays.fill(mass, Complex.ZERO);
  }

  static GridStep element(double from, double to, int degree) {
    GridStep step = new GridStep(degree + 1, from, to);
    double half = (to - from) / 2;
    // Each function is two Legendre polynomials, and its derivative is one.
    double[][] series = new double[degree + 1][degree + 1];
    double[][] slopes = new double[degree + 1][];
    for (int f = 0; f <= degree; f++) {
      boolean end = f == 0 || f == degree;
      series[f][end ? 0 : f - 1] = end ? 0.5 : -bubbleWeight(f);
      series[f][end ? 1 : f + 1] = end ? (f == 0 ? -0.5 : 0.5) : bubbleWeight(f);
      slopes[f] = Legendre.derivative(series[f]);
    }
    for (int entry = 0; entry < step.mixed.length; entry++) {
      int f = entry / step.size;
      int g = entry % step.size;
      step.stiffness[entry] = Complex.of(product(slopes[f], slopes[g]) / half);
      step.mass[entry] = Complex.of(product(series[f], series[g]) * half);
      step.mixed[entry] = product(slopes[f], series[g]);
    }
    return step;
  }

  private static double bubbleWeight(int f) {
    return 1 / Math.sqrt(4 * f + 2);
  }

  private static double product(double[] one, double[] other) {
    double sum = 0;
    for (int n = 0; n < one.length; n++) {
      sum += one[n] * other[n] / (n + 0.5);
    }
    return sum;
  }

  static GridStep layers(List<Complex> lengths) {
    GridStep step = new GridStep(lengths.size() + 1, Double.NaN, Double.NaN);
    for (int layer = 0; layer < lengths.size(); layer++) {
      for (int i = 0; i < 4; i++) {
        int entry = (layer + i / 2) * step.size + layer + i % 2;
        step.stiffness[entry] =
            step.stiffness[entry].plus(
                Complex.of(i / 2 == i % 2 ? 1 : -1).over(lengths.get(layer)));
        step.mass[entry] = step.mass[entry].plus(lengths.get(layer).times(0.25));
        step.mixed[entry] += i < 2 ? -0.5 : 0.5;
      }
    }
    return step;
  }

  boolean isElement() {
    return !Double.isNaN(from);
  }

  /** An element's functions at a place. */
  double[] values(double coordinate) {
    double s = (2 * coordinate - from - to) / (to - from);
    double[] polynomials = Legendre.values(s, size);
    double[] values = new double[size];
    Arrays.setAll(
        values,
        f ->
            f == 0
                ? (1 - s) / 2
                : f == size - 1
                    ? (1 + s) / 2
                    : bubbleWeight(f) * (polynomials[f + 1] - polynomials[f - 1]));
    return values;
  }

  /**
   * About the integrals of |f′|² and of |f|², with the moduli of the lengths, for some
   * coefficients.
   */
  double[] energies(Complex[] coefficients) {
    double[] energies = new double[2];
    int stride = isElement() ? size - 1 : 1;
    for (int f = 0; f + stride < size; f += stride) {
      double length = 1 / Math.sqrt(stiffness[f * size + f + stride].absSquared());
      energies[0] += coefficients[f + stride].minus(coefficients[f]).absSquared() / length;
      energies[1] += coefficients[f + stride].plus(coefficients[f]).absSquared() * length / 4;
    }
    for (int f = 1; f < size - 1 && isElement(); f++) {
      energies[0] += coefficients[f].absSquared() * stiffness[f * (size + 1)].re();
      energies[1] += coefficients[f].absSquared() * mass[f * (size + 1)].re();
    }
    return energies;
  }
}

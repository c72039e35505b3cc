package io.echowidth.report;

import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.problem.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Fits polynomials to values at scattered points, by least squares. The terms are 1, u, v, u², uv,
 * v² and so on, where u and v run from −1 to 1 over a box.
 */
final class SurfaceFit {
  /** A term with less than this of its own is left out, as happens where the points line up. */
  private static final double INDEPENDENT = 1e-5;

  /** The coefficients of the first few terms, and the largest error at a point. */
  static final class Polynomial {
    final double[] coefficients;
    final double error;

    private Polynomial(double[] coefficients, double error) {
      this.coefficients = coefficients;
      this.error = error;
    }
  }

  private final int count;

  /** Orthonormal over the points. Each holds its values there, and then its coefficients. */
  private final List<double[]> basis = new ArrayList<>();

  private final int terms;

  SurfaceFit(Bounds box, List<Point> points, int degree) {
    count = points.size();
    terms = (degree + 1) * (degree + 2) / 2;
    int term = 0;
    for (int order = 0; order <= degree; order++) {
      for (int ofV = 0; ofV <= order; ofV++) {
        double[] column = new double[count + terms];
        for (int i = 0; i < count; i++) {
          double u = 2 * (points.get(i).x() - box.minX()) / (box.maxX() - box.minX()) - 1;
          double v = 2 * (points.get(i).y() - box.minY()) / (box.maxY() - box.minY()) - 1;
          column[i] = Math.pow(u, order - ofV) * Math.pow(v, ofV);
        }
        column[count + term++] = 1;
        add(column);
      }
    }
  }

  private void add(double[] column) {
    basis.forEach(unit -> remove(unit, column));
    double norm = Math.sqrt(dot(column, column));
    if (norm > INDEPENDENT * Math.sqrt(count)) {
      basis.add(Arrays.stream(column).map(value -> value / norm).toArray());
    }
  }

  /** The shortest polynomial that is within a tolerance of the values, or else the longest. */
  Polynomial of(double[] values, double tolerance) {
    double[] rest = Arrays.copyOf(values, count + terms);
    double error = 0;
    for (double[] unit : basis) {
      remove(unit, rest);
      error = Arrays.stream(rest, 0, count).map(Math::abs).max().orElseThrow();
      if (error <= tolerance) {
        break;
      }
    }
    int end = rest.length;
    while (end > count + 1 && rest[end - 1] == 0) {
      end--;
    }
    return new Polynomial(Arrays.stream(rest, count, end).map(c -> 0 - c).toArray(), error);
  }

  private void remove(double[] unit, double[] column) {
    double share = dot(unit, column);
    for (int i = 0; i < column.length; i++) {
      column[i] -= share * unit[i];
    }
  }

  private double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}

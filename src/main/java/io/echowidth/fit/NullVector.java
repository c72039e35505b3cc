package io.echowidth.fit;

import io.echowidth.problem.Complex;
import java.util.Arrays;

/**
 * The right singular vector of a small complex matrix's least singular value, by Gram-Schmidt and
 * inverse iteration. Its bits depend on no library or thread count, and so neither does the choice
 * of samples, on which resuming and shards rely.
 */
final class NullVector {
  private static final int ITERATIONS = 8;
  private static final double LEAST_PIVOT = 1e-15;

  private NullVector() {}

  /** Each column has its real and imaginary parts in turn, and is overwritten. */
  static Complex[] of(double[][] columns) {
    int order = columns.length;
    double[] norms = new double[order];
    for (int j = 0; j < order; j++) {
      double norm = Vectors.norm(columns[j]);
      norms[j] = norm > 0 ? norm : 1;
      Vectors.scale(columns[j], 1 / norms[j]);
    }
    Complex[][] triangle = triangle(columns);
    Complex[] vector = new Complex[order];
    Arrays.setAll(vector, j -> Complex.cis((double) j * j));
    for (int step = 0; step < ITERATIONS; step++) {
      solveNormal(triangle, vector);
      double norm = Math.sqrt(Arrays.stream(vector).mapToDouble(Complex::absSquared).sum());
      Arrays.setAll(vector, j -> vector[j].times(1 / norm));
    }
    Arrays.setAll(vector, j -> vector[j].times(1 / norms[j]));
    return vector;
  }

  /** R of A = QR, which the modified Gram-Schmidt process gives as stably as reflections do. */
  private static Complex[][] triangle(double[][] columns) {
    int order = columns.length;
    Complex[][] triangle = new Complex[order][order];
    for (int i = 0; i < order; i++) {
      double pivot = Math.max(LEAST_PIVOT, Vectors.norm(columns[i]));
      Vectors.scale(columns[i], 1 / pivot);
      triangle[i][i] = Complex.of(pivot);
      for (int j = i + 1; j < order; j++) {
        triangle[i][j] = Vectors.dot(columns[i], columns[j]);
        Vectors.add(columns[j], triangle[i][j].negate(), columns[i]);
      }
    }
    return triangle;
  }

  /** Replaces v by (RᴴR)⁻¹ v. */
  private static void solveNormal(Complex[][] triangle, Complex[] vector) {
    for (int i = 0; i < vector.length; i++) {
      Complex rest = vector[i];
      for (int j = 0; j < i; j++) {
        rest = rest.minus(triangle[j][i].conjugate().times(vector[j]));
      }
      vector[i] = rest.times(1 / triangle[i][i].re());
    }
    for (int i = vector.length - 1; i >= 0; i--) {
      Complex rest = vector[i];
      for (int j = i + 1; j < vector.length; j++) {
        rest = rest.minus(triangle[i][j].times(vector[j]));
      }
      vector[i] = rest.times(1 / triangle[i][i].re());
    }
  }
}

package io.echowidth.linalg.iterative;

import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.Entries;
import io.echowidth.linalg.Lapack;
import io.echowidth.parallel.Workers;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Products of matrices with many rows and few columns, shared out by rows. */
final class TallMatrices {
  /** The rows are cut by their number alone, so that the threads cannot change the rounding. */
  private static final int ROWS_PER_TASK = 2048;

  private static final int MOST_TASKS = 64;

  private final int rows;
  private final int tasks;
  private final Workers workers;

  TallMatrices(int rows, Workers workers) {
    this.rows = rows;
    this.workers = workers;
    tasks = Math.min(MOST_TASKS, Integer.highestOneBit(Math.max(1, rows / ROWS_PER_TASK)));
  }

  /** A new matrix aᴴ·b, where b is the narrower. */
  ComplexMatrix inner(ComplexMatrix a, ComplexMatrix b) {
    int width = b.columns();
    try (ComplexMatrix parts = ComplexMatrix.allocate(a.columns(), tasks * width)) {
      Lapack.forEach(
          workers,
          tasks,
          task -> {
            try (ComplexMatrix conjugate = conjugate(part(b, task))) {
              Entries.addProduct(
                  parts.columns(task * width, width), part(a, task), true, conjugate);
            }
          });
      ComplexMatrix sum = ComplexMatrix.allocate(a.columns(), width);
      for (int column = 0; column < tasks * width; column++) {
        for (int row = 0; row < a.columns(); row++) {
          sum.add(row, column % width, parts.re(row, column), -parts.im(row, column));
        }
      }
      return sum;
    }
  }

  private static ComplexMatrix conjugate(ComplexMatrix matrix) {
    ComplexMatrix conjugate = ComplexMatrix.allocate(matrix.rows(), matrix.columns());
    double[] values = new double[2 * matrix.rows()];
    for (int column = 0; column < matrix.columns(); column++) {
      matrix.read(column, 0, values);
      for (int i = 1; i < values.length; i += 2) {
        values[i] = -values[i];
      }
      conjugate.write(column, 0, values);
    }
    return conjugate;
  }

  /** Gives each task's rows to some work, which may call LAPACK. */
  void byRows(Consumer<UnaryOperator<ComplexMatrix>> work) {
    Lapack.forEach(workers, tasks, task -> work.accept(matrix -> part(matrix, task)));
  }

  private ComplexMatrix part(ComplexMatrix matrix, int task) {
    int from = (int) ((long) task * rows / tasks);
    return matrix.rows(from, (int) ((task + 1L) * rows / tasks) - from);
  }

  /** The 2-norm of each column. */
  static double[] norms(ComplexMatrix matrix) {
    double[] norms = new double[matrix.columns()];
    double[] values = new double[2 * Math.min(ROWS_PER_TASK, matrix.rows())];
    for (int column = 0; column < norms.length; column++) {
      for (int from = 0; from < matrix.rows(); from += ROWS_PER_TASK) {
        int count = Math.min(ROWS_PER_TASK, matrix.rows() - from);
        matrix.rows(from, count).read(column, 0, values);
        norms[column] += squares(values, count);
      }
      norms[column] = Math.sqrt(norms[column]);
    }
    return norms;
  }

  static void scale(ComplexMatrix column, double factor) {
    double[] factors = new double[Math.min(ROWS_PER_TASK, column.rows())];
    Arrays.fill(factors, factor);
    for (int from = 0; from < column.rows(); from += ROWS_PER_TASK) {
      int count = Math.min(ROWS_PER_TASK, column.rows() - from);
      Entries.scale(column.rows(from, count), Arrays.copyOf(factors, count), _ -> 1);
    }
  }

  private static double squares(double[] values, int count) {
    double re = 0;
    double im = 0;
    for (int i = 0; i < count; i++) {
      re += values[2 * i] * values[2 * i];
      im += values[2 * i + 1] * values[2 * i + 1];
    }
    return re + im;
  }
}

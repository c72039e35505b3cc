package io.echowidth.linalg.dense;

import static java.lang.foreign.ValueLayout.JAVA_FLOAT;

import io.echowidth.bindings.Dense;
import io.echowidth.bindings.NativeBlock;
import io.echowidth.bindings.Routines;
import io.echowidth.linalg.Blocks;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.Lapack;
import io.echowidth.parallel.Workers;
import java.lang.foreign.MemorySegment;

/**
 * Single-precision factors of an equilibrated matrix, which stays whole, and iterative refinement
 * against it. The stopping rule is that of LAPACK's zcgesv: ‖r‖ ≤ √n ε ‖A‖ ‖x‖, the backward error
 * of a solve in double precision. Tiny systems count as n = 16, for the rounding of r itself.
 */
final class MixedFactors implements AutoCloseable {
  static final long ENTRY_BYTES = 8;

  /** Refinement also gives up as soon as a step fails to halve the backward error. */
  private static final int MAX_STEPS = 16;

  private static final int STRIP = 192;

  /** Smaller entries become zero, because arithmetic on subnormal floats is very slow. */
  private static final double NEGLIGIBLE = 0x1p-44;

  private final ComplexMatrix matrix;
  private final boolean symmetric;
  private final int order;
  private final double norm;
  private final double matrixScale;
  private final NativeBlock copy;
  private final Factors factors;

  MixedFactors(ComplexMatrix matrix, boolean symmetric, double norm, int threads) {
    this.matrix = matrix;
    this.symmetric = symmetric;
    this.norm = norm;
    order = matrix.rows();
    matrixScale = Equilibration.powerOfTwo(1 / norm);
    copy = NativeBlock.allocate(ENTRY_BYTES * order * order);
    factors = Factors.of(new Dense(copy.segment(), order, order, order, true), symmetric);
    new Workers(threads)
        .forEach(
            order,
            () -> {
              double[] values = new double[2 * order];
              float[] narrow = new float[2 * order];
              return column -> {
                int firstRow = symmetric ? column : 0;
                matrix.read(column, firstRow, values);
                narrow(values, 2 * firstRow, matrixScale, narrow, copy.segment(), column);
              };
            });
  }

  Factors factors() {
    return factors;
  }

  /**
   * Overwrites the right-hand sides with solutions of double-precision accuracy.
   *
   * @return false, with nothing changed, if single precision is not enough for this matrix
   */
  boolean solve(ComplexMatrix rightHandSides, boolean transposed) {
    try (ComplexMatrix solution = ComplexMatrix.allocate(order, rightHandSides.columns());
        ComplexMatrix residual = rightHandSides.copy()) {
      double previous = Double.POSITIVE_INFINITY;
      for (int step = 0; step < MAX_STEPS; step++) {
        addCorrection(residual, transposed, solution);
        residual.copyFrom(rightHandSides);
        subtractProduct(solution, transposed, residual);
        double error = backwardError(residual, solution);
        if (error <= Math.sqrt(Math.max(order, 16)) * 0x1p-53) {
          rightHandSides.copyFrom(solution);
          return true;
        }
        if (!(error < previous / 2)) {
          break;
        }
        previous = error;
      }
      return false;
    }
  }

  private void subtractProduct(ComplexMatrix x, boolean transposed, ComplexMatrix from) {
    if (symmetric) {
      int threads = Lapack.threadsForSolve(order, x.columns());
      Team.run(
          threads,
          team ->
              team.forEach(
                  Math.ceilDiv(order, STRIP),
                  strip -> subtractRows(strip * STRIP, x.dense(), from.dense())));
    } else {
      Lapack.zgemm(-1, matrix, transposed, x, false, 1, from);
    }
  }

  /** One strip of rows of a symmetric product. The library's zsymm is slow for few columns. */
  private void subtractRows(int first, Dense x, Dense from) {
    int count = Math.min(STRIP, order - first);
    int end = first + count;
    int columns = x.columns();
    Dense lower = matrix.dense();
    Dense rows = from.block(first, 0, count, columns);
    Routines.gemm(
        -1,
        lower.block(first, 0, count, first),
        false,
        x.block(0, 0, first, columns),
        false,
        1,
        rows);
    Routines.symm(
        -1, lower.block(first, first, count, count), x.block(first, 0, count, columns), 1, rows);
    Routines.gemm(
        -1,
        lower.block(end, first, order - end, count),
        true,
        x.block(end, 0, order - end, columns),
        false,
        1,
        rows);
  }

  /** Overwrites the right-hand sides with solutions of single-precision accuracy. */
  void solveRoughly(ComplexMatrix rightHandSides, boolean transposed) {
    try (ComplexMatrix given = rightHandSides.copy()) {
      rightHandSides.clear();
      addCorrection(given, transposed, rightHandSides);
    }
  }

  private void addCorrection(ComplexMatrix residual, boolean transposed, ComplexMatrix solution) {
    int columns = residual.columns();
    double[] values = new double[2 * order];
    float[] narrow = new float[2 * order];
    double[] scales = new double[columns];
    try (NativeBlock block = NativeBlock.allocate(ENTRY_BYTES * order * columns)) {
      for (int column = 0; column < columns; column++) {
        residual.read(column, 0, values);
        scales[column] = Equilibration.powerOfTwo(1 / Math.max(Blocks.largest(values), 1e-290));
        narrow(values, 0, scales[column], narrow, block.segment(), column);
      }
      factors.solve(new Dense(block.segment(), order, columns, order, true), transposed);
      for (int column = 0; column < columns; column++) {
        MemorySegment.copy(
            block.segment(), JAVA_FLOAT, ENTRY_BYTES * order * column, narrow, 0, narrow.length);
        solution.read(column, 0, values);
        double scale = matrixScale / scales[column];
        for (int i = 0; i < values.length; i++) {
          values[i] += narrow[i] * scale;
        }
        solution.write(column, 0, values);
      }
    }
  }

  /** Returns the worst column's ‖r‖ / (‖A‖ ‖x‖), or NaN if anything is not finite. */
  private double backwardError(ComplexMatrix residual, ComplexMatrix solution) {
    double[] values = new double[2 * order];
    double worst = 0;
    for (int column = 0; column < residual.columns(); column++) {
      residual.read(column, 0, values);
      double size = Blocks.largest(values);
      solution.read(column, 0, values);
      worst = Math.max(worst, size == 0 ? 0 : size / (norm * Blocks.largest(values)));
    }
    return worst;
  }

  private void narrow(
      double[] values, int from, double scale, float[] narrow, MemorySegment target, int column) {
    for (int i = from; i < values.length; i++) {
      // Adding and taking away a constant rounds what is negligible beside it to zero, branch-free.
      narrow[i] = (float) ((values[i] * scale + NEGLIGIBLE * 0x1p53) - NEGLIGIBLE * 0x1p53);
    }
    long offset = ENTRY_BYTES * order * column + (long) Float.BYTES * from;
    MemorySegment.copy(narrow, from, target, JAVA_FLOAT, offset, narrow.length - from);
  }

  @Override
  public void close() {
    factors.close();
    copy.close();
  }
}

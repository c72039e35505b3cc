package io.echowidth.linalg.hierarchical;

import io.echowidth.bindings.RealRoutines;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.SingularMatrixException;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The real span of the real and imaginary parts of any number of rows, kept as a triangular factor
 * so that its memory stays that of a few squares. A LAPACK thread uses it.
 */
final class RowSpace implements AutoCloseable {
  /** What falls this far under the threshold is forgotten from one decomposition to the next. */
  private static final double FORGOTTEN = 0.03;

  /** Complex rows for each column beyond which a plain QR first is the quicker; by trial. */
  private static final double TALL = 0.8;

  private final int columns;

  private final List<ComplexMatrix> parts = new ArrayList<>();

  RowSpace(int columns) {
    this.columns = columns;
  }

  /** Takes over a matrix. */
  void add(ComplexMatrix rows) {
    parts.add(rows);
    compressBeyond(2 * columns);
  }

  private void compressBeyond(double mostRows) {
    if (rows() > mostRows) {
      try (ComplexMatrix all = stack()) {
        RealRoutines.geqrf(all.dense());
        parts.add(triangle(all, columns, IntStream.range(0, columns).toArray()));
      }
    }
  }

  /** Picks columns until no other lies further than the threshold from their span. */
  Interpolation interpolate(double threshold) {
    // Pivoting is slow, so a tall matrix is made square without it first.
    compressBeyond(TALL * columns);
    try (ComplexMatrix all = stack()) {
      int[] order = RealRoutines.geqp3(all.dense());
      int rank = rank(all, threshold);
      parts.add(triangle(all, rank(all, FORGOTTEN * threshold), order));
      RealRoutines.backSubstitute(all.dense(), rank);
      ComplexMatrix weights = ComplexMatrix.allocate(rank, columns - rank);
      double[] real = new double[2 * all.rows()];
      double[] zero = new double[rank];
      for (int column = rank; column < columns && rank > 0; column++) {
        all.read(column, 0, real);
        weights.setColumn(column - rank, 0, real, zero, rank);
      }
      return new Interpolation(
          Arrays.copyOf(order, rank), Arrays.copyOfRange(order, rank, columns), weights);
    }
  }

  private int rank(ComplexMatrix factored, double threshold) {
    int rank = 0;
    for (; rank < Math.min(columns, 2 * factored.rows()); rank++) {
      double pivot = rank % 2 == 0 ? factored.re(rank / 2, rank) : factored.im(rank / 2, rank);
      if (!Double.isFinite(pivot)) {
        throw new SingularMatrixException("the system has an entry that is not finite");
      }
      if (Math.abs(pivot) <= threshold) {
        break;
      }
    }
    return rank;
  }

  /** The first real rows of R, with the columns back in their places. */
  private ComplexMatrix triangle(ComplexMatrix factored, int realRows, int[] order) {
    ComplexMatrix kept = ComplexMatrix.allocate(Math.ceilDiv(realRows, 2), columns);
    for (int column = 0; column < columns && realRows > 0; column++) {
      MemorySegment.copy(
          factored.segment(),
          factored.byteOffset(0, column),
          kept.segment(),
          kept.byteOffset(0, order[column]),
          (long) Double.BYTES * Math.min(realRows, column + 1));
    }
    return kept;
  }

  private int rows() {
    return parts.stream().mapToInt(ComplexMatrix::rows).sum();
  }

  /** Moves all the parts into one new matrix, of at least one row. */
  private ComplexMatrix stack() {
    ComplexMatrix all = ComplexMatrix.allocate(Math.max(1, rows()), columns);
    int row = 0;
    for (ComplexMatrix part : parts) {
      all.block(row, 0, part.rows(), columns).copyFrom(part);
      row += part.rows();
    }
    close();
    return all;
  }

  @Override
  public void close() {
    parts.forEach(ComplexMatrix::close);
    parts.clear();
  }
}

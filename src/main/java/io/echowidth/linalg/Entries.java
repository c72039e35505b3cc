package io.echowidth.linalg;

import io.echowidth.bindings.Routines;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Rearranges and scales small matrices, a column at a time. */
public final class Entries {
  private Entries() {}

  /** A new matrix of some rows of all the columns. */
  public static ComplexMatrix rows(ComplexMatrix from, int[] rows) {
    ComplexMatrix picked = ComplexMatrix.allocate(rows.length, from.columns());
    double[] values = new double[2 * rows.length];
    for (int column = 0; column < from.columns() && rows.length > 0; column++) {
      from.gather(column, rows, values);
      picked.write(column, 0, values);
    }
    return picked;
  }

  /** The reverse of {@link #rows}. */
  public static void putRows(ComplexMatrix picked, int[] rows, ComplexMatrix into) {
    double[] values = new double[2 * rows.length];
    for (int column = 0; column < into.columns() && rows.length > 0; column++) {
      picked.read(column, 0, values);
      into.scatter(column, rows, values);
    }
  }

  /** A new matrix of some columns. */
  public static ComplexMatrix columns(ComplexMatrix from, int[] columns) {
    ComplexMatrix picked = ComplexMatrix.allocate(from.rows(), columns.length);
    for (int j = 0; j < columns.length && from.rows() > 0; j++) {
      MemorySegment.copy(
          from.segment(),
          from.byteOffset(0, columns[j]),
          picked.segment(),
          picked.byteOffset(0, j),
          ComplexMatrix.ENTRY_BYTES * from.rows());
    }
    return picked;
  }

  public static ComplexMatrix transposed(ComplexMatrix from) {
    ComplexMatrix turned = ComplexMatrix.allocate(from.columns(), from.rows());
    Blocks.transpose(from.dense(), turned.dense());
    return turned;
  }

  /** Multiplies each entry by a factor for its row and one for its column. */
  public static void scale(ComplexMatrix matrix, double[] ofRows, IntToDoubleFunction ofColumn) {
    double[] values = new double[2 * ofRows.length];
    for (int column = 0; column < matrix.columns() && ofRows.length > 0; column++) {
      matrix.read(column, 0, values);
      scale(values, ofRows, ofColumn.applyAsDouble(column));
      matrix.write(column, 0, values);
    }
  }

  private static void scale(double[] values, double[] ofRows, double factor) {
    for (int i = 0; i < ofRows.length; i++) {
      values[2 * i] *= factor * ofRows[i];
      values[2 * i + 1] *= factor * ofRows[i];
    }
  }

  /** The 2-norm of each row, with a factor on each column. */
  public static double[] rowNorms(ComplexMatrix matrix, IntToDoubleFunction ofColumn) {
    double[] norms = new double[matrix.rows()];
    double[] values = new double[2 * norms.length];
    for (int column = 0; column < matrix.columns() && norms.length > 0; column++) {
      matrix.read(column, 0, values);
      addSquares(values, ofColumn.applyAsDouble(column), norms);
    }
    Arrays.setAll(norms, i -> Math.sqrt(norms[i]));
    return norms;
  }

  private static void addSquares(double[] values, double factor, double[] sums) {
    for (int i = 0; i < sums.length; i++) {
      double re = factor * values[2 * i];
      double im = factor * values[2 * i + 1];
      sums[i] += re * re + im * im;
    }
  }

  /** Subtracts op(a)·b from c, where op may transpose. It runs on a LAPACK thread. */
  public static void subtractProduct(
      ComplexMatrix c, ComplexMatrix a, boolean transpose, ComplexMatrix b) {
    if (c.rows() > 0 && c.columns() > 0 && b.rows() > 0) {
      Routines.gemm(-1, a.dense(), transpose, b.dense(), false, 1, c.dense());
    }
  }

  /** Adds op(a)·b to c likewise. */
  public static void addProduct(
      ComplexMatrix c, ComplexMatrix a, boolean transpose, ComplexMatrix b) {
    if (c.rows() > 0 && c.columns() > 0 && b.rows() > 0) {
      Routines.gemm(1, a.dense(), transpose, b.dense(), false, 1, c.dense());
    }
  }

  /** Sets c to op(a)·b likewise, for a b that has rows. */
  public static void setProduct(
      ComplexMatrix c, ComplexMatrix a, boolean transpose, ComplexMatrix b) {
    Routines.gemm(1, a.dense(), transpose, b.dense(), false, 0, c.dense());
  }

  public static int[] pick(int[] values, int[] places) {
    return Arrays.stream(places).map(place -> values[place]).toArray();
  }
}

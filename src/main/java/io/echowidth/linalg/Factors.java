package io.echowidth.linalg;

import io.echowidth.bindings.Dense;
import io.echowidth.bindings.NativeBlock;
import io.echowidth.bindings.Routines;
import java.lang.foreign.MemorySegment;

/** LU or L D Lᵀ factors that replace a matrix of either precision when they are first needed. */
final class Factors implements AutoCloseable {
  /** OpenBLAS's zgesv stays on one thread unless its right-hand sides have this many entries. */
  private static final int PARALLEL_ENTRIES = 10_000;

  /** Below this order one thread is as fast, so padding would be wasted. */
  private static final int PARALLEL_ORDER = 200;

  private final Dense matrix;
  private final boolean symmetric;
  private final NativeBlock storage;
  private final MemorySegment subdiagonal;
  private final MemorySegment pivots;
  private boolean factored;
  private int zeroPivot;

  Factors(Dense matrix, boolean symmetric) {
    this.matrix = matrix;
    this.symmetric = symmetric;
    long column = ComplexMatrix.ENTRY_BYTES * matrix.rows();
    storage = NativeBlock.allocate(column + (long) Integer.BYTES * matrix.rows());
    subdiagonal = storage.segment().asSlice(0, column);
    pivots = storage.segment().asSlice(column);
  }

  boolean isFactored() {
    return factored;
  }

  void factor() {
    if (!factored) {
      zeroPivot =
          symmetric ? Routines.sytrf(matrix, subdiagonal, pivots) : Routines.getrf(matrix, pivots);
      factored = true;
    }
    if (zeroPivot != 0) {
      throw new SingularMatrixException(
          "the system is singular: pivot " + zeroPivot + " of " + matrix.rows() + " is zero");
    }
  }

  void solve(Dense rightHandSides, boolean transposed) {
    boolean atOnce = !factored && !symmetric && !transposed && !matrix.single();
    if (atOnce) {
      zeroPivot = gesv(rightHandSides);
      factored = true;
    }
    factor();
    if (symmetric) {
      Routines.sytrs(matrix, subdiagonal, pivots, rightHandSides);
    } else if (!atOnce) {
      Routines.getrs(matrix, pivots, transposed, rightHandSides);
    }
  }

  private int gesv(Dense given) {
    int order = matrix.rows();
    int columns = Math.ceilDiv(PARALLEL_ENTRIES, order);
    if (order < PARALLEL_ORDER || given.columns() >= columns) {
      return Routines.gesv(matrix, pivots, given);
    }
    ComplexMatrix wanted =
        ComplexMatrix.wrap(given.data(), order, given.columns(), given.leadingDimension());
    try (ComplexMatrix padded = ComplexMatrix.allocate(order, columns)) {
      ComplexMatrix used = padded.block(0, 0, order, given.columns());
      used.copyFrom(wanted);
      int info = Routines.gesv(matrix, pivots, padded.dense());
      wanted.copyFrom(used);
      return info;
    }
  }

  String description() {
    return symmetric ? "symmetric LDL" : "LU";
  }

  @Override
  public void close() {
    storage.close();
  }
}

package io.echowidth.linalg.hierarchical;

import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.Entries;
import java.util.stream.IntStream;

/**
 * An interpolative decomposition: the redundant columns of some rows are the skeleton columns times
 * the weights.
 *
 * @param weights real, but held as complex for the products that they enter
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Interpolation(int[] skeleton, int[] redundant, ComplexMatrix weights)
    implements AutoCloseable {
  /** The one that keeps every column. */
  static Interpolation identity(int columns) {
    return new Interpolation(
        IntStream.range(0, columns).toArray(), new int[0], ComplexMatrix.allocate(columns, 0));
  }

  /** The 2-norm by which it misses each of some rows. It runs on a LAPACK thread. */
  double[] errors(ComplexMatrix rows) {
    try (ComplexMatrix kept = Entries.columns(rows, skeleton);
        ComplexMatrix rest = Entries.columns(rows, redundant)) {
      Entries.subtractProduct(rest, kept, false, weights);
      return Entries.rowNorms(rest, _ -> 1);
    }
  }

  @Override
  public void close() {
    weights.close();
  }
}

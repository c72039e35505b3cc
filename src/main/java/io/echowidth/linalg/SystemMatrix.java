package io.echowidth.linalg;

import io.echowidth.parallel.Workers;
import java.util.Optional;

/** A square matrix whose entries are computed on demand. Several threads may use it at once. */
public interface SystemMatrix {
  /** Its order, which is zero when nothing scatters. */
  int unknowns();

  /** Whether it equals its plain transpose. */
  boolean isSymmetric();

  /** Whether results hang on unknowns far smaller than the rest, which need their own digits. */
  default boolean hasFaintUnknowns() {
    return false;
  }

  /** The memory that computing its entries holds, beside any solver's. */
  default double ownBytes() {
    return 0;
  }

  /** Fills all of a zeroed matrix, or the lower triangle of a symmetric one. */
  void fill(ComplexMatrix matrix, Workers workers);

  /** The same entries by blocks; empty if it can only be filled whole. */
  default Optional<MatrixBlocks> blocks() {
    return Optional.empty();
  }

  /** The same in a near and a far part; empty unless it was made to be iterated on. */
  default Optional<SplitMatrix> split() {
    return Optional.empty();
  }
}

package io.echowidth.linalg.hierarchical;

import io.echowidth.linalg.Blocks;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.Entries;
import io.echowidth.linalg.MatrixBlocks;
import java.util.Arrays;

/**
 * Blocks of S·A·S, where the diagonal S makes the diagonal entries about 1, so that one threshold
 * suits all unknowns. One thread uses it.
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record ScaledMatrix(MatrixBlocks.Filler filler, double[] scales, boolean symmetric) {
  double[] scalesOf(int[] unknowns) {
    return Arrays.stream(unknowns).mapToDouble(unknown -> scales[unknown]).toArray();
  }

  /** Fills a zeroed block. */
  void fill(int[] rows, int[] columns, ComplexMatrix block) {
    if (rows.length > 0 && columns.length > 0) {
      filler.fill(rows, columns, block);
      Entries.scale(block, scalesOf(rows), column -> scales[columns[column]]);
    }
  }

  /** How many rows {@link #coupling} gives for each other unknown. */
  int sides() {
    return symmetric ? 1 : 2;
  }

  /** A new matrix of A(others, own), with A(own, others)ᵀ beneath it unless they are the same. */
  ComplexMatrix coupling(int[] others, int[] own) {
    ComplexMatrix both = ComplexMatrix.allocate(sides() * others.length, own.length);
    fill(others, own, both.block(0, 0, others.length, own.length));
    if (!symmetric) {
      try (ComplexMatrix back = ComplexMatrix.allocate(own.length, others.length)) {
        fill(own, others, back);
        Blocks.transpose(
            back.dense(), both.block(others.length, 0, others.length, own.length).dense());
      }
    }
    return both;
  }
}

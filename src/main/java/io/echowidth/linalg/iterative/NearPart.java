package io.echowidth.linalg.iterative;

import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.Entries;
import io.echowidth.linalg.Lapack;
import io.echowidth.linalg.MatrixPool;
import io.echowidth.linalg.SplitMatrix;
import io.echowidth.parallel.Workers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The blocks between nearby patches. Those above the diagonal are the transposes of those below.
 */
final class NearPart implements AutoCloseable {
  private final Patches patches;
  private final MatrixPool pool;

  /** For each patch, its blocks with the near ones up to itself. */
  private final List<List<ComplexMatrix>> blocks = new ArrayList<>();

  NearPart(Patches patches) {
    this.patches = patches;
    pool = new MatrixPool(ComplexMatrix.ENTRY_BYTES * entries(patches));
    for (int row = 0; row < patches.count(); row++) {
      int height = patches.size(row);
      blocks.add(
          patches.nearUpTo(row).stream()
              .map(column -> pool.take(height, patches.size(column)))
              .toList());
    }
  }

  static long entries(Patches patches) {
    long entries = 0;
    for (int row = 0; row < patches.count(); row++) {
      entries +=
          (long) patches.size(row) * patches.nearUpTo(row).stream().mapToInt(patches::size).sum();
    }
    return entries;
  }

  void fill(SplitMatrix matrix, Workers workers) {
    workers.forEach(
        patches.count(),
        () -> {
          SplitMatrix.Filler filler = matrix.filler();
          return row -> {
            for (int i = 0; i < blocks.get(row).size(); i++) {
              filler.fillNear(row, patches.get(row).near().get(i), blocks.get(row).get(i));
            }
          };
        });
  }

  /** For a column that is not after the row; empty if the two are not near. */
  Optional<ComplexMatrix> block(int row, int column) {
    int place = Collections.binarySearch(patches.get(row).near(), column);
    return place < 0 ? Optional.empty() : Optional.of(blocks.get(row).get(place));
  }

  /** Adds its product, or that of its transpose, in the patches' numbering. */
  void multiplyAdd(ComplexMatrix columns, boolean transposed, ComplexMatrix sums, Workers workers) {
    Lapack.forEach(
        workers,
        patches.count(),
        row -> addRow(row, 0, patches.count(), columns, transposed, patches.part(sums, row)));
  }

  /** The same for one patch's rows, and the columns of the patches from one up to another. */
  void addRow(
      int row, int from, int to, ComplexMatrix columns, boolean transposed, ComplexMatrix sum) {
    for (int column : patches.get(row).near()) {
      if (column >= from && column < to) {
        ComplexMatrix block = block(Math.max(row, column), Math.min(row, column)).orElseThrow();
        Entries.addProduct(
            sum,
            block,
            column > row || (column == row && transposed),
            patches.part(columns, column));
      }
    }
  }

  @Override
  public void close() {
    pool.close();
  }
}

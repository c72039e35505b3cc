package io.echowidth.linalg.iterative;

import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.SplitMatrix.Patch;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The numbering in which each patch has a run of rows, so that a shared unknown has several. */
final class Patches {
  /** The rows that are moved at once. */
  private static final int RUN = 512;

  private final List<Patch> patches;
  private final int[] starts;
  private final int[] unknownOf;

  private final int[] sharers;

  Patches(List<Patch> patches, int unknowns) {
    this.patches = patches;
    starts = new int[patches.size() + 1];
    for (int i = 0; i < patches.size(); i++) {
      starts[i + 1] = starts[i] + patches.get(i).unknowns().length;
    }
    unknownOf = new int[starts[patches.size()]];

    sharers = new int[unknowns];
    for (int i = 0, row = 0; i < patches.size(); i++) {
      for (int unknown : patches.get(i).unknowns()) {
        unknownOf[row++] = unknown;

        sharers[unknown]++;
      }
    }
  }

  int count() {
    return patches.size();
  }

  Patch get(int patch) {
    return patches.get(patch);
  }

  int size(int patch) {
    return starts[patch + 1] - starts[patch];
  }

  /** The patches near one, up to itself. */
  List<Integer> nearUpTo(int patch) {
    List<Integer> near = patches.get(patch).near();
    return near.subList(0, Collections.binarySearch(near, patch) + 1);
  }

  int rows() {
    return unknownOf.length;
  }

  int unknown(int patch, int place) {
    return unknownOf[starts[patch] + place];
  }

  /** How many patches have an unknown. */
  int sharers(int unknown) {
    return sharers[unknown];
  }

  /** Views a patch's rows. */
  ComplexMatrix part(ComplexMatrix spread, int patch) {
    return spread.rows(starts[patch], size(patch));
  }

  /** Gives each patch its unknowns of one column, times their scales. */
  void spread(ComplexMatrix column, double[] scales, ComplexMatrix spread) {
    for (int from = 0; from < unknownOf.length; from += RUN) {
      int[] some = Arrays.copyOfRange(unknownOf, from, Math.min(unknownOf.length, from + RUN));
      double[] values = new double[2 * some.length];
      column.gather(0, some, values);
      for (int i = 0; i < some.length; i++) {
        values[2 * i] *= scales[some[i]];
        values[2 * i + 1] *= scales[some[i]];
      }
      spread.rows(from, some.length).write(0, 0, values);
    }
  }

  /** The transpose, which overwrites the column with the sums of the patches' rows. */
  void collect(ComplexMatrix spread, double[] scales, ComplexMatrix column) {
    column.clear();
    for (int patch = 0; patch < count(); patch++) {
      int[] own = Arrays.copyOfRange(unknownOf, starts[patch], starts[patch + 1]);
      double[] sums = new double[2 * own.length];
      double[] values = new double[2 * own.length];
      column.gather(0, own, sums);
      part(spread, patch).read(0, 0, values);
      for (int i = 0; i < own.length; i++) {
        sums[2 * i] += scales[own[i]] * values[2 * i];
        sums[2 * i + 1] += scales[own[i]] * values[2 * i + 1];
      }
      column.scatter(0, own, sums);
    }
  }
}

package io.echowidth.linalg.iterative;

import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;

import io.echowidth.bindings.Dense;
import io.echowidth.bindings.NativeBlock;
import io.echowidth.bindings.Routines;
import io.echowidth.linalg.Blocks;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.Lapack;
import io.echowidth.linalg.MatrixPool;
import io.echowidth.linalg.SplitMatrix.Patch;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * A patch with its neighbours that come before it, and the inverse of the scaled matrix on the
 * unknowns that no other patch shares. That takes in what makes the equations hard at short range:
 * the orders of their operators, graded corners and narrow gaps.
 */
final class Window {
  /** Further neighbours join while the order stays under this; by trial. */
  private static final int MOST_ORDER = 300;

  /** In ascending order. */
  final List<Integer> members;

  private final int[] unknowns;

  /** For each row of the members in turn, its place among the unknowns, or −1. */
  private final int[] places;

  /** Single precision halves the largest part of the memory, and serves a preconditioner. */
  private final Dense inverse;

  Window(Patches patches, int patch, LocalMatrix local, MatrixPool pool) {
    members = members(patches, patch);
    unknowns = local.unknownsWithin(members);
    places = local.places(members, unknowns);
    int order = unknowns.length;
    inverse = pool.takeSingle(order);
    Blocks.setUnitDiagonal(inverse);
    float[] entries = local.assemble(members, unknowns, places);
    try (NativeBlock memory = NativeBlock.allocate(inverse.data().byteSize());
        NativeBlock pivots = NativeBlock.allocate((long) Integer.BYTES * order)) {
      Dense block = new Dense(memory.segment(), order, order, Math.max(1, order), true);
      MemorySegment.copy(entries, 0, block.data(), JAVA_FLOAT_UNALIGNED, 0, 2 * order * order);
      Lapack.run(
          1,
          () -> {
            if (order > 0 && Routines.getrf(block, pivots.segment()) == 0) {
              Routines.getrs(block, pivots.segment(), false, inverse);
            }
          });
    }
    // A part of a regular matrix may be singular; its unknowns then go unpreconditioned.
    if (!Double.isFinite(Blocks.largest(inverse))) {
      inverse.data().fill((byte) 0);
      Blocks.setUnitDiagonal(inverse);
    }
  }

  /** At most. */
  static int order(Patches patches, int patch) {
    return members(patches, patch).stream().mapToInt(patches::size).sum();
  }

  /** The patch, and of those before it the ones that share its unknowns and the nearest others. */
  private static List<Integer> members(Patches patches, int patch) {
    Patch own = patches.get(patch);
    List<Integer> nearest = new ArrayList<>(patches.nearUpTo(patch));
    nearest.sort(
        Comparator.comparingDouble(
            i -> patches.get(i).centre().distanceTo(own.centre()) - patches.get(i).radius()));
    int order = nearest.stream().mapToInt(patches::size).sum();
    for (int i = nearest.size() - 1; i >= 0 && order > MOST_ORDER; i--) {
      if (Arrays.stream(patches.get(nearest.get(i)).unknowns())
          .allMatch(unknown -> Arrays.binarySearch(own.unknowns(), unknown) < 0)) {
        order -= patches.size(nearest.remove(/* index */ i));
      }
    }
    Collections.sort(nearest);
    return List.copyOf(nearest);
  }

  int rows() {
    return places.length;
  }

  /** The scaled residual of each column, given the members' rows of the unscaled product so far. */
  float[] residual(ComplexMatrix sides, ComplexMatrix product, double[] scales) {
    float[] residual = new float[2 * unknowns.length * sides.columns()];
    double[] values = new double[2 * unknowns.length];
    double[] rows = new double[2 * places.length];
    for (int column = 0; column < sides.columns(); column++) {
      sides.gather(column, unknowns, values);
      product.read(column, 0, rows);
      for (int row = 0; row < places.length; row++) {
        if (places[row] >= 0) {
          double scale = scales[unknowns[places[row]]];
          values[2 * places[row]] -= scale * rows[2 * row];
          values[2 * places[row] + 1] -= scale * rows[2 * row + 1];
        }
      }
      for (int i = 0; i < values.length; i++) {
        residual[column * values.length + i] = (float) values[i];
      }
    }
    return residual;
  }

  /** Overwrites residuals, with native room for twice as many. It runs on a LAPACK thread. */
  void solve(float[] values, boolean transposed, MemorySegment room) {
    int order = unknowns.length;
    if (order > 0) {
      int count = values.length / (2 * order);
      Dense both = new Dense(room, order, 2 * count, order, true);
      Dense change = both.block(0, count, order, count);
      MemorySegment.copy(values, 0, room, JAVA_FLOAT_UNALIGNED, 0, values.length);
      Routines.gemm(1, inverse, transposed, both.block(0, 0, order, count), false, 0, change);
      MemorySegment.copy(change.data(), JAVA_FLOAT_UNALIGNED, 0, values, 0, values.length);
    }
  }

  /** Adds a scaled change to the solutions, and unscaled to the same in the patches' numbering. */
  void add(
      float[] change,
      double[] scales,
      Patches patches,
      ComplexMatrix solutions,
      ComplexMatrix spread) {
    double[] values = new double[2 * unknowns.length];
    for (int column = 0; column < solutions.columns(); column++) {
      solutions.gather(column, unknowns, values);
      for (int i = 0; i < values.length; i++) {
        values[i] += change[column * values.length + i];
      }
      solutions.scatter(column, unknowns, values);
      int row = 0;
      for (int member : members) {
        ComplexMatrix part = patches.part(spread, member);
        double[] own = new double[2 * part.rows()];
        part.read(column, 0, own);
        for (int i = 0; i < part.rows(); i++, row++) {
          if (places[row] >= 0) {
            own[2 * i] = scales[unknowns[places[row]]] * values[2 * places[row]];
            own[2 * i + 1] = scales[unknowns[places[row]]] * values[2 * places[row] + 1];
          }
        }
        part.write(column, 0, own);
      }
    }
  }
}

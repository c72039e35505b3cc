package io.echowidth.linalg.dense;

import io.echowidth.bindings.Dense;
import io.echowidth.bindings.NativeBlock;
import io.echowidth.bindings.Routines;
import io.echowidth.linalg.Blocks;
import io.echowidth.linalg.Lapack;
import java.lang.foreign.MemorySegment;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Block L D Lᵀ factors of a complex symmetric matrix, in half the work of LU.
 *
 * <p>A step takes the leading block D of [D Bᵀ; B C], factors it by pivoted LU, stores the
 * multipliers X = D⁻¹Bᵀ in the upper triangle and replaces C by C − B X. Rows are exchanged only
 * inside a block, which is stable while X is moderate. So X is checked before C changes, and if it
 * is large, all that remains becomes one last block, with LU's full choice of pivots.
 *
 * <p>LAPACK's zsytrf pivots freely, but pays with a matrix-vector product per column. It gains
 * little from threads, and on a busy machine its thousands of barriers make it many times slower.
 * Here threads take strips of columns, each calling a BLAS of one thread, and synchronise twice a
 * block.
 */
final class BlockLdlFactors implements Factors {
  static final int MAX_WIDTH = 256;

  /**
   * The longest column of X allowed. A step's backward error goes as |Xᵀ| |D| |X|, so it is the
   * square of this length that counts, and not the largest entry.
   */
  private static final double MAX_MULTIPLIERS = 16;

  /** Up to this product of the largest entries of D and its inverse, the inverse is used. */
  private static final double WELL_CONDITIONED = 100;

  /** Fewer right-hand sides than this are not worth a thread of their own. */
  private static final int COLUMNS_PER_THREAD = 8;

  private final Dense matrix;
  private final int order;
  private final int width;
  private final NativeBlock pivots;

  /** Where the last block starts. */
  private int last;

  private boolean factored;
  private int zeroPivot;

  BlockLdlFactors(Dense matrix) {
    this.matrix = matrix;
    order = matrix.rows();
    // Wider blocks multiply faster, but the work on D and X grows with them.
    width = Math.clamp(16 * Math.round(Math.sqrt(order) / 8), 32, MAX_WIDTH);
    pivots = NativeBlock.allocate((long) Integer.BYTES * order);
  }

  @Override
  public void factor() {
    if (!factored) {
      int threads = Lapack.threadsFor((double) order * order * order / 6);
      Team.run(
          threads,
          team -> {
            while (order - last > 2 * width && eliminate(last, team)) {
              last += width;
            }
          });
      int size = order - last;
      Dense rest = matrix.block(last, last, size, size);
      Blocks.mirrorLower(rest);
      Lapack.run(
          Lapack.threadsFor((double) size * size * size / 6),
          () -> {
            int position = Routines.getrf(rest, pivots(last));
            zeroPivot = position == 0 ? 0 : last + position;
          });
      factored = true;
    }
    Factors.requireRegular(zeroPivot, order);
  }

  /** Takes one step, or returns false with the lower triangle unchanged. */
  private boolean eliminate(int first, Team team) {
    int next = first + width;
    int stripWidth = 2 * width;
    int strips = Math.ceilDiv(order - next, stripWidth);
    Dense inPlace = matrix.block(first, first, width, width);
    try (NativeBlock memory = NativeBlock.allocate(2L * matrix.entryBytes() * width * width)) {
      Dense work = new Dense(memory.segment(), width, 2 * width, width, matrix.single());
      Dense diagonal = work.block(0, 0, width, width);
      Dense inverse = work.block(0, width, width, width);
      Blocks.copy(inPlace, diagonal);
      Blocks.mirrorLower(diagonal);
      double size = Blocks.largest(diagonal);
      if (Routines.getrf(diagonal, pivots(first)) != 0) {
        return false;
      }
      Blocks.setUnitDiagonal(inverse);
      Routines.getrs(diagonal, pivots(first), false, inverse);
      // A product is three times as fast as a solve, and as accurate if D is well conditioned.
      boolean invert = size * Blocks.largest(inverse) <= WELL_CONDITIONED;
      AtomicBoolean stable = new AtomicBoolean(true);
      team.forEach(
          strips,
          strip -> {
            int start = next + strip * stripWidth;
            int count = Math.min(stripWidth, order - start);
            Dense multipliers = matrix.block(first, start, width, count);
            Dense below = matrix.block(start, first, count, width);
            if (invert) {
              Routines.gemm(1, inverse, false, below, true, 0, multipliers);
            } else {
              Blocks.transpose(below, multipliers);
              Routines.getrs(diagonal, pivots(first), false, multipliers);
            }
            if (!(Blocks.longestColumn(multipliers) <= MAX_MULTIPLIERS)) {
              stable.set(false);
            }
          });
      if (!stable.get()) {
        return false;
      }
      Blocks.copy(diagonal, inPlace);
    }
    team.forEach(
        strips,
        strip -> {
          int start = next + strip * stripWidth;
          int count = Math.min(stripWidth, order - start);
          subtract(
              matrix.block(start, first, order - start, width),
              false,
              matrix.block(first, start, width, count),
              matrix.block(start, start, order - start, count));
        });
    return true;
  }

  @Override
  public void solve(Dense rightHandSides, boolean transposed) {
    shareColumns(
        rightHandSides.columns(),
        (first, count) -> {
          Dense vectors = rightHandSides.block(0, first, order, count);
          substituteForwards(vectors, null);
          substituteBackwards(vectors);
        });
  }

  /** Since A = L D Lᵀ, it is enough that {@code left} becomes L⁻¹b and the vectors D⁻¹L⁻¹b. */
  @Override
  public void split(Dense vectors, Dense left) {
    shareColumns(
        vectors.columns(),
        (first, count) ->
            substituteForwards(
                vectors.block(0, first, order, count), left.block(0, first, order, count)));
  }

  private interface Columns {
    void run(int first, int count);
  }

  private void shareColumns(int columns, Columns work) {
    factor();
    int threads =
        Math.clamp(columns / COLUMNS_PER_THREAD, 1, Lapack.threadsForSolve(order, columns));
    int share = Math.ceilDiv(columns, threads);
    Team.run(
        threads,
        team ->
            team.forEach(
                Math.ceilDiv(columns, share),
                strip -> work.run(strip * share, Math.min(share, columns - strip * share))));
  }

  private void substituteForwards(Dense vectors, @Nullable Dense beforeDiagonal) {
    for (int first = 0; first <= last; first += width) {
      int end = first == last ? order : first + width;
      Dense part = rows(vectors, first, end);
      if (first < last) {
        subtract(multipliers(first), true, part, rows(vectors, end, order));
      }
      if (beforeDiagonal != null) {
        Blocks.copy(part, rows(beforeDiagonal, first, end));
      }
      Routines.getrs(
          matrix.block(first, first, end - first, end - first), pivots(first), false, part);
    }
  }

  private void substituteBackwards(Dense vectors) {
    for (int first = last - width; first >= 0; first -= width) {
      subtract(
          multipliers(first),
          false,
          rows(vectors, first + width, order),
          rows(vectors, first, first + width));
    }
  }

  private Dense multipliers(int first) {
    return matrix.block(first, first + width, width, order - first - width);
  }

  private MemorySegment pivots(int first) {
    return pivots.segment().asSlice((long) Integer.BYTES * first);
  }

  private static Dense rows(Dense vectors, int from, int to) {
    return vectors.block(from, 0, to - from, vectors.columns());
  }

  private static void subtract(Dense a, boolean transposeA, Dense b, Dense from) {
    Routines.gemm(-1, a, transposeA, b, false, 1, from);
  }

  @Override
  public String description() {
    boolean gaveUp = factored && order - last > 2 * width;
    return "symmetric LDL"
        + (gaveUp ? " with LU for the last " + (order - last) + " unknowns" : "");
  }

  @Override
  public void close() {
    pivots.close();
  }
}

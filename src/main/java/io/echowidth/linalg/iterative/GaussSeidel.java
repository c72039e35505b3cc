package io.echowidth.linalg.iterative;

import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.Lapack;
import io.echowidth.linalg.MatrixPool;
import io.echowidth.linalg.SplitMatrix;
import io.echowidth.parallel.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The preconditioner: a sweep forwards and one backwards, in which each {@link Window} in turn
 * takes away its residual. The far part comes along, so a wave that runs along an outline, or
 * inside it, is followed all the way. Each thread sweeps a run of patches, and the windows between
 * runs come last.
 */
final class GaussSeidel implements AutoCloseable {
  /** A run has at least this many patches, since each cut costs the iteration some steps. */
  private static final int LEAST_RUN = 32;

  /** With more, the steps grow nearly as fast as each gets quicker; measured on a circle. */
  private static final int MOST_RUNS = 8;

  private final Patches patches;
  private final NearPart near;
  private final SplitMatrix.FarPart far;
  private final double[] scales;
  private final MatrixPool pool;
  private final Window[] windows;

  /** For each patch, the windows whose first member it is, from the last one on. */
  private final List<List<Window>> startingAt = new ArrayList<>();

  private int widest;

  /**
   * What one application works on.
   *
   * @param spread the solutions in the patches' numbering, unscaled
   * @param received the far part's product so far, likewise
   */
  private record State(
      ComplexMatrix sides,
      boolean transposed,
      ComplexMatrix solutions,
      ComplexMatrix spread,
      ComplexMatrix received) {}

  GaussSeidel(Patches patches, NearPart near, SplitMatrix.FarPart far, double[] scales) {
    this.patches = patches;
    this.near = near;
    this.far = far;
    this.scales = scales;
    pool = new MatrixPool(ComplexMatrix.ENTRY_BYTES / 2 * (long) sumOfPowers(patches, 2));
    windows = new Window[patches.count()];
  }

  /** Of the orders of the windows. */
  static double sumOfPowers(Patches patches, int power) {
    return IntStream.range(0, patches.count())
        .mapToDouble(i -> Math.pow(Window.order(patches, i), power))
        .sum();
  }

  void build(SplitMatrix matrix, Workers workers) {
    workers.forEach(
        windows.length,
        () -> {
          LocalMatrix local = new LocalMatrix(patches, near, matrix.filler(), scales);
          return patch -> windows[patch] = new Window(patches, patch, local, pool);
        });
    Stream.generate(ArrayList<Window>::new).limit(windows.length).forEach(startingAt::add);
    for (Window window : List.of(windows).reversed()) {
      startingAt.get(window.members.getFirst()).add(window);
      widest = Math.max(widest, window.rows());
    }
  }

  /** Overwrites the solutions, with two matrices in the patches' numbering for room to work. */
  void apply(
      ComplexMatrix sides,
      boolean transposed,
      ComplexMatrix solutions,
      ComplexMatrix spread,
      ComplexMatrix received,
      Workers workers) {
    workers.forEach(3, () -> i -> List.of(solutions, spread, received).get(i).clear());
    int count = sides.columns();
    int width = Math.min(count, far.width());
    for (int first = 0; first < count; first += width) {
      int some = Math.min(width, count - first);
      apply(
          new State(
              sides.columns(first, some),
              transposed,
              solutions.columns(first, some),
              spread.columns(first, some),
              received.columns(first, some)),
          workers);
    }
  }

  private void apply(State state, Workers workers) {
    int runs = Math.clamp(windows.length / LEAST_RUN, 1, Math.min(MOST_RUNS, workers.threads()));
    int[] cuts =
        IntStream.rangeClosed(0, runs)
            .map(run -> (int) ((long) run * windows.length / runs))
            .toArray();
    for (boolean backwards : new boolean[] {false, true}) {
      SplitMatrix.Sweeps sweeps = far.sweeps(state.spread, state.received);
      Lapack.forEach(
          workers, runs, run -> sweep(state, sweeps, cuts[run], cuts[run + 1], backwards));
    }
    if (runs > 1) {
      Lapack.run(1, () -> joinRuns(state, cuts));
    }
  }

  private void sweep(State state, SplitMatrix.Sweeps sweeps, int from, int to, boolean backwards) {
    try (ComplexMatrix work = ComplexMatrix.allocate(widest, 2 * state.sides.columns())) {
      sweeps.sweep(
          from,
          to,
          backwards,
          patch -> {
            for (Window window : backwards ? startingAt.get(patch) : List.of(windows[patch])) {
              if (window.members.getFirst() >= from && window.members.getLast() < to) {
                relax(window, state, from, backwards ? to : patch + 1, work);
              }
            }
          });
    }
  }

  private void joinRuns(State state, int[] cuts) {
    try (ComplexMatrix work = ComplexMatrix.allocate(widest, 2 * state.sides.columns())) {
      for (int run = 1; run + 1 < cuts.length; run++) {
        for (int patch = cuts[run]; patch < cuts[run + 1]; patch++) {
          if (windows[patch].members.getFirst() < cuts[run]) {
            relax(windows[patch], state, 0, windows.length, work);
          }
        }
      }
    }
  }

  /** Takes away a window's residual, as the patches from one up to another leave it. */
  private void relax(Window window, State state, int from, int to, ComplexMatrix work) {
    int count = state.sides.columns();
    ComplexMatrix product = work.block(0, 0, window.rows(), count);
    int row = 0;
    for (int member : window.members) {
      ComplexMatrix own = product.rows(row, patches.size(member));
      own.copyFrom(patches.part(state.received, member));
      near.addRow(member, from, to, state.spread, state.transposed, own);
      row += own.rows();
    }
    float[] values = window.residual(state.sides, product, scales);
    window.solve(values, state.transposed, work.columns(count, count).segment());
    window.add(values, scales, patches, state.solutions, state.spread);
  }

  @Override
  public void close() {
    pool.close();
  }
}

package io.echowidth.linalg.hierarchical;

import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.Lapack;
import io.echowidth.parallel.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Solves the scaled system with its factors: up through the levels, and down again. */
final class Substitution implements AutoCloseable {
  /** The clusters of one task: enough to repay the hand-over to a LAPACK thread. */
  private static final int CLUSTERS_PER_TASK = 16;

  private static final double[] NO_FORMS = {};

  private final List<List<Elimination>> levels;
  private final Workers workers;

  Substitution(List<List<Elimination>> levels, int threads) {
    this.levels = levels;
    workers = new Workers(threads);
  }

  void solve(ComplexMatrix columns, boolean transposed) {
    for (List<Elimination> level : levels) {
      inTasks(level, NO_FORMS, (each, _) -> each.forward(columns, transposed, NO_FORMS));
    }
    for (List<Elimination> level : levels.reversed()) {
      inTasks(level, NO_FORMS, (each, _) -> each.backward(columns, transposed));
    }
  }

  /** The real and imaginary parts of bᵀ·A⁻¹·b for each column, which takes only the way up. */
  double[] quadraticForms(ComplexMatrix columns) {
    double[] forms = new double[2 * columns.columns()];
    for (List<Elimination> level : levels) {
      inTasks(level, forms, (each, own) -> each.forward(columns, false, own));
    }
    return forms;
  }

  /** Each task has sums of its own, which are added in a fixed order. */
  private void inTasks(
      List<Elimination> level, double[] sums, BiConsumer<Elimination, double[]> step) {
    int each = Math.clamp(level.size() / (4L * workers.threads()), 1, CLUSTERS_PER_TASK);
    List<double[]> parts =
        workers.map(
            level,
            each,
            some -> {
              List<double[]> own = some.stream().map(_ -> new double[sums.length]).toList();
              Lapack.run(
                  1,
                  () ->
                      IntStream.range(0, some.size())
                          .forEach(i -> step.accept(some.get(i), own.get(i))));
              return own;
            });
    parts.forEach(part -> Arrays.setAll(sums, i -> sums[i] + part[i]));
  }

  @Override
  public void close() {
    levels.forEach(level -> level.forEach(Elimination::close));
  }
}

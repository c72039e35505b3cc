package io.echowidth.solver;

import io.echowidth.problem.Problem;
import io.echowidth.result.Analysis;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Solves the samples of a fit to the error that it needs. Smooth bodies come out far better than
 * asked, so once some samples have shown by how much, the others are asked for less.
 */
record SampleSolver(Problem problem, Solves solves, double needed, double asked) {
  /** Errors are aimed this far under the need, so that few samples are solved twice; by trial. */
  private static final double MARGIN = 2.5;

  /** Solves some frequencies of a problem, and hands them over in order. */
  interface Solves {
    void solve(Problem problem, List<Double> frequencies, Consumer<Analysis> sink);
  }

  /** The largest estimate of its runs. */
  static double error(Analysis sample) {
    return IntStream.range(0, sample.solution().runs().size())
        .mapToDouble(run -> sample.farFieldError(run).orElse(1))
        .max()
        .orElse(0);
  }

  static Problem withTolerance(Problem problem, double tolerance) {
    return problem.toBuilder().settings(problem.settings().withTolerance(tolerance)).build();
  }

  /** One that asks as much less as some samples of this one allow, down to {@code loosest}. */
  SampleSolver easedBy(List<Analysis> samples, double loosest) {
    double worst = samples.stream().mapToDouble(SampleSolver::error).max().orElse(needed);
    double eased = Math.min(loosest, asked * needed / (MARGIN * worst));
    // A small step would save less than the repeats cost.
    return eased > MARGIN * asked ? new SampleSolver(problem, solves, needed, eased) : this;
  }

  void solve(List<Double> frequencies, Consumer<Analysis> sink) {
    List<Double> again = new ArrayList<>();
    solves.solve(
        withTolerance(problem, asked),
        // The dearest go first, so that the threads end together.
        frequencies.stream().sorted(Comparator.reverseOrder()).toList(),
        sample -> {
          if (asked == needed || error(sample) <= needed) {
            sink.accept(sample);
          } else {
            again.add(sample.solution().frequency());
          }
        });
    if (!again.isEmpty()) {
      solves.solve(withTolerance(problem, needed), again, sink);
    }
  }
}

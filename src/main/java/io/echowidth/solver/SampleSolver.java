package io.echowidth.solver;

import io.echowidth.problem.Problem;
import io.echowidth.result.Analysis;
import io.echowidth.store.Samples;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;

/**
 * Solves the samples that the parts of a sweep want, all in one batch, to the error that a fit
 * needs. Smooth bodies come out far better than asked, so later samples are asked for less.
 */
final class SampleSolver {
  /** Errors are aimed this far under the need, so that few samples are solved twice; by trial. */
  private static final double MARGIN = 2.5;

  /** One part of a sweep, with the tolerance asked of it, at one frequency. */
  record Request(Problem problem, double frequency) {}

  /** Solves some requests, and hands them over in order. */
  interface Solves {
    void solve(List<Request> requests, Consumer<Analysis> sink);
  }

  /** A sample that a part wants, and the tolerance to ask for. */
  record Wish(FitPart part, double frequency, double asked) {}

  private final Solves solves;
  private final Samples store;
  private final double needed;

  SampleSolver(Solves solves, Samples store, double needed) {
    this.solves = solves;
    this.store = store;
    this.needed = needed;
  }

  static Problem withTolerance(Problem problem, double tolerance) {
    return problem.toBuilder().settings(problem.settings().withTolerance(tolerance)).build();
  }

  /** What to ask after some samples that were asked for all that is needed. */
  double eased(List<Analysis> samples, double loosest) {
    double worst = samples.stream().mapToDouble(FitPart::error).max().orElse(needed);
    double eased = Math.min(loosest, needed * needed / (MARGIN * worst));
    // A small step would save less than the repeats cost.
    return eased > MARGIN * needed ? eased : needed;
  }

  /** Has each part hold its samples, from the store or else solved. */
  void solve(List<Wish> wishes) {
    List<Wish> missing = new ArrayList<>();
    for (Wish wish : wishes) {
      store
          .find(wish.part().number(), wish.frequency())
          .ifPresentOrElse(wish.part()::hold, () -> missing.add(wish));
    }
    // The dearest go first, so that the threads end together.
    missing.sort(Comparator.comparingDouble(Wish::frequency).reversed());
    for (List<Wish> left = missing; !left.isEmpty(); ) {
      left = attempt(left);
    }
  }

  /** Returns those to be asked again, for more. */
  private List<Wish> attempt(List<Wish> wishes) {
    List<Wish> again = new ArrayList<>();
    Iterator<Wish> next = wishes.iterator();
    solves.solve(
        wishes.stream()
            .map(
                wish ->
                    new Request(
                        withTolerance(wish.part().problem(), wish.asked()), wish.frequency()))
            .toList(),
        sample -> {
          Wish wish = next.next();
          if (wish.asked() == needed || FitPart.error(sample) <= needed) {
            store.keep(wish.part().number(), sample);
            wish.part().hold(sample);
          } else {
            again.add(new Wish(wish.part(), wish.frequency(), needed));
          }
        });
    return again;
  }
}

package io.echowidth.solver;

import io.echowidth.fit.AdaptiveFit;
import io.echowidth.geometry.Layout;
import io.echowidth.problem.Observation;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Settings;
import io.echowidth.problem.UnsolvableException;
import io.echowidth.result.Analysis;
import io.echowidth.store.Samples;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The frequencies of a sweep that a rational fit has solved or can stand in for. It depends on the
 * whole problem alone, so shards and resumed runs find the same.
 */
final class SweepFit {
  /** A looser fit would save few solves, and overlook broader resonances. */
  private static final double LOOSEST = 1e-4;

  private static final double TIGHTEST_SOLVE = 1e-10;

  /** The share of the tolerance beyond which a kink, or a sample's own error, spoils a fit. */
  private static final double NEGLIGIBLE = 0.1;

  private final Problem problem;
  private final Layout layout;
  private final double tolerance;
  private final double[] frequencies;
  private final List<FitPart> parts;

  /** Knows no frequency until it is {@link #fit}. */
  SweepFit(Problem problem, Layout layout) {
    this.problem = problem;
    this.layout = layout;
    tolerance = Math.min(LOOSEST, problem.settings().tolerance());
    frequencies = problem.frequencies().stream().mapToDouble(f -> f).sorted().distinct().toArray();
    parts = FitPart.of(problem, layout, frequencies);
  }

  static boolean isAsked(Problem problem) {
    return problem.settings().sweep() == Settings.Sampling.INTERPOLATE;
  }

  /** The warning for a problem that asks for interpolation but cannot have it. */
  static Optional<String> obstacle(Problem problem, boolean exportsMatrices) {
    Observation observation = problem.observation();
    String cause;
    if (!isAsked(problem)) {
      return Optional.empty();
    } else if (problem.settings().method() == Settings.Method.CLASSIC) {
      cause = "the error of classic segments and layer cells jumps as their number changes";
    } else if (problem.period().isPresent()) {
      cause = "the orders of a periodic body come and go at its Wood anomalies";
    } else if (!observation.nearField().isEmpty()) {
      cause = "near fields are not interpolated";
    } else if (observation.monostaticCurrents()) {
      cause = "the currents that are asked for are not interpolated";
    } else if (observation.bistatic().isEmpty() && observation.monostatic().isEmpty()) {
      cause = "only far fields are interpolated, and none is observed";
    } else if (exportsMatrices) {
      cause = "matrices are not interpolated";
    } else {
      return Optional.empty();
    }
    return Optional.of("every frequency is solved in spite of sweep: interpolate, since " + cause);
  }

  /** The problem at the tighter tolerance that samples need. */
  Problem sampled() {
    return SampleSolver.withTolerance(problem, needed());
  }

  private double needed() {
    return Math.max(TIGHTEST_SOLVE, AdaptiveFit.SAMPLE_ERROR * tolerance);
  }

  /**
   * Fits each stretch between kinks.
   *
   * @param room the bytes that the samples may take
   */
  void fit(SampleSolver.Solves solves, Samples store, double room) {
    SampleSolver solver = new SampleSolver(solves, store, needed());
    NavigableSet<Double> kinks = Kinks.of(problem, layout.bounds(), NEGLIGIBLE * tolerance);
    try {
      for (int first = 0, last = 0; first < frequencies.length; first = ++last) {
        double end = Objects.requireNonNullElse(kinks.higher(frequencies[first]), Double.MAX_VALUE);
        while (last + 1 < frequencies.length && frequencies[last + 1] <= end) {
          last++;
        }
        fit(first, last, solver, room);
      }
    } catch (UnsolvableException tooFine) {
      // The plain solves are coarser. If they fail too, they say why.
    }
  }

  private void fit(int first, int last, SampleSolver solver, double room) {
    List<Search> open = new ArrayList<>();
    parts.forEach(part -> open.add(new Search(part, first, last)));
    while (heldBytes() <= room) {
      open.removeIf(Search::isOver);
      if (open.isEmpty()) {
        return;
      }
      solver.solve(open.stream().flatMap(Search::wishes).toList());
      open.forEach(search -> search.take(solver));
    }
  }

  /** One part's fit of one stretch. */
  private final class Search {
    private final FitPart part;
    private final AdaptiveFit fit;
    private OptionalDouble eased = OptionalDouble.empty();

    Search(FitPart part, int first, int last) {
      this.part = part;
      fit = new AdaptiveFit(frequencies, tolerance, first, last);
    }

    boolean isOver() {
      return fit.wanted().isEmpty() || part.sampleError() > NEGLIGIBLE * tolerance;
    }

    Stream<SampleSolver.Wish> wishes() {
      double asked = eased.orElse(needed());
      return fit.wanted().stream()
          .map(place -> new SampleSolver.Wish(part, frequencies[place], asked));
    }

    void take(SampleSolver solver) {
      if (isOver()) {
        return;
      }
      List<Analysis> samples =
          fit.wanted().stream()
              .map(place -> part.sample(frequencies[place]).orElseThrow())
              .toList();
      // Only the first samples count, as a resumed run cannot see which were solved twice.
      if (eased.isEmpty()) {
        eased = OptionalDouble.of(solver.eased(samples, tolerance));
      }
      part.confirm(fit.take(samples.stream().map(part::vectors).toList()));
    }
  }

  double heldBytes() {
    return parts.stream().mapToDouble(FitPart::heldBytes).sum();
  }

  boolean knows(double frequency) {
    return parts.stream().allMatch(part -> part.knows(frequency));
  }

  boolean knowsPartOf(double frequency) {
    return parts.stream().anyMatch(part -> part.knows(frequency));
  }

  /**
   * What it knows of a frequency, with the rest.
   *
   * @param rest solves the problem of a part that does not know it
   */
  Analysis at(double frequency, Function<Problem, Analysis> rest) {
    return parts.stream()
        .map(part -> part.knows(frequency) ? part.at(frequency) : rest.apply(part.problem()))
        .reduce(JoinedAnalysis::of)
        .orElseThrow();
  }

  /** For a frequency that it {@link #knows}. */
  Analysis at(double frequency) {
    return parts.stream().map(part -> part.at(frequency)).reduce(JoinedAnalysis::of).orElseThrow();
  }
}

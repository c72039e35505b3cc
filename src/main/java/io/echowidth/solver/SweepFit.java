package io.echowidth.solver;

import io.echowidth.fit.AdaptiveFit;
import io.echowidth.fit.Band;
import io.echowidth.geometry.Layout;
import io.echowidth.problem.Observation;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Settings;
import io.echowidth.problem.UnsolvableException;
import io.echowidth.result.Analysis;
import io.echowidth.result.Response;
import io.echowidth.result.Solution;
import io.echowidth.store.Samples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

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

  /** A frequency that no system was solved for. */
  private record Interpolated(Solution solution, OptionalDouble interpolationError)
      implements Analysis {
    @Override
    public OptionalDouble farFieldError(int run) {
      throw new IndexOutOfBoundsException(run);
    }

    @Override
    public Settings.Linear linear(int run) {
      throw new IndexOutOfBoundsException(run);
    }

    @Override
    public int iterations(int run) {
      throw new IndexOutOfBoundsException(run);
    }

    @Override
    public OptionalDouble nearFieldError(int response) {
      return OptionalDouble.empty();
    }
  }

  private final Problem problem;
  private final Layout layout;
  private final double tolerance;
  private final double[] frequencies;
  private final CentredPatterns patterns;
  private final Map<Double, Analysis> solved = new HashMap<>();
  private final List<Band> bands = new ArrayList<>();
  private double sampleError;
  private double heldBytes;
  private boolean refused;

  /** Knows no frequency until it is {@link #fit}. */
  SweepFit(Problem problem, Layout layout) {
    this.problem = problem;
    this.layout = layout;
    tolerance = Math.min(LOOSEST, problem.settings().tolerance());
    frequencies = problem.frequencies().stream().mapToDouble(f -> f).sorted().distinct().toArray();
    patterns = new CentredPatterns(problem, layout);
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
    NavigableSet<Double> kinks = Kinks.of(problem, layout.bounds(), NEGLIGIBLE * tolerance);
    for (int first = 0, last = 0; first < frequencies.length; first = ++last) {
      double end = Objects.requireNonNullElse(kinks.higher(frequencies[first]), Double.MAX_VALUE);
      while (last + 1 < frequencies.length && frequencies[last + 1] <= end) {
        last++;
      }
      bands.addAll(
          new AdaptiveFit(frequencies, tolerance, new Stretch(solves, store, room))
              .between(first, last));
    }
  }

  /**
   * Samples one stretch. Only its first samples decide what is asked of the rest, so that a resumed
   * run, which sees none that were solved twice, decides the same.
   */
  private final class Stretch implements AdaptiveFit.Sampler {
    private final Samples store;
    private final double room;
    private SampleSolver solver;
    private boolean begun;

    Stretch(SampleSolver.Solves solves, Samples store, double room) {
      this.store = store;
      this.room = room;
      solver = new SampleSolver(problem, solves, needed(), needed());
    }

    @Override
    public List<List<double[]>> sample(List<Integer> places) {
      if (refused || heldBytes > room || sampleError > NEGLIGIBLE * tolerance) {
        return List.of();
      }
      List<Double> wanted = places.stream().map(place -> frequencies[place]).toList();
      wanted.forEach(frequency -> store.find(frequency).ifPresent(SweepFit.this::hold));
      try {
        solver.solve(
            wanted.stream().filter(frequency -> !solved.containsKey(frequency)).toList(),
            sample -> {
              store.keep(sample);
              hold(sample);
            });
      } catch (UnsolvableException tooFine) {
        // The plain solves are coarser. If they fail too, they say why.
        refused = true;
        return List.of();
      }
      List<Analysis> samples =
          wanted.stream().map(f -> Objects.requireNonNull(solved.get(f))).toList();
      if (!begun) {
        solver = solver.easedBy(samples, tolerance);
        begun = true;
      }
      return sampleError > NEGLIGIBLE * tolerance
          ? List.of()
          : samples.stream().map(sample -> patterns.vectors(sample.solution())).toList();
    }
  }

  private void hold(Analysis sample) {
    Solution solution = sample.solution();
    solved.put(solution.frequency(), sample);
    heldBytes += ResultMemory.ofSample(solution);
    sampleError = Math.max(sampleError, SampleSolver.error(sample));
  }

  double heldBytes() {
    return heldBytes;
  }

  boolean knows(double frequency) {
    return solved.containsKey(frequency) || band(frequency).isPresent();
  }

  private Optional<Band> band(double frequency) {
    int place = Arrays.binarySearch(frequencies, frequency);
    return bands.stream().filter(band -> band.covers(place)).findFirst();
  }

  /** For a frequency that it {@link #knows}. */
  Analysis at(double frequency) {
    Analysis sample = solved.get(frequency);
    if (sample != null) {
      return sample;
    }
    Band band = band(frequency).orElseThrow();
    Solution model = solved.values().iterator().next().solution();
    List<Response> responses = new ArrayList<>();
    for (int i = 0; i < problem.source().polarizations().size(); i++) {
      responses.addAll(patterns.restore(model, i, frequency, band.at(i, frequency)));
    }
    return new Interpolated(
        new Solution(frequency, List.of(), responses, List.of(), layout.warnings()),
        OptionalDouble.of(band.error() + sampleError));
  }
}

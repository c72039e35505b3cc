package io.echowidth.solver;

import io.echowidth.field.source.Illumination;
import io.echowidth.fit.Band;
import io.echowidth.geometry.Layout;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Settings;
import io.echowidth.result.Analysis;
import io.echowidth.result.Response;
import io.echowidth.result.Solution;
import io.echowidth.special.Kernels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * The polarizations of a sweep that are sampled together, with their samples and confirmed fits.
 */
final class FitPart {
  private final Problem problem;
  private final Layout layout;
  private final int number;
  private final double[] frequencies;
  private final CentredPatterns patterns;
  private final Map<Double, Analysis> solved = new HashMap<>();
  private final List<Band> bands = new ArrayList<>();
  private double sampleError;
  private double heldBytes;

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

  private FitPart(Problem problem, Layout layout, int number, double[] frequencies) {
    this.problem = problem;
    this.layout = layout;
    this.number = number;
    this.frequencies = frequencies;
    patterns = new CentredPatterns(problem, layout);
  }

  /**
   * TM and TE echoes resonate at different frequencies, so each is sampled where it needs. Where
   * samples have currents and total widths, those of both are wanted at the same frequencies.
   */
  static List<FitPart> of(Problem problem, Layout layout, double[] frequencies) {
    List<Problem> each = Illumination.eachEcho(problem);
    ToIntFunction<Problem> systems =
        some -> SystemPlan.all(some, layout, frequencies[0], Kernels.scalar()).size();
    List<Problem> parts =
        each.stream().mapToInt(systems).sum() == systems.applyAsInt(problem)
            ? each
            : List.of(problem);
    return IntStream.range(0, parts.size())
        .mapToObj(i -> new FitPart(parts.get(i), layout, i, frequencies))
        .toList();
  }

  Problem problem() {
    return problem;
  }

  /** Its place among the parts. */
  int number() {
    return number;
  }

  /** The largest estimate of a sample's runs. */
  static double error(Analysis sample) {
    return IntStream.range(0, sample.solution().runs().size())
        .mapToDouble(run -> sample.farFieldError(run).orElse(1))
        .max()
        .orElse(0);
  }

  void hold(Analysis sample) {
    solved.put(sample.solution().frequency(), sample);
    heldBytes += ResultMemory.ofSample(sample.solution());
    sampleError = Math.max(sampleError, error(sample));
  }

  Optional<Analysis> sample(double frequency) {
    return Optional.ofNullable(solved.get(frequency));
  }

  /** What is fitted of a sample. */
  List<double[]> vectors(Analysis sample) {
    return patterns.vectors(sample.solution());
  }

  void confirm(List<Band> more) {
    bands.addAll(more);
  }

  double sampleError() {
    return sampleError;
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

package io.echowidth.solver;

import static io.echowidth.solver.Runs.analyze;
import static io.echowidth.solver.Runs.error;
import static io.echowidth.solver.Runs.estimate;
import static io.echowidth.solver.Runs.text;
import static io.echowidth.solver.Runs.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.echowidth.Echowidth;
import io.echowidth.Options;
import io.echowidth.Scatterer;
import io.echowidth.field.Pattern;
import io.echowidth.problem.Body;
import io.echowidth.problem.Complex;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.Material;
import io.echowidth.problem.Polarization;
import io.echowidth.problem.Problem;
import io.echowidth.result.Analysis;
import io.echowidth.truth.CircleSeries;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The classic method's estimate, against series and against the automatic method run tightly. */
class ClassicEstimateTest {
  private static final int TRIALS = Integer.getInteger("trials", 9);
  private static final String CLASSIC = "method: classic";
  private static final String TIGHT = "tolerance: 1e-5";
  private static final String BOTH = "plane_wave: {polarization: [TM, TE], phi: 20}";
  private static final String ROUND = "bistatic: {from: 0, to: 355, step: 5}";
  private static final String WARNING = "estimated error of the far field";
  private static final String SILICON = "{rectangle: {size: [0.4, 0.2]}, material: {epsilon: 12}}";

  private static Analysis solve(String objects, String solver) {
    return analyze(text(objects, BOTH, ROUND, solver));
  }

  /** Holds each error under its estimate, which is at most a multiple of it; returns the worst. */
  private static double assertBounds(Analysis classic, Analysis truth, double slack) {
    double worst = 0;
    for (int i = 0; i < truth.solution().responses().size(); i++) {
      double error = error(classic, truth, i);
      assertThat(estimate(classic, i)).isBetween(error, slack * error + 2e-3);
      worst = Math.max(worst, error);
    }
    return worst;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{arc: {radius: 0.0494, from: 1, to: 359}}",
        "{layer: {arc: {radius: 0.11, from: 0, to: 360}, thickness: 0.02}, material: {epsilon: -5-0.3j}}",
        SILICON,
        "{polygon: [[0, 0], [1, 0.1], [0.3, 0.8]], material: {impedance: 1j}}"
      })
  void aRunThatIsFarOffSaysSo(String objects) {
    Analysis classic = solve(objects, CLASSIC);
    assertThat(assertBounds(classic, solve(objects, TIGHT), 1.3)).isGreaterThan(0.05);
    assertThat(warnings(classic))
        .contains(WARNING, "object 1", "segments_per_wavelength", "method: auto");
    assertThat(classic.solution().runs()).allMatch(run -> run.errorEstimate().isEmpty());
  }

  @Test
  void aPatchOnAGroundedSubstrateIsSolvedAndItsResonanceReported() {
    String patch =
        """
        units: mm
        wavelength: 125
        ground_plane: true
        objects:
          - {rectangle: {center: [0, 0.8], size: [60, 1.6]}, material: {epsilon: 4.4-0.09j}}
          - polyline: [[-14.5, 1.6], [14.5, 1.6]]
        excitation: {plane_wave: {polarization: TE, phi: 60}}
        solver: {%s}
        """;
    Analysis classic = analyze(patch.formatted(CLASSIC));
    assertBounds(classic, analyze(patch.formatted(TIGHT)), 1.3);
    assertThat(warnings(classic)).contains(WARNING, "cells_across");
  }

  @Test
  void theWarningNamesTheObjectAtFaultAndTheBetterEquation() {
    String pair =
        "{circle: {center: [2, 0], radius: 0.2}},"
            + " {name: lossy, circle: {radius: 0.29}, material: {impedance: 0.5+0.1j}}";
    assertThat(warnings(solve(pair, CLASSIC + ", formulation: ibch")))
        .contains(WARNING, "largest on object lossy", "try formulation: ibcc");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{circle: {radius: 1}}",
        "{polyline: [[-1, 0], [1, 0]]}",
        "{rectangle: {size: [1, 0.6]}, material: {impedance: 0.3+0.2j}}",
        "{rectangle: {size: [1, 0.05]}, material: {epsilon: 4-0.4j}}"
      })
  void anOrdinaryRunStaysQuiet(String objects) {
    Analysis classic = solve(objects, CLASSIC);
    assertBounds(classic, solve(objects, TIGHT), 1.3);
    assertThat(warnings(classic)).isEmpty();
  }

  @Test
  void aFieldThatIsOnlyRoundingIsNotAnError() {
    String along = "plane_wave: {polarization: TE, phi: 180}";
    assertThat(warnings(analyze(text("{polyline: [[-1, 0], [1, 0]]}", along, ROUND, CLASSIC))))
        .isEmpty();
  }

  @Test
  void aMonostaticSweepIsEstimated() {
    String sweep = "monostatic: {from: 0, to: 358, step: 2}";
    String wedge = "{polygon: [[0, 0], [2, 0.3], [0.3, 0.8]]}";
    String waves = "plane_wave: {polarization: TE}";
    Analysis classic = analyze(text(wedge, waves, sweep, CLASSIC));
    Analysis truth = analyze(text(wedge, waves, sweep, TIGHT));
    double wrong = 0;
    double whole = 0;
    for (int i = 0; i < truth.solution().responses().size(); i++) {
      double power = truth.solution().responses().get(i).farField().getFirst().te().absSquared();
      wrong += power * Math.pow(error(classic, truth, i), 2);
      whole += power;
    }
    double error = Math.sqrt(wrong / whole);
    assertThat(estimate(classic, 0)).isBetween(error, 2 * error);
  }

  @Test
  void gradedLayersAreComparedWithVolumeElements() {
    String bar = "{layer: {line: [[-0.2, 0], [0.2, 0]], thickness: %s}, material: {epsilon: %s}}";
    String graded = "{from: 12, to: 12.000000001}";
    for (double thickness : new double[] {0.02, 0.2}) {
      Analysis classic = solve(bar.formatted(thickness, graded), CLASSIC);
      double error = assertBounds(classic, solve(bar.formatted(thickness, 12), TIGHT), 5);
      assertThat(warnings(classic).contains("high-order elements")).isEqualTo(error > 0.05);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {500, 1400})
  void outlinesOfManySidesAreComparedWithAnotherMesh(int sides) {
    double radius = sides / 150.0;
    List<List<Double>> points = new ArrayList<>();
    for (int i = 0; i < sides; i++) {
      Complex point = Complex.cis(2 * Math.PI * i / sides).times(radius);
      points.add(List.of(point.re(), point.im()));
    }
    String material = "{impedance: 0.4+0.2j}";
    Analysis classic = solve("{polygon: " + points + ", material: " + material + "}", CLASSIC);
    // The circle of the polygon's area differs from it by far less than the error.
    double turn = 2 * Math.PI / sides;
    String circle = "{circle: {radius: " + radius * Math.sqrt(Math.sin(turn) / turn) + "}";
    assertBounds(classic, solve(circle + ", material: " + material + "}", TIGHT), 3);
    assertThat(warnings(classic)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"TM, 1", "TE, 1", "TM, 20", "TE, 20"})
  void aVoltageSourceIsTheSameSourceOnTheOtherMesh(String polarization, double half) {
    String strip = "{polyline: [[-%1$s, 0], [0, 0], [%1$s, 0]]}".formatted(half);
    String feed = "voltage_source: {polarization: " + polarization + ", position: [0.001, 0]}";
    Analysis fed = analyze(text(strip, feed, "bistatic: [30, 60, 90, 120, 150]", CLASSIC));
    assertThat(estimate(fed, 0)).isBetween(1e-4, 0.05);
    assertThat(warnings(fed)).isEmpty();
  }

  /** A TE gap keeps its strength on any mesh, so a far finer one is the truth. */
  @Test
  void aVoltageSourceIsUnderItsEstimate() {
    String strip = "{polyline: [[-0.3, 0], [0, 0], [0.4, 0]]}";
    String feed = "voltage_source: {polarization: TE, position: [0, 0]}";
    Analysis fine = analyze(text(strip, feed, ROUND, CLASSIC + ", segments_per_wavelength: 800"));
    assertBounds(analyze(text(strip, feed, ROUND, CLASSIC)), fine, 3);
  }

  @Test
  void aRunWithNoRoomForItsCheckIsSolvedAllTheSame() {
    String wave = "plane_wave: {polarization: TM, phi: 20}";
    Problem problem =
        Echowidth.parse(text("{arc: {radius: 0.05, from: 1, to: 359}}", wave, ROUND, CLASSIC));
    Options tight =
        Options.DEFAULT.withMaxMemory(Echowidth.check(problem, Options.DEFAULT).memoryBytes());
    try (Scatterer scatterer = new Scatterer(problem, FreeSpace.SPEED, tight)) {
      Analysis bare = scatterer.analyze(problem.excitation(), problem.observation());
      assertThat(bare.farFieldError(0)).isEmpty();
      assertThat(bare.solution().responses())
          .isEqualTo(Echowidth.solve(problem).getFirst().responses());
    }
  }

  @Test
  void theCheckCanBeCancelled() {
    Problem problem = Echowidth.parse(text(SILICON, BOTH, ROUND, CLASSIC));
    Options options = Options.DEFAULT.withProgress((stage, _) -> !stage.startsWith("checking"));
    assertThatThrownBy(() -> Echowidth.solve(problem, options))
        .isInstanceOf(CancellationException.class);
  }

  static IntStream seeds() {
    return IntStream.range(0, TRIALS);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void randomScenesAreUnderTheirEstimates(int seed) {
    RandomScenes scenes = new RandomScenes(seed);
    while (true) {
      String scene = scenes.uniform().replaceAll(", near_field.*", "}");
      Analysis classic;
      try {
        classic = analyze(scene + scenes.classic());
      } catch (InvalidProblemException refused) {
        continue;
      }
      Analysis truth = analyze(scene + "solver: {" + TIGHT + "}");
      for (int i = 0; i < 2; i++) {
        assertThat(error(classic, truth, i))
            .as(scene)
            .isLessThanOrEqualTo(estimate(classic, i) + estimate(truth, i));
      }
      return;
    }
  }

  /** Reactive circles, reactive shells and dielectric rings, each at its sharpest resonance. */
  @ParameterizedTest
  @MethodSource("seeds")
  void tunedCirclesAreUnderTheirEstimates(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double strength = random.nextDouble(1, 3);
    Polarization polarization = random.nextBoolean() ? Polarization.TM : Polarization.TE;
    // Inductive surfaces guide TE waves, and capacitive ones TM waves.
    double reactance = polarization.te() != 0 ? strength : -1 / strength;
    DoubleFunction<String> objects =
        radius ->
            switch (seed % 3) {
              case 0 -> circle(radius, "{impedance: 0.002%+fj}".formatted(reactance));
              case 1 -> circle(radius, "{resistance: 0.5%+fj}".formatted(190 * reactance));
              default ->
                  circle(radius, "{epsilon: %f}".formatted(5 * strength))
                      + ", "
                      + circle(0.75 * radius, "vacuum");
            };
    String wave = "plane_wave: {polarization: " + polarization.label() + ", phi: 20}";
    DoubleFunction<Problem> problem =
        radius -> Echowidth.parse(text(objects.apply(radius), wave, ROUND, CLASSIC));
    List<Body> bodies = problem.apply(1).bodies();
    DoubleFunction<CircleSeries> series = radius -> series(bodies.getFirst().material(), radius);
    double radius = sharpest(series, polarization, random.nextDouble(0.15, 0.25));
    Analysis classic = Echowidth.analyze(problem.apply(radius), Options.DEFAULT).getFirst();
    double error = series.apply(radius).error(classic.solution().responses().getFirst());
    assertThat(estimate(classic, 0)).as(objects.apply(radius)).isGreaterThan(error);
    assertThat(warnings(classic).contains(WARNING)).isEqualTo(estimate(classic, 0) > 0.05);
  }

  private static String circle(double radius, String material) {
    return "{circle: {radius: " + radius + "}, material: " + material + "}";
  }

  private static CircleSeries series(Material material, double radius) {
    CircleSeries empty = new CircleSeries(1, 90);
    return switch (material) {
      case Material.Resistive sheet ->
          empty.core(Material.VACUUM, radius).shell(sheet.resistance().at(0));
      case Material.Dielectric _ ->
          empty.core(Material.VACUUM, 0.75 * radius).layer(material, radius);
      default -> empty.core(material, radius);
    };
  }

  /** The radius, up to a third above the least, at which the backscatter changes fastest. */
  private static double sharpest(
      DoubleFunction<CircleSeries> series, Polarization polarization, double least) {
    int steps = 60;
    double from = least;
    double step = least / 3 / steps;
    for (int zoom = 0; zoom < 3; zoom++, step *= 3.0 / steps) {
      double best = from;
      double steepest = 0;
      Pattern before = series.apply(from).pattern(polarization.angle(), 0, 0);
      for (int i = 1; i <= steps; i++) {
        Pattern after = series.apply(from + i * step).pattern(polarization.angle(), 0, 0);
        if (after.minus(before).power() > steepest) {
          steepest = after.minus(before).power();
          best = from + (i - 0.5) * step;
        }
        before = after;
      }
      from = best - 1.5 * step;
    }
    return from + steps * step / 2;
  }
}

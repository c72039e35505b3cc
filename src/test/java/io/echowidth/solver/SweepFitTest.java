package io.echowidth.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.echowidth.Echowidth;
import io.echowidth.Options;
import io.echowidth.field.Pattern;
import io.echowidth.geometry.arrangement.Arrangement;
import io.echowidth.problem.Complex;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.Material;
import io.echowidth.problem.Polarization;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Settings;
import io.echowidth.result.Analysis;
import io.echowidth.result.FarField;
import io.echowidth.result.Response;
import io.echowidth.result.Solution;
import io.echowidth.store.Samples;
import io.echowidth.truth.CircleSeries;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SweepFitTest {
  private static final String INTERPOLATE = "\nsolver: {sweep: interpolate}";
  private static final double RADIUS = 0.01;

  private static long solves(List<Solution> sweep) {
    return sweep.stream().filter(solution -> !solution.runs().isEmpty()).count();
  }

  /** Against the series for a rod whose centre lies on the x axis. */
  private static double error(List<Solution> sweep, double x, DoubleFunction<Complex> epsilon) {
    double error = 0;
    double size = 0;
    for (Solution solution : sweep) {
      double wavelength = FreeSpace.SPEED / solution.frequency();
      double theta = solution.responses().getFirst().theta();
      double transverse = 2 * Math.PI / wavelength * Math.sin(Math.toRadians(theta));
      Material rod = Material.dielectric(epsilon.apply(solution.frequency()), Complex.ONE);
      CircleSeries series = new CircleSeries(wavelength, theta).core(rod, RADIUS);
      for (Response response : solution.responses()) {
        double from = response.phi().orElseThrow();
        for (FarField far : response.farField()) {
          Pattern exact = series.pattern(response.polarization().angle(), from, far.phi());
          double lead = x * (Math.cos(Math.toRadians(from)) + Math.cos(Math.toRadians(far.phi())));
          Complex shift = Complex.cis(transverse * lead);
          error += far.tm().minus(exact.tm().times(shift)).absSquared();
          error += far.te().minus(exact.te().times(shift)).absSquared();
          size += exact.power();
          assertThat(far.echoWidth().orElseThrow() * transverse / 4)
              .isCloseTo(exact.power(), within(1e-2));
        }
      }
    }
    return Math.sqrt(error / size);
  }

  @Test
  void aResonantRodFarFromTheOriginMeetsTheSeriesAtManyAngles() {
    Problem problem =
        Echowidth.parse(
            """
            frequency: {from: 4 GHz, to: 12 GHz, points: 301}
            objects: [{circle: {center: [30, 0], radius: 0.01}, material: {epsilon: 10}}]
            excitation: {plane_wave: {polarization: [TM, TE], phi: 10}}
            observe: {bistatic: {from: 0, to: 180, step: 20}, monostatic: [0, 70]}"""
                + INTERPOLATE);
    List<Analysis> analyses = Echowidth.analyze(problem, Options.DEFAULT);
    List<Solution> sweep = analyses.stream().map(Analysis::solution).toList();
    assertThat(sweep).map(Solution::frequency).isEqualTo(problem.frequencies());
    assertThat(solves(sweep)).isLessThan(50);
    assertThat(error(sweep, 30, _ -> Complex.of(10))).isLessThan(1e-5);
    for (Analysis analysis : analyses) {
      boolean solved = !analysis.solution().runs().isEmpty();
      Response first = analysis.solution().responses().getFirst();
      assertThat(analysis.solution().warnings()).isEmpty();
      assertThat(analysis.interpolationError().isEmpty()).isEqualTo(solved);
      assertThat(first.widths().isPresent()).isEqualTo(solved);
      assertThat(first.currents().isEmpty()).isEqualTo(!solved);
    }
  }

  /** With few points no fit is confirmed, and each polarization's samples are completed. */
  @ParameterizedTest
  @CsvSource({"301, 110, 1e-5", "31, 62, 1e-4"})
  void echoesAreSampledForEachPolarizationApart(int points, int mostRuns, double limit) {
    Problem problem =
        Echowidth.parse(
            """
            frequency: {from: 4 GHz, to: 12 GHz, points: %d}
            objects: [{circle: {radius: 0.01}, material: {epsilon: 10}}]
            excitation: {plane_wave: {polarization: [TE, TM]}}
            observe: {monostatic: 70}"""
                    .formatted(points)
                + INTERPOLATE);
    List<Analysis> analyses = Echowidth.analyze(problem, Options.DEFAULT);
    List<Solution> sweep = analyses.stream().map(Analysis::solution).toList();
    assertThat(sweep).map(Solution::frequency).isEqualTo(problem.frequencies());
    assertThat(sweep).flatMap(Solution::runs).hasSizeLessThanOrEqualTo(mostRuns);
    assertThat(error(sweep, 0, _ -> Complex.of(10))).isLessThan(limit);
    for (Analysis analysis : analyses) {
      Solution solution = analysis.solution();
      assertThat(solution.responses())
          .map(Response::polarization)
          .containsExactly(Polarization.TE, Polarization.TM);
      assertThat(analysis.interpolationError().isEmpty()).isEqualTo(solution.runs().size() == 2);
      for (int run = 0; run < solution.runs().size(); run++) {
        assertThat(analysis.farFieldError(run)).isEqualTo(solution.runs().get(run).errorEstimate());
      }
    }
    assertThat(sweep.stream().anyMatch(one -> one.runs().size() == 1)).isEqualTo(points > 100);
  }

  @Test
  void aSampleThatWasAskedForTooLittleIsSolvedAgain() {
    Problem problem =
        Echowidth.parse(
            """
            frequency: 1 GHz
            objects: [{polyline: [[0, 0], [0.3, 0]]}]
            excitation: {plane_wave: {polarization: TM}}
            observe: {monostatic: 70}""");
    FitPart part = FitPart.of(problem, Arrangement.of(problem), new double[] {1e9}).getFirst();
    List<Double> asked = new ArrayList<>();
    SampleSolver.Solves solves =
        (requests, sink) -> {
          for (SampleSolver.Request request : requests) {
            asked.add(request.problem().settings().tolerance());
            Echowidth.analyze(request.problem(), Options.DEFAULT).forEach(sink);
          }
        };
    new SampleSolver(solves, Samples.NONE, 1e-7)
        .solve(List.of(new SampleSolver.Wish(part, 1e9, 1e-2)));
    assertThat(asked).containsExactly(1e-2, 1e-7);
    assertThat(part.sampleError()).isBetween(1e-12, 1e-7);
  }

  @Test
  void aTableIsFittedBetweenItsKinks(@TempDir Path directory) throws IOException {
    Path table =
        Files.writeString(
            directory.resolve("table.csv"),
            "frequency_hz,epsilon_re,epsilon_im\n1e9,3,0\n3e9,4,0\n5e9,5,0\n9e9,3,0\n");
    List<Solution> sweep =
        Echowidth.solve(
            Echowidth.parse(
                """
                frequency: {from: 8 GHz, to: 2 GHz, points: 200, scale: log}
                objects: [{circle: {radius: 0.01}, material: {table: %s}}]
                excitation: {plane_wave: {polarization: 30, theta: 60}}
                observe: {monostatic: 0}"""
                        .formatted(table)
                    + INTERPOLATE));
    assertThat(solves(sweep)).isLessThan(50);
    assertThat(error(sweep, 0, f -> Complex.of(5 - Math.abs(f - 5e9) / 2e9))).isLessThan(1e-5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ground_plane: true\nexcitation: {plane_wave: {polarization: TE, phi: 40}}",
        "ground_plane: true\nexcitation: {line_source: {polarization: TM, position: [5, 0.2]}}",
        "excitation: {line_source: {polarization: TE, position: [-20, 3]}}"
      })
  void otherSourcesAndBackgroundsAgreeWithPlainSolves(String setting) {
    Problem problem =
        Echowidth.parse(
            """
            frequency: {from: 100 MHz, to: 400 MHz, points: 81}
            objects: [{circle: {center: [5, 0.6], radius: 0.2}}]
            observe: {bistatic: [20, 90, 150]}
            """
                + setting
                + INTERPOLATE);
    List<Solution> fitted = Echowidth.solve(problem);
    List<Solution> plain =
        Echowidth.solve(problem.toBuilder().settings(Settings.DEFAULT.withTolerance(1e-7)).build());
    double error = 0;
    double size = 0;
    for (int i = 0; i < plain.size(); i++) {
      for (int angle = 0; angle < 3; angle++) {
        FarField ours = fitted.get(i).responses().getFirst().farField().get(angle);
        FarField exact = plain.get(i).responses().getFirst().farField().get(angle);
        error +=
            ours.tm().minus(exact.tm()).absSquared() + ours.te().minus(exact.te()).absSquared();
        size += exact.tm().absSquared() + exact.te().absSquared();
        assertThat(ours.echoWidth().isPresent()).isEqualTo(exact.echoWidth().isPresent());
      }
    }
    assertThat(solves(fitted)).isLessThan(30);
    assertThat(Math.sqrt(error / size)).isLessThan(1e-5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "observe: {monostatic: 0, currents: true}" + INTERPOLATE,
        "observe: {bistatic: 0, near_field: {points: [[1, 1]]}}" + INTERPOLATE,
        "solver: {method: classic, sweep: interpolate}"
      })
  void whatCannotBeInterpolatedIsSolvedWithAWarning(String rest) {
    List<Solution> sweep =
        Echowidth.solve(
            Echowidth.parse(
                """
                frequency: {from: 100 MHz, to: 101 MHz, points: 30}
                objects: [{circle: {radius: 0.2}}]
                excitation: {plane_wave: {polarization: TM, phi: 0}}
                """
                    + rest));
    assertThat(solves(sweep)).isEqualTo(30);
    assertThat(sweep.getFirst().warnings())
        .anyMatch(text -> text.contains("every frequency is solved"));
  }

  @Test
  void aFewUnorderedFrequenciesAreAllSolved() {
    List<Solution> sweep =
        Echowidth.solve(
            Echowidth.parse(
                """
                frequency: [3 GHz, 1 GHz, 3 GHz, 2.9 GHz]
                objects: [{circle: {radius: 0.01}, material: {epsilon: 2}}]
                excitation: {plane_wave: {polarization: TM}}
                observe: {monostatic: 0}"""
                    + INTERPOLATE));
    assertThat(sweep).map(Solution::frequency).containsExactly(3e9, 1e9, 3e9, 2.9e9);
    assertThat(solves(sweep)).isEqualTo(4);
    assertThat(error(sweep, 0, _ -> Complex.of(2))).isLessThan(1e-4);
  }
}

package io.echowidth.solver;

import static io.echowidth.solver.Posed.ROUND;
import static io.echowidth.solver.Posed.analysis;
import static io.echowidth.solver.Posed.error;
import static io.echowidth.solver.Posed.far;
import static io.echowidth.solver.Posed.near;
import static io.echowidth.solver.Posed.plus;
import static io.echowidth.solver.Posed.power;
import static io.echowidth.solver.Posed.problem;
import static io.echowidth.solver.Posed.responses;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.echowidth.Echowidth;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Problem;
import io.echowidth.result.Analysis;
import io.echowidth.result.FarField;
import io.echowidth.result.NearField;
import io.echowidth.result.Response;
import io.echowidth.result.Solution;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Several line sources, arrays and beams, and the results that go with them. */
class SourceKindsTest {
  private static final String ROD =
      "[{circle: {radius: 0.3, center: [0, 0.5]}, material: {epsilon: 3-0.1j}}]";
  private static final String PLACES = "positions: [[1, 0.4], [0.1, 0.6], [-0.5, 1.5]]";
  private static final String TIGHT = "tolerance: 1e-7";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "|linear: dense",
        "ground_plane: true|linear: direct",
        "background: {epsilon: 2, mu: 3}|linear: iterative"
      })
  void sourcesInTurnAreReciprocalAndAddUpToTheirArray(String more, String linear) {
    String scene = ROD + "\n" + Objects.toString(more, "");
    String observe = ROUND + ", near_field: {points: [[1, 0.4], [0.1, 0.6], [-0.5, 1.5]]}";
    Analysis inTurn =
        analysis(
            scene,
            "line_source: {polarization: [TM, TE], " + PLACES + "}",
            observe,
            TIGHT + ", " + linear);
    assertThat(inTurn.solution().runs()).hasSize(2);
    List<Response> each = inTurn.solution().responses();
    List<Response> together =
        responses(
            scene,
            "line_array: {polarization: [TM, TE], strengths: [1, 2j, -1], " + PLACES + "}",
            ROUND,
            TIGHT);
    for (int p = 0; p < 2; p++) {
      List<Complex> sum = far(each.get(3 * p).farField());
      sum = plus(sum, new Complex(0, 2), far(each.get(3 * p + 1).farField()));
      sum = plus(sum, Complex.of(-1), far(each.get(3 * p + 2).farField()));
      assertThat(error(far(together.get(p).farField()), sum)).isLessThan(2e-7);
      int axial = 2 + 3 * p;
      Complex there = near(each.get(3 * p)).get(6 + axial);
      assertThat(there.over(near(each.get(3 * p + 1)).get(axial)).minus(Complex.ONE).abs())
          .isLessThan(1e-6);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[{polyline: [[-0.6, 0], [0.6, 0]]}]|line_array: {polarization: [TM, TE], strengths: [1, 2j, -1], "
            + PLACES
            + "}",
        "[{layer: {line: [[-0.3, 0], [0.3, 0]], thickness: 0.03}, material: {epsilon: 3}}]|line_array: {polarization: [TM, TE], "
            + PLACES
            + "}",
        "[{polyline: [[-0.6, 0], [0.6, 0]]}]|line_source: {polarization: TE, " + PLACES + "}",
        "[{polyline: [[-0.6, 0], [0.6, 0]]}]|gaussian_beam: {polarization: [TM, TE], phi: 70, waist: 0.6}"
      })
  void theClassicSchemesTakeThemToo(String objects, String source) {
    List<Response> classic =
        responses(objects, source, ROUND, "method: classic, segments_per_wavelength: 80");
    List<Response> automatic = responses(objects, source, ROUND, "");
    for (int i = 0; i < classic.size(); i++) {
      assertThat(error(far(classic.get(i).farField()), far(automatic.get(i).farField())))
          .isLessThan(0.02);
    }
  }

  @Test
  void theTotalPatternOfASourceInAClosedShellVanishes() {
    Problem problem =
        problem(
            "[{circle: {radius: 1}}, {circle: {radius: 0.9}, material: vacuum}]\nbackground: {epsilon: 2}",
            "line_array: {polarization: [TM, TE], positions: [[0.1, 0.2], [0.3, 0]]}",
            ROUND,
            "");
    Solution solution = Echowidth.solve(problem).getFirst();
    for (int i = 0; i < 2; i++) {
      assertThat(power(far(Echowidth.totalFarField(problem, solution, i))))
          .isLessThan(1e-24 * power(far(solution.responses().get(i).farField())));
    }
  }

  @Test
  void aBeamIsGaussianAcrossItsFocusAndSpreadsAsTheParaxialOneDoes() {
    double rayleigh = Math.PI * 40 * 40;
    Response beam =
        responses(
                "[]",
                "gaussian_beam: {polarization: TM, phi: 180, waist: 40, focus: [1, 2]}",
                "near_field: {points: [[1, 2], [1, 42], [1, 2002], [" + (1 + rayleigh) + ", 2]]}",
                "")
            .getFirst();
    List<Complex> ez = beam.nearField().stream().map(NearField::ez).toList();
    assertThat(
            error(ez.subList(0, 3), List.of(Complex.ONE, Complex.of(Math.exp(-1)), Complex.ZERO)))
        .isLessThan(1e-12);
    assertThat(ez.get(3).abs()).isCloseTo(Math.pow(2, -0.25), within(1e-4));
  }

  @Test
  void theScatteredNearFieldCancelsTheWaveInAConductorAndFarOutIsThePattern() {
    Response response =
        responses(
                "[{circle: {radius: 0.3}}]",
                "plane_wave: {polarization: TM, phi: 90, theta: 60}",
                "bistatic: 0, near_field: {points: [[0, 0], [1e6, 0]], scattered: true}",
                TIGHT)
            .getFirst();
    double sin = Math.sin(Math.toRadians(60));
    assertThat(response.nearField().getFirst().ez().plus(Complex.of(sin)).abs()).isLessThan(1e-12);
    double spreading = Math.sqrt(2 / (Math.PI * 2 * Math.PI * sin * 1e6));
    assertThat(response.nearField().getLast().ez().abs() / (sin * spreading))
        .isCloseTo(response.farField().getFirst().tm().abs(), within(1e-5));
  }

  @Test
  void aWideStripBlocksItsOwnWidth() {
    Analysis strip =
        analysis(
            "[{polyline: [[-20, 0], [20, 0]]}]",
            "plane_wave: {polarization: [TM, TE], phi: 90, theta: 60}",
            "bistatic: 270",
            "");
    for (int i = 0; i < 2; i++) {
      Complex width = strip.blockageWidth(i).orElseThrow();
      assertThat(width.minus(Complex.of(40)).abs()).isLessThan(0.25);
      FarField forward = strip.solution().responses().get(i).farField().getFirst();
      Complex defined =
          forward.tm().plus(forward.te()).times(-1 / (Math.PI * Math.sin(Math.PI / 3)));
      assertThat(width.minus(defined).abs()).isLessThan(1e-9);
    }
  }
}

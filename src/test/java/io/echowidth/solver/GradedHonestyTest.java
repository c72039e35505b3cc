package io.echowidth.solver;

import static io.echowidth.solver.Posed.ROUND;
import static io.echowidth.solver.Posed.error;
import static io.echowidth.solver.Posed.far;
import static io.echowidth.solver.Posed.near;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.echowidth.problem.Complex;
import io.echowidth.result.Response;
import io.echowidth.result.Solution;
import io.echowidth.result.Widths;
import io.echowidth.truth.RadialIntegration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Volume elements against an integration along the radius, and against the boundary elements. */
class GradedHonestyTest {
  private static final String WAVE = "plane_wave: {polarization: [TM, TE], phi: 70, theta: %s}";
  private static final List<Double> DIRECTIONS =
      IntStream.range(0, 36).mapToObj(i -> 10.0 * i).toList();

  static double estimate(Solution solution) {
    return solution.runs().stream()
        .mapToDouble(run -> run.errorEstimate().orElseThrow())
        .max()
        .orElseThrow();
  }

  private static void assertRadial(String material, RadialIntegration truth, double tolerance) {
    String core = truth.core() > 0 ? ", {circle: {radius: %s}}".formatted(truth.core()) : "";
    Solution solution =
        Posed.analysis(
                "[{circle: {radius: %s}, material: %s}%s]"
                    .formatted(truth.radius(), material, core),
                WAVE.formatted(truth.theta()),
                ROUND,
                "tolerance: " + tolerance)
            .solution();
    List<List<Complex>> exact = truth.patterns(70, DIRECTIONS);
    assertThat(solution.warnings()).isEmpty();
    assertThat(estimate(solution)).isLessThan(tolerance);
    for (int te = 0; te < 2; te++) {
      Response response = solution.responses().get(te);
      assertThat(error(far(response.farField()), exact.get(te)))
          .isLessThan(Math.max(3e-9, estimate(solution)));
      Widths widths = response.widths().orElseThrow();
      assertThat(widths.scattering() + widths.absorption())
          .isCloseTo(widths.extinction(), within(10 * tolerance * widths.extinction()));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void radiallyGradedCirclesFollowTheIntegration(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double radius = random.nextDouble(0.1, 0.8);
    double rise = random.nextDouble(-0.8, 5);
    double loss = random.nextBoolean() ? random.nextDouble(2) : 0;
    double magnetic = random.nextBoolean() ? random.nextDouble() : 0;
    int power = random.nextInt(1, 4);
    DoubleUnaryOperator depth = r -> 1 - Math.pow(r / radius, power);
    String text = "(1 - (hypot(x, y)/%s)^%d)".formatted(radius, power);
    assertRadial(
        "{epsilon: {real: '1.2 + %s*%s', imag: '-%s*%s'}, mu: {real: '1 + %s*%s'}}"
            .formatted(rise, text, loss, text, magnetic, text),
        new RadialIntegration(
            r -> new Complex(1.2 + rise * depth.applyAsDouble(r), -loss * depth.applyAsDouble(r)),
            r -> Complex.of(1 + magnetic * depth.applyAsDouble(r)),
            seed % 3 == 0 ? radius / 2 : 0,
            radius,
            seed % 2 == 0 ? 90 : random.nextDouble(20, 160)),
        Math.pow(10, -random.nextInt(3, 9)));
  }

  /** Where εμ = cos²θ the equations for Ez and Hz have a pole that the fields do not. */
  @ParameterizedTest
  @CsvSource({"0.9, 0, 1e-7", "2, 0.5, 1e-5"})
  void aPlasmaColumnIsRightThroughItsCutOffs(double density, double loss, double tolerance) {
    String shape = "(1 - (x^2 + y^2)/0.25)";
    assertRadial(
        "{epsilon: {real: '1 - %s*%s', imag: '-%s*%s'}}".formatted(density, shape, loss, shape),
        new RadialIntegration(
            r -> Complex.ONE.minus(new Complex(density, loss).times(1 - 4 * r * r)),
            _ -> Complex.ONE,
            0,
            0.5,
            50),
        tolerance);
  }

  /** The text has EPSILON where the graded solid's permittivity goes. */
  private static void assertUniform(
      String objects, String source, String points, double tolerance, String more) {
    String observe =
        ROUND + (points.isEmpty() ? "" : ", near_field: {points: %s}".formatted(points));
    Solution volume =
        Posed.analysis(
                objects.replace("EPSILON", "{real: 4, imag: -0.3}"),
                source,
                observe,
                "tolerance: " + tolerance + more)
            .solution();
    Solution panels =
        Posed.analysis(
                objects.replace("EPSILON", "4-0.3j"),
                source,
                observe,
                "tolerance: " + tolerance / 30)
            .solution();
    assertThat(volume.runs().getFirst().scheme()).contains("triangles");
    assertThat(estimate(volume)).isLessThan(tolerance);
    for (int i = 0; i < volume.responses().size(); i++) {
      Response got = volume.responses().get(i);
      Response wanted = panels.responses().get(i);
      assertThat(error(far(got.farField()), far(wanted.farField())))
          .isLessThan(estimate(volume) + estimate(panels));
      if (!points.isEmpty()) {
        assertThat(error(near(got), near(wanted))).isLessThan(10 * tolerance);
      }
      if (wanted.widths().isPresent()) {
        assertThat(got.widths().orElseThrow().absorption() / wanted.widths().get().absorption())
            .isCloseTo(1, within(10 * tolerance));
      }
      if (wanted.admittance().isPresent()) {
        assertThat(
                got.admittance()
                    .orElseThrow()
                    .over(wanted.admittance().get())
                    .minus(Complex.ONE)
                    .abs())
            .isLessThan(tolerance);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13})
  void uniformSolidsOfRandomShapeAgreeWithTheBoundaryElements(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int sides = random.nextInt(3, 8);
    List<List<Double>> corners = new ArrayList<>();
    for (int i = 0; i < sides; i++) {
      Complex at =
          Complex.cis(Math.TAU * (i + random.nextDouble(0.4)) / sides)
              .times(random.nextDouble(0.25, 0.5));
      corners.add(List.of(at.re(), at.im() + 0.1));
    }
    String shape =
        random.nextInt(3) > 0
            ? "polygon: " + corners
            : "ellipse: {center: [0, 0.1], radii: [0.5, %s]}"
                .formatted(random.nextDouble(0.1, 0.4));
    List<String> others =
        List.of(
            "{circle: {center: [0, 0.15], radius: 0.06}}",
            "{polyline: [[-0.08, 0.12], [0.05, 0.15], [0.7, 0.3]]}",
            "{polyline: [[-0.7, 0.05], [0.7, 0.16]], material: {resistance: 150}}",
            "{rectangle: {center: [0.35, 0.15], size: [0.5, 0.1]}, material: {impedance: 0.3+0.2j}}",
            "{circle: {center: [0.3, 0.2], radius: 0.18}, material: {epsilon: 2, mu: 2}}",
            "{rectangle: {center: [0, 0.14], size: [0.1, 0.04]}, material: pmc}",
            "{circle: {center: [0, 0.15], radius: 0.05}, material: vacuum}");
    assertUniform(
        "[{%s, material: {epsilon: EPSILON}}, %s]%s"
            .formatted(
                shape,
                others.get(seed % others.size()),
                random.nextBoolean() ? "\nground_plane: true" : ""),
        random.nextInt(3) == 0
            ? "line_source: {polarization: [TM, TE], position: [-0.03, 0.05]}"
            : WAVE.formatted(random.nextBoolean() ? 90 : 60),
        seed % 4 == 0 ? "[[0.02, 0.06], [-0.05, 0.03], [1, 1]]" : "",
        random.nextBoolean() ? 1e-3 : 1e-5,
        "");
  }

  @Test
  void aSiliconBarMeetsTheTightestTolerance() {
    String bar = "[{rectangle: {size: [0.4, 0.2]}, material: {epsilon: %s}}]";
    Solution volume =
        Posed.analysis(bar.formatted("{real: 12}"), WAVE.formatted(90), ROUND, "tolerance: 1e-8")
            .solution();
    List<Response> panels =
        Posed.responses(bar.formatted(12), WAVE.formatted(90), ROUND, "tolerance: 1e-10");
    assertThat(volume.warnings()).isEmpty();
    for (int te = 0; te < 2; te++) {
      assertThat(error(far(volume.responses().get(te).farField()), far(panels.get(te).farField())))
          .isLessThan(estimate(volume));
    }
  }

  @Test
  void fieldsInsideMeetATightTolerance() {
    assertUniform(
        "[{circle: {radius: 0.5}, material: {epsilon: EPSILON}}]",
        WAVE.formatted(60),
        "[[0, 0], [0.2, 0.3], [-0.45, 0.1]]",
        1e-8,
        "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{circle: {radius: 0.2}}", "{polyline: [[-0.2, 0.2], [0.2, 0.2]]}"})
  void aGapFeedsAConductorInside(String conductor) {
    assertUniform(
        "[{circle: {radius: 0.4}, material: {epsilon: EPSILON}}, %s]".formatted(conductor),
        "voltage_source: {polarization: [TM, TE], position: [0, 0.2], width: 0.05}",
        "",
        1e-4,
        "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"units: nm", "background: {epsilon: 1.77}"})
  void scalesAndBackgroundsChangeNothing(String key) {
    assertUniform(
        "[{rectangle: {size: [0.6, 0.3]}, material: {epsilon: EPSILON}}]\n" + key,
        WAVE.formatted(90),
        "",
        1e-6,
        "");
  }

  @Test
  void theDirectSolverTakesAGradedPart() {
    assertUniform(
        "[{rectangle: {size: [0.6, 0.3]}, material: {epsilon: EPSILON}}, {polyline: [[-15, -0.15], [15, -0.15]]}]",
        WAVE.formatted(90),
        "",
        1e-5,
        ", linear: direct");
  }

  @Test
  void aTinyBodyHoldingAConductorIsRight() {
    assertUniform(
        "[{rectangle: {size: [1e-3, 6e-4]}, material: {epsilon: EPSILON}}, {circle: {radius: 1e-4}}]",
        WAVE.formatted(90),
        "",
        1e-5,
        "");
  }

  /** The zero of J0: the region's own Dirichlet problem is singular. */
  @Test
  void thereIsNoFalseResonance() {
    double radius = 2.404825557695773 / (2 * Math.TAU);
    assertRadial(
        "{epsilon: {real: 4}}",
        new RadialIntegration(_ -> Complex.of(4), _ -> Complex.ONE, 0, radius, 90),
        1e-8);
  }
}

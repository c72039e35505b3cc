package io.echowidth.solver;

import static io.echowidth.solver.Posed.ROUND;
import static io.echowidth.solver.Posed.analysis;
import static io.echowidth.solver.Posed.error;
import static io.echowidth.solver.Posed.near;
import static io.echowidth.solver.Posed.responses;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.echowidth.problem.Complex;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.Material;
import io.echowidth.result.Response;
import io.echowidth.result.Widths;
import io.echowidth.truth.CircleSeries;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bodies in a background medium. */
class ImmersionTest {
  private static final String POINTS =
      "near_field: {points: [[0.5, 0.3], [-0.4, 0.2], [0.02, 0.13]]}";
  private static final String TIGHT = "tolerance: 1e-7";

  @ParameterizedTest
  @ValueSource(doubles = {90, 50})
  void aBubbleIsTheCircleOfTheRelativeMedium(double theta) {
    Response bubble =
        responses(
                "[{circle: {radius: 0.4}, material: vacuum}]\nbackground: {epsilon: 2, mu: 1.125}",
                "plane_wave: {polarization: 30, phi: 70, theta: " + theta + "}",
                ROUND,
                TIGHT)
            .getFirst();
    CircleSeries series =
        new CircleSeries(1 / 1.5, theta)
            .core(Material.dielectric(Complex.of(0.5), Complex.of(1 / 1.125)), 0.4);
    assertThat(series.error(bubble)).isLessThan(1e-7);
    Widths widths = bubble.widths().orElseThrow();
    assertThat(widths.scattering()).isCloseTo(widths.extinction(), within(1e-6));
  }

  /** So much loss that nothing returns from the rim of a disc, which takes no scaling to solve. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "{circle: {radius: 0.1, center: [0, 0.1]}, material: vacuum}",
        "{rectangle: {size: [0.3, 0.1]}, material: {impedance: {zz: 0.2+0.3j, tt: 0.5}}}",
        "{circle: {radius: 0.1}, material: {corrugated: {depth: 0.05, angle: 30}}}",
        "{polyline: [[-0.2, 0], [0.2, 0]], material: {resistance: 100-50j}}"
      })
  void aLossyBackgroundIsTheInsideOfALargeDisc(String body) {
    String medium = "{epsilon: 3-4j, mu: 1.5-1j}";
    String source = "line_source: {polarization: [TM, TE], position: [0.3, 0.25]}";
    String solver = "tolerance: 1e-5";
    List<Response> got = responses("[" + body + "]\nbackground: " + medium, source, POINTS, solver);
    List<Response> disc =
        responses(
            "[{circle: {radius: 1.3}, material: " + medium + "}, " + body + "]",
            source,
            POINTS,
            solver);
    for (int i = 0; i < 2; i++) {
      assertThat(error(near(got.get(i)), near(disc.get(i)))).isLessThan(1e-5);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{layer: {line: [[-0.2, 0], [0.2, 0]], thickness: 0.03}, material: {epsilon: 6, conductivity: 0.02}}|method: classic, segments_per_wavelength: 60|0.03",
        "{polyline: [[-0.2, 0], [0.2, 0]]}|method: classic, segments_per_wavelength: 60|0.03",
        "{layer: {line: [[-0.2, 0], [0.2, 0]], thickness: 0.03}, material: {epsilon: {from: 6, to: 6.000001}, conductivity: 0.02}}|tolerance: 1e-3|0.003",
        "{circle: {radius: 0.1}, material: {epsilon: 9}}|linear: direct|1e-4",
        "{circle: {radius: 0.1}, material: {epsilon: 9}}|linear: iterative|1e-4"
      })
  void aLittleLossChangesLittleInAnyMethod(String body, String solver, double limit) {
    String wave = "plane_wave: {polarization: [TM, TE], phi: 60}";
    String points = "near_field: {points: [[0.5, 0.3], [-0.4, 0.2]], scattered: true}";
    String uniform = body.replace("{from: 6, to: 6.000001}", "6");
    List<Response> got =
        responses("[" + body + "]\nbackground: {epsilon: 3, mu: 1.2}", wave, points, solver);
    List<Response> lossy =
        responses(
            "[" + uniform + "]\nbackground: {epsilon: 3-1e-7j, mu: 1.2}",
            wave,
            points,
            "tolerance: 1e-5");
    for (int i = 0; i < 2; i++) {
      assertThat(error(near(got.get(i)), near(lossy.get(i)))).isLessThan(limit);
    }
  }

  @Test
  void aPlaneWaveFadesThroughALossyMediumWithItsImpedance() {
    Complex index = new Complex(2, -0.5);
    List<Response> waves =
        responses(
            "[]\nbackground: {index: 2-0.5j}", "plane_wave: {polarization: [TM, TE], phi: 180}",
            "near_field: {points: [[0.3, 5]]}", "");
    Complex phase = index.times(new Complex(0, -2 * Math.PI * 0.3)).exp();
    Complex magnetic = phase.times(index);
    Complex zero = Complex.ZERO;
    assertThat(error(near(waves.get(0)), List.of(zero, zero, phase, zero, magnetic.negate(), zero)))
        .isLessThan(1e-12);
    assertThat(error(near(waves.get(1)), List.of(zero, phase, zero, zero, zero, magnetic)))
        .isLessThan(1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{epsilon: 2-1j}|90|bistatic: 0||no far field",
        "{epsilon: 2-1j}|60|near_field: {points: [[1, 1]]}||theta: 90",
        "{epsilon: 2-1j}|90|near_field: {points: [[1, 1]]}|method: classic|method: auto",
        "{epsilon: -2}|90|bistatic: 0||unless it is lossy",
        "pec|90|bistatic: 0||uniform dielectric"
      })
  void whatCannotWorkIsRefused(
      String medium, double theta, String observe, String solver, String cause) {
    assertThatThrownBy(
            () ->
                analysis(
                    "[{circle: {radius: 0.1}}]\nbackground: " + medium,
                    "plane_wave: {polarization: TM, phi: 0, theta: " + theta + "}",
                    observe,
                    Objects.toString(solver, "")))
        .isInstanceOf(InvalidProblemException.class)
        .hasMessageContaining(cause);
  }
}

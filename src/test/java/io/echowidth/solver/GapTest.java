package io.echowidth.solver;

import static io.echowidth.solver.Posed.ROUND;
import static io.echowidth.solver.Posed.analysis;
import static io.echowidth.solver.Posed.error;
import static io.echowidth.solver.Posed.far;
import static io.echowidth.solver.Posed.power;
import static io.echowidth.solver.Posed.responses;
import static io.echowidth.truth.CircleSeries.hankel;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.echowidth.problem.Complex;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.result.Analysis;
import io.echowidth.result.Response;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Voltage sources of a given width. */
class GapTest {
  private static final String FINE = "bistatic: {from: 0.5, to: 359.5, step: 1}";

  /** Each harmonic of the slot's field radiates as its own Hankel function. */
  @ParameterizedTest
  @CsvSource({"0.8, dense", "0.382739875, dense", "0.8, direct", "0.8, iterative"})
  void aSlotInACylinderMeetsTheSeriesEvenAtAnInteriorResonance(double radius, String linear) {
    double width = 0.2;
    List<Response> slot =
        responses(
            "[{circle: {radius: " + radius + "}}]",
            "voltage_source: {polarization: [TM, TE], position: ["
                + radius
                + ", 0], width: "
                + width
                + "}",
            "bistatic: 40",
            "tolerance: 1e-6, linear: " + linear);
    double half = width / radius / 2;
    double x = 2 * Math.PI * radius;
    Complex tm = Complex.ZERO;
    Complex te = Complex.ZERO;
    for (int n = 0; n < 30; n++) {
      Complex outgoing =
          Complex.cis(n * Math.PI / 2).times((n == 0 ? 1 : 2) * Math.cos(n * Math.toRadians(40)));
      Complex slope = hankel(n, x).times(n / x).minus(hankel(n + 1, x));
      double cosine =
          half / Math.PI * Math.cos(n * half) / (1 - Math.pow(2 * n * half / Math.PI, 2));
      double step = (n == 0 ? 1 : Math.sin(n * half) / (n * half)) / (2 * Math.PI * radius);
      tm = tm.minus(outgoing.times(cosine).over(hankel(n, x)));
      te = te.plus(outgoing.times(new Complex(0, step)).over(slope));
    }
    assertThat(error(far(slot.get(0).farField()), List.of(tm, Complex.ZERO))).isLessThan(1e-6);
    assertThat(error(far(slot.get(1).farField()), List.of(Complex.ZERO, te))).isLessThan(1e-6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[{polyline: [[-0.25, 0], [0.25, 0]]}]|0.05, 0",
        "[{polyline: [[-0.25, 0], [0, 0], [0.1, 0.2]]}]|0.004, 0.008",
        "[{rectangle: {size: [0.6, 0.4]}}]|0.3, 0.195",
        "[{rectangle: {size: [0.8, 0.1], center: [0, -0.05]}, material: {epsilon: 4}}, {polyline: [[-0.25, 0], [0.25, 0]]}]|0, 0",
        "[{polyline: [[0, 0], [0, 0.25]]}]/ground_plane: true|0, 0.01",
        "[{polyline: [[-0.25, 0], [0.25, 0]]}]/background: {epsilon: 4}|0, 0"
      })
  void thePowerFedIsThePowerRadiated(String objects, String place) {
    String source =
        "voltage_source: {polarization: [TM, TE], voltage: 2j, width: 0.02, position: ["
            + place
            + "]}";
    Analysis fed = analysis(objects.replace('/', '\n'), source, FINE, "tolerance: 1e-5");
    List<Response> finer =
        responses(objects.replace('/', '\n'), source, "bistatic: 1", "tolerance: 1e-7");
    assertThat(fed.solution().warnings()).isEmpty();
    for (int i = 0; i < 2; i++) {
      Response response = fed.solution().responses().get(i);
      Complex admittance = response.admittance().orElseThrow();
      // In a dielectric k and 1/η both grow with the index, which so cancels.
      double radiated =
          4 / (2 * Math.PI) * power(far(response.farField())) / 360 / FreeSpace.IMPEDANCE;
      assertThat(4 * admittance.re() * (i == 0 ? 0.02 : 1) / radiated).isCloseTo(1, within(1e-4));
      assertThat(error(List.of(admittance), List.of(finer.get(i).admittance().orElseThrow())))
          .isLessThan(1e-5);
    }
  }

  @Test
  void farFromTheOriginTheEstimateOwnsToTheDigitsLost() {
    String feed = "voltage_source: {polarization: TM, width: 1e-4, position: ";
    Response here =
        responses(
                "[{polyline: [[-0.25, 0], [0.25, 0]]}]", feed + "[0, 0]}", ROUND, "tolerance: 1e-7")
            .getFirst();
    Analysis there =
        analysis(
            "[{polyline: [[9999.75, 0], [10000.25, 0]]}]",
            feed + "[10000, 0]}",
            ROUND,
            "tolerance: 1e-6");
    Complex admittance = there.solution().responses().getFirst().admittance().orElseThrow();
    assertThat(error(List.of(admittance), List.of(here.admittance().orElseThrow())))
        .isLessThan(there.farFieldError(0).orElseThrow());
    assertThat(there.solution().warnings())
        .anyMatch(warning -> warning.contains("far from the origin"));
  }

  @Test
  void onATinySolidItOwnsToThemToo() {
    Analysis tiny =
        analysis(
            "[{circle: {radius: 5e-6}}]",
            "voltage_source: {polarization: TE, position: [5e-6, 0], width: 5e-6}",
            ROUND,
            "");
    assertThat(tiny.solution().warnings()).anyMatch(warning -> warning.contains("far smaller"));
  }

  @Test
  void aNarrowGapHasTheClassicConductance() {
    String strip = "[{polyline: [[-0.25, 0], [0, 0], [0.25, 0]]}]";
    String feed = "voltage_source: {polarization: TE, position: [0, 0]";
    Response classic =
        responses(strip, feed + "}", ROUND, "method: classic, segments_per_wavelength: 400")
            .getFirst();
    Response gap = responses(strip, feed + ", width: 1e-4}", ROUND, "").getFirst();
    assertThat(error(far(gap.farField()), far(classic.farField()))).isLessThan(0.01);
    assertThat(gap.admittance().orElseThrow().re() / classic.admittance().orElseThrow().re())
        .isCloseTo(1, within(0.01));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0, 0.3||no perfect conductor",
        "0.245, 0||passes an end",
        "0, 0|method: classic|leave the width out"
      })
  void aGapOffItsConductorIsRefused(String place, String solver, String cause) {
    assertThatThrownBy(
            () ->
                analysis(
                    "[{polyline: [[-0.25, 0], [0.25, 0]]}]",
                    "voltage_source: {polarization: TE, width: 0.02, position: [" + place + "]}",
                    ROUND,
                    Objects.toString(solver, "")))
        .isInstanceOf(InvalidProblemException.class)
        .hasMessageContaining(cause);
  }
}

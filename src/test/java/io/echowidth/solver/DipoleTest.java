package io.echowidth.solver;

import static io.echowidth.solver.Posed.analysis;
import static io.echowidth.solver.Posed.error;
import static io.echowidth.solver.Posed.plus;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.echowidth.problem.Complex;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.result.Analysis;
import io.echowidth.result.SpatialField;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Point dipoles and their patterns in space. */
class DipoleTest {
  private static final String CONES = "pattern_3d: {theta: [20, 90, 130], phi: [0, 50, 140, 200]}";

  private static List<Complex> fields(Analysis analysis) {
    return analysis.pattern3d().stream()
        .flatMap(field -> Stream.of(field.eTheta(), field.ePhi()))
        .toList();
  }

  /** The textbook pattern of a real moment at (x, y), for a wavenumber and an impedance. */
  private static List<Complex> lone(
      Analysis at, double[] p, double x, double y, boolean magnetic, double k, double eta) {
    List<Complex> fields = new ArrayList<>();
    for (SpatialField direction : at.pattern3d()) {
      double theta = Math.toRadians(direction.theta());
      double phi = Math.toRadians(direction.phi());
      double outward = p[0] * Math.cos(phi) + p[1] * Math.sin(phi);
      double alongTheta = outward * Math.cos(theta) - p[2] * Math.sin(theta);
      double alongPhi = p[1] * Math.cos(phi) - p[0] * Math.sin(phi);
      Complex factor =
          Complex.cis(k * Math.sin(theta) * (x * Math.cos(phi) + y * Math.sin(phi)))
              .times(new Complex(0, -k / (4 * Math.PI)));
      fields.add(factor.times(magnetic ? alongPhi : eta * alongTheta));
      fields.add(factor.times(magnetic ? -alongTheta : eta * alongPhi));
    }
    return fields;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aloneInAMediumItHasTheTextbookPattern(boolean magnetic) {
    Analysis alone =
        analysis(
            "[]\nbackground: {epsilon: 4.5, mu: 2}",
            "dipole: {position: [0.3, 0.1], moment: [1, -2, 0.5], magnetic: " + magnetic + "}",
            CONES,
            "");
    List<Complex> wanted =
        lone(
            alone,
            new double[] {1, -2, 0.5},
            0.3,
            0.1,
            magnetic,
            6 * Math.PI,
            FreeSpace.IMPEDANCE / 1.5);
    assertThat(error(fields(alone), wanted)).isLessThan(1e-12);
    assertThat(alone.solution().warnings()).isEmpty();
  }

  @Test
  void overTheGroundItIsAPairAndDarkBelow() {
    String dipole = "dipole: {position: [0.3, 0.4], moment: [1, -2, 0.5]}";
    Analysis over = analysis("[]\nground_plane: true", dipole, CONES, "");
    List<Complex> pair =
        new ArrayList<>(
            plus(
                lone(
                    over,
                    new double[] {1, -2, 0.5},
                    0.3,
                    0.4,
                    false,
                    2 * Math.PI,
                    FreeSpace.IMPEDANCE),
                Complex.ONE,
                lone(
                    over,
                    new double[] {-1, -2, -0.5},
                    0.3,
                    -0.4,
                    false,
                    2 * Math.PI,
                    FreeSpace.IMPEDANCE)));
    IntStream.range(0, pair.size()).filter(i -> i % 8 >= 6).forEach(i -> pair.set(i, Complex.ZERO));
    assertThat(error(fields(over), pair)).isLessThan(1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{rectangle: {size: [0.6, 0.4]}}|0.303, 0.1|dense",
        "{circle: {radius: 0.3}}|0.3, 0|direct",
        "{circle: {radius: 0.3}, material: {epsilon: 4}}|0.1, 0.1|iterative"
      })
  void theEstimateHoldsCloseToASurfaceAndInside(String body, String place, String linear) {
    String dipole = "dipole: {position: [" + place + "], moment: [1, 0.5j, 1]}";
    Analysis got = analysis("[" + body + "]", dipole, CONES, "tolerance: 1e-3, linear: " + linear);
    Analysis finer = analysis("[" + body + "]", dipole, CONES, "tolerance: 1e-8");
    double estimate =
        IntStream.range(0, got.solution().runs().size())
            .mapToDouble(i -> got.farFieldError(i).orElseThrow())
            .max()
            .orElseThrow();
    assertThat(error(fields(got), fields(finer))).isLessThan(estimate);
    assertThat(estimate).isLessThan(1e-3);
    assertThat(got.solution().warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pec|0, 0|pattern_3d: {theta: 90, phi: 0}|inside it",
        "pec|1, 0|pattern_3d: {theta: [0, 90], phi: 0}|along the axis",
        "pec|1, 0|bistatic: 0|needs observe.pattern_3d",
        "{impedance: {zz: 1, tt: 1, zt: 0.1}}|1, 0|pattern_3d: {theta: 90, phi: 0}|reciprocity"
      })
  void whatCannotWorkIsRefused(String material, String place, String observe, String cause) {
    assertThatThrownBy(
            () ->
                analysis(
                    "[{circle: {radius: 0.3}, material: " + material + "}]",
                    "dipole: {position: [" + place + "], moment: [0, 0, 1]}",
                    observe,
                    ""))
        .isInstanceOf(InvalidProblemException.class)
        .hasMessageContaining(cause);
  }
}

package io.echowidth.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.echowidth.problem.Complex;
import io.echowidth.problem.FreeSpace;
import io.echowidth.result.Analysis;
import io.echowidth.result.Response;
import io.echowidth.special.Hankel;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A source with nothing to scatter it gives its own field, and its image's. */
class NoObjectsTest {
  private static final String AT = "near_field: {points: [[3, 3]]}";

  @ParameterizedTest
  @CsvSource({"auto, false", "auto, true", "classic, false", "classic, true"})
  void aLineSourceGivesItsOwnField(String method, boolean ground) {
    String source = "line_source: {polarization: [TM, TE], position: [0, 1]}";
    Analysis analysis =
        Runs.analyze(
            Runs.text("", source, AT + ", bistatic: 90", "method: " + method)
                + "ground_plane: "
                + ground);
    List<Response> responses = analysis.solution().responses();
    Complex own = Hankel.h0(2 * Math.PI * Math.sqrt(13)).times(-Math.PI / 2);
    Complex image = ground ? Hankel.h0(2 * Math.PI * 5).times(-Math.PI / 2) : Complex.ZERO;
    Complex ez = responses.get(0).nearField().getFirst().ez().times(1 / FreeSpace.IMPEDANCE);
    Complex hz = responses.get(1).nearField().getFirst().hz().times(FreeSpace.IMPEDANCE);
    assertThat(ez.minus(own.minus(image)).abs()).isLessThan(1e-13);
    assertThat(hz.minus(own.plus(image)).abs()).isLessThan(1e-13);
    assertThat(responses.get(0).farField().getFirst().tm().abs()).isZero();
    assertThat(Runs.warnings(analysis)).isEmpty();
  }

  @Test
  void aPlaneWaveHasANearFieldOnly() {
    String wave =
        "wavelength: 12\nground_plane: true\nexcitation: {plane_wave: {polarization: TM, phi: 90}}\n";
    Response response =
        Runs.analyze(wave + "observe: {" + AT + "}").solution().responses().getFirst();
    assertThat(response.nearField().getFirst().ez().minus(new Complex(0, 2)).abs())
        .isLessThan(1e-13);
    assertThatThrownBy(() -> Runs.analyze(wave)).hasMessageContaining("at least one object");
  }
}

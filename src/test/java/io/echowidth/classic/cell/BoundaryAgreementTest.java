package io.echowidth.classic.cell;

import static io.echowidth.classic.cell.Scene.LOSSY;
import static io.echowidth.classic.cell.Scene.arc;
import static io.echowidth.classic.cell.Scene.difference;
import static io.echowidth.classic.cell.Scene.strip;
import static org.assertj.core.api.Assertions.assertThat;

import io.echowidth.problem.Complex;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.Point;
import io.echowidth.result.Current;
import io.echowidth.result.NearField;
import io.echowidth.result.Response;
import io.echowidth.result.Run;
import io.echowidth.result.Solution;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Cells against boundary elements on the same bodies; the two share no equation. */
class BoundaryAgreementTest {
  private static final String GLASS = "{epsilon: 3, mu: 1.5}";
  private static final String SLAB = strip(0, 0, 0.4, 0, 0.06, GLASS);

  static Stream<Scene> bodies() {
    return Stream.of(
        Scene.of(SLAB, "{rectangle: {center: [0.5, 0], size: [0.2, 0.3]}}"),
        Scene.of(SLAB, "{polyline: [[0.15, -0.2], [0.15, 0.2]], material: {resistance: 150}}"),
        Scene.of(SLAB, "{polyline: [[0.1, 0.01], [0.6, 0.01]]}"),
        Scene.of(SLAB, strip(0.4, 0.01, 0.7, 0.01, 0.04, LOSSY)),
        Scene.of(SLAB, strip(0.3, -0.1, 0.3, 0.2, 0.05, LOSSY)),
        Scene.of(strip(-0.18, 0, 0.18, 0, 0.26, LOSSY), "{rectangle: {size: [0.3, 0.2]}}"),
        Scene.of("{circle: {radius: 0.2}}", arc(0.2, 0.25, -60, 100, LOSSY)),
        Scene.of(SLAB, "{polyline: [[0.2, 0], [0.2, 0.2]]}")
            .with("ground_plane: true")
            .observed("bistatic: {from: 5, to: 175, step: 10}"));
  }

  @ParameterizedTest
  @MethodSource("bodies")
  void farFieldsAgree(Scene scene) {
    Solution panels = scene.solver("tolerance: 1e-5").solve();
    Solution classic = scene.solver("method: classic, segments_per_wavelength: 36").solve();
    assertThat(difference(classic, panels)).isLessThan(0.02);
    // The least grading makes the automatic method use triangles.
    String graded =
        scene
            .objects()
            .replaceFirst("mu: (1.5[^}]*)", "mu: {from: $1, to: $1}")
            .replaceFirst("to: 1.5", "to: 1.5000001");
    Solution refined =
        Scene.of(graded)
            .observed(scene.observe())
            .with(scene.more())
            .solver("tolerance: 1e-3")
            .solve();
    for (int te = 0; te < 2; te++) {
      Run run = refined.runs().get(te);
      double error =
          difference(
              Scene.pattern(refined.responses().get(te)),
              Scene.pattern(panels.responses().get(te)));
      assertThat(run.scheme()).contains("triangles");
      assertThat(run.errorEstimate().orElseThrow()).isBetween(error - 1e-5, 1e-3);
    }
  }

  @Test
  void nearFieldsAgreeInsideAndOutside() {
    Scene scene =
        Scene.of("{circle: {radius: 0.2}}", arc(0.2, 0.26, 0, 180, LOSSY))
            .observed(
                "near_field: {points: [[0.1, 0.2], [-0.07, 0.24], [0, 0.205], [0.05, 0.3],"
                    + " [0, -0.22], [0.6, 0.1], [0, 0.1]]}");
    List<Response> cells = scene.cells(30, 4).solve().responses();
    List<Response> panels = scene.solver("tolerance: 1e-4").solve().responses();
    for (int te = 0; te < 2; te++) {
      for (int i = 0; i < 6; i++) {
        assertThat(
                difference(
                    components(cells.get(te).nearField().get(i)),
                    components(panels.get(te).nearField().get(i))))
            .isLessThan(0.02);
      }
      assertThat(components(cells.get(te).nearField().getLast())).containsOnly(Complex.ZERO);
    }
  }

  @Test
  void layerCurrentsAreThePolarizationSummedThroughTheThickness() {
    Scene scene = Scene.of(strip(0.5, 0, 0, 0, 0.01, "{epsilon: 3-1j, mu: 2}"));
    List<Response> cells = scene.solve().responses();
    Point place = cells.getFirst().currents().get(9).position();
    String there = "near_field: {points: [[" + place.x() + ", 0]]}";
    List<Response> panels = scene.observed(there).solver("tolerance: 1e-4").solve().responses();
    // J = jωε0·(ε − 1)·E and M = jωμ0·(μ − 1)·H; this layer runs towards −x.
    Complex magnetic = new Complex(0, 2 * Math.PI * 0.01);
    Complex electric = magnetic.times(new Complex(2, -1));
    for (int te = 0; te < 2; te++) {
      Current current = cells.get(te).currents().get(9);
      List<Complex> field = components(panels.get(te).nearField().getFirst());
      double ohms = FreeSpace.IMPEDANCE;
      assertThat(
              difference(
                  List.of(
                      current.jz().times(ohms),
                      current.jt().times(-ohms),
                      current.mz(),
                      current.mt().negate()),
                  List.of(
                      electric.times(field.get(2)),
                      electric.times(field.get(0)),
                      magnetic.times(field.get(5)),
                      magnetic.times(field.get(3)))))
          .isLessThan(0.02);
    }
  }

  private static List<Complex> components(NearField near) {
    double ohms = FreeSpace.IMPEDANCE;
    return List.of(
        near.ex(),
        near.ey(),
        near.ez(),
        near.hx().times(ohms),
        near.hy().times(ohms),
        near.hz().times(ohms));
  }
}

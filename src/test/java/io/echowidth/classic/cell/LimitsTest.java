package io.echowidth.classic.cell;

import static io.echowidth.classic.cell.Scene.LOSSY;
import static io.echowidth.classic.cell.Scene.strip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.echowidth.problem.Complex;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.UnsolvableException;
import io.echowidth.result.Run;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What cells refuse, and what they warn of. */
class LimitsTest {
  private static final String GRADED = strip(0, 0, 0.5, 0, 0.04, "{epsilon: {from: 1, to: 4}}");

  private static void assertRefused(Scene scene, String reason) {
    assertThatThrownBy(scene::solve)
        .isInstanceOf(InvalidProblemException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void refusesWhatCannotBeCombinedWithCells() {
    assertRefused(
        Scene.of(GRADED).lit("plane_wave: {polarization: TM, phi: 0, theta: 60}"), "theta = 90");
    assertRefused(
        Scene.of(GRADED, "{circle: {center: [0, 1], radius: 0.2}, material: {impedance: 0.5}}"),
        "impedance surface");
    assertRefused(
        Scene.of(GRADED, "{ellipse: {center: [0, 1], radii: [0.2, 0.1]}, material: {epsilon: 2}}"),
        "cannot fill");
    assertRefused(
        Scene.of(GRADED).lit("line_source: {polarization: TM, position: [0.2, 0]}"), "inside it");
  }

  @Test
  void refusesWhatIsNotMadeOfCells() {
    assertRefused(Scene.of("{circle: {radius: 0.2}, material: {epsilon: 2}}"), "its centre");
    assertRefused(Scene.of(GRADED, "{circle: {radius: 0.1}}"), "neither along nor");
    assertRefused(Scene.of(GRADED, "{polyline: [[0, -0.2], [0.3, 0.2]]}"), "neither along nor");
    for (double low : new double[] {-0.3, -0.1, 0}) {
      assertRefused(
          Scene.of(strip(0, low, 0.5, 0.2, 0.04, LOSSY)).with("ground_plane: true"), "at a slant");
    }
  }

  @Test
  void warnsOfCoarseAndOfLongCells() {
    assertThat(Scene.of(GRADED).solve().warnings()).isEmpty();
    assertThat(Scene.of(GRADED).cells(4, 1).solve().warnings())
        .anyMatch(w -> w.contains("too long"));
    assertThat(Scene.of(strip(0, 0, 0.5, 0, 0.2, LOSSY)).cells(10, 1).solve().warnings())
        .anyMatch(warning -> warning.contains("too thick"));
    assertThat(
            Scene.of(strip(0, 0, 0.3, 0, 0.004, "{epsilon: 12}")).cells(10, 4).solve().warnings())
        .anyMatch(warning -> warning.contains("false resonances"));
  }

  /** Such a strip has no resonance of its own, so F must be a smooth function of epsilon. */
  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.007})
  void longCellsOfHighContrastHaveNoFalseResonance(double thickness) {
    List<List<Complex>> patterns = new ArrayList<>();
    for (double epsilon = 9; epsilon < 50; epsilon *= 1.03) {
      // The density that keeps the cells 0.02 long.
      double density = 49 * Math.min(0.2, 1 / Math.sqrt(epsilon));
      Scene scene =
          Scene.of(strip(0, 0, 0.2, 0, thickness, "{epsilon: " + epsilon + "}"))
              .lit("plane_wave: {polarization: TE, phi: 50}")
              .solver("method: classic, cells_across: 3, segments_per_wavelength: " + density);
      patterns.add(Scene.pattern(scene.solve().responses().getFirst()));
    }
    for (int i = 1; i + 1 < patterns.size(); i++) {
      List<Complex> mean = new ArrayList<>();
      for (int j = 0; j < patterns.get(i).size(); j++) {
        mean.add(patterns.get(i - 1).get(j).plus(patterns.get(i + 1).get(j)).times(0.5));
      }
      assertThat(Scene.difference(patterns.get(i), mean)).isLessThan(1e-3);
    }
  }

  @Test
  void hasOneUnknownACellWhereTheMaterialAllows() {
    List<Run> runs = Scene.of(strip(0, 0, 1, 0, 0.05, "{epsilon: 4}")).cells(20, 3).solve().runs();
    assertThat(runs).extracting(Run::unknowns).containsExactly(40 * 3, 2 * 40 * 3 + 2 * 3);
  }

  @Test
  void refusesAHugeLayerBeforeMeshingIt() {
    assertThatThrownBy(Scene.of(strip(0, 0, 1e8, 0, 1, LOSSY))::solve)
        .isInstanceOf(UnsolvableException.class);
  }
}

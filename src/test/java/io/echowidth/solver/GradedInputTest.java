package io.echowidth.solver;

import static io.echowidth.solver.Posed.ROUND;
import static io.echowidth.solver.Posed.error;
import static io.echowidth.solver.Posed.far;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.echowidth.Echowidth;
import io.echowidth.Options;
import io.echowidth.Scatterer;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.Problem;
import io.echowidth.result.Response;
import io.echowidth.result.Solution;
import io.echowidth.result.Widths;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What expressions mean, and what becomes of those that cannot be solved. */
class GradedInputTest {
  private static final String WAVE = "plane_wave: {polarization: [TM, TE], phi: 70}";
  private static final String DISC = "[{circle: {radius: 0.3}, material: {epsilon: %s}}]";

  private static Solution solve(String objects, double tolerance) {
    return Posed.analysis(objects, WAVE, ROUND, "tolerance: " + tolerance).solution();
  }

  private static void assertSame(String objects, String other, double tolerance) {
    Solution one = solve(objects, tolerance);
    Solution better = solve(other, tolerance / 100);
    assertThat(one.warnings()).isEmpty();
    for (int te = 0; te < 2; te++) {
      assertThat(
              error(
                  far(one.responses().get(te).farField()),
                  far(better.responses().get(te).farField())))
          .isLessThan(GradedHonestyTest.estimate(one) + GradedHonestyTest.estimate(better));
    }
  }

  @Test
  void expressionsAreInTheCoordinatesOfTheShapeBeforeItIsPlaced() {
    assertSame(
        "[{rectangle: {center: [2, 0], size: [4, 1]}, scale: 0.1, rotate: 90, translate: [1, 0], material: {epsilon: {real: 1 + x, imag: -x/8}}}]",
        "[{layer: {line: [[1, 0], [1, 0.4]], thickness: 0.1}, material: {epsilon: {from: 1, to: 5-0.5j}}}]",
        1e-6);
  }

  @Test
  void aWholeRingJumpsWhereItsEndMeetsItsStart() {
    String arc =
        "{layer: {arc: {radius: 0.3, from: %d, to: %d}, thickness: 0.1}, material: {epsilon: {from: %d, to: %d}}}";
    assertSame(
        "[" + arc.formatted(30, 390, 1, 7) + "]",
        "[" + arc.formatted(30, 210, 1, 4) + ", " + arc.formatted(210, 390, 4, 7) + "]",
        1e-5);
  }

  @Test
  void aKinkIsResolved() {
    String box =
        "{rectangle: {center: [%s, 0], size: [%s, 0.3]}, material: {epsilon: {real: '%s'}}}";
    assertSame(
        "[" + box.formatted(0, 0.6, "2 + 3*abs(x - 0.1)") + "]",
        "["
            + box.formatted(-0.1, 0.4, "2 + 3*(0.1 - x)")
            + ", "
            + box.formatted(0.2, 0.2, "2 + 3*(x - 0.1)")
            + "]",
        1e-5);
  }

  @Test
  void aBumpBetweenAllTheNodesIsFound() {
    String bump = "{epsilon: {real: '2 + 50*exp(-((x - 0.11)^2 + (y - 0.13)^2)/0.001^2)'}}";
    assertSame(
        "[{circle: {radius: 0.3}, material: %s}]".formatted(bump),
        "[{circle: {radius: 0.3}, material: {epsilon: 2}}, {circle: {center: [0.11, 0.13], radius: 0.006}, material: %s}]"
            .formatted(bump),
        1e-5);
  }

  @Test
  void anExpressionMayFailJustBeyondTheOutline() {
    assertThat(solve(DISC.formatted("{real: '1 + sqrt(1 - (x^2 + y^2)/0.09)'}"), 1e-3).warnings())
        .isEmpty();
  }

  @Test
  void aJumpIsReportedWithItsPlace() {
    Solution solution =
        Posed.analysis(
                DISC.formatted("{real: '3 + sign(x - 0.1234)'}"),
                "plane_wave: {polarization: TM, phi: 0}",
                ROUND,
                "tolerance: 1e-6")
            .solution();
    assertThat(solution.warnings())
        .singleElement()
        .asString()
        .contains("too rough to resolve near x = 0.12", "object 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {real: '2 + 0.01/(x - 0.123)'}         | epsilon is not finite at x = 0.1230
          {real: '2 + 1/hypot(x - 0.1, y - 0.2)'} | epsilon is not finite at x = 0.1000, y = 0.2000
          {real: 'sqrt(0.1 - x)'}                | epsilon is not finite at x = 0.
          {real: 2, imag: '0.1*x'}               | epsilon has gain at x = 0.
          {real: 2 + r}                          | it may use x, y
          {real: 0}                              | exactly zero
          {imag: -1}                             | real
          {real: 2, from: 1}                     | cannot be mixed
          {real: 2, imaj: -1}                    | imag
          {from: 1, to: 2}                       | only a layer
          {real: 2}, poles: []                   | graded
          """)
  void faultsNameTheirLineAndPlace(String epsilon, String message) {
    assertThatThrownBy(() -> solve(DISC.formatted(epsilon), 1e-3))
        .isInstanceOf(InvalidProblemException.class)
        .hasMessageContaining(":2")
        .hasMessageContaining(message);
  }

  @Test
  void gainThatIsMeantAmplifies() {
    Solution solution = solve(DISC.formatted("{real: 2, imag: 0.1 + x^2}, allow_gain: true"), 1e-4);
    Widths widths = solution.responses().getFirst().widths().orElseThrow();
    assertThat(widths.absorption())
        .isNegative()
        .isCloseTo(widths.extinction() - widths.scattering(), within(1e-4));
  }

  @Test
  void theClassicMethodRefusesExpressions() {
    assertThatThrownBy(
            () -> Posed.analysis(DISC.formatted("{real: 2 + x}"), WAVE, ROUND, "method: classic"))
        .hasMessageContaining("no expressions");
  }

  @Test
  void cellSizesAreIdleWithTheAutomaticMethod() {
    String strip =
        "[{layer: {line: [[0, 0], [0.4, 0]], thickness: 0.1}, material: {epsilon: {from: 1, to: 4}}}]";
    Problem problem =
        Posed.problem(strip, WAVE, ROUND, "segments_per_wavelength: 10, cells_across: 2");
    assertThat(problem.notices()).hasSize(2);
    assertThat(GradedHonestyTest.estimate(Echowidth.solve(problem).getFirst())).isLessThan(1e-4);
  }

  @Test
  void aKeptScattererMeshesAgainForASourceInside() {
    String lens = DISC.formatted("{real: 3 - x^2/0.09}");
    String line = "line_source: {polarization: TM, position: [0.1, 0.05]}";
    String observe = ROUND + ", near_field: {points: [[0.11, 0.05]]}";
    Problem inside = Posed.problem(lens, line, observe, "tolerance: 1e-5");
    try (Scatterer kept =
        new Scatterer(
            Posed.problem(lens, WAVE, ROUND, "tolerance: 1e-5"),
            FreeSpace.SPEED,
            Options.DEFAULT)) {
      var _ = kept.solve();
      Response again = kept.solve(inside.excitation(), inside.observation()).responses().getFirst();
      assertThat(
              error(
                  Posed.near(again),
                  Posed.near(Echowidth.solve(inside).getFirst().responses().getFirst())))
          .isLessThan(1e-8);
    }
  }
}

package io.echowidth.boundary;

import static io.echowidth.boundary.Cases.circle;
import static io.echowidth.boundary.Cases.difference;
import static io.echowidth.boundary.Cases.medium;
import static io.echowidth.boundary.Cases.problem;
import static io.echowidth.boundary.Cases.rectangle;
import static io.echowidth.boundary.Cases.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.echowidth.field.Pattern;
import io.echowidth.problem.Body;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Excitation;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.Material;
import io.echowidth.problem.Observation;
import io.echowidth.problem.Point;
import io.echowidth.problem.Polarization;
import io.echowidth.problem.Problem;
import io.echowidth.result.FarField;
import io.echowidth.result.Solution;
import io.echowidth.truth.CircleSeries;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Line sources on the surface of a dielectric. */
class SurfaceSourceTest {
  private static final Body SLAB = rectangle(0, 0.1, 0.8, 0.2, medium(4, -0.2, 1, 0));

  private static Problem.Builder lit(
      double tolerance, Body body, Polarization polarization, Point source) {
    return problem(tolerance, body)
        .excitation(new Excitation.LineSource(List.of(polarization), source, Complex.ONE));
  }

  /**
   * By reciprocity F is −k/4 times the field that a plane wave from there scatters to the source.
   */
  @ParameterizedTest
  @CsvSource({
    "0, 1, 0, 0, 1e-4",
    "0, 1, 1, 0, 1e-10",
    "0, 3, 2, 0, 1e-8",
    "0, 1, 4, -4e-10, 1e-10",
    "90, 1, 1, 0, 1e-4",
    "90, 3, 0, 4e-10, 1e-9"
  })
  void matchesTheSeries(double alpha, double mu, double angle, double height, double tolerance) {
    Material material = medium(4, -0.5, mu, 0);
    double radius = 0.4 + height;
    Point source = new Point(radius * Math.cos(angle), radius * Math.sin(angle));
    Polarization polarization = alpha == 0 ? Polarization.TM : Polarization.TE;
    Solution solution = solve(lit(tolerance, circle(0, 0, 0.4, material), polarization, source));
    CircleSeries series = new CircleSeries(1, 90).core(material, 0.4);
    double factor = -Math.PI / 2 * (alpha == 0 ? FreeSpace.IMPEDANCE : 1);
    double wrong = 0;
    double whole = 0;
    for (FarField far : solution.responses().getFirst().farField()) {
      Pattern field = series.scatteredAt(alpha, far.phi(), source);
      Pattern exact = new Pattern(field.tm().times(factor), field.te().times(factor));
      wrong += exact.minus(Cases.pattern(far)).power();
      whole += exact.power();
    }
    assertThat(Math.sqrt(wrong / whole)).isLessThan(tolerance);
    assertThat(solution.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0.1, 0.2", "0.4, 0.2", "0.4, 0.1999"})
  void isTheLimitFromBothSidesOverGround(double x, double y) {
    Solution on = solve(lit(1e-7, SLAB, Polarization.TM, new Point(x, y)).groundPlane(true));
    for (double step : new double[] {-1e-6, 1e-6}) {
      Point beside = new Point(x + step, y + step);
      assertThat(difference(on, solve(lit(1e-7, SLAB, Polarization.TM, beside).groundPlane(true))))
          .isLessThan(30 * Math.abs(step));
    }
    assertThat(on.warnings()).isEmpty();
  }

  @Test
  void hasAReciprocalNearField() {
    Point on = new Point(0.1, 0.2);
    for (Point other : Cases.points(0.3, 0.5, -0.2, 0.1, 0.101, 0.2)) {
      Complex there = axialField(on, other);
      assertThat(there.minus(axialField(other, on)).abs()).isLessThan(1e-5 * there.abs());
    }
  }

  @Test
  void hasNoFieldAtItsOwnPlace() {
    Point on = new Point(0.1, 0.2);
    Observation observation = Observation.NONE.withNearField(List.of(on));
    assertThat(solve(lit(1e-3, SLAB, Polarization.TM, on).observe(observation)).warnings())
        .anyMatch(warning -> warning.contains("no meaning"));
  }

  private static Complex axialField(Point source, Point point) {
    Observation observation = Observation.NONE.withNearField(List.of(point));
    Solution solution = solve(lit(1e-8, SLAB, Polarization.TM, source).observe(observation));
    return solution.responses().getFirst().nearField().getFirst().ez();
  }

  @Test
  void isRefusedWhereItHasNoSmoothLimit() {
    assertThatThrownBy(() -> solve(lit(1e-4, SLAB, Polarization.TE, new Point(0.4, 0.2))))
        .hasMessageContaining("on a corner");
    Body conductor = circle(0, 0, 1, Material.PEC);
    assertThatThrownBy(() -> solve(lit(1e-4, conductor, Polarization.TM, new Point(0, 1))))
        .hasMessageContaining("on its surface");
  }
}

package io.echowidth.boundary;

import static io.echowidth.boundary.Cases.circle;
import static io.echowidth.boundary.Cases.medium;
import static io.echowidth.boundary.Cases.problem;
import static io.echowidth.boundary.Cases.solve;
import static org.assertj.core.api.Assertions.assertThat;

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
import io.echowidth.problem.Shape;
import io.echowidth.result.FarField;
import io.echowidth.result.NearField;
import io.echowidth.result.Solution;
import io.echowidth.truth.CircleSeries;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class NearFieldTest {
  private static final double ETA = FreeSpace.IMPEDANCE;

  private static List<NearField> fields(Problem.Builder problem, List<Point> points) {
    return solve(problem.observe(Observation.NONE.withNearField(points)))
        .responses()
        .getFirst()
        .nearField();
  }

  private static Point polar(double radius, double radians) {
    return new Point(radius * Math.cos(radians), radius * Math.sin(radians));
  }

  @Test
  void matchesTheSeriesRightUpToTheSurface() {
    List<Point> points = new ArrayList<>();
    for (double height : new double[] {0, 1e-12, 1e-7, 1e-3, 0.1, 30}) {
      for (double angle : new double[] {0, 1, Math.PI / 2, 4}) {
        points.add(polar(0.6 + height, angle));
      }
    }
    for (Material material :
        List.of(Material.PEC, medium(4, -1, 1, 0), Material.impedance(new Complex(0.3, 0.2)))) {
      CircleSeries series = new CircleSeries(1, 60).core(material, 0.6);
      for (NearField field :
          fields(
              problem(1e-9, circle(0, 0, 0.6, material)).excitation(Cases.wave(30, 0, 60)),
              points)) {
        double sin = Math.sin(Math.PI / 3);
        Complex phase = Complex.cis(2 * Math.PI * sin * field.position().x()).times(sin);
        Pattern exact =
            series
                .scatteredAt(30, 0, field.position())
                .plus(new Pattern(phase.times(sin), phase.times(0.5)));
        assertThat(Math.sqrt(exact.minus(new Pattern(field.ez(), field.hz().times(ETA))).power()))
            .isLessThan(2e-5);
      }
    }
  }

  // Central differences of curl E = −jkμ·η0·H and curl η0·H = jkε·E, with ∂/∂z = j·kz.
  @Test
  void satisfiesMaxwellsEquationsInsideAndOutside() {
    Complex epsilon = new Complex(3, -0.4);
    double h = 1e-4;
    Complex jk = new Complex(0, 2 * Math.PI);
    Complex jkz = jk.times(Math.cos(Math.toRadians(50)));
    for (Point at : List.of(new Point(0.1, 0.3), new Point(0.6, 0.35))) {
      boolean inside = at.x() < 0.4;
      List<NearField> f =
          fields(
              problem(
                      1e-4,
                      Cases.rectangle(0, 0.3, 0.8, 0.4, medium(3, -0.4, 2, 0)),
                      Cases.sheet(0.4, 0.5, 0.9, 0.8))
                  .groundPlane(true)
                  .excitation(Cases.wave(30, 70, 50)),
              Cases.points(
                  at.x(),
                  at.y(),
                  at.x() + h,
                  at.y(),
                  at.x() - h,
                  at.y(),
                  at.x(),
                  at.y() + h,
                  at.x(),
                  at.y() - h));
      Complex magnetic = jk.times(inside ? -2 * ETA : -ETA);
      Complex electric = jk.times(inside ? epsilon : Complex.ONE).times(1 / ETA);
      NearField here = f.getFirst();
      Complex curlX = f.get(3).ez().minus(f.get(4).ez()).times(0.5 / h).minus(jkz.times(here.ey()));
      Complex curlZ =
          f.get(1)
              .ey()
              .minus(f.get(2).ey())
              .minus(f.get(3).ex())
              .plus(f.get(4).ex())
              .times(0.5 / h);
      Complex curlY = jkz.times(here.hx()).minus(f.get(1).hz().minus(f.get(2).hz()).times(0.5 / h));
      assertThat(curlX.minus(magnetic.times(here.hx())).abs()).isLessThan(1e-4);
      assertThat(curlZ.minus(magnetic.times(here.hz())).abs()).isLessThan(1e-4);
      assertThat(curlY.minus(electric.times(here.ey())).abs() * ETA).isLessThan(1e-4);
      assertThat(here.ez().abs()).isGreaterThan(0.01);
    }
  }

  @Test
  void meetsTheConditionsAtAnInterface() {
    List<NearField> f =
        fields(
            problem(1e-9, circle(0, 0, 0.5, medium(5, 0, 1, 0)))
                .excitation(
                    new Excitation.LineSource(
                        List.of(Polarization.TE), new Point(0.1, 0.2), Complex.ONE)),
            Cases.points(0.5 - 1e-7, 0, 0.5 + 1e-7, 0));
    double size = f.getLast().hz().abs() * ETA;
    assertThat(f.getFirst().hz().minus(f.getLast().hz()).abs() * ETA).isLessThan(1e-4 * size);
    assertThat(f.getFirst().ey().minus(f.getLast().ey()).abs()).isLessThan(1e-3 * size);
    assertThat(f.getFirst().ex().times(5).minus(f.getLast().ex()).abs()).isLessThan(1e-3 * size);
  }

  @Test
  void isFiniteOnCornersAndZeroWhereNoFieldReaches() {
    List<NearField> f =
        fields(
            problem(
                    1e-4,
                    Cases.rectangle(0, 0, 1, 1, Material.PEC),
                    Cases.sheet(1, 0, 2, 0),
                    Body.of(new Shape.Arc(new Point(0, 2), 0.3, 0, 360)))
                .excitation(Cases.wave(45, 20, 90)),
            Cases.points(0.5, 0.5, 1, 0, 1.5, 0, 0.5, 0, 0.2, 0.1, 0.1, 2.25));
    assertThat(f.subList(0, 4))
        .allMatch(
            at ->
                at.ex().isFinite()
                    && at.hy().isFinite()
                    && at.hz().abs() > 0
                    && at.ez().abs() < 0.01);
    assertThat(f.subList(4, 6)).allMatch(at -> at.ez().abs() + at.hz().abs() + at.ex().abs() == 0);
  }

  // A line source's far field is −kη0/4 times the total Ez that a plane wave has at its place.
  @Test
  void aLineSourceIsReciprocalToAPlaneWave() {
    Point source = new Point(0.5003, 0.01);
    Material glass = medium(4, -0.5, 1, 0);
    Solution solution =
        solve(
            problem(1e-7, circle(0, 0, 0.5, glass))
                .excitation(
                    new Excitation.LineSource(List.of(Polarization.TM), source, Complex.ONE)));
    CircleSeries series = new CircleSeries(1, 90).core(glass, 0.5);
    for (FarField far : solution.responses().getFirst().farField().subList(0, 10)) {
      Complex exact = series.scatteredAt(0, far.phi(), source).tm().times(-Math.PI * ETA / 2);
      assertThat(far.tm().minus(exact).abs()).isLessThan(1e-6 * ETA);
    }
  }
}

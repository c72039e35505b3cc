package example;

import io.echowidth.Echowidth;
import io.echowidth.problem.Body;
import io.echowidth.problem.Excitation;
import io.echowidth.problem.Observation;
import io.echowidth.problem.Point;
import io.echowidth.problem.Polarization;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Settings;
import io.echowidth.problem.Shape;
import io.echowidth.result.FarField;
import java.util.List;
import java.util.Locale;

/** The echo width of a conducting circle one wavelength across. */
public final class Circle {
  private Circle() {}

  public static void main(String[] arguments) {
    Problem problem =
        Problem.builder()
            .wavelength(1)
            .add(Body.of(new Shape.Circle(Point.ORIGIN, 0.5)))
            .excitation(Excitation.planeWave(180, Polarization.TM))
            .observe(Observation.NONE.withBistatic(List.of(0.0, 90.0, 180.0)))
            .settings(Settings.DEFAULT.withTolerance(1e-8))
            .build();
    System.out.println("phi_deg echo_width_m");
    for (FarField far : Echowidth.solve(problem).getFirst().responses().getFirst().farField()) {
      System.out.printf(Locale.ROOT, "%7.1f %.9f%n", far.phi(), far.echoWidth().orElseThrow());
    }
  }
}

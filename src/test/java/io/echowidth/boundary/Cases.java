package io.echowidth.boundary;

import io.echowidth.Echowidth;
import io.echowidth.field.Pattern;
import io.echowidth.problem.Body;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Excitation;
import io.echowidth.problem.Material;
import io.echowidth.problem.Observation;
import io.echowidth.problem.Point;
import io.echowidth.problem.Polarization;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Settings;
import io.echowidth.problem.Shape;
import io.echowidth.result.FarField;
import io.echowidth.result.Response;
import io.echowidth.result.Solution;
import io.echowidth.result.Widths;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Builds and compares the problems of the boundary tests. The wavelength is 1 m. */
final class Cases {
  static final List<Double> ROUND = IntStream.range(0, 72).mapToObj(i -> 5.0 * i).toList();

  private Cases() {}

  static Problem.Builder problem(double tolerance, Body... bodies) {
    Problem.Builder builder =
        Problem.builder()
            .wavelength(1)
            .excitation(Excitation.planeWave(20, Polarization.TM, Polarization.TE))
            .observe(Observation.NONE.withBistatic(ROUND))
            .settings(Settings.DEFAULT.withTolerance(tolerance));
    Arrays.stream(bodies).forEach(builder::add);
    return builder;
  }

  static Solution solve(Problem.Builder builder) {
    return Echowidth.solve(builder.build()).getFirst();
  }

  static Excitation wave(double alpha, double phi, double theta) {
    return new Excitation.PlaneWave(List.of(Polarization.of(alpha)), List.of(phi), theta);
  }

  static Body circle(double x, double y, double radius, Material material) {
    return Body.of(new Shape.Circle(new Point(x, y), radius)).withMaterial(material);
  }

  static Body rectangle(double x, double y, double width, double height, Material material) {
    return Body.of(new Shape.Rectangle(new Point(x, y), width, height)).withMaterial(material);
  }

  static List<Point> points(double... coordinates) {
    return IntStream.range(0, coordinates.length / 2)
        .mapToObj(i -> new Point(coordinates[2 * i], coordinates[2 * i + 1]))
        .toList();
  }

  static Body sheet(double... coordinates) {
    return Body.of(new Shape.Polyline(points(coordinates)));
  }

  static Material medium(double epsilonRe, double epsilonIm, double muRe, double muIm) {
    return Material.dielectric(new Complex(epsilonRe, epsilonIm), new Complex(muRe, muIm));
  }

  static Pattern pattern(FarField far) {
    return new Pattern(far.tm(), far.te());
  }

  /** The relative L2 difference of two far fields, direction by direction in their order. */
  static double difference(Response got, Response wanted) {
    double wrong = 0;
    double whole = 0;
    for (int i = 0; i < wanted.farField().size(); i++) {
      wrong += pattern(got.farField().get(i)).minus(pattern(wanted.farField().get(i))).power();
      whole += pattern(wanted.farField().get(i)).power();
    }
    return Math.sqrt(wrong / whole);
  }

  /** The worst of that over the responses. */
  static double difference(Solution got, Solution wanted) {
    return IntStream.range(0, wanted.responses().size())
        .mapToDouble(i -> difference(got.responses().get(i), wanted.responses().get(i)))
        .max()
        .orElseThrow();
  }

  static double estimate(Solution solution) {
    return solution.runs().stream()
        .mapToDouble(run -> run.errorEstimate().orElseThrow())
        .max()
        .orElseThrow();
  }

  /** The power that is unaccounted for, over the extinction. */
  static double imbalance(Response response) {
    Widths widths = response.widths().orElseThrow();
    return Math.abs(1 - (widths.scattering() + widths.absorption()) / widths.extinction());
  }
}

package io.echowidth.boundary;

import io.echowidth.formulation.Fields;
import io.echowidth.formulation.Formulation;
import io.echowidth.formulation.SeamChecks;
import io.echowidth.problem.Body;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Material;
import io.echowidth.problem.Placement;
import io.echowidth.problem.Point;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Shape;
import java.util.ArrayList;
import java.util.List;

/** Scenes with enough unknowns for the fast solvers to have far parts. */
final class LargeScenes {
  private LargeScenes() {}

  /** A row of random bodies of every material, some touching and some far under a wavelength. */
  static Problem.Builder row(RandomBodies random) {
    boolean ground = random.chance(0.3);
    double scale = random.chance(0.2) ? random.logBetween(1e-4, 0.1) : 1;
    double slope = ground ? 0 : random.between(-1, 1);
    List<Body> bodies = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      double x = 2.5 * i * scale;
      Placement placement =
          new Placement(scale, random.between(0, 360), new Point(x, slope * x + 0.3 * scale));
      for (Body body : random.chance(0.3) ? random.touching() : List.of(random.body())) {
        bodies.add(body.withPlacement(placement));
      }
    }
    double theta = random.chance(0.2) ? random.between(30, 150) : 90;
    return Cases.problem(1e-3, bodies.toArray(Body[]::new))
        .groundPlane(ground)
        .excitation(Cases.wave(random.chance(0.6) ? 90 : 0, random.between(10, 170), theta));
  }

  /** A coated conductor, a sheet that ends on it, rods with loops and a surface that couples. */
  static Formulation mixed(Fields fields, double theta, boolean ground) {
    Complex cross = fields == Fields.COUPLED ? new Complex(0.1, 0.2) : Complex.ZERO;
    List<Body> bodies = new ArrayList<>();
    bodies.add(Cases.rectangle(0, 0.4, 12, 0.4, Cases.medium(2.5, -0.1, 1, 0)));
    bodies.add(Cases.rectangle(0, 0.4, 11, 0.1, Material.PEC));
    bodies.add(Cases.sheet(6, 0.4, 40, 1).withMaterial(Material.resistive(Complex.of(90))));
    for (int i = 0; i < 6; i++) {
      bodies.add(Cases.circle(-8 - i, 0.5, i % 2 == 0 ? 0.02 : 0.2, Cases.medium(4, 0, 1, 0)));
    }
    Complex half = Complex.of(0.5);
    bodies.add(Cases.circle(-16, 1, 0.6, new Material.Impedance(half, cross, cross, half, false)));
    Problem problem =
        Cases.problem(1e-2, bodies.toArray(Body[]::new))
            .groundPlane(ground)
            .excitation(Cases.wave(0, 30, theta))
            .build();
    return SeamChecks.discretize(new BoundaryScheme(), problem, fields);
  }

  /** A lobed polygon of many sides, far smaller than the wavelength. */
  static Body smallPolygon(int sides, Material material) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < sides; i++) {
      double angle = 2 * Math.PI * i / sides;
      double radius = 0.01 * (1 + 0.2 * Math.cos(3 * angle));
      points.add(new Point(radius * Math.cos(angle), 0.015 + radius * Math.sin(angle)));
    }
    return Body.of(new Shape.Polygon(points)).withMaterial(material);
  }
}

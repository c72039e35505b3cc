package io.echowidth.boundary;

import io.echowidth.problem.Body;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Material;
import io.echowidth.problem.Placement;
import io.echowidth.problem.Point;
import io.echowidth.problem.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Seeded bodies of every shape and material that the boundary engine takes. */
final class RandomBodies {
  private final SplittableRandom random;

  RandomBodies(long seed) {
    random = new SplittableRandom(seed);
  }

  double between(double low, double high) {
    return random.nextDouble(low, high);
  }

  double logBetween(double low, double high) {
    return Math.exp(between(Math.log(low), Math.log(high)));
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  Material dielectric() {
    double epsilon = logBetween(1.1, 12);
    return switch (random.nextInt(6)) {
      case 0, 1 -> Cases.medium(epsilon, 0, 1, 0);
      case 2 -> Cases.medium(epsilon, -logBetween(0.01, 3), logBetween(1, 3), -between(0, 1));
      case 3 -> Cases.medium(epsilon, -logBetween(10, 1e6), 1, 0);
      case 4 -> Cases.medium(-10 * epsilon, -between(1, 5), 1, 0);
      default -> Cases.medium(epsilon, -between(0, 1), 1, 0);
    };
  }

  Material opaque() {
    return switch (random.nextInt(7)) {
      case 0 -> Material.PMC;
      case 1 -> Material.impedance(impedance());
      case 2 -> new Material.PrincipalImpedance(impedance(), impedance(), between(0, 180), false);
      default -> Material.PEC;
    };
  }

  private Complex impedance() {
    return Complex.cis(between(-1.2, 1.2)).times(logBetween(0.01, 30));
  }

  Material sheet() {
    return chance(0.6)
        ? Material.PEC
        : Material.resistive(Complex.cis(between(-1, 1)).times(logBetween(10, 2000)));
  }

  /** One body about a wavelength across, somewhere near the origin. */
  Body body() {
    double size = logBetween(0.15, 0.7);
    int kind = random.nextInt(7);
    Shape shape =
        switch (kind) {
          case 0 -> new Shape.Circle(Point.ORIGIN, size);
          case 1 -> new Shape.Ellipse(Point.ORIGIN, size, size * logBetween(0.08, 1));
          case 2 -> new Shape.Rectangle(Point.ORIGIN, 2 * size, 2 * size * logBetween(0.02, 1));
          case 3 -> new Shape.Polygon(star(size, 3 + random.nextInt(3)));
          case 4 -> {
            String radius =
                size + "*(1+" + between(0.05, 0.3) + "*cos(" + (2 + random.nextInt(4)) + "*t))";
            yield new Shape.Formula(radius + "*cos(t)", radius + "*sin(t)", 0, 2 * Math.PI);
          }
          case 5 -> new Shape.Polyline(star(size, 3).subList(0, 2 + random.nextInt(2)));
          default -> new Shape.Arc(Point.ORIGIN, size, 0, between(30, 330));
        };
    Material material = kind >= 5 ? sheet() : chance(0.5) ? dielectric() : opaque();
    return Body.of(shape)
        .withMaterial(material)
        .withPlacement(
            new Placement(1, between(0, 360), new Point(between(-0.5, 0.5), between(-0.3, 0.7))));
  }

  private List<Point> star(double size, int corners) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < corners; i++) {
      Complex corner =
          Complex.cis(2 * Math.PI * (i + between(0, 0.45)) / corners)
              .times(size * between(0.5, 1.3));
      points.add(new Point(corner.re(), corner.im()));
    }
    return points;
  }
}

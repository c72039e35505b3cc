package io.echowidth.geometry.spatial;

import io.echowidth.problem.Placement;
import io.echowidth.problem.Point;

/** The map (x, y) → (a x + b y + e, c x + d y + f). */
public record Affine(double a, double b, double c, double d, double e, double f) {
  /** The map that places a body. Quarter turns are exact. */
  public static Affine of(Placement placement) {
    Point turn = unit(placement.rotation());
    double cosine = placement.scale() * turn.x();
    double sine = placement.scale() * turn.y();
    Point shift = placement.translation();
    return new Affine(cosine, -sine, sine, cosine, shift.x(), shift.y());
  }

  public Affine inverse() {
    double determinant = a * d - b * c;
    Affine linear =
        new Affine(d / determinant, -b / determinant, -c / determinant, a / determinant, 0, 0);
    Point shift = linear.apply(new Point(-e, -f));
    return new Affine(linear.a, linear.b, linear.c, linear.d, shift.x(), shift.y());
  }

  public Point apply(Point point) {
    return new Point(a * point.x() + b * point.y() + e, c * point.x() + d * point.y() + f);
  }

  /** Maps a displacement, which the translation leaves alone. */
  public Point applyLinear(Point vector) {
    return new Point(a * vector.x() + b * vector.y(), c * vector.x() + d * vector.y());
  }

  /** The unit vector at an angle in degrees, exact along the axes. */
  public static Point unit(double degrees) {
    double turn = degrees % 360;
    long quarters = Math.round(turn / 90);
    double rest = Math.toRadians(turn - 90.0 * quarters);
    double cosine = Math.cos(rest);
    double sine = Math.sin(rest);
    return switch ((int) (quarters & 3)) {
      case 0 -> new Point(cosine, sine);
      case 1 -> new Point(0 - sine, cosine);
      case 2 -> new Point(-cosine, 0 - sine);
      default -> new Point(sine, -cosine);
    };
  }
}

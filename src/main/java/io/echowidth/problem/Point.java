package io.echowidth.problem;

/** A point or a displacement in the cross-section. */
public record Point(double x, double y) {
  public static final Point ORIGIN = new Point(0, 0);

  public Point {
    Require.finite("x", x);
    Require.finite("y", y);
  }

  public double distanceTo(Point other) {
    return Math.hypot(x - other.x, y - other.y);
  }
}

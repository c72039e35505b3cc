package io.echowidth.volume.mesh;

import io.echowidth.problem.Point;

/** Straight lines between points. */
final class Chords {
  private Chords() {}

  /** Twice the area of a triangle, positive if it runs counter-clockwise. */
  static double cross(Point a, Point b, Point c) {
    return (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
  }

  /** The share of the way from a to b at which a point's foot lies. */
  static double along(Point a, Point b, Point point) {
    double x = b.x() - a.x();
    double y = b.y() - a.y();
    return ((point.x() - a.x()) * x + (point.y() - a.y()) * y) / (x * x + y * y);
  }

  static Point between(Point a, Point b, double share) {
    return new Point(a.x() + share * (b.x() - a.x()), a.y() + share * (b.y() - a.y()));
  }

  static double distance(Point a, Point b, Point point) {
    return point.distanceTo(between(a, b, Math.clamp(along(a, b, point), 0.0, 1.0)));
  }

  /** The angle under which a point sees the chord, from 0 to π. */
  static double subtended(Point a, Point b, Point point) {
    double dot =
        (a.x() - point.x()) * (b.x() - point.x()) + (a.y() - point.y()) * (b.y() - point.y());
    return Math.atan2(Math.abs(cross(point, a, b)), dot);
  }
}

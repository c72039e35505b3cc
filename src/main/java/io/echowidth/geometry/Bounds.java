package io.echowidth.geometry;

import io.echowidth.problem.Point;
import java.util.List;

/** A box with sides along the axes. */
public record Bounds(double minX, double minY, double maxX, double maxY) {
  /** The box with two given opposite corners. */
  static Bounds between(Point one, Point other) {
    return new Bounds(
        Math.min(one.x(), other.x()), Math.min(one.y(), other.y()),
        Math.max(one.x(), other.x()), Math.max(one.y(), other.y()));
  }

  /** The box round some curves; a point at the origin if there is none. */
  static Bounds around(List<? extends Curve> curves) {
    Bounds box = curves.isEmpty() ? new Bounds(0, 0, 0, 0) : curves.getFirst().bounds();
    for (Curve curve : curves) {
      box = box.union(curve.bounds());
    }
    return box;
  }

  public Bounds union(Bounds other) {
    return new Bounds(
        Math.min(minX, other.minX), Math.min(minY, other.minY),
        Math.max(maxX, other.maxX), Math.max(maxY, other.maxY));
  }

  public double diagonal() {
    return Math.hypot(maxX - minX, maxY - minY);
  }

  /** The largest coordinate in the box, which sets the size of rounding errors. */
  double reach() {
    return Math.max(Math.max(-minX, maxX), Math.max(-minY, maxY));
  }

  /** The square of the distance from a point to the box. */
  double distanceSquared(double x, double y) {
    double outX = Math.max(0, Math.max(minX - x, x - maxX));
    double outY = Math.max(0, Math.max(minY - y, y - maxY));
    return outX * outX + outY * outY;
  }

  Bounds grown(double margin) {
    return new Bounds(minX - margin, minY - margin, maxX + margin, maxY + margin);
  }
}

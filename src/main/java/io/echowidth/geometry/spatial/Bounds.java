package io.echowidth.geometry.spatial;

import io.echowidth.problem.Point;
import java.util.List;

/** A box with sides along the axes. */
public record Bounds(double minX, double minY, double maxX, double maxY) {
  /** The box with two given opposite corners. */
  public static Bounds between(Point one, Point other) {
    return new Bounds(
        Math.min(one.x(), other.x()), Math.min(one.y(), other.y()),
        Math.max(one.x(), other.x()), Math.max(one.y(), other.y()));
  }

  /** The box round a disc. */
  public static Bounds around(double x, double y, double radius) {
    return new Bounds(x - radius, y - radius, x + radius, y + radius);
  }

  /** The box round a disc. */
  public static Bounds around(Point centre, double radius) {
    return around(centre.x(), centre.y(), radius);
  }

  public Bounds union(Bounds other) {
    return new Bounds(
        Math.min(minX, other.minX), Math.min(minY, other.minY),
        Math.max(maxX, other.maxX), Math.max(maxY, other.maxY));
  }

  /** Whether a point lies in the box or on its edge. */
  public boolean contains(double x, double y) {
    return minX <= x && x <= maxX && minY <= y && y <= maxY;
  }

  /** Whether two boxes overlap or touch. */
  public boolean meets(Bounds other) {
    return minY <= other.maxY && other.minY <= maxY && minX <= other.maxX && other.minX <= maxX;
  }

  /** Counter-clockwise from the lower left. */
  public List<Point> corners() {
    return List.of(
        new Point(minX, minY), new Point(maxX, minY), new Point(maxX, maxY), new Point(minX, maxY));
  }

  public double diagonal() {
    return Math.hypot(maxX - minX, maxY - minY);
  }

  /** The largest coordinate in the box, which sets the size of rounding errors. */
  public double reach() {
    return Math.max(Math.max(-minX, maxX), Math.max(-minY, maxY));
  }

  /** The square of the distance from a point to the box. */
  public double distanceSquared(double x, double y) {
    double outX = Math.max(0, Math.max(minX - x, x - maxX));
    double outY = Math.max(0, Math.max(minY - y, y - maxY));
    return outX * outX + outY * outY;
  }

  public Bounds grown(double margin) {
    return new Bounds(minX - margin, minY - margin, maxX + margin, maxY + margin);
  }
}

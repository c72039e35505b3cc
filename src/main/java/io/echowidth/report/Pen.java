package io.echowidth.report;

import io.echowidth.geometry.curve.Curve;
import io.echowidth.geometry.curve.Polylines;
import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.problem.Point;
import java.util.List;

/** Turns curves into lines, sharing a fixed number of points among all that it will draw. */
final class Pen {
  private static final int MOST_POINTS = 20_000;

  private final double closest;
  private final double accuracy;

  /** Takes the length of all the curves, and the box round them. */
  Pen(double length, Bounds bounds) {
    closest = length / MOST_POINTS;
    accuracy = Math.max(closest / 8, 5e-5 * bounds.diagonal());
  }

  /** Continues a line along a curve, passing over points too close to the last to be seen. */
  void extend(List<Point> line, Curve curve, boolean backwards) {
    List<Point> points = Polylines.of(curve, accuracy);
    List<Point> ordered = backwards ? points.reversed() : points;
    for (Point point : ordered.subList(line.isEmpty() ? 0 : 1, points.size())) {
      extend(line, point);
    }
  }

  void extend(List<Point> line, Point point) {
    int size = line.size();
    // The line always ends at the true point, which stays only if it ends a visible piece.
    if (size >= 2
        && line.get(size - 2).distanceTo(line.getLast()) < closest
        && line.getLast().distanceTo(point) < closest) {
      line.removeLast();
    }
    line.add(point);
  }
}

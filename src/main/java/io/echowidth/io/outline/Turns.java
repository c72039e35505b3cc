package io.echowidth.io.outline;

import io.echowidth.problem.Point;
import java.util.List;

/** The points of a polygon or a polyline, and how it turns at each. Indices wrap round. */
record Turns(List<Point> points, boolean loop) {
  int size() {
    return points.size();
  }

  Point point(int i) {
    return points.get(Math.floorMod(i, size()));
  }

  /** The length of the side from a point to the next. */
  double side(int i) {
    return point(i).distanceTo(point(i + 1));
  }

  boolean isEnd(int i) {
    return !loop && (i == 0 || i == size() - 1);
  }

  /** The change of direction in degrees. Past an end it is that of the nearest inner point. */
  double at(int i) {
    return Math.abs(signed(i));
  }

  /** The same, positive to the left. */
  double signed(int index) {
    int i = loop ? index : Math.clamp(index, 1, size() - 2);
    double change = Pieces.heading(point(i), point(i + 1)) - Pieces.heading(point(i - 1), point(i));
    return Math.toDegrees(Math.IEEEremainder(change, 2 * Math.PI));
  }
}

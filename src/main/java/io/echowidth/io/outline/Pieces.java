package io.echowidth.io.outline;

import io.echowidth.geometry.Bounds;
import io.echowidth.geometry.Contours;
import io.echowidth.geometry.Curve;
import io.echowidth.io.text.Place;
import io.echowidth.problem.Contour;
import io.echowidth.problem.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Small constructions on points and pieces that the readers share. */
final class Pieces {
  /** No real coordinate is larger, and products of a few such numbers do not overflow. */
  static final double LARGEST = 1e30;

  private static final int SAMPLES = 8;

  private Pieces() {}

  static Point point(double x, double y, Place place) {
    if (!(Math.abs(x) <= LARGEST && Math.abs(y) <= LARGEST)) {
      throw place.invalid("a coordinate must be a finite number of at most " + LARGEST);
    }
    return new Point(x, y);
  }

  static Point step(Point from, Point direction, double factor) {
    return new Point(from.x() + factor * direction.x(), from.y() + factor * direction.y());
  }

  static Point between(Point from, Point to, double fraction) {
    return step(from, new Point(to.x() - from.x(), to.y() - from.y()), fraction);
  }

  /** The direction from one point to another, in radians. */
  static double heading(Point from, Point to) {
    return Math.atan2(to.y() - from.y(), to.x() - from.x());
  }

  static Bounds bounds(List<Point> points) {
    Bounds box = null;
    for (Point point : points) {
      Bounds one = new Bounds(point.x(), point.y(), point.x(), point.y());
      box = box == null ? one : box.union(one);
    }
    return Objects.requireNonNull(box);
  }

  static double length(Contour.Piece piece) {
    return piece instanceof Contour.Line line
        ? line.start().distanceTo(line.end())
        : Contours.length(List.of(new Contour(List.of(piece), false)));
  }

  /** Straight sides through points. */
  static Contour through(List<Point> points, boolean closed) {
    List<Contour.Piece> sides = new ArrayList<>();
    for (int i = 0; i < points.size() - (closed ? 0 : 1); i++) {
      sides.add(new Contour.Line(points.get(i), points.get((i + 1) % points.size())));
    }
    return new Contour(sides, closed);
  }

  /** The vertices of a contour that is straight throughout; a closed one repeats its first. */
  static Optional<List<Point>> vertices(Contour contour) {
    List<Point> points = new ArrayList<>();
    for (Contour.Piece piece : contour.pieces()) {
      if (!(piece instanceof Contour.Line line)) {
        return Optional.empty();
      }
      points.add(line.start());
    }
    points.add(contour.closed() ? points.getFirst() : Contours.end(contour.pieces().getLast()));
    return Optional.of(points);
  }

  /** Points along a piece, from its start to its end, with one very near each end. */
  static List<Point> samples(Contour.Piece piece) {
    List<Point> points = new ArrayList<>(List.of(Contours.start(piece)));
    if (!(piece instanceof Contour.Line)) {
      for (Curve curve : Contours.smoothParts(piece)) {
        for (int i = 0; i <= SAMPLES; i++) {
          double t = Math.clamp(i / (double) SAMPLES, 1e-3, 1 - 1e-3);
          points.add(curve.point(t));
        }
      }
    }
    points.add(Contours.end(piece));
    return points;
  }

  static Contour.Spline mapped(Contour.Spline spline, UnaryOperator<Point> map) {
    List<Point> controls = spline.controlPoints().stream().map(map).toList();
    return new Contour.Spline(spline.degree(), spline.knots(), controls, spline.weights());
  }
}

package io.echowidth.io.outline;

import io.echowidth.geometry.arrangement.Contours;
import io.echowidth.geometry.curve.Curve;
import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.io.text.Place;
import io.echowidth.problem.Contour;
import io.echowidth.problem.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Small constructions on points and pieces that the readers share. */
final class Pieces {
  /** No real coordinate is larger, and products of a few such numbers do not overflow. */
  static final double LARGEST = 1e30;

  /** Coordinates that differ by this fraction of the size are equal: the layout would snap them. */
  static final double SAME = 1e-9;

  /** The relative error of coordinates that were written in single precision, with a margin. */
  static final double SINGLE_PRECISION = 1e-6;

  /** Chords to a smooth curve, enough for the sign of an area and to tell two curves apart. */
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

  static double distance(Point point, Contour.Line line) {
    Curve side = Contours.smoothParts(line).getFirst();
    return side.point(side.nearest(point.x(), point.y())).distanceTo(point);
  }

  static Bounds bounds(List<Point> points) {
    return points.stream().map(p -> Bounds.between(p, p)).reduce(Bounds::union).orElseThrow();
  }

  static double length(Contour.Piece piece) {
    return piece instanceof Contour.Line line
        ? line.start().distanceTo(line.end())
        : Contours.length(List.of(new Contour(List.of(piece), false)));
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

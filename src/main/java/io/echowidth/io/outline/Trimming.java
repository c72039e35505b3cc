package io.echowidth.io.outline;

import io.echowidth.geometry.arrangement.Contours;
import io.echowidth.problem.Contour;
import io.echowidth.problem.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Moves the end of a piece along the piece. A share of 1 is the present end, and 0 the start. */
final class Trimming {
  /** Newton's method starts near its root, so it needs few of these. */
  private static final int STEPS = 20;

  /** The step of the difference quotients, as a share. */
  private static final double STEP = 1e-7;

  private Trimming() {}

  /** Where two pieces, if need be extended, meet near their ends, to within a distance. */
  static Optional<Point> meeting(Contour.Piece one, Contour.Piece other, double within) {
    // An end that lies on the other piece comes first, since there the two may be tangent.
    for (List<Contour.Piece> pair : List.of(List.of(one, other), List.of(other, one))) {
      Point end = Contours.end(pair.get(0));
      double share = foot(pair.get(1), end);
      if (share < 1 && at(pair.get(1), share).distanceTo(end) <= within) {
        return Optional.of(end);
      }
    }
    double u = 1;
    double v = 1;
    for (int i = 0; i < STEPS; i++) {
      Point miss = Pieces.step(at(other, v), at(one, u), -1);
      Point along = slope(one, u);
      Point across = slope(other, v);
      u = limited(u + cross(miss, across) / cross(along, across));
      v = limited(v + cross(miss, along) / cross(along, across));
    }
    return at(one, u).distanceTo(at(other, v)) <= within
        ? Optional.of(at(one, u))
        : Optional.empty();
  }

  /** The share, near the end, at which a piece or its extension is closest to a point. */
  static double foot(Contour.Piece piece, Point point) {
    double share = 1;
    for (int i = 0; i < STEPS; i++) {
      Point miss = Pieces.step(point, at(piece, share), -1);
      Point along = slope(piece, share);
      share = limited(share + dot(miss, along) / dot(along, along));
    }
    return share;
  }

  /** The same curve, ending at a share. */
  static Contour.Piece upTo(Contour.Piece piece, double share) {
    return switch (piece) {
      case Contour.Line line ->
          new Contour.Line(line.start(), Pieces.between(line.start(), line.end(), share));
      case Contour.Conic conic ->
          new Contour.Conic(
              conic.center(),
              conic.cosine(),
              conic.sine(),
              conic.from(),
              conic.from() + Math.clamp(share * (conic.to() - conic.from()), -360, 360));
      case Contour.Spline spline -> upTo(spline, share);
    };
  }

  /** De Boor's algorithm, whose diagonal holds the control points of the part before the cut. */
  private static Contour.Spline upTo(Contour.Spline spline, double share) {
    int degree = spline.degree();
    List<Double> knots = spline.knots();
    int span = spline.controlPoints().size() - 1;
    double cut = knots.get(degree) + share * (knots.get(span + 1) - knots.get(degree));
    while (span > degree && (knots.get(span) >= cut || knots.get(span) >= knots.get(span + 1))) {
      span--;
    }
    List<Point> controls = new ArrayList<>(spline.controlPoints().subList(0, span + 1));
    List<Double> weights = new ArrayList<>(spline.weights().subList(0, span + 1));
    for (int level = 1; level <= degree; level++) {
      for (int i = span; i >= span - degree + level; i--) {
        double part = (cut - knots.get(i)) / (knots.get(i + 1 + degree - level) - knots.get(i));
        double weight = (1 - part) * weights.get(i - 1) + part * weights.get(i);
        if (!(weight > 0)) {
          // So far beyond its end a rational spline has a pole.
          return spline;
        }
        controls.set(
            i,
            Pieces.between(controls.get(i - 1), controls.get(i), part * weights.get(i) / weight));
        weights.set(i, weight);
      }
    }
    List<Double> kept = new ArrayList<>(knots.subList(0, span + 1));
    kept.addAll(Collections.nCopies(degree + 1, cut));
    return new Contour.Spline(degree, kept, controls, weights);
  }

  private static Point at(Contour.Piece piece, double share) {
    return Contours.end(upTo(piece, share));
  }

  private static Point slope(Contour.Piece piece, double share) {
    Point chord = Pieces.step(at(piece, share), at(piece, share - STEP), -1);
    return Pieces.step(Point.ORIGIN, chord, 1 / STEP);
  }

  /** Keeps a search on the piece or near it, also where parallel pieces give it no direction. */
  private static double limited(double share) {
    return Double.isNaN(share) ? 1 : Math.clamp(share, 1e-3, 2);
  }

  private static double cross(Point one, Point other) {
    return one.x() * other.y() - one.y() * other.x();
  }

  private static double dot(Point one, Point other) {
    return one.x() * other.x() + one.y() * other.y();
  }
}

package io.echowidth.problem;

import java.util.List;

/** Exact curve pieces, each starting where the one before it ends. */
public record Contour(List<Piece> pieces, boolean closed) {
  public Contour {
    pieces = List.copyOf(pieces);
    Require.that(!pieces.isEmpty(), "a contour needs at least one piece");
  }

  /** One curve of a contour. */
  public sealed interface Piece {}

  /** A straight piece. */
  public record Line(Point start, Point end) implements Piece {}

  /**
   * The points center + cosine·cos t + sine·sin t for t between two angles in degrees, in either
   * order. Any stretched, sheared or mirrored circular arc has this form.
   */
  public record Conic(Point center, Point cosine, Point sine, double from, double to)
      implements Piece {
    public Conic {
      Require.that(
          from != to && Math.abs(to - from) <= 360 + 1e-9,
          "an arc's ends must differ, by at most 360 degrees");
    }
  }

  /**
   * A rational B-spline between {@code knots[degree]} and {@code knots[controlPoints.size()]}. The
   * knots need not be clamped.
   */
  public record Spline(
      int degree, List<Double> knots, List<Point> controlPoints, List<Double> weights)
      implements Piece {
    public Spline {
      knots = List.copyOf(knots);
      controlPoints = List.copyOf(controlPoints);
      weights = List.copyOf(weights);
      int count = controlPoints.size();
      Require.that(degree >= 1 && count > degree, "a spline needs more points than its degree");
      Require.that(knots.size() == count + degree + 1, "a spline needs points + degree + 1 knots");
      Require.that(weights.size() == count, "a spline needs one weight for each control point");
      for (int i = 0; i < knots.size(); i++) {
        Require.finite("a knot", knots.get(i));
        Require.that(i == 0 || knots.get(i) >= knots.get(i - 1), "knots must not decrease");
      }
      Require.that(knots.get(count) > knots.get(degree), "a spline's knots span no interval");
      weights.forEach(weight -> Require.positive("a spline weight", weight));
    }
  }
}

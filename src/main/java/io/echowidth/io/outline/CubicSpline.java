package io.echowidth.io.outline;

import io.echowidth.problem.Contour;
import io.echowidth.problem.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Cubic splines through points, with continuous curvature and chord length as the parameter. */
final class CubicSpline {
  /** An end's influence at least halves with each point, so this many bury it in rounding. */
  private static final int OVERLAP = 56;

  /** An end condition: own·D[end] + next·D[neighbour] = chord·(slope of the end chord) + given. */
  record End(double own, double next, double chord, Point given) {
    /** No curvature at the end, as in CAD programs. */
    static final End NATURAL = new End(2, 1, 3, Point.ORIGIN);

    /** The end interval is a parabola, which follows a curved outline better. */
    static final End PARABOLIC = new End(1, 1, 2, Point.ORIGIN);

    static End along(Point direction) {
      double size = direction.distanceTo(Point.ORIGIN);
      return size == 0
          ? NATURAL
          : new End(1, 0, 0, new Point(direction.x() / size, direction.y() / size));
    }
  }

  private CubicSpline() {}

  /** Neighbouring points must differ, and two parabolic ends need three points. */
  static Contour.Spline open(List<Point> points, End start, End end) {
    return spline(points, slopes(points, start, end));
  }

  /** A smooth loop; the first point is not repeated. */
  static Contour.Spline periodic(List<Point> points) {
    int count = points.size();
    List<Point> wrapped = new ArrayList<>();
    for (int i = -OVERLAP; i <= count + OVERLAP; i++) {
      wrapped.add(points.get(Math.floorMod(i, count)));
    }
    List<Point> slopes = slopes(wrapped, End.NATURAL, End.NATURAL);
    int end = OVERLAP + count + 1;
    return spline(wrapped.subList(OVERLAP, end), slopes.subList(OVERLAP, end));
  }

  private static List<Point> slopes(List<Point> points, End start, End end) {
    double[] dx = slopes(points, start, end, Point::x);
    double[] dy = slopes(points, start, end, Point::y);
    return IntStream.range(0, dx.length).mapToObj(i -> new Point(dx[i], dy[i])).toList();
  }

  /** Solves h1·D[i−1] + 2(h0 + h1)·D[i] + h0·D[i+1] = 3(h1·s0 + h0·s1), s being chord slopes. */
  private static double[] slopes(
      List<Point> points, End start, End end, ToDoubleFunction<Point> axis) {
    int last = points.size() - 1;
    double[] h = new double[last];
    double[] s = new double[last];
    for (int i = 0; i < last; i++) {
      h[i] = points.get(i).distanceTo(points.get(i + 1));
      s[i] = (axis.applyAsDouble(points.get(i + 1)) - axis.applyAsDouble(points.get(i))) / h[i];
    }
    double[] upper = new double[last];
    double[] d = new double[last + 1];
    upper[0] = start.next() / start.own();
    d[0] = (start.chord() * s[0] + axis.applyAsDouble(start.given())) / start.own();
    for (int i = 1; i < last; i++) {
      double pivot = 2 * (h[i - 1] + h[i]) - h[i] * upper[i - 1];
      upper[i] = h[i - 1] / pivot;
      d[i] = (3 * (h[i] * s[i - 1] + h[i - 1] * s[i]) - h[i] * d[i - 1]) / pivot;
    }
    d[last] =
        (end.chord() * s[last - 1] + axis.applyAsDouble(end.given()) - end.next() * d[last - 1])
            / (end.own() - end.next() * upper[last - 1]);
    for (int i = last - 1; i >= 0; i--) {
      d[i] -= upper[i] * d[i + 1];
    }
    return d;
  }

  /** Each B-spline control point lies on the line through an interval's inner Bézier points. */
  private static Contour.Spline spline(List<Point> points, List<Point> slopes) {
    int last = points.size() - 1;
    List<Double> knots = new ArrayList<>(Collections.nCopies(4, 0.0));
    List<Point> controls = new ArrayList<>(List.of(points.getFirst()));
    double before = 0;
    for (int i = 0; i < last; i++) {
      double h = points.get(i).distanceTo(points.get(i + 1));
      Point first = Pieces.step(points.get(i), slopes.get(i), h / 3);
      Point second = Pieces.step(points.get(i + 1), slopes.get(i + 1), -h / 3);
      controls.add(Pieces.between(first, second, -before / h));
      if (i == last - 1) {
        controls.add(second);
      }
      knots.add(knots.getLast() + h);
      before = h;
    }
    controls.add(points.getLast());
    knots.addAll(Collections.nCopies(3, knots.getLast()));
    return new Contour.Spline(3, knots, controls, Collections.nCopies(controls.size(), 1.0));
  }
}

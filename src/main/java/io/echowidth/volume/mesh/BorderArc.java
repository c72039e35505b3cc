package io.echowidth.volume.mesh;

import io.echowidth.geometry.panel.Panel;
import io.echowidth.problem.Point;
import io.echowidth.quadrature.GaussLegendre;
import io.echowidth.quadrature.Legendre;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The stretch of a border, between two values of its parameter, that is one side of a triangle. */
public final class BorderArc {
  /** The {@link #border} of a stretch of the ground plane. */
  public static final int GROUND = -1;

  /** The shortest, over its coordinates. */
  private static final double SHORTEST = 2e-12;

  /** Terms of the shape below this share of the length are rounding. */
  private static final double NEGLIGIBLE = 1e-14;

  private final int border;
  private final Border along;
  private final double from;
  private final double to;
  private final Point start;
  private final Point end;

  /** The Legendre series of x and y of 4·(offset from the chord)/(1 − s²), for s from −1 to 1. */
  private final double[][] bulge;

  private final double[][] bulgeSlope;

  BorderArc(int border, Border along, double from, double to) {
    this.border = border;
    this.along = along;
    this.from = from;
    this.to = to;
    start = along.point(from);
    end = along.point(to);
    Panel panel = along.panel();
    bulge =
        panel.terms() == 2 ? new double[2][0] : new double[][] {bulge(panel::dx), bulge(panel::dy)};
    bulgeSlope = new double[][] {Legendre.derivative(bulge[0]), Legendre.derivative(bulge[1])};
  }

  // From the tangent, which keeps its digits on a short stretch: ∫P(n) = −(1 − s²)·P′(n)/(n·(n +
  // 1)).
  private double[] bulge(DoubleUnaryOperator tangent) {
    int terms = along.panel().terms() - 1;
    GaussLegendre rule = GaussLegendre.of(terms);
    double[] series = new double[terms];
    for (int i = 0; i < terms; i++) {
      double slope =
          tangent.applyAsDouble(parameter(rule.node(i))) * (to - from) / 2 * rule.weight(i);
      double[] polynomials = Legendre.values(rule.node(i), terms);
      for (int n = 1; n < terms; n++) {
        series[n] -= 4 * (n + 0.5) * polynomials[n] * slope / (n * (n + 1));
      }
    }
    while (terms > 1 && Math.abs(series[terms - 1]) < NEGLIGIBLE * length() / terms) {
      terms--;
    }
    return Legendre.derivative(Arrays.copyOf(series, terms));
  }

  /** Its place among the region's borders, or {@link #GROUND}. */
  public int border() {
    return border;
  }

  public Border along() {
    return along;
  }

  /** The border's parameter at s from −1 to 1. */
  public double parameter(double s) {
    return from + (to - from) * (1 + s) / 2;
  }

  public Point start() {
    return start;
  }

  public Point end() {
    return end;
  }

  double length() {
    return start.distanceTo(end);
  }

  boolean isCurved() {
    return bulge[0].length > 1 || bulge[1].length > 1;
  }

  double bulge(int axis, double s) {
    return Legendre.sum(bulge[axis], s);
  }

  double bulgeSlope(int axis, double s) {
    return Legendre.sum(bulgeSlope[axis], s);
  }

  /** It lies within this times 1 − s² of its chord. */
  double sagitta() {
    double most = 0;
    for (int i = -2; i <= 2 && isCurved(); i++) {
      double across =
          bulge(0, i / 2.0) * (end.y() - start.y()) - bulge(1, i / 2.0) * (end.x() - start.x());
      most = Math.max(most, Math.abs(across) / length() / 4);
    }
    return most;
  }

  /** The s of its point nearest to another. */
  double foot(Point point) {
    Panel panel = along.panel();
    double u = panel.nearest(point.x() - panel.centerX(), point.y() - panel.centerY());
    return Math.clamp(2 * (u - from) / (to - from) - 1, -1.0, 1.0);
  }

  /** Empty if a part would be too short for the digits of its coordinates. */
  List<BorderArc> cut(double s) {
    double shortest =
        SHORTEST * (Math.abs(start.x()) + Math.abs(start.y()) + along.panel().length());
    return length() * (1 - Math.abs(s)) / 2 < shortest
        ? List.of()
        : List.of(
            new BorderArc(border, along, from, parameter(s)),
            new BorderArc(border, along, parameter(s), to));
  }
}

package io.echowidth.geometry.panel;

import io.echowidth.geometry.curve.Curve;
import io.echowidth.geometry.spatial.Affine;
import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Point;
import io.echowidth.quadrature.GaussLegendre;
import io.echowidth.quadrature.Legendre;
import io.echowidth.quadrature.QuadratureOrder;
import java.util.Arrays;

/**
 * A piece of boundary as a polynomial in u from −1 to 1. It is held relative to its own centre, so
 * that distances within it keep their relative accuracy however small it is.
 */
public final class Panel {
  /** The Gauss points of a fit, and so the most terms that it can have. */
  private static final int SAMPLES = 24;

  /** The equal intervals, an even number for Simpson's rule, at whose ends a panel is measured. */
  private static final int PROBES = 8;

  /** On an arc of angle α the ratio of the second term to the first is α/6; this makes it α/4. */
  private static final double BEND_SCALE = 1.5;

  /** The relative noise in a fitted coefficient, at worst. Empirical. */
  private static final double NOISE = 1e-13;

  /** A foot point is accepted once a step moves it by under 1 % of the distance. */
  private static final double SETTLED_SQUARED = 1e-4;

  private static final int MOST_STEPS = 12;

  /** The most degrees that a curved shape adds to an integrand. Empirical. */
  private static final int SHAPE_DEGREE = 4;

  private final double centerX;
  private final double centerY;
  private final double[] x;
  private final double[] y;
  private final double[] dx;
  private final double[] dy;
  private final double[] probeX = new double[PROBES + 1];
  private final double[] probeY = new double[PROBES + 1];
  private final double radius;
  private final double topSpeed;
  private final double length;
  private final double bend;

  private Panel(double centerX, double centerY, double[] x, double[] y) {
    this.centerX = centerX;
    this.centerY = centerY;
    this.x = x;
    this.y = y;
    dx = Legendre.derivative(x);
    dy = Legendre.derivative(y);
    double farthest = 0;
    double fastest = 0;
    double simpson = 0;
    for (int i = 0; i <= PROBES; i++) {
      double u = 2.0 * i / PROBES - 1;
      probeX[i] = Legendre.sum(x, u);
      probeY[i] = Legendre.sum(y, u);
      double speed = speed(u);
      farthest = Math.max(farthest, probeX[i] * probeX[i] + probeY[i] * probeY[i]);
      fastest = Math.max(fastest, speed);
      simpson += speed * (i % PROBES == 0 ? 1 : 2 + 2 * (i % 2));
    }
    radius = Math.sqrt(farthest);
    topSpeed = fastest;
    length = simpson * 2 / (3 * PROBES);
    double rate = 0;
    for (int n = 2; n < x.length; n++) {
      double share = Math.hypot(x[n], y[n]) / (length / 2);
      rate = Math.max(rate, Math.pow(share, 1.0 / (n - 1)));
    }
    bend = BEND_SCALE * rate;
  }

  /** A straight panel. */
  public static Panel straight(Point start, Point end) {
    return new Panel(
        (start.x() + end.x()) / 2,
        (start.y() + end.y()) / 2,
        new double[] {0, (end.x() - start.x()) / 2},
        new double[] {0, (end.y() - start.y()) / 2});
  }

  /**
   * Follows a curve between two values of its parameter, and ends exactly at the given points so
   * that neighbours leave no gap.
   *
   * @param accuracy the relative size of the terms that may be dropped
   */
  public static Panel along(
      Curve curve, double from, double to, Point start, Point end, double accuracy) {
    if (curve.isStraight()) {
      return straight(start, end);
    }
    // Fitting the tangent, not the position, keeps a tiny panel's shape clear of rounding.
    GaussLegendre rule = GaussLegendre.of(SAMPLES);
    double half = (to - from) / 2;
    double[] slopeX = new double[SAMPLES];
    double[] slopeY = new double[SAMPLES];
    for (int i = 0; i < SAMPLES; i++) {
      double t = from + half * (1 + rule.node(i));
      double tangentX = curve.dx(t) * half * rule.weight(i);
      double tangentY = curve.dy(t) * half * rule.weight(i);
      double[] polynomials = Legendre.values(rule.node(i), SAMPLES);
      for (int n = 0; n < SAMPLES; n++) {
        slopeX[n] += (n + 0.5) * polynomials[n] * tangentX;
        slopeY[n] += (n + 0.5) * polynomials[n] * tangentY;
      }
    }
    // The tangent's rounding error scales with the curve's mean speed, even at a cusp.
    double noise = NOISE * curve.length() * half;
    double speed = Math.hypot(slopeX[0], slopeY[0]);
    double negligible = Math.max(noise, Math.max(accuracy, 2 * NOISE) * speed);
    int terms = SAMPLES;
    while (terms > 1 && Math.hypot(slopeX[terms - 1], slopeY[terms - 1]) < negligible) {
      terms--;
    }
    // Terms below that noise are kept while each is under half of the one before.
    while (terms < SAMPLES - 4
        && Math.hypot(slopeX[terms], slopeY[terms]) > Math.max(accuracy, 1e-15) * speed
        && Math.hypot(slopeX[terms], slopeY[terms])
            < Math.hypot(slopeX[terms - 1], slopeY[terms - 1]) / 2) {
      terms++;
    }
    double[] x = Legendre.integral(Arrays.copyOf(slopeX, terms));
    double[] y = Legendre.integral(Arrays.copyOf(slopeY, terms));
    return new Panel(pin(x, start.x(), end.x()), pin(y, start.y(), end.y()), x, y);
  }

  /** Adjusts the linear term to span two values, and returns the constant that meets them. */
  private static double pin(double[] series, double start, double end) {
    double low = Legendre.sum(series, -1);
    double high = Legendre.sum(series, 1);
    series[1] += ((end - start) - (high - low)) / 2;
    return (start + end) / 2 - (low + high) / 2;
  }

  /** Its image under an affine map, with the same parameter. */
  public Panel mapped(Affine map) {
    double[] mappedX = new double[x.length];
    double[] mappedY = new double[x.length];
    for (int n = 0; n < x.length; n++) {
      Point term = map.applyLinear(new Point(x[n], y[n]));
      mappedX[n] = term.x();
      mappedY[n] = term.y();
    }
    Point center = map.apply(new Point(centerX, centerY));
    return new Panel(center.x(), center.y(), mappedX, mappedY);
  }

  /** Whether the fit converged, so that the panel follows its curve to the accuracy asked for. */
  public boolean isFaithful() {
    return x.length < SAMPLES - 1;
  }

  /** The number of Legendre terms in its shape; 2 when it is straight. */
  public int terms() {
    return x.length;
  }

  public double centerX() {
    return centerX;
  }

  public double centerY() {
    return centerY;
  }

  /** The x of a point, measured from the centre. */
  public double offsetX(double u) {
    return Legendre.sum(x, u);
  }

  /** The y of a point, measured from the centre. */
  public double offsetY(double u) {
    return Legendre.sum(y, u);
  }

  public Point point(double u) {
    return new Point(centerX + offsetX(u), centerY + offsetY(u));
  }

  /** Returns dx/du. */
  public double dx(double u) {
    return Legendre.sum(dx, u);
  }

  /** Returns dy/du. */
  public double dy(double u) {
    return Legendre.sum(dy, u);
  }

  /** Returns |dr/du|. */
  public double speed(double u) {
    double alongX = dx(u);
    double alongY = dy(u);
    return Math.sqrt(alongX * alongX + alongY * alongY);
  }

  /** About the ratio of successive terms of its shape: 0 on a line, angle/4 on an arc. */
  public double bend() {
    return bend;
  }

  /** About the largest speed. */
  public double topSpeed() {
    return topSpeed;
  }

  /** About the length; exact on a line or a circle. */
  public double length() {
    return length;
  }

  /** About the largest distance from the centre. */
  public double radius() {
    return radius;
  }

  /**
   * The series of the offsets x and y and of the tangent dx and dy, in four rows of {@link #terms}.
   */
  public double[] series() {
    int terms = x.length;
    double[] rows = Arrays.copyOf(x, 4 * terms);
    System.arraycopy(y, 0, rows, terms, terms);
    System.arraycopy(dx, 0, rows, 2 * terms, terms);
    System.arraycopy(dy, 0, rows, 3 * terms, terms);
    return rows;
  }

  /** The u of the point closest to one that is given as an offset from the centre. */
  public double nearest(double offsetX, double offsetY) {
    if (x.length == 2) {
      return Math.clamp((offsetX * x[1] + offsetY * y[1]) / (x[1] * x[1] + y[1] * y[1]), -1.0, 1.0);
    }
    double u = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i <= PROBES; i++) {
      double gapX = offsetX - probeX[i];
      double gapY = offsetY - probeY[i];
      if (gapX * gapX + gapY * gapY < least) {
        least = gapX * gapX + gapY * gapY;
        u = 2.0 * i / PROBES - 1;
      }
    }
    // Gauss–Newton: quick for the near points, where the answer has to be sharp.
    double low = Math.max(-1, u - 2.0 / PROBES);
    double high = Math.min(1, u + 2.0 / PROBES);
    for (int step = 0; step < MOST_STEPS; step++) {
      double gapX = offsetX - offsetX(u);
      double gapY = offsetY - offsetY(u);
      double alongX = dx(u);
      double alongY = dy(u);
      double speedSquared = alongX * alongX + alongY * alongY + Double.MIN_NORMAL;
      double next = Math.clamp(u + (gapX * alongX + gapY * alongY) / speedSquared, low, high);
      double moved = next - u;
      u = next;
      if (moved * moved * speedSquared < SETTLED_SQUARED * (gapX * gapX + gapY * gapY)
          || Math.abs(moved) < 1e-15) {
        break;
      }
    }
    return u;
  }

  /** The distance from the point at u to one that is given as an offset from the centre. */
  public double distance(double u, double offsetX, double offsetY) {
    double gapX = offsetX - offsetX(u);
    double gapY = offsetY - offsetY(u);
    return Math.sqrt(gapX * gapX + gapY * gapY);
  }

  /** The distance to a point. */
  public double distanceTo(Point point) {
    double offsetX = point.x() - centerX;
    double offsetY = point.y() - centerY;
    return distance(nearest(offsetX, offsetY), offsetX, offsetY);
  }

  /** A box that holds it, with a margin for the error of {@link #radius}. */
  public Bounds bounds() {
    return Bounds.around(centerX, centerY, 1.1 * radius);
  }

  /** Describes the integrand: a Green's function times polynomials of {@code terms} terms. */
  public QuadratureOrder order(int terms, Complex wavenumber, double nepers) {
    return new QuadratureOrder(
        terms - 1 + Math.min(terms() - 2, SHAPE_DEGREE),
        wavenumber.abs() * topSpeed,
        -wavenumber.im() * length / 2,
        bend,
        nepers);
  }
}

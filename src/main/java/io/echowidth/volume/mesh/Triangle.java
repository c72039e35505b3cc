package io.echowidth.volume.mesh;

import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.problem.Point;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A counter-clockwise triangle whose sides on borders are curved. Side i runs from corner i to the
 * next. The reference triangle has the corners (0, 0), (1, 0) and (0, 1) in (ξ, η).
 */
public final class Triangle {
  /** The derivatives of the barycentric coordinates by ξ and by η. */
  private static final int[][] SLOPES = {{-1, 1, 0}, {-1, 0, 1}};

  private static final int MOST_STEPS = 20;

  /** The least Jacobian, over that of the straight triangle, at a corner and along a side. */
  private static final double LEAST_AT_CORNER = 0.3;

  private static final double LEAST_ON_SIDE = 0.05;

  /** A point of the reference triangle. */
  public record Reference(double xi, double eta) {
    /** Negative outside the triangle. */
    public double depth() {
      return Math.min(1 - xi - eta, Math.min(xi, eta));
    }

    /** On a side, at s from −1 to 1. */
    public static Reference onSide(int side, double s) {
      double along = (1 + s) / 2;
      return side == 0
          ? new Reference(along, 0)
          : side == 1 ? new Reference(1 - along, along) : new Reference(0, 1 - along);
    }
  }

  /** A point, and the derivatives of its coordinates by ξ and η. */
  public record Place(
      double x, double y, double xByXi, double yByXi, double xByEta, double yByEta) {
    public Point point() {
      return new Point(x, y);
    }

    public double jacobian() {
      return xByXi * yByEta - xByEta * yByXi;
    }
  }

  private final List<Point> corners;
  private final @Nullable BorderArc[] segments;
  final @Nullable Triangle[] neighbours = new Triangle[3];
  private final Point centre;

  Triangle(List<Point> corners, @Nullable BorderArc[] segments) {
    this.corners = corners;
    this.segments = segments;
    centre = at(1.0 / 3, 1.0 / 3).point();
  }

  public List<Point> corners() {
    return corners;
  }

  /** Counted round and round. */
  public Point corner(int i) {
    return corners.get(i % 3);
  }

  /** Empty for a side inside the region. */
  public Optional<BorderArc> segment(int side) {
    return Optional.ofNullable(segments[side]);
  }

  /** Whether a side's segment runs as the side does, and so has this triangle on its left. */
  public boolean isLeftOf(int side) {
    return segment(side).orElseThrow().start().equals(corner(side));
  }

  /** The triangle beyond a side, also across a slit. */
  public Optional<Triangle> neighbour(int side) {
    return Optional.ofNullable(neighbours[side]);
  }

  /** That neighbour's number for the side. */
  public int sideInNeighbour(int side) {
    return neighbour(side).orElseThrow().corners.indexOf(corner(side + 1));
  }

  public Point centre() {
    return centre;
  }

  double length(int side) {
    return corner(side).distanceTo(corner(side + 1));
  }

  int longestSide() {
    int longest = length(1) > length(0) ? 1 : 0;
    return length(2) > length(longest) ? 2 : longest;
  }

  public double diameter() {
    return length(longestSide());
  }

  /** That of the straight triangle. */
  public double area() {
    return Chords.cross(corner(0), corner(1), corner(2)) / 2;
  }

  public Bounds bounds() {
    double margin = 0;
    for (BorderArc segment : segments) {
      margin = Math.max(margin, segment == null ? 0 : 1.5 * segment.sagitta());
    }
    return Bounds.between(corner(0), corner(1))
        .union(Bounds.around(corner(2), 0))
        .grown(margin + 1e-6 * diameter());
  }

  /** From the straight triangle, and zero inside it. */
  public double distanceTo(Point point) {
    double least = Double.POSITIVE_INFINITY;
    boolean inside = true;
    for (int side = 0; side < 3; side++) {
      inside &= Chords.cross(corner(side), corner(side + 1), point) >= 0;
      least = Math.min(least, Chords.distance(corner(side), corner(side + 1), point));
    }
    return inside ? 0 : least;
  }

  public Place at(double xi, double eta) {
    double[] map = offset(xi, eta);
    return new Place(
        corner(0).x() + map[0], corner(0).y() + map[3], map[1], map[4], map[2], map[5]);
  }

  /** For x and then y: the offset from corner 0, and its two derivatives. */
  private double[] offset(double xi, double eta) {
    double[] weights = {1 - xi - eta, xi, eta};
    double[] map = new double[6];
    for (int corner = 1; corner < 3; corner++) {
      map[corner] = corner(corner).x() - corner(0).x();
      map[3 + corner] = corner(corner).y() - corner(0).y();
    }
    map[0] = xi * map[1] + eta * map[2];
    map[3] = xi * map[4] + eta * map[5];
    for (int side = 0; side < 3; side++) {
      BorderArc segment = segments[side];
      if (segment != null && segment.isCurved()) {
        int a = isLeftOf(side) ? side : (side + 1) % 3;
        int b = isLeftOf(side) ? (side + 1) % 3 : side;
        for (int axis = 0; axis < 2; axis++) {
          double bulge = segment.bulge(axis, weights[b] - weights[a]);
          double slope =
              segment.bulgeSlope(axis, weights[b] - weights[a]) * weights[a] * weights[b];
          map[3 * axis] += weights[a] * weights[b] * bulge;
          for (int by = 0; by < 2; by++) {
            int[] of = SLOPES[by];
            map[3 * axis + 1 + by] +=
                (of[a] * weights[b] + weights[a] * of[b]) * bulge + (of[b] - of[a]) * slope;
          }
        }
      }
    }
    return map;
  }

  /** Inverts the map by Newton's method. It means little for a point far outside. */
  public Reference locate(Point point) {
    double xi = 1.0 / 3;
    double eta = 1.0 / 3;
    for (int step = 0; step < MOST_STEPS; step++) {
      double[] map = offset(xi, eta);
      double x = point.x() - corner(0).x() - map[0];
      double y = point.y() - corner(0).y() - map[3];
      double jacobian = map[1] * map[5] - map[2] * map[4];
      double byXi = (x * map[5] - y * map[2]) / jacobian;
      double byEta = (y * map[1] - x * map[4]) / jacobian;
      xi += byXi;
      eta += byEta;
      if (Math.abs(byXi) + Math.abs(byEta) < 1e-9) {
        return new Reference(xi, eta);
      }
      if (!(Math.abs(xi) + Math.abs(eta) < 10)) {
        break;
      }
    }
    return new Reference(-10, -10);
  }

  /** Whether its curved sides leave it well shaped. Two borders may meet in a cusp. */
  boolean isRegular() {
    if (Arrays.stream(segments).noneMatch(segment -> segment != null && segment.isCurved())) {
      return true;
    }
    for (int side = 0; side < 3; side++) {
      boolean given = segments[side] != null && segments[(side + 2) % 3] != null;
      for (int i = given ? 1 : 0; i < 4; i++) {
        Reference on = Reference.onSide(side, i / 2.0 - 1);
        if (at(on.xi, on.eta).jacobian()
            < (i == 0 ? LEAST_AT_CORNER : LEAST_ON_SIDE) * 2 * area()) {
          return false;
        }
      }
    }
    return true;
  }
}

package io.echowidth.geometry;

import io.echowidth.problem.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Sorts the links round a node; those that leave together are sorted by how they part. */
final class ArmOrder {
  /** Curved arms closer than this many radians may swap sides within the snapping distance. */
  private static final double CLOSE = 0.05;

  /** Directions closer than this are one. */
  private static final double TANGENT = 1e-10;

  private record Ray(int half, Track curve, double angle) implements Comparable<Ray> {
    @Override
    public int compareTo(Ray other) {
      return Double.compare(angle, other.angle);
    }

    /** The t at a length from the node. */
    double parameter(double length) {
      return curve.parameterAt(half % 2 == 0 ? length : curve.length() - length);
    }
  }

  private ArmOrder() {}

  /** Fills in a node's arms and angles from the half-links that leave it. */
  static void sort(Node node, List<Integer> leaving, List<Link> links, double snap) {
    List<Ray> rays = new ArrayList<>(leaving.size());
    for (int half : leaving) {
      Track curve = links.get(half / 2).curve();
      Point heading = outward(curve, half, half % 2);
      rays.add(new Ray(half, curve, Math.atan2(heading.y(), heading.x())));
    }
    Collections.sort(rays);
    startAfterWidestGap(rays);
    for (int i = 1; i < rays.size(); i++) {
      for (int j = i; j > 0 && partsClockwise(rays.get(j - 1), rays.get(j), snap); j--) {
        Collections.swap(rays, j - 1, j);
      }
    }
    node.arms = new int[rays.size()];
    node.angles = new double[rays.size()];
    for (int i = 0; i < rays.size(); i++) {
      double angle = rays.get(i).angle();
      node.arms[i] = rays.get(i).half();
      node.angles[i] = i > 0 && angle < node.angles[i - 1] + TANGENT ? node.angles[i - 1] : angle;
    }
  }

  private static Point outward(Track curve, int half, double t) {
    Point tangent = curve.tangent(t);
    return half % 2 == 0 ? tangent : new Point(-tangent.x(), -tangent.y());
  }

  /** Keeps a bundle of tangent arms from being split between the two ends of the list. */
  private static void startAfterWidestGap(List<Ray> rays) {
    int first = 0;
    double widest = 0;
    for (int i = 0; i < rays.size(); i++) {
      double before = i == 0 ? rays.getLast().angle() - Math.TAU : rays.get(i - 1).angle();
      if (rays.get(i).angle() - before > widest) {
        widest = rays.get(i).angle() - before;
        first = i;
      }
    }
    for (int i = 0; i < first; i++) {
      Ray ray = rays.get(i);
      rays.set(i, new Ray(ray.half(), ray.curve(), ray.angle() + Math.TAU));
    }
    Collections.rotate(rays, -first);
  }

  /** Whether the second ray is on the right of the first where they are first clearly apart. */
  private static boolean partsClockwise(Ray first, Ray second, double snap) {
    if (first.curve().isStraight() && second.curve().isStraight()) {
      return second.angle() < first.angle();
    }
    if (second.angle() - first.angle() > CLOSE) {
      return false;
    }
    double reach = Math.min(first.curve().length(), second.curve().length());
    double widest = 0;
    for (double length = reach / 0x1p20; length <= reach; length += Math.min(length, reach / 8)) {
      double t = first.parameter(length);
      Point beside = second.curve().at(second.parameter(length));
      double left =
          Span.leftOf(beside, first.curve().at(t), outward(first.curve(), first.half(), t));
      if (Math.abs(left) > 4 * snap) {
        return left < 0;
      }
      widest = Math.abs(left) > Math.abs(widest) ? left : widest;
    }
    return widest < 0;
  }
}

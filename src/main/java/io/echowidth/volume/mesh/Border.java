package io.echowidth.volume.mesh;

import io.echowidth.geometry.panel.Panel;
import io.echowidth.problem.Point;

/**
 * A panel that bounds a region or lies within it.
 *
 * @param start exactly the point that its neighbours end at
 * @param degree of the currents on it, which the triangles' sides must be able to follow
 * @param left whether the region lies on its left
 */
public record Border(Panel panel, Point start, Point end, int degree, boolean left, boolean right) {

  /** Whether the region lies on both sides. */
  public boolean isSlit() {
    return left && right;
  }

  Point point(double u) {
    return u == -1 ? start : u == 1 ? end : panel.point(u);
  }
}

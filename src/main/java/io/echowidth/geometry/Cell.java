package io.echowidth.geometry;

import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.problem.Point;
import java.util.List;

/**
 * The box within which bodies in strata, or one period of them, are solved. Its walls are edges of
 * the layout, which have all that lies beyond on their left.
 *
 * @param margin the least distance from its top and its bottom to a body or a source
 * @param periodic whether its width is the period
 * @param copies what each body of the layout stands for
 */
public record Cell(Bounds box, double margin, boolean periodic, List<Copy> copies) {

  /**
   * One of the problem's objects, moved by so many periods; or with an object of −1 a stratum or
   * the frame.
   */
  public record Copy(int object, int periods) {
    public static final Copy NONE = new Copy(-1, 0);
  }

  /** Where a wall lies, with the direction τ that runs clockwise round the cell. */
  public enum Side {
    TOP(1, 0),
    RIGHT(0, -1),
    BOTTOM(-1, 0),
    LEFT(0, 1);

    public final int alongX;
    public final int alongY;

    Side(int alongX, int alongY) {
      this.alongX = alongX;
      this.alongY = alongY;
    }
  }

  public double width() {
    return box.maxX() - box.minX();
  }

  /** The body that stands for all beyond it. */
  public int frame() {
    return copies.size() - 1;
  }

  public boolean isWall(Edge edge) {
    return edge.left().body() == frame();
  }

  /** Of a wall, which runs clockwise. */
  public Side sideOf(Edge wall) {
    double x = wall.curve().dx(0.5);
    double y = wall.curve().dy(0.5);
    return Math.abs(x) > Math.abs(y)
        ? (x > 0 ? Side.TOP : Side.BOTTOM)
        : y > 0 ? Side.LEFT : Side.RIGHT;
  }

  /** For a body of the layout, or −1 for the space above the strata. */
  public Copy copyOf(int body) {
    return body < 0 ? Copy.NONE : copies.get(body);
  }

  /** How many periods a point lies to the right of the cell. */
  public double periodsTo(Point point) {
    return periodic ? Math.floor((point.x() - box.minX()) / width()) : 0;
  }

  /** The like point within its width. */
  public Point wrapped(Point point) {
    return periodic
        ? new Point(
            Math.clamp(point.x() - periodsTo(point) * width(), box.minX(), box.maxX()), point.y())
        : point;
  }
}

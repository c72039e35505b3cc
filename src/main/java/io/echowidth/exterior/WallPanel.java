package io.echowidth.exterior;

import io.echowidth.geometry.Cell;
import io.echowidth.geometry.panel.Panel;
import io.echowidth.material.Medium;
import io.echowidth.volume.BorderCurrent;
import java.util.List;

/**
 * A straight panel on a cell's wall. It runs clockwise, with the exterior on its left.
 *
 * @param inside the medium on its right
 * @param currents as they radiate in the exterior
 */
public record WallPanel(
    Panel panel, Cell.Side side, int degree, Medium inside, List<BorderCurrent> currents) {

  boolean isUpright() {
    return side.alongX == 0;
  }

  /** Its y if it is upright, and else its x, at a value of its parameter. */
  double coordinate(double u) {
    return isUpright() ? panel.centerY() + panel.offsetY(u) : panel.centerX() + panel.offsetX(u);
  }

  double parameter(double coordinate) {
    return (coordinate - coordinate(0)) / (isUpright() ? panel.dy(0) : panel.dx(0));
  }

  double low() {
    return Math.min(coordinate(-1), coordinate(1));
  }

  double high() {
    return Math.max(coordinate(-1), coordinate(1));
  }
}

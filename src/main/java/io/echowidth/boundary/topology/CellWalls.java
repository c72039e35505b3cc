package io.echowidth.boundary.topology;

import io.echowidth.geometry.Cell;
import io.echowidth.geometry.Edge;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** How a field passes between the faces that meet the walls of a cell. */
final class CellWalls {
  private CellWalls() {}

  /**
   * Pairs of faces that a field passes between, by way of the exterior. Waves enter a periodic cell
   * only through its top, and its sides lead to each other.
   */
  static void link(
      Cell cell, List<Edge> edges, ConnectedFaces faces, BiConsumer<Integer, Integer> linked) {
    List<Integer> walls =
        IntStream.range(0, edges.size()).filter(i -> cell.isWall(edges.get(i))).boxed().toList();
    for (int wall : walls) {
      Cell.Side side = cell.sideOf(edges.get(wall));
      if (!cell.periodic() || side == Cell.Side.TOP) {
        linked.accept(ConnectedFaces.UNBOUNDED, faces.right(wall));
      } else if (side == Cell.Side.LEFT) {
        double y = edges.get(wall).curve().y(0.5);
        walls.stream()
            .filter(other -> cell.sideOf(edges.get(other)) == Cell.Side.RIGHT)
            .filter(
                other -> edges.get(other).curve().y(1) <= y && y <= edges.get(other).curve().y(0))
            .forEach(other -> linked.accept(faces.right(wall), faces.right(other)));
      }
    }
  }
}

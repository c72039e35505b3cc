package io.echowidth.geometry;

import io.echowidth.problem.Point;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives points within the snapping distance of one another the same node. */
final class NodeGrid {
  private final double snap;
  private final double cellSize;
  private final boolean ground;
  private final List<Node> nodes = new ArrayList<>();
  private final Map<Long, List<Node>> cells = new HashMap<>();

  NodeGrid(double snap, boolean ground) {
    this.snap = snap;
    this.ground = ground;
    cellSize = 32 * snap;
  }

  List<Node> nodes() {
    return nodes;
  }

  /** The nearest node within reach of a point, or else a new one. */
  Node at(Point point) {
    Point place = ground && Math.abs(point.y()) <= snap ? new Point(point.x(), 0) : point;
    Node nearest = null;
    double least = snap;
    for (long i = cell(place.x() - snap); i <= cell(place.x() + snap); i++) {
      for (long j = cell(place.y() - snap); j <= cell(place.y() + snap); j++) {
        for (Node node : cells.getOrDefault(key(i, j), List.of())) {
          double distance = node.position.distanceTo(place);
          if (distance <= least) {
            least = distance;
            nearest = node;
          }
        }
      }
    }
    if (nearest != null) {
      return nearest;
    }
    Node node = new Node(nodes.size(), place);
    nodes.add(node);
    List<Node> alone = new ArrayList<>(1);
    List<Node> others = cells.putIfAbsent(key(cell(place.x()), cell(place.y())), alone);
    (others == null ? alone : others).add(node);
    return node;
  }

  private long cell(double coordinate) {
    return Math.round(coordinate / cellSize);
  }

  /** Cells that share a key only share a list. */
  private static long key(long i, long j) {
    return i * 0x9E3779B97F4A7C15L + j;
  }
}

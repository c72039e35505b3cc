package io.echowidth.io.outline;

import java.util.ArrayList;
import java.util.List;

/**
 * A type of element. Its nodes are the corners, then those inside each edge in turn, then the rest.
 *
 * @param corners 1 for a point, 2 for a line, 3 for a triangle and 4 for a quadrangle
 */
record GmshType(int corners, int order, int nodes) {
  // Gmsh's numbers for each family, by order. Incomplete faces have nodes on their edges only.
  private static final List<Integer> LINES = List.of(1, 8, 26, 27, 28, 62, 63, 64, 65, 66);
  private static final List<Integer> TRIANGLES = List.of(2, 9, 21, 23, 25, 42, 43, 44, 45, 46);
  private static final List<Integer> INCOMPLETE_TRIANGLES =
      List.of(2, 9, 20, 22, 24, 52, 53, 54, 55, 56);
  private static final List<Integer> QUADRANGLES = List.of(3, 10, 36, 37, 38, 47, 48, 49, 50, 51);
  private static final List<Integer> INCOMPLETE_QUADRANGLES =
      List.of(3, 16, 39, 40, 41, 57, 58, 59, 60, 61);
  private static final int POINT = 15;

  static GmshType of(int number, GmshInput input) {
    if (number == POINT) {
      return new GmshType(1, 0, 1);
    }
    for (int order = 1; order <= LINES.size(); order++) {
      if (LINES.get(order - 1) == number) {
        return new GmshType(2, order, order + 1);
      } else if (TRIANGLES.get(order - 1) == number) {
        return new GmshType(3, order, (order + 1) * (order + 2) / 2);
      } else if (INCOMPLETE_TRIANGLES.get(order - 1) == number) {
        return new GmshType(3, order, 3 * order);
      } else if (QUADRANGLES.get(order - 1) == number) {
        return new GmshType(4, order, (order + 1) * (order + 1));
      } else if (INCOMPLETE_QUADRANGLES.get(order - 1) == number) {
        return new GmshType(4, order, 4 * order);
      }
    }
    throw input.invalid(
        "element type "
            + number
            + " is not a line, triangle or quadrangle; mesh the cross-section in one or two"
            + " dimensions");
  }

  int dimension() {
    return Math.min(corners - 1, 2);
  }

  /** The nodes along each edge of an element, from one corner to the next. */
  List<List<Long>> edges(List<Long> tags) {
    List<List<Long>> edges = new ArrayList<>();
    for (int i = 0; i < (corners > 2 ? corners : corners - 1); i++) {
      List<Long> edge = new ArrayList<>(order + 1);
      edge.add(tags.get(i));
      edge.addAll(tags.subList(corners + i * (order - 1), corners + (i + 1) * (order - 1)));
      edge.add(tags.get((i + 1) % corners));
      edges.add(edge);
    }
    return edges;
  }
}

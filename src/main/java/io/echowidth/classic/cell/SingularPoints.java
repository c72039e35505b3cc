package io.echowidth.classic.cell;

import io.echowidth.geometry.Arm;
import io.echowidth.geometry.Layout;
import io.echowidth.geometry.Vertex;
import java.util.List;

/** The edges of conductors and sheets, towards which cells and segments shrink. */
final class SingularPoints {
  /** Radians: a greater bend counts as sharp. Empirical. */
  private static final double SHARP_BEND = 2;

  /**
   * Where the field goes as r^ν, nodes at (i/m)^g leave a far-field error of order h^(2νg). With ν
   * = 1/2 at a free edge, this g makes it h³.
   */
  private static final double SHARP = 3;

  /** The most for the rows of a layer. */
  static final double MILD = 2;

  private final double[] exponents;

  SingularPoints(Layout layout) {
    exponents =
        layout.vertices().stream()
            .mapToDouble(vertex -> isSharp(vertex, layout) ? SHARP : 1)
            .toArray();
  }

  /** Whether it is a free edge, a junction, a sharp wedge or a change of surface. */
  private static boolean isSharp(Vertex vertex, Layout layout) {
    List<Arm> sheets =
        vertex.arms().stream()
            .filter(arm -> layout.edges().get(arm.edge()).surface() != null)
            .toList();
    if (sheets.isEmpty() || vertex.grounded()) {
      return false;
    }
    double between = sheets.getFirst().angle() - sheets.getLast().angle();
    return sheets.size() != 2
        || Math.abs(Math.IEEEremainder(between - Math.PI, 2 * Math.PI)) > SHARP_BEND
        || sheets.stream().map(arm -> layout.edges().get(arm.edge()).surface()).distinct().count()
            > 1;
  }

  /** The power with which elements shrink towards a vertex. */
  double exponent(int vertex) {
    return exponents[vertex];
  }
}

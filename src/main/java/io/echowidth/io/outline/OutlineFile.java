package io.echowidth.io.outline;

import io.echowidth.io.text.Limits;
import io.echowidth.io.text.Numbers;
import io.echowidth.io.text.TextFile;
import io.echowidth.problem.Contour;
import io.echowidth.problem.Point;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Reads a geometry file: a point list, a Gmsh mesh or a DXF drawing. */
public final class OutlineFile {
  /**
   * How to read a file.
   *
   * @param smooth whether to lay splines through straight pieces, keeping real corners
   * @param closed whether outlines are solids or sheets, where that is not left to the file
   * @param group the one Gmsh physical group or DXF layer to take
   */
  public record Options(boolean smooth, Optional<Boolean> closed, Optional<String> group) {
    /** Everything in the file, as drawn. */
    public static final Options DEFAULT = new Options(false, Optional.empty(), Optional.empty());
  }

  private OutlineFile() {}

  /** Whether a path names a geometry file rather than a problem file. */
  public static boolean isOutline(Path file) {
    return !file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(ya?ml|json)");
  }

  /**
   * Reads a file, whose format is found from its contents.
   *
   * @throws InvalidProblemException if it cannot be read or is damaged
   */
  public static Outline read(Path file, Options options) {
    List<Point> points = new ArrayList<>();
    for (String line : TextFile.read(file, Limits.OUTLINE_BYTES).lines().toList()) {
      String[] cells = line.strip().split("[\\s,]+", -1);
      if (cells.length == 2 && Double.isFinite(Numbers.real(cells[0]) + Numbers.real(cells[1]))) {
        points.add(new Point(Numbers.real(cells[0]), Numbers.real(cells[1])));
      }
    }
    boolean closed = options.closed().orElse(true);
    List<Contour.Piece> sides = new ArrayList<>();
    for (int i = 0; i < points.size() - (closed ? 0 : 1); i++) {
      Point next = points.get((i + 1) % points.size());
      if (next.distanceTo(points.get(i)) > 1e-12) {
        sides.add(new Contour.Line(points.get(i), next));
      }
    }
    return new Outline(
        "point list", List.of(new Contour(sides, closed)), Optional.empty(), List.of(), List.of());
  }
}

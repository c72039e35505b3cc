package io.echowidth.io.outline;

import io.echowidth.problem.Contour;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.Point;
import io.echowidth.problem.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a geometry file holds, in the file's own numbers.
 *
 * @param format a name for people, such as "Gmsh 4.1, binary"
 * @param unit the unit that the file declares
 * @param notices what the user should know, each with its place
 * @param faults why the drawing cannot be a body, each with its place; it can still be measured
 */
public record Outline(
    String format,
    List<Contour> contours,
    Optional<Unit> unit,
    List<String> notices,
    List<String> faults) {
  /** A unit of length and its size. */
  public record Unit(String name, double metres) {}

  public Outline {
    contours = List.copyOf(contours);
    notices = List.copyOf(notices);
    faults = List.copyOf(faults);
  }

  /**
   * The outline as the shape of a body. A single loop of straight sides is a polygon.
   *
   * @throws InvalidProblemException if there are faults
   */
  public Shape shape() {
    if (!faults.isEmpty()) {
      throw new InvalidProblemException(faults.getFirst());
    }
    List<Point> corners = new ArrayList<>();
    for (Contour.Piece piece : contours.getFirst().pieces()) {
      if (piece instanceof Contour.Line line) {
        corners.add(line.start());
      }
    }
    boolean polygon =
        contours.size() == 1
            && contours.getFirst().closed()
            && corners.size() == contours.getFirst().pieces().size();
    return polygon ? new Shape.Polygon(corners) : new Shape.Drawing(contours);
  }
}

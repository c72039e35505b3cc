package io.echowidth.io.outline;

import io.echowidth.problem.Contour;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.Point;
import io.echowidth.problem.Shape;
import java.util.List;
import java.util.Optional;

/**
 * What a geometry file holds, in the file's own numbers.
 *
 * @param format a name for people, such as "Gmsh 4.1, binary"
 * @param contours everything that is drawn
 * @param repeats how many contours, at the end of the list, only draw earlier ones again
 * @param unit the unit that the file declares
 * @param notes how the file was read, where nothing is amiss
 * @param notices what the user should know, each with its place; the faults are among them
 * @param faults why the drawing cannot be a body; it can still be measured
 */
public record ImportedOutline(
    String format,
    List<Contour> contours,
    int repeats,
    Optional<Unit> unit,
    List<String> notes,
    List<String> notices,
    List<String> faults) {
  /** A unit of length and its size. */
  public record Unit(String name, double metres) {}

  public ImportedOutline {
    contours = List.copyOf(contours);
    notes = List.copyOf(notes);
    notices = List.copyOf(notices);
    faults = List.copyOf(faults);
  }

  /**
   * The shape of a body. A single contour of straight sides is a polygon or a polyline.
   *
   * @throws InvalidProblemException if there are faults
   */
  public Shape shape() {
    if (!faults.isEmpty()) {
      throw new InvalidProblemException(faults.getFirst());
    }
    List<Contour> distinct = contours.subList(0, contours.size() - repeats);
    Optional<List<Point>> points = Pieces.vertices(distinct.getFirst());
    if (distinct.size() > 1 || points.isEmpty()) {
      return new Shape.Drawing(distinct);
    }
    return distinct.getFirst().closed()
        ? new Shape.Polygon(points.get().subList(0, points.get().size() - 1))
        : new Shape.Polyline(points.get());
  }
}

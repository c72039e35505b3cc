package io.echowidth.geometry.arrangement;

import io.echowidth.geometry.Cell;
import io.echowidth.geometry.Edge;
import io.echowidth.geometry.Layout;
import io.echowidth.geometry.curve.Curve;
import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.green.Stack;
import io.echowidth.problem.Body;
import io.echowidth.problem.Contour;
import io.echowidth.problem.Placement;
import io.echowidth.problem.Point;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Shape;
import io.echowidth.problem.Stratum;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A problem with strata or a period, as plain bodies in a {@link Cell}: a slab for each stratum,
 * the copies of the objects that reach into the cell, and last a frame that hides all beyond it.
 *
 * @param problem with those bodies
 */
public record Unfolding(Problem problem, Layout layout) {
  /** The copies of one object that may reach into a cell. */
  private static final int MOST_COPIES = 1000;

  /** A share of the period that no drawing is likely to single out. */
  private static final double ODD = 0.3183;

  /**
   * Cuts the cell.
   *
   * @param objects the layout of the objects alone
   * @param places sources and observed points, which a cell without a period must hold
   * @param wavelength above the strata, in metres
   */
  public static Unfolding of(
      Problem problem, Layout objects, List<Point> places, double wavelength) {
    List<Stratum> strata = Stack.strataOf(problem);
    List<Bounds> extents =
        IntStream.range(0, problem.bodies().size())
            .mapToObj(body -> extent(problem, body))
            .toList();
    OptionalDouble period = problem.period();
    Bounds held =
        Stream.concat(
                extents.stream(),
                period.isPresent()
                    ? Stream.empty()
                    : places.stream().map(point -> Bounds.around(point, 0)))
            .reduce(Bounds::union)
            .orElse(Bounds.around(0, strata.isEmpty() ? 0 : strata.getFirst().below(), 0));
    if (problem.groundPlane()) {
      held =
          new Bounds(held.minX(), Math.max(0, held.minY()), held.maxX(), Math.max(0, held.maxY()));
    }
    double left = (held.minX() + held.maxX() - period.orElse(0)) / 2;
    Unfolding first =
        within(
            problem,
            objects,
            extents,
            new CellBox(held, strata, period, left - ODD * period.orElse(0), wavelength));
    if (period.isEmpty()) {
      return first;
    }
    // Only a first cell shows where the copies meet each other and the strata.
    Cell cell = first.layout.cell().orElseThrow();
    List<Edge> edges =
        first.layout.edges().stream()
            .filter(
                edge ->
                    Stream.of(edge.body(), edge.right().body())
                            .anyMatch(body -> cell.copyOf(body).object() >= 0)
                        && !cell.isWall(edge))
            .toList();
    double cut = CellBox.cut(edges, cell.box().minX(), period.getAsDouble(), left);
    return within(problem, objects, extents, new CellBox(held, strata, period, cut, wavelength));
  }

  private static Bounds extent(Problem problem, int body) {
    return Curve.boundsOf(
        Outlines.of(problem, body).stream()
            .flatMap(outline -> outline.strokes().stream())
            .map(Outline.Stroke::curve)
            .toList());
  }

  private static Unfolding within(
      Problem problem, Layout objects, List<Bounds> extents, CellBox chosen) {
    Bounds box = chosen.box;
    Bounds beyond = box.grown(chosen.margin);
    List<Body> bodies = new ArrayList<>();
    List<Cell.Copy> copies = new ArrayList<>();
    List<Stratum> strata = problem.strata();
    for (int i = 0; i < strata.size(); i++) {
      if (strata.get(i).below() > box.minY()
          && (i + 1 == strata.size() || strata.get(i + 1).below() < box.maxY())) {
        bodies.add(
            slab(beyond, strata.get(i).below())
                .withSubstance(strata.get(i).substance())
                .withName("stratum " + (i + 1)));
        copies.add(Cell.Copy.NONE);
      }
    }
    for (int object = 0; object < extents.size(); object++) {
      for (int periods : shifts(problem, object, extents.get(object), box)) {
        bodies.add(
            moved(problem.bodies().get(object), periods * problem.period().orElse(0))
                .withName(problem.label(object)));
        copies.add(new Cell.Copy(object, periods));
      }
    }
    if (problem.groundPlane() && box.minY() < 0) {
      bodies.add(slab(beyond, 0).withName("the ground"));
      copies.add(Cell.Copy.NONE);
    }
    Bounds all = beyond;
    for (int i = 0; i < copies.size(); i++) {
      Cell.Copy copy = copies.get(i);
      if (copy.object() >= 0) {
        Bounds own = extents.get(copy.object());
        double shift = copy.periods() * problem.period().orElse(0);
        all = all.union(new Bounds(own.minX() + shift, own.minY(), own.maxX() + shift, own.maxY()));
      }
    }
    List<Contour> frame =
        Stream.of(all.grown(chosen.margin), box)
            .map(each -> Contours.polyline(each.corners(), true))
            .toList();
    bodies.add(Body.of(new Shape.Drawing(frame)).withName("the cell"));
    copies.add(Cell.Copy.NONE);
    Problem plain = problem.toBuilder().bodies(bodies).groundPlane(false).build();
    Cell cell = new Cell(box, chosen.margin, problem.period().isPresent(), List.copyOf(copies));
    return new Unfolding(
        plain,
        new CellLayout(Arrangement.of(plain), cell, Stack.strataOf(problem), objects.warnings()));
  }

  private static int[] shifts(Problem problem, int object, Bounds extent, Bounds box) {
    if (problem.period().isEmpty()) {
      return new int[] {0};
    }
    double period = problem.period().getAsDouble();
    double first = Math.ceil((box.minX() - extent.maxX()) / period);
    double last = Math.floor((box.maxX() - extent.minX()) / period);
    if (last - first >= MOST_COPIES || Math.abs(first) > Integer.MAX_VALUE / 2.0) {
      throw problem.invalid(
          object,
          "it is over "
              + MOST_COPIES
              + " periods wide, or very many from the others; check the period and the units");
    }
    return IntStream.rangeClosed((int) first, (int) last).toArray();
  }

  private static Body moved(Body body, double shift) {
    Placement placement = body.placement();
    Point translation = new Point(placement.translation().x() + shift, placement.translation().y());
    return body.withPlacement(new Placement(placement.scale(), placement.rotation(), translation));
  }

  private static Body slab(Bounds beyond, double top) {
    return Body.of(
        new Shape.Polygon(
            new Bounds(beyond.minX(), beyond.minY(), beyond.maxX(), Math.min(top, beyond.maxY()))
                .corners()));
  }
}

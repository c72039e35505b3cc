package io.echowidth.boundary;

import io.echowidth.geometry.Arm;
import io.echowidth.geometry.Bounds;
import io.echowidth.geometry.Curve;
import io.echowidth.geometry.Edge;
import io.echowidth.geometry.Layout;
import io.echowidth.geometry.Vertex;
import io.echowidth.problem.Material;
import io.echowidth.problem.Point;
import io.echowidth.special.GaussLegendre;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The spaces that opaque walls seal off, such as the inside of a closed conducting sheet. With no
 * source inside they hold no field, and treating them as solid keeps their resonances out.
 */
final class Chambers {
  private final Layout layout;
  private final List<Chamber> dark = new ArrayList<>();
  private final BitSet darkSides = new BitSet();
  private final BitSet walls = new BitSet();

  /** A side is 2·edge, plus 1 for the right. Each is walked with the chamber on the left. */
  private record Chamber(Set<Integer> sides, Bounds bounds) {}

  Chambers(Layout layout, List<Point> sources) {
    this.layout = layout;
    List<Edge> edges = layout.edges();
    for (int i = 0; i < edges.size(); i++) {
      walls.set(
          i, !edges.get(i).left().isPenetrable() || Material.PEC.equals(edges.get(i).surface()));
    }
    BitSet seen = new BitSet();
    for (int side = 0; side < 2 * edges.size(); side++) {
      boolean open = side % 2 == 1 || edges.get(side / 2).left().isPenetrable();
      if (walls.get(side / 2) && open && !seen.get(side)) {
        trace(side, seen)
            .filter(chamber -> sources.stream().noneMatch(source -> holds(chamber, source)))
            .ifPresent(dark::add);
      }
    }
    dark.forEach(chamber -> chamber.sides().forEach(darkSides::set));
  }

  /** Whether a point is sealed off from every source. */
  boolean isDark(Point point) {
    for (Chamber chamber : dark) {
      if (holds(chamber, point)) {
        return true;
      }
    }
    return false;
  }

  /** Whether one side of an edge is. */
  boolean isDark(int edge, boolean right) {
    if (darkSides.get(2 * edge + (right ? 1 : 0))) {
      return true;
    }
    Point middle = layout.edges().get(edge).curve().point(0.5);
    for (Chamber chamber : dark) {
      if (within(chamber.bounds(), middle)
          && !chamber.sides().contains(2 * edge)
          && !chamber.sides().contains(2 * edge + 1)
          && holds(chamber, middle)) {
        return true;
      }
    }
    return false;
  }

  private Optional<Chamber> trace(int first, BitSet seen) {
    Set<Integer> sides = new LinkedHashSet<>();
    Bounds bounds = curve(first).bounds();
    // A closed walk of positive area surrounds what is on its left.
    double enclosed = 0;
    int side = first;
    do {
      seen.set(side);
      sides.add(side);
      bounds = bounds.union(curve(side).bounds());
      enclosed += (side % 2 == 0 ? 1 : -1) * area(curve(side), layout.bounds().minX());
      side = next(side);
    } while (side >= 0 && !seen.get(side));
    boolean encloses =
        side == first && enclosed > 1e-12 * bounds.diagonal() * layout.bounds().diagonal();
    return encloses ? Optional.of(new Chamber(sides, bounds)) : Optional.empty();
  }

  /** The side that follows, going clockwise round the far vertex or along the ground; or −1. */
  private int next(int side) {
    Edge edge = layout.edges().get(side / 2);
    Vertex vertex = layout.vertices().get(side % 2 == 0 ? edge.end() : edge.start());
    List<Arm> arms = wallArms(vertex);
    int index = 0;
    while (arms.get(index).edge() != side / 2) {
      index++;
    }
    if (index > 0 || !vertex.grounded()) {
      return leaving(arms.get((index + arms.size() - 1) % arms.size()));
    }
    return layout.vertices().stream()
        .filter(other -> other.grounded() && other.position().x() > vertex.position().x())
        .filter(other -> !wallArms(other).isEmpty())
        .min(Comparator.comparingDouble(other -> other.position().x()))
        .map(other -> leaving(wallArms(other).getLast()))
        .orElse(-1);
  }

  private List<Arm> wallArms(Vertex vertex) {
    List<Arm> arms = new ArrayList<>();
    for (Arm arm : vertex.arms()) {
      if (walls.get(arm.edge())) {
        arms.add(arm);
      }
    }
    return arms;
  }

  private static int leaving(Arm arm) {
    return 2 * arm.edge() + (arm.outgoing() ? 0 : 1);
  }

  /** Returns ∫ (x − origin) dy, to which a stretch of the ground adds nothing. */
  private static double area(Curve curve, double origin) {
    GaussLegendre rule = GaussLegendre.of(curve.isStraight() ? 1 : 64);
    double area = 0;
    for (int i = 0; i < rule.size(); i++) {
      double t = (1 + rule.node(i)) / 2;
      area += rule.weight(i) / 2 * (curve.x(t) - origin) * curve.dy(t);
    }
    return area;
  }

  private boolean holds(Chamber chamber, Point point) {
    if (!within(chamber.bounds(), point)) {
      return false;
    }
    // A ray towards +x never meets the stretches of ground that close the walk.
    boolean inside = false;
    for (int side : chamber.sides()) {
      Edge edge = layout.edges().get(side / 2);
      Point start = layout.vertices().get(edge.start()).position();
      Point end = layout.vertices().get(edge.end()).position();
      inside ^= crosses(edge.curve(), 0, 1, start, end, point);
    }
    return inside;
  }

  /** Whether the ray crosses part of a curve an odd number of times. */
  private static boolean crosses(
      Curve curve, double from, double to, Point start, Point end, Point point) {
    if (!curve.isStraight()
        && to - from > 1e-9
        && within(curve.bounds(), point)
        && point.distanceTo(start) + point.distanceTo(end)
            < 1.01 * (curve.lengthTo(to) - curve.lengthTo(from))) {
      double half = (from + to) / 2;
      Point middle = curve.point(half);
      return crosses(curve, from, half, start, middle, point)
          ^ crosses(curve, half, to, middle, end, point);
    }
    return (start.y() > point.y()) != (end.y() > point.y())
        && point.x()
            < start.x() + (point.y() - start.y()) * (end.x() - start.x()) / (end.y() - start.y());
  }

  private static boolean within(Bounds bounds, Point point) {
    return point.x() >= bounds.minX()
        && point.x() <= bounds.maxX()
        && point.y() >= bounds.minY()
        && point.y() <= bounds.maxY();
  }

  private Curve curve(int side) {
    return layout.edges().get(side / 2).curve();
  }
}

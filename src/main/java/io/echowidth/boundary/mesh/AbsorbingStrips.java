package io.echowidth.boundary.mesh;

import io.echowidth.boundary.topology.CurrentLoops;
import io.echowidth.boundary.topology.EdgeCondition;
import io.echowidth.boundary.topology.MediumRegions;
import io.echowidth.geometry.Arm;
import io.echowidth.geometry.panel.Panel;
import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.geometry.spatial.SpatialIndex;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Point;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;

/**
 * Small resistive strips Γ inside closed conductors, which make the electric-field equation unique.
 *
 * <p>On the wall S the equation is E = 0, and on a strip it is E = R·J with R > 0, where E is the
 * incident field plus that of the currents on both S and Γ. The physical current on S leaves no
 * field inside, so with J = 0 on Γ it solves both: the strips change nothing.
 *
 * <p>No other current does. With no incident field, the field outside vanishes on S and so
 * everywhere. No power then crosses S, and Poynting's theorem inside gives R·∫|J|² = 0 over Γ. So J
 * = 0 and E = 0 on Γ: the field inside is a cavity mode with a node on every strip. Irregular
 * places and depths rule that out, the inside field is zero, and so is its jump, the current on S.
 * Each strip also carries a magnetic current, for which the dual argument holds; that damps the TE
 * modes, the static one among them.
 *
 * <p>Unlike a combined-field equation this keeps the matrix symmetric, and so the far field's error
 * the square of the current's.
 */
public final class AbsorbingStrips {
  /** A mode that loses this many nepers on a way round the body cannot ring. */
  private static final double DAMPED_NEPERS = 50;

  /** Beyond a perimeter of this many wavelengths, the count grows only as its square root. */
  private static final double LINEAR_WAVELENGTHS = 200;

  /** About a quarter wave behind the wall, where a standing wave has its first maximum. */
  private static final double DEPTH_IN_WAVELENGTHS = 0.2;

  /** The depth in a small body: about half the radius of a circle. */
  private static final double DEPTH_IN_PERIMETERS = 1.0 / 12;

  /** The radius kept clear round a strip, over its depth; its half-length is a third of that. */
  private static final double ROOM = 0.3;

  /** A body of w wavelengths round gets LEAST + √w + PER_WAVELENGTH·w strips; by trial. */
  private static final int LEAST = 3;

  private static final double PER_WAVELENGTH = 0.125;
  private static final double GOLDEN = 0.6180339887498949;

  private AbsorbingStrips() {}

  public static List<Absorber> place(MediumRegions regions, List<Piece> pieces) {
    List<Absorber> absorbers = new ArrayList<>();
    List<List<Piece>> outlines = outlines(regions, pieces);
    SpatialIndex walls = Piece.index(outlines.isEmpty() ? List.of() : pieces);
    BiPredicate<Point, Double> clear =
        (point, room) ->
            !walls.anyMeeting(
                Bounds.around(point, room), i -> pieces.get(i).panel().distanceTo(point) <= room);
    for (List<Piece> outline : outlines) {
      double perimeter = 0;
      for (Piece piece : outline) {
        perimeter += piece.panel().length();
      }
      int region = regions.walls().get(outline.getFirst().edge()).regions().getFirst();
      Complex wavenumber = regions.wavenumber(region);
      // Too small or too lossy to resonate; a loop unknown handles a small body's static mode.
      // Behind the walls of a graded region lies a load already.
      if (regions.isCondensed(region)
          || wavenumber.abs() * perimeter < CurrentLoops.SMALL
          || -wavenumber.im() * perimeter > DAMPED_NEPERS) {
        continue;
      }
      double wavelength = 2 * Math.PI / wavenumber.abs();
      double waves = perimeter / wavelength;
      int count =
          LEAST + (int) (Math.sqrt(waves) + PER_WAVELENGTH * Math.min(waves, LINEAR_WAVELENGTHS));
      // Irregular places and depths, so that no mode has a node at all of them.
      List<Panel> placed = new ArrayList<>();
      int index = 0;
      double passed = 0;
      for (int i = 0; i < count; i++) {
        double along = (i + 0.1 + 0.8 * ((i + 1) * GOLDEN % 1)) / count * perimeter;
        while (passed + outline.get(index).panel().length() < along) {
          passed += outline.get(index++).panel().length();
        }
        double u = 2 * (along - passed) / outline.get(index).panel().length() - 1;
        double depth =
            Math.min(DEPTH_IN_WAVELENGTHS * wavelength, DEPTH_IN_PERIMETERS * perimeter)
                * (0.6 + 0.6 * (i * Math.sqrt(2) % 1));
        sink(regions, clear, outline.get(index), u, depth, placed).ifPresent(placed::add);
      }
      // Twice the radiation resistance kρ²/(k·ε) of one function of integral 2 absorbs about the
      // most.
      List<Double> load = List.of(2 * wavenumber.absSquared() / regions.wave().wavenumber());
      placed.forEach(panel -> absorbers.add(new Absorber(panel, region, load)));
    }
    return absorbers;
  }

  /** The pieces of each connected run of solid conductor in one region. */
  private static List<List<Piece>> outlines(MediumRegions regions, List<Piece> pieces) {
    List<EdgeCondition> walls = regions.walls();
    int[] group = new int[walls.size()];
    Arrays.fill(group, -1);
    List<List<Piece>> outlines = new ArrayList<>();
    for (Piece piece : pieces) {
      if (walls.get(piece.edge()).isSolidConductor()) {
        if (group[piece.edge()] < 0) {
          spread(regions, piece.edge(), outlines.size(), group);
          outlines.add(new ArrayList<>());
        }
        outlines.get(group[piece.edge()]).add(piece);
      }
    }
    return outlines;
  }

  private static void spread(MediumRegions regions, int first, int number, int[] group) {
    Deque<Integer> open = new ArrayDeque<>(List.of(first));
    group[first] = number;
    while (!open.isEmpty()) {
      EdgeCondition wall = regions.walls().get(open.remove());
      for (int vertex : List.of(wall.edge().start(), wall.edge().end())) {
        List<Arm> arms = regions.arms(regions.context().layout().vertices().get(vertex));
        for (int i = 0; i < arms.size(); i++) {
          // Follow the solid's own outline, so that two solids which touch stay two.
          Arm from = arms.get(i);
          Arm to = arms.get((i + 1) % arms.size());
          if (regions.after(from) == MediumRegions.NONE
              && (group[from.edge()] == number) != (group[to.edge()] == number)) {
            int other = group[from.edge()] == number ? to.edge() : from.edge();
            EdgeCondition next = regions.walls().get(other);
            if (group[other] < 0
                && next.isSolidConductor()
                && next.regions().equals(wall.regions())) {
              group[other] = number;
              open.add(other);
            }
          }
        }
      }
    }
  }

  /** A strip behind a point of the surface, as deep as asked or as the body's thickness allows. */
  private static Optional<Panel> sink(
      MediumRegions regions,
      BiPredicate<Point, Double> clearOfWalls,
      Piece piece,
      double u,
      double asked,
      List<Panel> placed) {
    Panel panel = piece.panel();
    Point foot = panel.point(u);
    double alongX = panel.dx(u) / panel.speed(u);
    double alongY = panel.dy(u) / panel.speed(u);
    double inward = regions.walls().get(piece.edge()).left() == MediumRegions.NONE ? 1 : -1;
    for (double depth = asked; depth > 1e-6 * asked; depth *= 0.6) {
      Point center =
          new Point(foot.x() - inward * depth * alongY, foot.y() + inward * depth * alongX);
      double room = ROOM * depth;
      if (regions.regionAt(center) == MediumRegions.NONE
          && regions.wave().background().clearance(center) >= room
          && clearOfWalls.test(center, 2 * room)
          && placed.stream().allMatch(other -> other.distanceTo(center) > room)) {
        double half = depth / 10;
        return Optional.of(
            Panel.straight(
                new Point(center.x() - half * alongX, center.y() - half * alongY),
                new Point(center.x() + half * alongX, center.y() + half * alongY)));
      }
    }
    return Optional.empty();
  }
}

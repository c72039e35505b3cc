package io.echowidth.boundary.mesh;

import io.echowidth.boundary.topology.EdgeCondition;
import io.echowidth.boundary.topology.MediumRegions;
import io.echowidth.geometry.panel.Panel;
import io.echowidth.geometry.spatial.Affine;
import io.echowidth.geometry.spatial.SpatialIndex;
import io.echowidth.green.Background;
import io.echowidth.material.Medium;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Resistive sheets behind the interfaces of large bodies of high contrast, such as real metals.
 *
 * <p>The interface equations hold the error of an iteration in a cavity that has the body's shape,
 * the outer medium within and the body's medium round it. Where that reflects strongly, the error
 * rings for hundreds of steps. A sheet just inside its wall absorbs it as a Salisbury screen does.
 */
public final class AbsorbingLinings {
  /** Walls that reflect less of a wave's amplitude than this need none; by trial. */
  private static final double LEAST_REFLECTION = 0.5;

  /** Nor do outlines of fewer radians, whose modes are few. */
  private static final double LEAST_PHASE = 100;

  /** In radians: there a standing wave has much of both its E and its H, whatever the wall. */
  private static final double DEPTH = 1;

  /** A sheet is a copy of its panel that is this much shorter, so that neighbours do not cross. */
  private static final double SHORTENED = 0.95;

  /** The polynomials beyond the phase of half a panel. */
  private static final int SPARE_TERMS = 3;

  private AbsorbingLinings() {}

  /** None unless the system is to be iterated on. */
  public static List<Absorber> place(MediumRegions regions, List<Piece> pieces) {
    List<Piece> lined =
        pieces.stream().filter(piece -> regions.isIterated() && needsOne(regions, piece)).toList();
    SpatialIndex index = Piece.index(lined.isEmpty() ? List.of() : pieces);
    List<Absorber> linings = new ArrayList<>();
    for (Piece piece : lined) {
      int region = regions.walls().get(piece.edge()).right();
      double wavenumber = regions.wavenumber(region).abs();
      Panel sheet = behind(piece.panel(), DEPTH / wavenumber);
      double room = DEPTH / wavenumber / 2;
      List<Panel> walls =
          index.meeting(sheet.bounds().grown(room)).stream()
              .map(pieces::get)
              .filter(other -> regions.walls().get(other.edge()).regions().contains(region))
              .map(Piece::panel)
              .toList();
      if (regions.regionAt(sheet.point(0)) != region
          && isClear(sheet, walls, regions.wave().background(), room)) {
        linings.add(
            new Absorber(sheet, region, loads(sheet, wavenumber, regions.wave().wavenumber())));
      }
    }
    return linings;
  }

  private static boolean needsOne(MediumRegions regions, Piece piece) {
    EdgeCondition wall = regions.walls().get(piece.edge());
    if (wall.kind() != EdgeCondition.Kind.INTERFACE || !wall.isActive()) {
      return false;
    }
    Complex wavenumber = regions.wavenumber(wall.right());
    Complex outer = impedance(regions.media().get(wall.right()));
    Complex inner = impedance(regions.media().get(wall.left()));
    return outer.minus(inner).abs() > LEAST_REFLECTION * outer.plus(inner).abs()
        && wavenumber.abs() * wall.edge().outlineLength() > LEAST_PHASE
        && wavenumber.abs() * piece.panel().length() > Math.PI
        && -wavenumber.im() * piece.panel().length() < 1;
  }

  private static Complex impedance(Medium medium) {
    return medium.mu().over(medium.epsilon()).sqrt();
  }

  /** On the left of a panel, against its normal. */
  private static Panel behind(Panel panel, double depth) {
    Point middle = panel.point(0);
    double step = depth / panel.speed(0);
    return panel.mapped(
        new Affine(
            SHORTENED,
            0,
            0,
            SHORTENED,
            (1 - SHORTENED) * middle.x() - step * panel.dy(0),
            (1 - SHORTENED) * middle.y() + step * panel.dx(0)));
  }

  /** Its samples lie closer together than the room, so no wall can pass between them. */
  private static boolean isClear(
      Panel sheet, List<Panel> walls, Background background, double room) {
    int steps = (int) (2 * sheet.topSpeed() / room) + 1;
    return IntStream.rangeClosed(0, steps)
        .mapToObj(i -> sheet.point(2.0 * i / steps - 1))
        .allMatch(
            point ->
                background.clearance(point) > room
                    && walls.stream().allMatch(wall -> wall.distanceTo(point) > room));
  }

  /** Those of a resistance kρ/(k·ε), the medium's own, for the functions P(n)/|dr/du|. */
  private static List<Double> loads(Panel sheet, double across, double wavenumber) {
    return IntStream.range(0, (int) (across * sheet.length() / 2) + SPARE_TERMS)
        .mapToObj(n -> across / wavenumber * 4 / ((2 * n + 1) * sheet.length()))
        .toList();
  }
}

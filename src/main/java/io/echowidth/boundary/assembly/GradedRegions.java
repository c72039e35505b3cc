package io.echowidth.boundary.assembly;

import io.echowidth.boundary.mesh.MeshCriteria;
import io.echowidth.boundary.mesh.Piece;
import io.echowidth.boundary.space.Element;
import io.echowidth.boundary.space.FunctionSpace;
import io.echowidth.boundary.topology.EdgeCondition;
import io.echowidth.boundary.topology.MediumRegions;
import io.echowidth.field.source.Incident;
import io.echowidth.geometry.Vertex;
import io.echowidth.geometry.curve.Curve;
import io.echowidth.linalg.ComplexVector;
import io.echowidth.problem.Point;
import io.echowidth.volume.AxialEquations;
import io.echowidth.volume.BorderCurrent;
import io.echowidth.volume.GradedRegion;
import io.echowidth.volume.Resolution;
import io.echowidth.volume.grading.GradedMedium;
import io.echowidth.volume.mesh.Border;
import io.echowidth.volume.mesh.Focus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The graded regions of one mesh, each with its triangles, as parts of the boundary equations. */
public final class GradedRegions {
  /** The innermost triangles at a source, over 1/k or the region's size; by trial. */
  private static final double AT_SOURCE = 0.02;

  /**
   * But no more than this share of the way to a point that is observed, nor less than this of the
   * size.
   */
  private static final double TO_OBSERVER = 0.2;

  private static final double LEAST_AT_SOURCE = 1e-7;

  /** The radians within which a singular point shapes the mesh. */
  private static final double REACH = 2;

  /** The bound on a field's error at a point is about this many times the error. */
  public static final double FIELD_SLACK = 10;

  private final MeshCriteria criteria;
  private final MediumRegions regions;
  private final FunctionSpace space;
  private final NavigableMap<Integer, GradedRegion> byRegion = new TreeMap<>();

  /** A region that has no resolution yet gets a first one. */
  GradedRegions(MeshCriteria criteria, FunctionSpace space, Map<Integer, Resolution> resolutions) {
    this.criteria = criteria;
    this.space = space;
    regions = criteria.regions();
    regions
        .graded()
        .forEach(
            (region, medium) ->
                byRegion.put(region, mesh(region, medium, resolutions.get(region))));
  }

  private GradedRegion mesh(int region, GradedMedium medium, @Nullable Resolution known) {
    List<Border> borders = new ArrayList<>();
    List<List<BorderCurrent>> currents = new ArrayList<>();
    for (Element element : space.elementsIn(region)) {
      Piece piece = Objects.requireNonNull(element.piece());
      borders.add(border(region, piece));
      currents.add(CondensedRegions.currents(region, element));
    }
    for (int edge = 0; edge < regions.walls().size(); edge++) {
      if (regions.walls().get(edge).left() == region && !regions.walls().get(edge).isActive()) {
        borders.add(border(region, criteria.piece(edge, 0, 1, 0)));
        currents.add(List.of());
      }
    }
    double size =
        Curve.boundsOf(regions.wallsOf(region).stream().map(wall -> wall.edge().curve()).toList())
            .diagonal();
    Resolution resolution = (known == null ? first(region, size) : known).with(corners(region));
    return new GradedRegion(
        new AxialEquations(medium, regions.wave(), regions.context().fields()),
        resolution,
        borders,
        currents);
  }

  private Border border(int region, Piece piece) {
    EdgeCondition wall = regions.walls().get(piece.edge());
    return new Border(
        piece.panel(),
        criteria.point(piece.edge(), piece.from()),
        criteria.point(piece.edge(), piece.to()),
        piece.degree(),
        wall.left() == region,
        wall.right() == region);
  }

  private Resolution first(int region, double size) {
    List<Point> observed = criteria.observedIn(region);
    List<Focus> sources = new ArrayList<>();
    for (Point source : regions.sourcesIn(region)) {
      double scale = Math.min(size, 1 / wavenumber(region, source));
      double nearest =
          observed.stream()
              .mapToDouble(source::distanceTo)
              .filter(distance -> distance > 0)
              .min()
              .orElse(size);
      sources.add(
          new Focus(
              source,
              Math.clamp(TO_OBSERVER * nearest, LEAST_AT_SOURCE * scale, AT_SOURCE * scale),
              REACH * scale));
    }
    double asked = regions.context().problem().settings().tolerance();
    return Resolution.first(
        criteria.tolerance() * criteria.contrast(),
        observed.isEmpty() ? 1 : FIELD_SLACK * asked,
        size * regions.wave().transverse(),
        sources);
  }

  private double wavenumber(int region, Point point) {
    return Math.max(
        regions.wave().transverse(),
        regions.wave().transverse(regions.mediumAt(region, point)).abs());
  }

  /** The innermost triangles at a singular vertex are as large as the panels there. */
  private List<Focus> corners(int region) {
    List<Focus> foci = new ArrayList<>();
    List<Vertex> vertices = regions.context().layout().vertices();
    for (int i = 0; i < vertices.size(); i++) {
      Point at = vertices.get(i).position();
      if (criteria.corner(i).isSingular()) {
        regions.arms(vertices.get(i)).stream()
            .filter(arm -> regions.wall(arm).regions().contains(region))
            .mapToDouble(
                arm ->
                    space
                        .elementAt(arm.edge(), arm.outgoing() ? 0 : 1)
                        .orElseThrow()
                        .panel()
                        .length())
            .max()
            .ifPresent(radius -> foci.add(new Focus(at, radius, REACH / wavenumber(region, at))));
      }
    }
    return foci;
  }

  /** By their numbers among all regions. */
  public NavigableMap<Integer, GradedRegion> byRegion() {
    return byRegion;
  }

  /** What a solution for some sources, each within one region, does to one of them. */
  public GradedRegion.Drive drive(int region, ComplexVector solution, List<Incident> parts) {
    return new GradedRegion.Drive(
        solution, parts.stream().filter(part -> regions.regionOf(part) == region).toList());
  }

  /** What all of them take from each solution that has no source inside. */
  public double[] absorptions(List<ComplexVector> solutions) {
    double[] powers = new double[solutions.size()];
    for (GradedRegion region : byRegion.values()) {
      List<Double> own =
          region.absorptions(
              solutions.stream().map(each -> new GradedRegion.Drive(each, List.of())).toList());
      Arrays.setAll(powers, i -> powers[i] + own.get(i));
    }
    return powers;
  }
}

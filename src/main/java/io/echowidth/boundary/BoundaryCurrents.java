package io.echowidth.boundary;

import io.echowidth.field.Clearance;
import io.echowidth.field.Field;
import io.echowidth.field.Incident;
import io.echowidth.field.LineSource;
import io.echowidth.field.PanelCurrent;
import io.echowidth.field.Radiators;
import io.echowidth.field.SourcePoints;
import io.echowidth.field.SurfaceCurrent;
import io.echowidth.field.SurfaceField;
import io.echowidth.field.VectorArray;
import io.echowidth.formulation.Induced;
import io.echowidth.formulation.Station;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.mesh.GradedRule;
import io.echowidth.mesh.Medium;
import io.echowidth.mesh.Panel;
import io.echowidth.problem.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** One solution of the boundary equations, and what follows from it. */
final class BoundaryCurrents implements Induced {
  final double[] re;
  final double[] im;
  private final Regions regions;
  private final Space space;
  private final Exposure outside;
  private final Incident incident;
  private final Map<Integer, SurfaceField> radiated = new ConcurrentHashMap<>();
  private final Map<Piece, PanelCurrent> reported = new ConcurrentHashMap<>();

  BoundaryCurrents(
      Regions regions,
      Space space,
      Exposure outside,
      Incident incident,
      ComplexMatrix solutions,
      int column) {
    this.regions = regions;
    this.space = space;
    this.outside = outside;
    this.incident = incident;
    re = new double[solutions.rows()];
    im = new double[solutions.rows()];
    solutions.getColumn(column, re, im);
  }

  @Override
  public Radiators radiators() {
    SourcePoints points = outside.currents(re, im);
    if (incident instanceof LineSource source && !source.medium().equals(Medium.VACUUM)) {
      // The surface then radiates the whole field, of which the source's own is not scattered.
      points.addLine(source.position(), source.electric().negate(), source.magnetic().negate());
    }
    return points.radiators();
  }

  @Override
  public SurfaceCurrent current(Station station) {
    Element element = space.elementAt(station.edge(), station.parameter()).orElse(null);
    Piece piece = element == null ? null : element.piece();
    if (element == null || piece == null) {
      return SurfaceCurrent.ZERO;
    }
    double u = 2 * (station.parameter() - piece.from()) / (piece.to() - piece.from()) - 1;
    return reported.computeIfAbsent(piece, key -> net(element)).at(u);
  }

  /** On a sheet, the sum of both sides' J; elsewhere the currents on the side of the normal. */
  private PanelCurrent net(Element element) {
    PanelCurrent current = new PanelCurrent(element.panel(), element.terms());
    for (Basis basis : element.bases()) {
      basis.expand(re, im, 1, current);
    }
    return current;
  }

  @Override
  public List<Field> fields(List<Point> points) {
    List<Panel> panels = new ArrayList<>();
    List<Wall> walls = new ArrayList<>();
    for (Element element : space.elements()) {
      Piece piece = element.piece();
      if (piece != null) {
        panels.add(element.panel());
        walls.add(regions.walls().get(piece.edge()));
      }
    }
    List<Point> cleared = new ArrayList<>();
    Map<Integer, List<Integer>> byRegion = new TreeMap<>();
    for (Point point : points) {
      Optional<Clearance> near =
          Clearance.of(
              panels,
              point,
              panel -> walls.get(panel).left() != Regions.NONE,
              panel -> walls.get(panel).right() != Regions.NONE);
      int region =
          near.isPresent()
              ? side(walls.get(near.get().panel()), near.get().right())
              : regions.regionAt(point);
      if (region != Regions.NONE) {
        byRegion.computeIfAbsent(region, key -> new ArrayList<>()).add(cleared.size());
      }
      cleared.add(near.isPresent() ? near.get().point() : point);
    }
    List<Field> fields = new ArrayList<>(Collections.nCopies(points.size(), Field.ZERO));
    byRegion.forEach(
        (region, indices) -> {
          List<Field> own = fieldsIn(region, indices.stream().map(cleared::get).toList());
          for (int i = 0; i < indices.size(); i++) {
            fields.set(indices.get(i), own.get(i));
          }
        });
    return fields;
  }

  private static int side(Wall wall, boolean right) {
    return right ? wall.right() : wall.left();
  }

  private List<Field> fieldsIn(int region, List<Point> points) {
    List<Field> fields = radiated.computeIfAbsent(region, this::surfaceField).at(points);
    if (incident.medium().equals(regions.media().get(region))) {
      double[] x = points.stream().mapToDouble(Point::x).toArray();
      double[] y = points.stream().mapToDouble(Point::y).toArray();
      VectorArray direct = new VectorArray(x.length);
      incident.addField(regions.wave(), x, y, x.length, direct);
      for (int i = 0; i < x.length; i++) {
        fields.set(i, fields.get(i).plus(direct.field(i)));
      }
    }
    return fields;
  }

  private SurfaceField surfaceField(int region) {
    List<PanelCurrent> currents = new ArrayList<>();
    for (Element element : space.elements()) {
      if (element.regions().contains(region)) {
        currents.add(element.currentIn(region, re, im));
      }
    }
    return new SurfaceField(regions.wave(), regions.media().get(region), currents, true);
  }

  /**
   * The flux of Poynting's vector out of the lossless regions, which is Re(E·conj J) on each wall.
   */
  @Override
  public double absorption() {
    double power = 0;
    for (Element element : space.elements()) {
      Piece piece = element.piece();
      if (piece == null) {
        continue;
      }
      Wall wall = regions.walls().get(piece.edge());
      boolean between =
          wall.kind() == Wall.Kind.INTERFACE && isLossless(wall.left()) == isLossless(wall.right());
      if (wall.kind() != Wall.Kind.ELECTRIC && wall.kind() != Wall.Kind.MAGNETIC && !between) {
        for (int region : element.regions()) {
          power += isLossless(region) ? outflow(element, piece, wall, region) : 0;
        }
      }
    }
    return power;
  }

  private double outflow(Element element, Piece piece, Wall wall, int region) {
    PanelCurrent current = element.currentIn(region, re, im);
    GradedRule rule = SurfaceTerms.rule(wall, piece);
    double power = 0;
    for (int i = 0; i < rule.count(); i++) {
      double u = rule.nodes()[i];
      SurfaceCurrent at = current.at(u);
      double density =
          wall.left() == wall.right()
              ? wall.resistance(piece.parameter(u)).re()
                  * (at.jz().absSquared() + at.jt().absSquared())
              : (region == wall.right() ? 1 : -1)
                  * at.mt()
                      .times(at.jz().conjugate())
                      .minus(at.mz().times(at.jt().conjugate()))
                      .re();
      power += rule.weights()[i] * element.panel().speed(u) * density;
    }
    return power;
  }

  private boolean isLossless(int region) {
    Medium medium = regions.media().get(region);
    return medium.epsilon().im() == 0 && medium.mu().im() == 0;
  }
}

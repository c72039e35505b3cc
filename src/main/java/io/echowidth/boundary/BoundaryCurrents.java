package io.echowidth.boundary;

import io.echowidth.boundary.assembly.Absorption;
import io.echowidth.boundary.assembly.BoundaryMatrix;
import io.echowidth.boundary.assembly.GapAdmittance;
import io.echowidth.boundary.assembly.GradedRegions;
import io.echowidth.boundary.assembly.IncidentFieldTester;
import io.echowidth.boundary.mesh.Piece;
import io.echowidth.boundary.space.Element;
import io.echowidth.boundary.space.FunctionSpace;
import io.echowidth.boundary.topology.EdgeCondition;
import io.echowidth.boundary.topology.MediumRegions;
import io.echowidth.exterior.ExteriorField;
import io.echowidth.field.Field;
import io.echowidth.field.SurfaceCurrent;
import io.echowidth.field.radiation.Clearance;
import io.echowidth.field.radiation.FarFieldSum;
import io.echowidth.field.radiation.PanelCurrent;
import io.echowidth.field.radiation.PointCurrents;
import io.echowidth.field.radiation.SurfaceField;
import io.echowidth.field.source.GapField;
import io.echowidth.field.source.Incident;
import io.echowidth.formulation.Induced;
import io.echowidth.formulation.Station;
import io.echowidth.geometry.Cell;
import io.echowidth.linalg.ComplexVector;
import io.echowidth.material.Medium;
import io.echowidth.parallel.Workers;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Point;
import io.echowidth.result.Order;
import io.echowidth.volume.GradedRegion;
import io.echowidth.volume.VolumeField;
import io.echowidth.volume.VolumeTails;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One solution of the boundary equations, and what follows from it. */
final class BoundaryCurrents implements Induced {
  private final ComplexVector solution;
  private final MediumRegions regions;
  private final FunctionSpace space;
  private final BoundaryMatrix matrix;
  private final List<Incident> sources;
  private final Optional<GapField> gap;
  private final Optional<Cell> cell;
  private @Nullable ExteriorField beyond;
  private final Map<Integer, SurfaceField> radiated = new ConcurrentHashMap<>();
  private final Map<Integer, VolumeField> inside = new ConcurrentHashMap<>();

  /** For error currents: by graded region, the terms of the solution whose error they are. */
  private final Map<Integer, VolumeTails> leftOut;

  private final Map<Piece, PanelCurrent> reported = new ConcurrentHashMap<>();

  /** Its {@link #fields} include the incident one. */
  BoundaryCurrents(BoundaryMatrix matrix, Incident incident, ComplexVector solution) {
    this(matrix, Optional.of(incident), solution, Map.of());
  }

  /** Currents that stand for the error of a solution. */
  static BoundaryCurrents errorOf(BoundaryCurrents solved, ComplexVector error) {
    Map<Integer, VolumeTails> tails = new HashMap<>();
    GradedRegions volumes = solved.matrix.volumes();
    volumes
        .byRegion()
        .forEach(
            (region, volume) ->
                tails.put(
                    region,
                    volume
                        .tails(List.of(volumes.drive(region, solved.solution, solved.sources)))
                        .getFirst()));
    return new BoundaryCurrents(solved.matrix, Optional.empty(), error, tails);
  }

  private BoundaryCurrents(
      BoundaryMatrix matrix,
      Optional<Incident> incident,
      ComplexVector solution,
      Map<Integer, VolumeTails> leftOut) {
    this.leftOut = leftOut;
    this.matrix = matrix;
    sources = incident.map(matrix.criteria().regions()::parts).orElse(List.of());
    gap = incident.flatMap(Incident::gap);
    this.solution = solution;
    regions = matrix.criteria().regions();
    space = matrix.space();
    cell = regions.context().layout().cell();
  }

  public ComplexVector coefficients() {
    return solution;
  }

  @Override
  public FarFieldSum radiators() {
    return regions.isBare()
        ? new FarFieldSum(new PointCurrents(regions.wave(), 0, false))
        : matrix.radiators(solution, sources, beyond());
  }

  private synchronized Optional<ExteriorField> beyond() {
    if (beyond == null) {
      beyond =
          matrix
              .exterior()
              .map(exterior -> exterior.solve(solution, matrix.arrivals(sources)))
              .orElse(null);
    }
    return Optional.ofNullable(beyond);
  }

  @Override
  public List<Order> orders() {
    return beyond().map(ExteriorField::orders).orElse(List.of());
  }

  @Override
  public OptionalDouble imbalance() {
    if (cell.isEmpty() || sources.size() != 1 || sources.getFirst().direction().isEmpty()) {
      return OptionalDouble.empty();
    }
    double sine =
        regions.wave().sinTheta()
            * Math.sin(Math.toRadians(sources.getFirst().direction().getAsDouble()));
    boolean periodic = cell.get().periodic();
    // Only a periodic body's absorption is a result, and worth a pass over the operators.
    double tolerance = periodic ? regions.context().problem().settings().tolerance() : 0;
    double lost =
        new Absorption(matrix, tolerance).of(List.of(solution), new Workers(1)).getFirst();
    return OptionalDouble.of(
        (lost - beyond().orElseThrow().inflow())
            / (periodic ? sine * cell.get().width() : cell.get().box().diagonal()));
  }

  private Complex blochPhase(double periods) {
    return periods == 0 ? Complex.ONE : matrix.exterior().orElseThrow().blochPhase(periods);
  }

  @Override
  public SurfaceCurrent current(Station station) {
    Element element = space.elementAt(station.edge(), station.parameter()).orElse(null);
    Piece piece = element == null ? null : element.piece();
    if (element == null || piece == null) {
      return SurfaceCurrent.ZERO;
    }
    double u = 2 * (station.parameter() - piece.from()) / (piece.to() - piece.from()) - 1;
    EdgeCondition wall = regions.walls().get(piece.edge());
    SurfaceCurrent current =
        reported.computeIfAbsent(piece, _ -> element.netCurrent(wall, solution)).at(u);
    int periods = cell.map(own -> own.copyOf(wall.edge().body()).periods()).orElse(0);
    return periods == 0 ? current : current.times(blochPhase(-periods));
  }

  @Override
  public List<Field> fields(List<Point> points) {
    Cell periodic = cell.filter(Cell::periodic).orElse(null);
    if (periodic == null) {
      return fieldsInRegions(points);
    }
    List<Field> fields = fieldsInRegions(points.stream().map(periodic::wrapped).toList());
    return IntStream.range(0, points.size())
        .mapToObj(i -> fields.get(i).times(blochPhase(periodic.periodsTo(points.get(i)))))
        .toList();
  }

  private List<Field> fieldsInRegions(List<Point> points) {
    List<Point> cleared = new ArrayList<>();
    Map<Integer, List<Integer>> byRegion = new TreeMap<>();
    for (Point point : points) {
      Optional<Clearance.StandIn> near = matrix.clearance().of(point);
      int region =
          near.isPresent()
              ? side(matrix.wallOf(near.get().panel()), near.get().right())
              : regions.regionAt(point);
      if (region != MediumRegions.NONE) {
        byRegion.computeIfAbsent(region, key -> new ArrayList<>()).add(cleared.size());
      }
      cleared.add(near.isPresent() ? near.get().point() : point);
    }
    List<Field> fields = new ArrayList<>(Collections.nCopies(points.size(), Field.ZERO));
    byRegion.forEach(
        (region, indices) -> {
          List<Point> some = indices.stream().map(cleared::get).toList();
          List<Field> own =
              regions.isExterior(region)
                  ? some.stream().map(beyond().orElseThrow()::at).toList()
                  : regions.isGraded(region)
                      ? fieldsInVolume(region, some)
                      : fieldsIn(region, some);
          for (int i = 0; i < indices.size(); i++) {
            fields.set(indices.get(i), own.get(i));
          }
        });
    return fields;
  }

  private static int side(EdgeCondition wall, boolean right) {
    return right ? wall.right() : wall.left();
  }

  private List<Field> fieldsInVolume(int region, List<Point> points) {
    GradedRegions volumes = matrix.volumes();
    GradedRegion volume = Objects.requireNonNull(volumes.byRegion().get(region));
    List<Field> fields =
        inside
            .computeIfAbsent(region, _ -> volume.solve(volumes.drive(region, solution, sources)))
            .at(points);
    VolumeTails tails = leftOut.get(region);
    return tails == null
        ? fields
        : IntStream.range(0, points.size())
            .mapToObj(i -> tails.enlarged(fields.get(i), points.get(i)))
            .toList();
  }

  private List<Field> fieldsIn(int region, List<Point> points) {
    Medium medium = regions.media().get(region);
    List<Field> fields =
        radiated
            .computeIfAbsent(
                region,
                key ->
                    IncidentFieldTester.fieldOf(
                        regions.wave(), medium, region, space.elementsIn(region), solution))
            .at(points);
    for (Incident source : sources) {
      if (regions.regionOf(source) == region) {
        List<Field> direct = source.fieldsAt(regions.wave(), medium, points);
        for (int i = 0; i < points.size(); i++) {
          fields.set(i, fields.get(i).plus(direct.get(i)));
        }
      }
    }
    return fields;
  }

  @Override
  public double absorption() {
    double tolerance = regions.context().problem().settings().tolerance();
    return new Absorption(matrix, tolerance, regions::isObject)
        .of(List.of(solution), new Workers(1))
        .getFirst();
  }

  @Override
  public Optional<Complex> admittance() {
    return gap.map(fed -> GapAdmittance.of(fed, matrix, solution));
  }
}

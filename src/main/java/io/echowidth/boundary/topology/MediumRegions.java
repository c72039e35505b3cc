package io.echowidth.boundary.topology;

import io.echowidth.field.source.GapField;
import io.echowidth.field.source.Incident;
import io.echowidth.formulation.Context;
import io.echowidth.geometry.Arm;
import io.echowidth.geometry.Cell;
import io.echowidth.geometry.Edge;
import io.echowidth.geometry.Face;
import io.echowidth.geometry.Vertex;
import io.echowidth.geometry.curve.Curve;
import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.geometry.spatial.SpatialIndex;
import io.echowidth.green.Wave;
import io.echowidth.material.Medium;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Point;
import io.echowidth.volume.grading.GradedMedium;
import io.echowidth.volume.grading.Media;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The layout at one frequency, as regions: connected parts of one medium, each with its own Green's
 * function. Region 0 is the free space outside everything, or all beyond a cell.
 *
 * <p>Keeping a cavity apart from the outside means that a weak field in it is not the difference of
 * strong ones. Whatever conductors seal off from the source has no field and no region, which keeps
 * its resonances out of the system.
 */
public final class MediumRegions {
  /** Where there is no field. */
  public static final int NONE = -1;

  /** The steps at which a graded medium is sampled along a wall. */
  private static final int SAMPLES = 8;

  private final Context context;
  private final Optional<Cell> cell;
  private final SurfaceSources standIns;
  private final boolean iterated;
  private final List<Point> sources;
  private final ConnectedFaces faces;
  private final int[] regionOfFace;
  private final List<Medium> media = new ArrayList<>();
  private final Media ofFaces;
  private final NavigableMap<Integer, GradedMedium> graded = new TreeMap<>();
  private final List<EdgeCondition> walls = new ArrayList<>();
  private @Nullable SpatialIndex wallIndex;

  public MediumRegions(Context context) {
    this(context, false);
  }

  /** For an iteration, the walls are {@link EdgeCondition#combined}. */
  public MediumRegions(Context context, boolean iterated) {
    this.context = context;
    media.add(context.outside());
    ofFaces = new Media(context);
    cell = context.layout().cell();
    standIns = new SurfaceSources(context);
    sources =
        context.illumination().sources().stream()
            .flatMap(source -> standIns.parts(source).stream())
            .flatMap(part -> part.gradingPoints().stream())
            .toList();
    this.iterated = iterated;
    List<Edge> edges = context.layout().edges();
    BitSet dividers = new BitSet();
    for (int i = 0; i < edges.size(); i++) {
      Edge edge = edges.get(i);
      dividers.set(
          i,
          EdgeCondition.isOpaque(edge)
              || isCellWall(edge)
              || !ofFaces.areAlike(edge.left(), edge.right()));
    }
    faces = new ConnectedFaces(context.layout(), dividers);
    regionOfFace = new int[faces.count()];
    Arrays.fill(regionOfFace, NONE);
    BitSet lit = litFaces();
    if (lit.get(ConnectedFaces.UNBOUNDED)) {
      regionOfFace[ConnectedFaces.UNBOUNDED] = 0;
    }
    for (int i = 0; i < edges.size(); i++) {
      Edge edge = edges.get(i);
      int left = register(faces.left(i), edge.left(), edge, lit);
      int right = register(faces.right(i), edge.right(), edge, lit);
      walls.add(
          EdgeCondition.of(
              edge, (isCellWall(edge) && right == NONE) ? NONE : left, right, context));
    }
    if (iterated) {
      walls.replaceAll(wall -> wall.combined(this));
    }
  }

  /** The faces that a field reaches from the source. */
  private BitSet litFaces() {
    List<List<Integer>> neighbours = new ArrayList<>();
    for (int face = 0; face < faces.count(); face++) {
      neighbours.add(new ArrayList<>());
    }
    List<Edge> edges = context.layout().edges();
    BiConsumer<Integer, Integer> link =
        (one, other) -> {
          neighbours.get(one).add(other);
          neighbours.get(other).add(one);
        };
    for (int i = 0; i < edges.size(); i++) {
      if (!EdgeCondition.isOpaque(edges.get(i)) && !isCellWall(edges.get(i))) {
        link.accept(faces.left(i), faces.right(i));
      }
    }
    cell.ifPresent(own -> CellWalls.link(own, edges, faces, link));
    Deque<Integer> open = new ArrayDeque<>();
    sources().forEach(source -> open.add(faces.at(source)));
    if (open.isEmpty()) {
      open.add(ConnectedFaces.UNBOUNDED);
    }
    BitSet lit = new BitSet();
    while (!open.isEmpty()) {
      int face = open.remove();
      if (!lit.get(face)) {
        lit.set(face);
        open.addAll(neighbours.get(face));
      }
    }
    return lit;
  }

  private int register(int face, Face filling, Edge edge, BitSet lit) {
    if (!filling.isPenetrable()) {
      return NONE;
    }
    if (regionOfFace[face] == NONE && lit.get(face)) {
      Medium medium = ofFaces.at(filling, edge.curve().point(0.5));
      ofFaces
          .graded(filling)
          .ifPresentOrElse(
              own -> graded.put(media.size(), own), () -> requireSolvable(filling, medium));
      regionOfFace[face] = media.size();
      media.add(medium);
    }
    return regionOfFace[face];
  }

  /** The regions that are filled with volume elements, and have no Green's function. */
  public NavigableMap<Integer, GradedMedium> graded() {
    return graded;
  }

  public boolean isGraded(int region) {
    return graded.containsKey(region);
  }

  /** Whether a region has no Green's function: it is graded, or it is all beyond a cell. */
  public boolean isCondensed(int region) {
    return isGraded(region) || isExterior(region);
  }

  public boolean hasCondensed() {
    return !graded.isEmpty() || cell.isPresent();
  }

  public boolean isExterior(int region) {
    return region == 0 && cell.isPresent();
  }

  public boolean isCellWall(Edge edge) {
    return cell.filter(own -> own.isWall(edge)).isPresent();
  }

  /** Whether it lies on a cell's wall, where the geometry has no corner. */
  public boolean isOnCell(Vertex vertex) {
    return cell.isPresent()
        && vertex.arms().stream()
            .anyMatch(arm -> isCellWall(context.layout().edges().get(arm.edge())));
  }

  /** Whether a body of the layout is one of the problem's objects, and no stratum. */
  public boolean isObject(int body) {
    return cell.map(own -> own.copyOf(body).object() >= 0).orElse(true);
  }

  /** Whether there are strata, and no object differs from them. */
  public boolean isBare() {
    return cell.isPresent()
        && walls.stream()
            .filter(EdgeCondition::isActive)
            .map(EdgeCondition::edge)
            .noneMatch(edge -> isObject(edge.body()) || isObject(edge.right().body()));
  }

  /** A region's medium at a point in it or on its walls. */
  public Medium mediumAt(int region, Point point) {
    GradedMedium varying = graded.get(region);
    return varying == null ? media.get(region) : varying.near(point);
  }

  /** A region's medium beside a wall: the one, or several along it if it is graded. */
  public List<Medium> mediaAlong(int region, EdgeCondition wall) {
    return isGraded(region)
        ? IntStream.rangeClosed(0, SAMPLES)
            .mapToObj(i -> mediumAt(region, wall.edge().curve().point((double) i / SAMPLES)))
            .toList()
        : List.of(media.get(region));
  }

  /** The same at the wall's middle. */
  public Medium mediumBeside(int region, EdgeCondition wall) {
    return isGraded(region) ? mediumAt(region, wall.edge().curve().point(0.5)) : media.get(region);
  }

  /** Samples of a graded region's medium: along its walls, and halfway from them to its middle. */
  public List<Medium> mediaWithin(int region) {
    List<EdgeCondition> own = wallsOf(region);
    Bounds box = Curve.boundsOf(own.stream().map(wall -> wall.edge().curve()).toList());
    List<Medium> samples = new ArrayList<>();
    for (EdgeCondition wall : own) {
      samples.addAll(mediaAlong(region, wall));
      Point on = wall.edge().curve().point(0.5);
      Point within =
          new Point(
              on.x() / 2 + (box.minX() + box.maxX()) / 4,
              on.y() / 2 + (box.minY() + box.maxY()) / 4);
      if (regionAt(within) == region) {
        samples.add(mediumAt(region, within));
      }
    }
    return samples;
  }

  /** Those that bound a region or lie in it, with or without currents. */
  public List<EdgeCondition> wallsOf(int region) {
    return walls.stream().filter(wall -> wall.left() == region || wall.right() == region).toList();
  }

  public Context context() {
    return context;
  }

  /** Whether its system is to be iterated on. */
  public boolean isIterated() {
    return iterated;
  }

  public Wave wave() {
    return context.wave();
  }

  /** One for each edge of the layout. */
  public List<EdgeCondition> walls() {
    return walls;
  }

  /** Over the boxes of the walls, active or not. */
  public synchronized SpatialIndex wallIndex() {
    if (wallIndex == null) {
      wallIndex =
          new SpatialIndex(walls.stream().map(wall -> wall.edge().curve().bounds()).toList());
    }
    return wallIndex;
  }

  /** One for each region; of a graded one, only a sample. */
  public List<Medium> media() {
    return media;
  }

  /** The wavenumber across the axis in a region. */
  public Complex wavenumber(int region) {
    return wave().transverse(media.get(region));
  }

  /** The singular points of the problem's sources. */
  public List<Point> sources() {
    return sources;
  }

  /** Those of them that lie in one region. */
  public List<Point> sourcesIn(int region) {
    return sources.stream().filter(source -> regionAt(source) == region).toList();
  }

  /** The sources whose sum an incident field is, each of which lies within one region. */
  public List<Incident> parts(Incident incident) {
    return standIns.parts(incident);
  }

  /** The conductor under a gap. */
  public FedStretch stretch(GapField gap) {
    return standIns.stretch(gap);
  }

  /** Whether any far field is left, which loss outside or a closed conductor prevents. */
  public boolean radiates() {
    return !isSealed() && media.getFirst().equals(Medium.VACUUM);
  }

  /** Whether conductors keep the source's field from the outside. */
  public boolean isSealed() {
    return regionOfFace[ConnectedFaces.UNBOUNDED] == NONE;
  }

  /** Whether another excitation of the same layout reaches the same regions. */
  public boolean hasSameWalls(MediumRegions other) {
    return Arrays.equals(regionOfFace, other.regionOfFace);
  }

  public int regionAt(Point point) {
    int region = wave().background().clearance(point) < 0 ? NONE : regionOfFace[faces.at(point)];
    // A solid that a cell cuts is open to the unbounded face.
    return (isExterior(region) && cell.orElseThrow().box().contains(point.x(), point.y()))
        ? NONE
        : region;
  }

  /** The region that an incident field fills; the others see it only through their walls. */
  public int regionOf(Incident incident) {
    return incident.anchor().map(this::regionAt).orElse(0);
  }

  /** A vertex's arms that carry currents, counter-clockwise. */
  public List<Arm> arms(Vertex vertex) {
    List<Arm> arms = new ArrayList<>();
    for (Arm arm : vertex.arms()) {
      if (wall(arm).isActive()) {
        arms.add(arm);
      }
    }
    return arms;
  }

  public EdgeCondition wall(Arm arm) {
    return walls.get(arm.edge());
  }

  /** The region that follows an arm counter-clockwise. */
  public int after(Arm arm) {
    return arm.outgoing() ? wall(arm).left() : wall(arm).right();
  }

  /** The region that comes before it. */
  public int before(Arm arm) {
    return arm.outgoing() ? wall(arm).right() : wall(arm).left();
  }

  private void requireSolvable(Face face, Medium medium) {
    if (medium.epsilon().abs() == 0 || medium.mu().abs() == 0) {
      throw context
          .problem()
          .invalid(face.body(), "epsilon and mu must not be exactly zero; add a little loss");
    }
    if (wave().transverse(medium).abs()
        < 1e-7 * wave().wavenumber() * Math.abs(wave().cosTheta())) {
      throw context
          .problem()
          .invalid(
              face.body(),
              "at this theta no wave crosses the axis in it (epsilon times mu equals cos(theta) squared);"
                  + " change theta slightly or add a little loss");
    }
  }
}

package io.echowidth.boundary.mesh;

import io.echowidth.boundary.topology.Corner;
import io.echowidth.boundary.topology.CurrentLoops;
import io.echowidth.boundary.topology.EdgeCondition;
import io.echowidth.boundary.topology.MediumRegions;
import io.echowidth.field.source.GapField;
import io.echowidth.formulation.ErrorTargets;
import io.echowidth.geometry.Edge;
import io.echowidth.geometry.Vertex;
import io.echowidth.geometry.curve.Curve;
import io.echowidth.geometry.panel.Panel;
import io.echowidth.material.Medium;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Point;
import io.echowidth.problem.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What shapes the currents, and so the mesh: corners, sources, and the waves along each wall. */
public final class MeshCriteria {
  /** Near fields converge more slowly than far ones, so with them the mesh aims this much lower. */
  private static final double NEAR_FIELD_GAIN = 100;

  /** But not below this, where rounding begins to count. */
  private static final double LEAST_TARGET = 1e-11;

  /** The share of the tolerance asked of the Gauss rules, on conductors; by trial. */
  private static final double CONDUCTOR_QUADRATURE = 0.02;

  /** The same where there are gradients of G; by trial. */
  private static final double GRADIENT_QUADRATURE = 1e-3;

  /**
   * On walls of more wavelengths than this, the entries' errors could add up to the tolerance in a
   * sidelobe, so they shrink in proportion; measured on strips.
   */
  private static final double LONG_BODY = 1000;

  /** The most by which they shrink further under TE, and for a backscatter; measured on strips. */
  private static final double LONG_TE_MARGIN = 25;

  private static final double LONG_ECHO_MARGIN = 10;

  /** The error estimate reads the last terms, which rougher integrals would blur. */
  private static final double MOST_QUADRATURE_ERROR = 1e-6;

  /** About the unknowns that a wave takes for each radian of its path. */
  private static final double UNKNOWNS_PER_RADIAN = 0.75;

  /** A wave slower than light by less than this factor is resolved at any cost. */
  private static final double ALWAYS_RESOLVED = 10;

  /** The shortest panel, over its coordinates; it keeps five of their sixteen digits. */
  private static final double SHORTEST = 2e-11;

  /** A surface wave that would take more unknowns than this is left unresolved, with a warning. */
  private static final double SURFACE_WAVE_BUDGET = 5000;

  /** About the rounding of a sum over a rule. */
  public static final double LEAST_QUADRATURE_ERROR = 3e-15;

  /** Panels shorter than this share of a cusp are not cut at its tip. */
  private static final double CUSP_DEPTH = 2e-5;

  /** See {@link #topDegree}; by trial. */
  private static final int ITERATED_DEGREE = 26;

  private static final int MOST_OBSERVED = 5000;

  private final MediumRegions regions;
  private final double tolerance;
  private final List<Corner> corners;
  private final List<Corner> singular;
  private final double[] wavenumbers;
  private final List<List<SlowWave>> slowWaves;
  private final Set<String> warnings;
  private final double quadratureError;
  private final double contrast;

  /** Then no gradient of G is needed, and the rules for G itself beat their error bounds. */
  private final boolean conductorsOnly;

  private @Nullable List<CurrentLoops.Loop> loops;
  private final ThinWires wires;

  private double unresolved;
  private String unresolvedCause =
      "a surface wave is too short to resolve; give that surface some loss";

  public MeshCriteria(MediumRegions regions) {
    this.regions = regions;
    corners = new ArrayList<>();
    singular = new ArrayList<>();
    slowWaves = new ArrayList<>();
    warnings = new LinkedHashSet<>();

    Problem problem = regions.context().problem();

    double asked = problem.settings().tolerance();
    tolerance =
        problem.observation().nearField().isEmpty()
            ? asked
            : Math.max(LEAST_TARGET, asked / NEAR_FIELD_GAIN);
    for (Vertex vertex : regions.context().layout().vertices()) {
      Corner corner = Corner.of(regions, vertex);
      corners.add(corner);
      if (corner.isSingular()) {
        singular.add(corner);
      }
    }
    List<EdgeCondition> walls = regions.walls();
    wavenumbers = new double[walls.size()];
    double perimeter = 0;
    for (EdgeCondition wall : walls) {
      perimeter +=
          (wall.kind() == EdgeCondition.Kind.ELECTRIC || regions.isCellWall(wall.edge()))
              ? 0
              : wall.edge().curve().length() * wall.currents().size();
    }
    for (int i = 0; i < walls.size(); i++) {
      slowWaves.add(new ArrayList<>());
      wavenumbers[i] = walls.get(i).isActive() ? addMedia(walls.get(i), slowWaves.get(i)) : 0;
    }
    addSurfaceWaves(perimeter);
    regions
        .context()
        .illumination()
        .sources()
        .forEach(source -> source.gap().ifPresent(this::addGap));
    wires = new ThinWires(regions, wavenumbers);
    conductorsOnly =
        walls.stream()
            .allMatch(
                wall ->
                    !wall.isActive()
                        || (wall.kind() == EdgeCondition.Kind.ELECTRIC && !wall.isCombined()));
    contrast = measureContrast();
    quadratureError = firstQuadratureError();
  }

  private MeshCriteria(MeshCriteria other, double quadratureError) {
    regions = other.regions;
    tolerance = other.tolerance;
    corners = other.corners;
    singular = other.singular;
    wavenumbers = other.wavenumbers;
    slowWaves = other.slowWaves;
    wires = other.wires;
    contrast = other.contrast;
    warnings = other.warnings;
    conductorsOnly = other.conductorsOnly;
    loops = other.loops();
    unresolved = other.unresolved;
    unresolvedCause = other.unresolvedCause;
    this.quadratureError = quadratureError;
  }

  /** The same with the integrals more exact by a factor; this itself if they cannot be. */
  public MeshCriteria withIntegralsTighter(double factor) {
    return quadratureError == LEAST_QUADRATURE_ERROR
        ? this
        : new MeshCriteria(this, Math.max(LEAST_QUADRATURE_ERROR, quadratureError / factor));
  }

  /** The relative error asked of the Gauss rules. */
  public double quadratureError() {
    return quadratureError;
  }

  /** The share of that error which they make, as measured at the resonances of circles. */
  public double quadratureLoss() {
    return conductorsOnly ? 0.02 : 0.2;
  }

  private double firstQuadratureError() {
    // Under TE the charges of each short side nearly cancel, which magnifies errors as a wavelength
    // does.
    double sides = regions.context().fields().hasTe() ? regions.walls().size() : 0;
    double wavelengths = Math.max(sides, regions.wave().transverse() * length() / (2 * Math.PI));
    double share = conductorsOnly ? CONDUCTOR_QUADRATURE : GRADIENT_QUADRATURE;
    // So they do sooner under TE, and in a backscatter, which is all sidelobe; a second pass would
    // cost more than the margin does. The multipole product of an iteration errs far less.
    double shortness =
        Math.min(1, 2 * Math.PI * LONG_BODY / (regions.wave().transverse() * length()));
    boolean echoes = !regions.context().problem().observation().monostatic().isEmpty();
    double margin =
        regions.isIterated()
            ? 1
            : Math.max(shortness, regions.context().fields().hasTe() ? 1 / LONG_TE_MARGIN : 1)
                * Math.max(shortness, echoes ? 1 / LONG_ECHO_MARGIN : 1);
    return Math.clamp(
        tolerance * share * margin * strength() * Math.min(1, LONG_BODY / wavelengths),
        LEAST_QUADRATURE_ERROR,
        MOST_QUADRATURE_ERROR);
  }

  private void addGap(GapField gap) {
    double error = regions.stretch(gap).error();
    if (error > unresolved) {
      unresolvedCause =
          "rounding limits a gap's admittance and currents to 1e-8, and to less on a solid far smaller"
              + " than the wavelength or for a narrow gap far from the origin";
    }
    unresolved += error;
  }

  private void addSurfaceWaves(double perimeter) {
    List<EdgeCondition> walls = regions.walls();
    boolean launched = !singular.isEmpty() || !regions.sources().isEmpty();
    double[] ofMedia = wavenumbers.clone();
    RingingWaves ringing = new RingingWaves(regions, tolerance, edge -> ofMedia[edge]);
    Map<List<Object>, List<SlowWave>> known = new HashMap<>();
    for (int i = 0; i < walls.size(); i++) {
      EdgeCondition wall = walls.get(i);
      if (!wall.isActive()
          || wall.kind() == EdgeCondition.Kind.ELECTRIC
          || regions.isCellWall(wall.edge())) {
        continue;
      }
      Object surface =
          wall.isGraded() ? i : Objects.requireNonNullElse(wall.edge().surface(), "bare");
      List<Medium> media =
          wall.regions().stream().map(region -> regions.mediumBeside(region, wall)).toList();
      List<SlowWave> guided =
          known.computeIfAbsent(List.of(surface, media), key -> SlowWave.guidedBy(wall, regions));
      for (SlowWave wave : launched ? guided : List.<SlowWave>of()) {
        double reach = Math.min(perimeter, 8 * nepers() * (singular.size() + 1) / wave.decay());
        if (wave.wavenumber() > ofMedia[i] && isAffordable(wall, wave.wavenumber(), reach)) {
          slowWaves.get(i).add(wave);
        }
      }
      for (RingingWaves.Ringing wave :
          ringing.on(
              i,
              guided,
              !start(i).isSingular()
                  && !end(i).isSingular()
                  && !wall.edge().curve().isStraight())) {
        if (isAffordable(wall, wave.wavenumber(), perimeter)) {
          wave.edges()
              .forEach(edge -> wavenumbers[edge] = Math.max(wavenumbers[edge], wave.wavenumber()));
        }
      }
    }
  }

  /** Returns the largest wavenumber that reaches all of a wall, and lists those that fade. */
  private double addMedia(EdgeCondition wall, List<SlowWave> waves) {
    double highest = regions.wave().transverse();
    double size = regions.context().layout().bounds().diagonal();
    for (int region : wall.regions()) {
      Complex wavenumber =
          regions.mediaAlong(region, wall).stream()
              .map(regions.wave()::transverse)
              .max(Comparator.comparingDouble(Complex::absSquared))
              .orElseThrow();
      if (-wavenumber.im() * size / 10 > nepers()) {
        waves.add(new SlowWave(wavenumber.abs(), -wavenumber.im()));
      } else {
        highest = Math.max(highest, wavenumber.abs());
      }
    }
    return highest;
  }

  /** Whether to resolve a wave over a length; one that matters and is left out is reported. */
  private boolean isAffordable(EdgeCondition wall, double wavenumber, double length) {
    if (UNKNOWNS_PER_RADIAN * wavenumber * length < SURFACE_WAVE_BUDGET) {
      return true;
    }
    // A corner launches a wave the more weakly the shorter it is.
    double share = Math.min(0.3, regions.wave().wavenumber() / wavenumber);
    if (share < tolerance / 10 || share > 1 / ALWAYS_RESOLVED) {
      return share > 1 / ALWAYS_RESOLVED;
    }
    unresolved = Math.max(unresolved, share);
    warnings.add(
        String.format(
            Locale.ROOT,
            "object %s guides a low-loss surface wave %.3g times shorter than the free-space wave, which"
                + " is not resolved; give the surface some loss",
            regions.context().problem().label(wall.edge().body()),
            1 / share));
    return false;
  }

  public MediumRegions regions() {
    return regions;
  }

  /**
   * The degree that long walls are cut for. A higher one saves few unknowns and costs in
   * quadrature, and in the memory of an iteration's near part.
   */
  public int topDegree() {
    return regions.isIterated() ? ITERATED_DEGREE : Piece.TOP_DEGREE;
  }

  /** A panel may exceed that a little, to avoid a cut. */
  public int mostDegree() {
    return topDegree() + 4;
  }

  /** The far-field error that the mesh aims at. */
  public double tolerance() {
    return tolerance;
  }

  /**
   * The natural logarithm of 1/(error allowed in the currents), whose square is the far field's.
   */
  double nepers() {
    return -Math.log(tolerance) / 2;
  }

  /**
   * Up to 1; less for dielectrics so faint that their far field is a small difference of currents.
   */
  public double contrast() {
    return contrast;
  }

  private double measureContrast() {
    double contrast = 0;
    for (EdgeCondition wall : regions.walls()) {
      if (wall.isActive() && wall.kind() != EdgeCondition.Kind.INTERFACE) {
        return 1;
      }
    }
    Medium outside = regions.media().getFirst();
    List<Medium> media = new ArrayList<>(regions.media());
    regions.graded().keySet().forEach(region -> media.addAll(regions.mediaWithin(region)));
    for (Medium medium : media) {
      contrast =
          Math.max(
              contrast,
              medium.epsilon().minus(outside.epsilon()).abs()
                  + medium.mu().minus(outside.mu()).abs());
    }
    return contrast == 0 ? 1 : Math.min(1, contrast);
  }

  /** Up to 1; less where errors in the integrals are magnified, as on a faint or a small body. */
  public double strength() {
    double length = length();
    return (length == 0 ? 1 : Math.min(1, regions.wave().transverse() * length / 3)) * contrast();
  }

  private double length() {
    double length = 0;
    for (EdgeCondition wall : regions.walls()) {
      length += wall.isActive() ? wall.edge().curve().length() : 0;
    }
    return length;
  }

  /** The near-field points in a region, or a sample of them. */
  public List<Point> observedIn(int region) {
    return ErrorTargets.thin(regions.context().problem().observation().nearField(), MOST_OBSERVED)
        .stream()
        .filter(point -> regions.regionAt(point) == region)
        .toList();
  }

  /** Found on first use, which comes after a problem too large has been refused. */
  public synchronized List<CurrentLoops.Loop> loops() {
    if (loops == null) {
      loops = CurrentLoops.find(regions);
    }
    return loops;
  }

  public Corner corner(int vertex) {
    return corners.get(vertex);
  }

  /** The singular vertex at the nearer end of a piece's edge, if it is close. */
  public OptionalInt cornerNear(Piece piece) {
    Edge edge = regions.walls().get(piece.edge()).edge();
    int vertex = piece.from() + piece.to() < 1 ? edge.start() : edge.end();
    Corner corner = corners.get(vertex);
    return corner.isSingular() && piece.panel().distanceTo(corner.position()) < corner.scale() / 10
        ? OptionalInt.of(vertex)
        : OptionalInt.empty();
  }

  public Corner start(int edge) {
    return corners.get(regions.walls().get(edge).edge().start());
  }

  public Corner end(int edge) {
    return corners.get(regions.walls().get(edge).edge().end());
  }

  public List<Corner> singularCorners() {
    return singular;
  }

  /** The largest wavenumber found all along an edge. */
  double wavenumber(int edge) {
    return wavenumbers[edge];
  }

  /** Whether an edge is half of a thin wire, whose terms fall as those of a sinusoid do. */
  public boolean isThinWire(int edge) {
    return wires.contains(edge);
  }

  public ThinWires wires() {
    return wires;
  }

  List<SlowWave> slowWaves(int edge) {
    return slowWaves.get(edge);
  }

  /**
   * About the far-field error from surface waves that the mesh leaves out, and from a gap's offset.
   */
  public double unresolved() {
    return unresolved;
  }

  /** Of its larger part. */
  public String unresolvedCause() {
    return unresolvedCause;
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The end that the pieces beside a value of an edge's parameter share. */
  public Point point(int edge, double parameter) {
    if (parameter == 0 || parameter == 1) {
      return (parameter == 0 ? start(edge) : end(edge)).position();
    }
    return regions.walls().get(edge).edge().curve().point(parameter);
  }

  /** A piece of an edge. Its panel is fitted here, so that all pieces share their ends exactly. */
  public Piece piece(int edge, double from, double to, int degree) {
    Curve curve = regions.walls().get(edge).edge().curve();
    Point start = point(edge, from);
    Point end = point(edge, to);
    return new Piece(
        edge,
        from,
        to,
        degree,
        Panel.along(curve, from, to, start, end, Math.min(1e-10, quadratureError / 100)),
        false);
  }

  /** Whether a piece is long enough to cut, given the digits in its coordinates. */
  public boolean canCut(Piece piece) {
    Panel panel = piece.panel();
    double size = Math.abs(panel.centerX()) + Math.abs(panel.centerY());
    if (isDeepInCusp(panel, start(piece.edge())) || isDeepInCusp(panel, end(piece.edge()))) {
      return false;
    }
    return piece.to() - piece.from() > SHORTEST && panel.length() > SHORTEST * size;
  }

  /** The gap at a distance s from a cusp goes as s², so rounding closes it at s ≈ √ε. */
  private static boolean isDeepInCusp(Panel panel, Corner corner) {
    double depth = CUSP_DEPTH * corner.scale();
    return corner.cusp() && panel.length() < depth && panel.distanceTo(corner.position()) < depth;
  }
}

package io.echowidth.boundary;

import io.echowidth.boundary.assembly.Absorption;
import io.echowidth.boundary.assembly.BoundaryMatrix;
import io.echowidth.boundary.assembly.Fineness;
import io.echowidth.boundary.estimate.AdjointErrorEstimator;
import io.echowidth.boundary.estimate.ErrorControl;
import io.echowidth.boundary.estimate.ErrorCurrents;
import io.echowidth.boundary.mesh.MeshCriteria;
import io.echowidth.boundary.mesh.Mesher;
import io.echowidth.boundary.mesh.Piece;
import io.echowidth.boundary.topology.MediumRegions;
import io.echowidth.field.source.Incident;
import io.echowidth.formulation.Assessment;
import io.echowidth.formulation.Context;
import io.echowidth.formulation.ErrorTargets;
import io.echowidth.formulation.Fields;
import io.echowidth.formulation.Formulation;
import io.echowidth.formulation.Induced;
import io.echowidth.formulation.LinearSystem;
import io.echowidth.formulation.PointCoupling;
import io.echowidth.formulation.Station;
import io.echowidth.geometry.Cell;
import io.echowidth.geometry.Edge;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.ComplexVector;
import io.echowidth.linalg.Inverse;
import io.echowidth.linalg.MatrixBlocks;
import io.echowidth.linalg.SplitMatrix;
import io.echowidth.parallel.Workers;
import io.echowidth.problem.Point;
import io.echowidth.volume.GradedRegion;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The Galerkin boundary equations on one mesh. */
final class BoundaryFormulation implements Formulation {

  /** The share of the tolerance that an iteration's residual may take. */
  private static final double ITERATION_SHARE = 0.25;

  /** One that takes more aims this far under it. */
  private static final double TIGHTENING = 4;

  private final MeshCriteria criteria;
  private final MediumRegions regions;
  private final List<Piece> pieces;
  private final ErrorControl.Pass pass;
  private final BoundaryMatrix matrix;

  BoundaryFormulation(ErrorControl.Pass pass) {
    criteria = pass.criteria();
    regions = criteria.regions();
    pieces = pass.pieces();
    this.pass = pass;
    matrix = new BoundaryMatrix(criteria, pieces, pass.fineness());
  }

  /** On the mesh that the model of the error gives. */
  static BoundaryFormulation first(MeshCriteria criteria) {
    return new BoundaryFormulation(
        new ErrorControl.Pass(
            criteria, Mesher.mesh(criteria), Fineness.FIRST, ErrorControl.History.NONE));
  }

  @Override
  public String description() {
    int degree = 0;
    for (Piece piece : pieces) {
      degree = Math.max(degree, piece.degree());
    }
    return "Galerkin boundary elements: "
        + pieces.size()
        + " panels of degree up to "
        + degree
        + ofVolumes();
  }

  private String ofVolumes() {
    Collection<GradedRegion> volumes = matrix.volumes().byRegion().values();
    return volumes.isEmpty()
        ? ""
        : ", round "
            + volumes.stream().mapToInt(each -> each.triangles().size()).sum()
            + " triangles of degree up to "
            + volumes.stream().mapToInt(each -> each.resolution().degree()).max().orElseThrow()
            + " with "
            + volumes.stream().mapToInt(GradedRegion::interiorUnknowns).sum()
            + " unknowns inside";
  }

  @Override
  public double ownBytes() {
    return matrix.ownBytes();
  }

  @Override
  public int unknowns() {
    return matrix.unknowns();
  }

  @Override
  public boolean isSymmetric() {
    return matrix.isSymmetric();
  }

  @Override
  public boolean hasFaintUnknowns() {
    return matrix.hasFaintUnknowns();
  }

  @Override
  public boolean isReciprocal() {
    return isSymmetric()
        && regions.context().fields() != Fields.COUPLED
        && !hasFaintUnknowns()
        && matrix.exterior().isEmpty()
        && unknowns() > 0;
  }

  @Override
  public void fill(ComplexMatrix into, Workers workers) {
    matrix.fill(into, workers);
  }

  @Override
  public Optional<MatrixBlocks> blocks() {
    return matrix.blocks();
  }

  @Override
  public Optional<SplitMatrix> split() {
    return matrix.split();
  }

  @Override
  public Optional<Formulation> forIteration() {
    if (regions.hasCondensed()) {
      return Optional.empty();
    }
    return Optional.of(
        regions.isIterated()
            ? this
            : first(new MeshCriteria(new MediumRegions(regions.context(), true))));
  }

  @Override
  public Optional<PointCoupling> points() {
    return regions.hasCondensed() ? Optional.empty() : Optional.of(matrix);
  }

  @Override
  public void test(Incident incident, ComplexMatrix rightHandSides, int column) {
    matrix.rightHandSide(incident).writeTo(rightHandSides, column);
  }

  @Override
  public BoundaryCurrents induce(Incident incident, ComplexMatrix solutions, int column) {
    return new BoundaryCurrents(matrix, incident, ComplexVector.of(solutions, column));
  }

  @Override
  public List<Station> stations() {
    List<Station> stations = new ArrayList<>();
    for (Piece piece : pieces) {
      Edge edge = regions.walls().get(piece.edge()).edge();
      int count = regions.isObject(edge.body()) ? 2 * piece.degree() : 0;
      for (int i = 0; i < count; i++) {
        double t = piece.parameter((2.0 * i + 1) / count - 1);
        stations.add(
            new Station(
                piece.edge(),
                t,
                edge.body(),
                edge.distance() + edge.curve().lengthTo(t),
                edge.curve().point(t)));
      }
    }
    return regions
        .context()
        .layout()
        .cell()
        .map(cell -> onObjects(stations, cell))
        .orElse(stations);
  }

  /** Moved from the copies in a cell to the objects as they were drawn. */
  private static List<Station> onObjects(List<Station> stations, Cell cell) {
    return stations.stream()
        .map(
            station -> {
              Cell.Copy copy = cell.copyOf(station.body());
              Point position =
                  new Point(
                      station.position().x() - copy.periods() * cell.width(),
                      station.position().y());
              return new Station(
                  station.edge(), station.parameter(), copy.object(), station.distance(), position);
            })
        .sorted(Comparator.comparingInt(Station::body).thenComparingDouble(Station::distance))
        .toList();
  }

  @Override
  public List<Point> nodes() {
    List<Point> nodes = new ArrayList<>();
    for (Piece piece : pieces) {
      if (regions.isCellWall(regions.walls().get(piece.edge()).edge())) {
        continue;
      }
      nodes.add(piece.panel().point(-1));
      if (piece.to() == 1) {
        nodes.add(piece.panel().point(1));
      }
    }
    matrix.volumes().byRegion().values().stream()
        .flatMap(volume -> volume.triangles().stream())
        .flatMap(triangle -> triangle.corners().stream())
        .distinct()
        .forEach(nodes::add);
    return nodes;
  }

  @Override
  public List<String> warnings(LinearSystem system, ErrorTargets targets) {
    return criteria.warnings();
  }

  @Override
  public Optional<Assessment> assess(LinearSystem system, ErrorTargets targets) {
    if (unknowns() == 0) {
      return Optional.of(new Assessment(0, Optional.empty(), ""));
    }
    AdjointErrorEstimator.Findings findings = findings(system, targets);
    List<Incident> incidents = targets.incidents();
    system.remember(
        incidents,
        IntStream.range(0, incidents.size())
            .mapToObj(
                i -> new BoundaryCurrents(matrix, incidents.get(i), findings.solutions().get(i)))
            .toList());
    ErrorControl.Verdict verdict = new ErrorControl(pass, findings).judge();
    return Optional.of(
        new Assessment(
            verdict.error(),
            verdict.next().map(next -> () -> new BoundaryFormulation(next)),
            verdict.obstacle()));
  }

  /**
   * An iteration goes on, on the same mesh, while its residual is too large a part of the error. So
   * it does on finding a resonance: a wave excites and observes one of quality Q by only 1/√Q, so
   * that is how much further the residuals must fall to see it.
   */
  private AdjointErrorEstimator.Findings findings(LinearSystem system, ErrorTargets targets) {
    Inverse inverse = system.inverse();
    boolean iterated = regions.isIterated();
    while (true) {
      double known = iterated ? AdjointErrorEstimator.quality(inverse) : 1;
      AdjointErrorEstimator.Findings findings =
          new AdjointErrorEstimator(matrix).estimate(system, targets);
      double excess = findings.iterationError() / (ITERATION_SHARE * criteria.tolerance());
      double ringing = iterated ? Math.sqrt(AdjointErrorEstimator.quality(inverse) / known) : 1;
      double factor = Math.max(excess > 1 ? TIGHTENING * excess : 1, ringing);
      if (!(factor > TIGHTENING) || system.residual().missed() > 0 || !inverse.tighten(factor)) {
        return findings;
      }
    }
  }

  @Override
  public List<Double> absorptions(List<Induced> solutions, Workers workers) {
    double tolerance = regions.context().problem().settings().tolerance();
    return new Absorption(matrix, tolerance, regions::isObject)
        .of(coefficients(solutions), workers);
  }

  @Override
  public List<Induced> errorCurrents(LinearSystem system, List<Induced> solutions) {
    if (unknowns() == 0) {
      return List.of();
    }
    List<ComplexVector> errors = ErrorCurrents.of(matrix, system, coefficients(solutions));
    return IntStream.range(0, errors.size())
        .<Induced>mapToObj(
            i -> BoundaryCurrents.errorOf((BoundaryCurrents) solutions.get(i), errors.get(i)))
        .toList();
  }

  private static List<ComplexVector> coefficients(List<Induced> solutions) {
    return solutions.stream().map(each -> ((BoundaryCurrents) each).coefficients()).toList();
  }

  @Override
  public boolean represents(Context other) {
    return other.layout().cell().equals(regions.context().layout().cell())
        && (regions.context().problem().period().isEmpty()
            || other.illumination().equals(regions.context().illumination()))
        && BoundaryScheme.regions(other).hasSameWalls(regions);
  }

  @Override
  public boolean resolves(Context other) {
    return Mesher.isFitStart(new MeshCriteria(BoundaryScheme.regions(other)), criteria, pieces);
  }

  @Override
  public void close() {
    matrix.condensed().close();
  }
}

package io.echowidth.classic.segment;

import io.echowidth.field.Component;
import io.echowidth.field.source.Feed;
import io.echowidth.field.source.Incident;
import io.echowidth.formulation.Context;
import io.echowidth.formulation.ErrorTargets;
import io.echowidth.formulation.Fields;
import io.echowidth.formulation.LinearSystem;
import io.echowidth.formulation.PointCoupling;
import io.echowidth.formulation.Station;
import io.echowidth.green.Background;
import io.echowidth.green.Wave;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.ComplexVector;
import io.echowidth.linalg.MatrixBlocks;
import io.echowidth.material.Medium;
import io.echowidth.parallel.Workers;
import io.echowidth.problem.Complex;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.Point;
import io.echowidth.problem.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the formulations on segments share. Their matrices are in SI units, for currents in A/m.
 * They read and write from row and column 0, so a larger system passes them a {@link
 * ComplexMatrix#block}.
 */
public abstract class SegmentFormulation implements ClassicFormulation {
  /** Receives one part of a basis function: mean·(1 + side·u) on a segment, for u in [−1, 1]. */
  interface BasisSink {
    void add(int segment, Component component, Complex mean, int side);
  }

  /** Tests a field with some rows' test functions. Several threads may use it. */
  interface Tester {
    void test(Background.FreeField field, ComplexRow into);
  }

  /**
   * An unknown that crosses a feed's gap. Its row gets sign·V/width, and sign times its coefficient
   * is its share of the feed's current.
   */
  record GapUnknown(int index, int sign, double width) {}

  final Context context;
  final SegmentMesh mesh;
  final Wave wave;
  final SegmentPoints points;
  private @Nullable Tester allRows;

  SegmentFormulation(Context context, SegmentMesh mesh) {
    this.context = context;
    this.mesh = mesh;
    wave = context.wave();
    points =
        new SegmentPoints(
            mesh.segments(), SegmentQuadrature.order(wave.transverse() * mesh.longest()));
  }

  /**
   * The electric field integral equation on conductors and resistive sheets in free space, for TM
   * (unknown i is Jz on segment i) or TE (the coefficient of rooftop i) at normal incidence. A row
   * is minus the tangential E of the currents, plus R·J, in V/m at a centre (TM) or in V under a
   * test function of height one (TE). Galerkin's matrix is symmetric, so only its lower triangle is
   * filled.
   */
  public static SegmentFormulation conductors(
      Context context, SegmentMesh mesh, Settings.Testing testing) {
    return context.fields() == Fields.TM
        ? new AxialFormulation(context, mesh)
        : new RooftopFormulation(context, mesh, testing);
  }

  /** Lists the parts of an unknown's basis function. */
  abstract void expand(int unknown, BasisSink sink);

  /**
   * Makes the scheme's fill.
   *
   * @param lower whether the rows will be all of them, of which the lower triangle is wanted
   */
  abstract ColumnFill columnFill(SegmentQuadrature quadrature, boolean lower);

  /**
   * Prepares the test functions of some rows.
   *
   * @param near whether the field's source may lie within a few segments of them
   */
  abstract Tester tester(int[] rows, boolean near);

  /** The unknowns that a feed drives. */
  abstract List<GapUnknown> gap(Feed feed);

  /** The number of unknowns on each element. All elements' first unknowns precede the second. */
  int sets() {
    return 1;
  }

  /** Whether its currents leave no line charges at the ends of the segments. */
  boolean isContinuous() {
    return true;
  }

  /** Lists one column's resistive-sheet terms with their rows: R on the diagonal, for pulses. */
  void resistance(int column, ObjIntConsumer<Complex> sink) {
    sink.accept(mesh.resistance(column % mesh.size()), column);
  }

  @Override
  public void fill(ComplexMatrix matrix, Workers workers) {
    new SegmentBlocks(this).fill(matrix, workers);
  }

  @Override
  public Optional<MatrixBlocks> blocks() {
    return Optional.of(new SegmentBlocks(this));
  }

  @Override
  public Optional<PointCoupling> points() {
    return Optional.of(new SegmentCoupling(this));
  }

  @Override
  public void test(Incident incident, ComplexMatrix rightHandSides, int column) {
    ComplexRow tested = new ComplexRow(unknowns());
    incident
        .feed()
        .ifPresentOrElse(feed -> impress(feed, tested), () -> illuminate(incident, tested));
    rightHandSides.setColumn(column, 0, tested.re, tested.im, unknowns());
  }

  private void impress(Feed feed, ComplexRow tested) {
    for (GapUnknown unknown : gap(feed)) {
      Complex entry = feed.voltage().times(unknown.sign() / unknown.width());
      tested.set(unknown.index(), entry.re(), entry.im());
    }
  }

  private void illuminate(Incident incident, ComplexRow tested) {
    Tester tester = incident.singularPoints().isEmpty() ? allRows() : testerOfAll(true);
    tester.test(
        (x, y, count, field) -> incident.addField(wave, Medium.VACUUM, x, y, count, field), tested);
  }

  private synchronized Tester allRows() {
    if (allRows == null) {
      allRows = testerOfAll(false);
    }
    return allRows;
  }

  Tester testerOfAll(boolean near) {
    return tester(IntStream.range(0, unknowns()).toArray(), near);
  }

  @Override
  public SegmentCurrents induce(Incident incident, ComplexMatrix solutions, int column) {
    ComplexVector solution = ComplexVector.of(solutions.block(0, column, unknowns(), 1), 0);
    return new SegmentCurrents(
        this, incident, solution, incident.feed().map(feed -> admittance(feed, solution)));
  }

  private Complex admittance(Feed feed, ComplexVector solution) {
    Complex current = Complex.ZERO;
    for (GapUnknown unknown : gap(feed)) {
      current = current.plus(solution.get(unknown.index()).times(unknown.sign()));
    }
    return current.over(feed.voltage());
  }

  @Override
  public boolean isSymmetric() {
    return false;
  }

  @Override
  public List<Station> stations() {
    return mesh.stations();
  }

  @Override
  public List<Point> nodes() {
    return mesh.nodes();
  }

  @Override
  public SegmentFormulation halved() {
    return ClassicScheme.on(context, mesh.halved());
  }

  @Override
  public SegmentFormulation coarsened() {
    return ClassicScheme.on(context, ClassicScheme.coarseMesh(context));
  }

  @Override
  public SegmentFormulation onSegments() {
    return this;
  }

  /** The equation on impedance bodies; null where there are only conductors and sheets. */
  public Settings.@Nullable ImpedanceEquation equation() {
    return null;
  }

  /** Checks the mesh, the sources and the field inside the bodies. */
  @Override
  public List<String> warnings(LinearSystem system, ErrorTargets goal) {
    List<String> warnings = new ArrayList<>(ClassicWarnings.ofMesh(context, mesh));
    goal.bistatic()
        .forEach(
            source -> ClassicWarnings.ofSource(context, mesh, source).ifPresent(warnings::add));
    // Only the first body is reported, since an array would repeat the warning.
    new InteriorCheck(this)
        .run(system, goal.incidents()).stream()
            .flatMap(finding -> ClassicWarnings.ofInterior(context, finding, equation()).stream())
            .findFirst()
            .ifPresent(warnings::add);
    return warnings;
  }

  /** The segment that a feed lies on. */
  int fedSegment(Feed feed) {
    Point at = feed.position();
    int index = mesh.nearest(at);
    if (index < 0
        || mesh.segment(index).distanceTo(at.x(), at.y()) > mesh.segment(index).length()) {
      throw new InvalidProblemException(
          "the voltage_source at (" + at.x() + ", " + at.y() + ") m does not lie on a conductor");
    }
    return index;
  }
}

package io.echowidth.classic.cell;

import io.echowidth.field.radiation.TaperWindow;
import io.echowidth.field.source.Incident;
import io.echowidth.formulation.Assessment;
import io.echowidth.formulation.Context;
import io.echowidth.formulation.Discrepancy;
import io.echowidth.formulation.ErrorTargets;
import io.echowidth.formulation.Formulation;
import io.echowidth.formulation.Induced;
import io.echowidth.formulation.LinearSystem;
import io.echowidth.formulation.Station;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.dense.DenseSolver;
import io.echowidth.parallel.Workers;
import io.echowidth.problem.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The automatic method on cells: Richardson extrapolation from two levels of one family of meshes.
 * The pipeline solves the finer level and this class the coarser. The error is estimated from how
 * the extrapolation has changed over the levels below.
 */
final class Extrapolation implements Formulation {
  /** Each has about √2 times the elements each way of the one before, so twice the cells. */
  private static final int[] LEVELS = {1, 2, 3, 4, 6, 8, 12, 16, 24, 32};

  /** Refinement stops here, at 2.3 GB and about a minute of factoring on two cores. */
  private static final int MOST_UNKNOWNS = 12_000;

  /** A first mesh of up to this size costs too little to be worth trying a coarser one. */
  private static final int CHEAP_UNKNOWNS = 800;

  /**
   * The estimate is max(LAST_CHANGE·d₁, EARLIER_CHANGE·d₂), for the last two changes d₁ and d₂ of
   * the extrapolated far field. With meshes √2 apart, an error of order h³ is d₁/(2√2 − 1) and one
   * of order h², as beside sheets, is d₁. The margin over that and the next three factors are
   * empirical; SeriesTest and InvariantsTest hold the error under the estimate.
   */
  private static final double LAST_CHANGE = 1.5;

  /** Guards against a d₁ that is small by accident. */
  private static final double EARLIER_CHANGE = 1.0 / 3;

  /** The factor on d₁ when there is no d₂. */
  private static final double ONLY_CHANGE = 2;

  /** A further factor for rooftops beside cells, where a part of the error is of order h. */
  private static final double BESIDE_ROOFTOPS = 2;

  /** Covers the quadrature errors, which are common to all levels and cancel in a change. */
  private static final double ERROR_FLOOR = 1e-6;

  private static final String STEPS =
      "; loosen the tolerance, or replace the grading with uniform steps, which need no cells";

  private final CellMesher mesher;
  private final int step;
  private final CellSystem fine;
  private final CellSystem coarse;
  private @Nullable LinearSystem coarseSystem;
  private Workers workers = new Workers(1);

  private Extrapolation(CellMesher mesher, int step) {
    this.mesher = mesher;
    this.step = step;
    fine = new CellSystem(mesher, LEVELS[step]);
    coarse = new CellSystem(mesher, LEVELS[step - 1]);
  }

  /** The first mesh to try. */
  static Extrapolation first(CellMesher mesher) {
    if (mesher.roughUnknowns(LEVELS[3]) <= CHEAP_UNKNOWNS) {
      return new Extrapolation(mesher, 3);
    }
    return new Extrapolation(mesher, mesher.roughUnknowns(LEVELS[2]) <= MOST_UNKNOWNS ? 2 : 1);
  }

  @Override
  public String description() {
    return fine.description() + ", extrapolated";
  }

  @Override
  public int unknowns() {
    return fine.unknowns();
  }

  @Override
  public boolean isSymmetric() {
    return false;
  }

  @Override
  public void fill(ComplexMatrix matrix, Workers sharing) {
    synchronized (this) {
      workers = new Workers(sharing.threads());
    }
    fine.fill(matrix, sharing);
    coarseSystem(sharing.reportingTo(done -> {}));
  }

  private synchronized LinearSystem coarseSystem(Workers sharing) {
    if (coarseSystem == null) {
      coarseSystem = solver(coarse, sharing);
    }
    return coarseSystem;
  }

  private static LinearSystem solver(CellSystem level, Workers sharing) {
    return new LinearSystem(level, new DenseSolver(level), sharing, () -> {});
  }

  @Override
  public void test(Incident incident, ComplexMatrix rightHandSides, int column) {
    fine.test(incident, rightHandSides, column);
  }

  @Override
  public Induced induce(Incident incident, ComplexMatrix solutions, int column) {
    CellCurrents rough = solve(coarse, coarseSystem(workers), incident);
    return extrapolate(step, fine.induce(incident, solutions, column), rough);
  }

  private static CellCurrents solve(CellSystem level, LinearSystem system, Incident incident) {
    try (ComplexMatrix column = ComplexMatrix.allocate(Math.max(1, level.unknowns()), 1)) {
      level.test(incident, column, 0);
      system.inverse().solve(column);
      return level.induce(incident, column, 0);
    }
  }

  private static Extrapolated extrapolate(int at, CellCurrents finer, CellCurrents coarser) {
    double ratio = (double) LEVELS[at] / LEVELS[at - 1];
    return new Extrapolated(finer, coarser, 1 / (ratio * ratio - 1));
  }

  /** The extrapolations one step below those given, which are of step {@code at}. */
  private List<Induced> below(int at, List<Induced> solutions, List<Incident> incidents) {
    List<Induced> lower = new ArrayList<>();
    CellSystem level = new CellSystem(mesher, LEVELS[at - 2]);
    try (LinearSystem solver = solver(level, workers)) {
      for (int i = 0; i < incidents.size(); i++) {
        CellCurrents middle = ((Extrapolated) solutions.get(i)).coarse();
        lower.add(extrapolate(at - 1, middle, solve(level, solver, incidents.get(i))));
      }
    }
    return lower;
  }

  private double estimate(List<Induced> best, ErrorTargets goal) {
    TaperWindow window = new TaperWindow(mesher.context().problem().tapers());
    if (step == 1) {
      List<Induced> plain =
          best.stream().<Induced>map(each -> ((Extrapolated) each).fine()).toList();
      return ONLY_CHANGE * Discrepancy.of(mesher.context(), goal, window, best, plain);
    }
    List<Induced> previous = below(step, best, goal.incidents());
    double last = Discrepancy.of(mesher.context(), goal, window, best, previous);
    if (step == 2) {
      return ONLY_CHANGE * last;
    }
    double earlier =
        Discrepancy.of(
            mesher.context(), goal, window, previous, below(step - 1, previous, goal.incidents()));
    return Math.max(LAST_CHANGE * last, EARLIER_CHANGE * earlier);
  }

  @Override
  public Optional<Assessment> assess(LinearSystem system, ErrorTargets goal) {
    boolean rooftops = mesher.context().fields().hasTe() && fine.segments().size() > 0;
    double estimate = estimate(system.probe(goal.incidents()), goal);
    double floor = Math.max(ERROR_FLOOR, mesher.misfit());
    double error = Math.max(floor, (rooftops ? BESIDE_ROOFTOPS : 1) * estimate);
    if (error <= Math.max(floor, mesher.context().problem().settings().tolerance())) {
      return Optional.of(new Assessment(error, Optional.empty(), ofFloor()));
    }
    boolean affordable =
        step + 1 < LEVELS.length
            && new CellSystem(mesher, LEVELS[step + 1]).unknowns() <= MOST_UNKNOWNS;
    return Optional.of(
        new Assessment(
            error,
            affordable ? Optional.of(() -> new Extrapolation(mesher, step + 1)) : Optional.empty(),
            ofSlowConvergence(rooftops)));
  }

  private String ofFloor() {
    return mesher.misfit() > ERROR_FLOOR
        ? "the cells of "
            + mesher.objects()
            + " miss the outlines where a layer overlaps its neighbour; give their coordinates to"
            + " more digits"
        : "the integrals over the cells of " + mesher.objects() + " are good to 1e-6" + STEPS;
  }

  private String ofSlowConvergence(boolean rooftops) {
    return "the cells of "
        + mesher.objects()
        + " converge slowly"
        + (rooftops ? " beside conductors" : "")
        + ", and refinement stops at "
        + unknowns()
        + " unknowns"
        + STEPS;
  }

  /** The finer level's own error, which is more than what extrapolation leaves. */
  @Override
  public List<Induced> errorCurrents(LinearSystem system, List<Induced> solutions) {
    // Beside an edge the error of a near field falls only as h.
    double weight = 1 / ((double) LEVELS[step] / LEVELS[step - 1] - 1);
    return solutions.stream()
        .<Induced>map(each -> new LevelChange((Extrapolated) each, weight))
        .toList();
  }

  @Override
  public boolean represents(Context other) {
    return fine.represents(other);
  }

  /** A line source only adds nodes near it, so any mesh that has those nodes resolves it. */
  @Override
  public boolean resolves(Context other) {
    return other.illumination().singularPoints().isEmpty()
        || Set.copyOf(new CellSystem(mesher, 1).nodes())
            .containsAll(new CellSystem(new CellMesher(other), 1).nodes());
  }

  @Override
  public List<Station> stations() {
    return fine.stations();
  }

  @Override
  public List<Point> nodes() {
    return fine.nodes();
  }

  @Override
  public synchronized void close() {
    if (coarseSystem != null) {
      coarseSystem.close();
      coarseSystem = null;
    }
  }
}

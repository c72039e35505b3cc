package io.echowidth.layer;

import io.echowidth.field.Incident;
import io.echowidth.field.Window;
import io.echowidth.formulation.Assessment;
import io.echowidth.formulation.Formulation;
import io.echowidth.formulation.Goal;
import io.echowidth.formulation.Induced;
import io.echowidth.formulation.LinearSystem;
import io.echowidth.formulation.Station;
import io.echowidth.formulation.Workers;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.Precision;
import io.echowidth.problem.Point;
import io.echowidth.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The automatic method on cells: Richardson extrapolation from two levels of one family of meshes.
 * The pipeline solves the finer level and this class the coarser. The error is estimated from the
 * extrapolation one level further down.
 */
final class Extrapolation implements Formulation {
  private static final int[] LEVELS = {1, 2, 3, 4, 6, 8, 12, 16, 24, 32};

  /** Refinement stops here, at 2.3 GB and about a minute of factoring on two cores. */
  private static final int MOST_UNKNOWNS = 12_000;

  /** A first mesh of up to this size costs too little to be worth trying a coarser one. */
  private static final int CHEAP_UNKNOWNS = 800;

  /** What is left after extrapolation is taken to fall only as h², though it mostly goes as h³. */
  private static final double ASSUMED_ORDER = 2;

  /** The quadrature errors, which every level shares and so no difference shows. */
  private static final double ERROR_FLOOR = 1e-6;

  private final Mesher mesher;
  private final int step;
  private final CellSystem fine;
  private final CellSystem coarse;
  private @Nullable LinearSystem coarseSystem;
  private Workers workers = new Workers(1);

  private Extrapolation(Mesher mesher, int step) {
    this.mesher = mesher;
    this.step = step;
    fine = new CellSystem(mesher, LEVELS[step]);
    coarse = new CellSystem(mesher, LEVELS[step - 1]);
  }

  /** The first mesh to try. */
  static Extrapolation first(Mesher mesher) {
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
    return LinearSystem.of(level, sharing, Precision.DOUBLE, 1, matrix -> {});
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
      system.factorization().solve(column);
      return level.induce(incident, column, 0);
    }
  }

  private Extrapolated extrapolate(int at, CellCurrents finer, CellCurrents coarser) {
    return new Extrapolated(
        mesher.context(), finer, coarser, 1 / (gain(at, 2) - 1), mesher.longest(LEVELS[at - 1]));
  }

  /** By how much an error of some order falls from the level before a step to that step's. */
  private static double gain(int at, double order) {
    return Math.pow((double) LEVELS[at] / LEVELS[at - 1], order);
  }

  @Override
  public Optional<Assessment> assess(LinearSystem system, Goal goal) {
    List<Incident> incidents = goal.incidents();
    List<Induced> best = system.probe(incidents);
    List<Induced> rivals = new ArrayList<>();
    double share = 1;
    if (step == 1) {
      best.forEach(each -> rivals.add(((Extrapolated) each).fine()));
    } else {
      CellSystem lowest = new CellSystem(mesher, LEVELS[step - 2]);
      try (LinearSystem solver = solver(lowest, workers)) {
        for (int i = 0; i < incidents.size(); i++) {
          CellCurrents middle = ((Extrapolated) best.get(i)).coarse();
          rivals.add(extrapolate(step - 1, middle, solve(lowest, solver, incidents.get(i))));
        }
      }
      share =
          Math.max(
              1, 1 / (Math.sqrt(gain(step, ASSUMED_ORDER) * gain(step - 1, ASSUMED_ORDER)) - 1));
    }
    Problem problem = mesher.context().problem();
    double difference = Discrepancy.of(goal, new Window(problem.tapers()), best, rivals);
    double error = Math.max(ERROR_FLOOR, share * difference);
    boolean worthwhile =
        error > Math.max(ERROR_FLOOR, problem.settings().tolerance())
            && step + 1 < LEVELS.length
            && new CellSystem(mesher, LEVELS[step + 1]).unknowns() <= MOST_UNKNOWNS;
    return Optional.of(
        new Assessment(
            error,
            worthwhile
                ? Optional.of(() -> new Extrapolation(mesher, step + 1))
                : Optional.empty()));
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

package io.echowidth.linalg.iterative;

import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.Inverse;
import io.echowidth.linalg.LinearSolver;
import io.echowidth.linalg.MatrixBlocks;
import io.echowidth.linalg.ResidualCheck;
import io.echowidth.linalg.SplitMatrix;
import io.echowidth.linalg.SystemMatrix;
import io.echowidth.parallel.Workers;
import java.util.List;

/** Prepares to iterate on one matrix, having first predicted what that takes. */
public final class IterativeSolver implements LinearSolver {
  /** The least {@link #work} of an unknown of the direct solvers' mesh; measured on circles. */
  public static final double LEAST_WORK = 1e7;

  /** The heap that a mesh and its results take, for each unknown; measured on circles. */
  private static final double HEAP_PER_UNKNOWN = 1800;

  /** The columns of a block: an incident field and the guides of its estimate, and a few more. */
  private static final int WIDTH = 8;

  /** The search space has room for this many directions, or as many as fit in those bytes. */
  private static final int LEAST_DIRECTIONS = 32;

  private static final double SPACE_BYTES = 400e6;

  /** The solves of an estimate, in right-hand sides that are solved in full. */
  private static final double ESTIMATE_SOLVES = 4;

  /** The work of an entry of a small block, in a product with a few columns; fitted to runs. */
  private static final double ENTRY_WORK = 40;

  /** A step's two sweeps and its product take as long as this many products. */
  private static final double STEP_PRODUCTS = 4;

  /** The work of an entry of the search space, in a product with a few columns. */
  private static final double SEARCH_WORK = 20;

  /** Inverting a window takes this times the cube of its order. */
  private static final double WINDOW_WORK = 30;

  /** Half of what compiling its code takes in a new process, beyond the dense solver's. */
  private static final double FIXED_WORK = 5e10;

  private final SystemMatrix system;
  private final SplitMatrix matrix;
  private final Patches patches;
  private final int rightHandSides;
  private final double entries;
  private final int capacity;

  /** Its search space shrinks if it would not fit in {@code mostBytes} otherwise. */
  public IterativeSolver(
      SystemMatrix system, SplitMatrix matrix, int rightHandSides, double mostBytes) {
    this.system = system;
    this.matrix = matrix;
    this.rightHandSides = rightHandSides;
    patches = new Patches(matrix.patches(), system.unknowns());
    entries = NearPart.entries(patches) + GaussSeidel.sumOfPowers(patches, 2) / 2;
    double room = Math.min(SPACE_BYTES, mostBytes - fixedBytes()) / (2 * vectorBytes());
    capacity = (int) Math.max(LEAST_DIRECTIONS, Math.min(room, system.unknowns() + WIDTH));
  }

  private double vectorBytes() {
    return (double) ComplexMatrix.ENTRY_BYTES * system.unknowns();
  }

  /** A block has three matrices of its own, and the operator two. */
  private double fixedBytes() {
    return ComplexMatrix.ENTRY_BYTES * entries
        + matrix.forecast().farBytes()
        + HEAP_PER_UNKNOWN * system.unknowns()
        + 5 * WIDTH * vectorBytes();
  }

  @Override
  public double bytes() {
    return fixedBytes() + 2 * capacity * vectorBytes();
  }

  @Override
  public double work() {
    SplitMatrix.Forecast forecast = matrix.forecast();
    double products =
        (ESTIMATE_SOLVES + rightHandSides)
            * forecast.stepsPerNeper()
            * -Math.log(matrix.residual());
    double searched = 3.0 * system.unknowns() * Math.min(products, capacity) / 2;
    return FIXED_WORK
        + forecast.fillWork()
        + WINDOW_WORK * GaussSeidel.sumOfPowers(patches, 3)
        + products
            * (STEP_PRODUCTS * (forecast.farWork() + ENTRY_WORK * entries)
                + SEARCH_WORK * searched);
  }

  @Override
  public Inverse invert(Workers workers, Progress progress) {
    int order = system.unknowns();
    ScaledOperator operator =
        new ScaledOperator(matrix, patches, order, system.isSymmetric(), workers.threads());
    try {
      operator.prepare(workers, progress::assembled);
      MatrixBlocks blocks = system.blocks().orElseThrow();
      List<List<Integer>> groups =
          blocks.groups().stream().map(MatrixBlocks.Group::unknowns).toList();
      ResidualCheck check = new ResidualCheck(blocks, groups, operator.scales(), workers.threads());
      return new IterativeInverse(
          matrix,
          operator,
          new SearchSpace(order, capacity, operator.workers()),
          check,
          WIDTH,
          progress);
    } catch (RuntimeException | Error failure) {
      operator.close();
      throw failure;
    }
  }
}

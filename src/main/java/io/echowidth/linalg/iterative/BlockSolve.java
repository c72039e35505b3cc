package io.echowidth.linalg.iterative;

import io.echowidth.linalg.Blocks;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.ComplexVector;
import io.echowidth.linalg.LinearSolver;
import io.echowidth.linalg.SingularMatrixException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** One solve of a few scaled right-hand sides, each to a relative residual of its own. */
final class BlockSolve implements AutoCloseable {
  /** A residual that falls by less would give nearly the same direction again. */
  private static final double STAGNANT = 0.98;

  /** One that falls this far in a step owes little to old directions. */
  private static final double BRISK = 0.2;

  /** Directions from earlier solves are kept only if they take the residuals down this far. */
  private static final double USEFUL = 0.3;

  /** Or if there are fewer than this, which cost little. */
  private static final int CHEAP = 100;

  /**
   * The residual that is updated drifts from the true one by up to this times the matrix's gain.
   */
  private static final double DRIFT = 1e-9;

  /** Beyond this the directions are all rounding, and would grow until they overflow. */
  private static final double MOST_GAIN = 1e16;

  /** A residual within this factor of its target has met it, where rounding stops it there. */
  private static final double NEAR_ENOUGH = 3;

  private final ScaledOperator operator;
  private final boolean transposed;
  private final SearchSpace space;
  private final ComplexMatrix sides;
  private final double[] targets;
  private final double[] sizes;
  private final ComplexMatrix work;
  private final ComplexMatrix solutions;
  private final ComplexMatrix residuals;
  private final ComplexMatrix spare;
  private double[] relative;
  private int steps;

  BlockSolve(
      ScaledOperator operator,
      boolean transposed,
      SearchSpace space,
      ComplexMatrix sides,
      double[] targets) {
    this.operator = operator;
    this.transposed = transposed;
    this.space = space;
    this.sides = sides;
    this.targets = targets;
    int count = sides.columns();
    sizes = TallMatrices.norms(sides);
    work = ComplexMatrix.allocate(sides.rows(), 3 * count);
    solutions = work.columns(0, count);
    residuals = work.columns(count, count);
    spare = work.columns(2 * count, count);
    residuals.copyFrom(sides);
    relative = relative();
  }

  /**
   * Iterates until every column meets its target, or they stall.
   *
   * @param knownGain the largest {@link #gain} of earlier solves
   */
  void run(Convergence convergence, double knownGain, LinearSolver.Progress progress) {
    space.reduce(0, residuals, solutions);
    relative = relative();
    if (space.size() > CHEAP && Arrays.stream(relative).allMatch(each -> each > USEFUL)) {
      space.forget();
    }
    // What drift has left is solved for in turn, as long as that at least halves it.
    double before = Double.POSITIVE_INFINITY;
    while (iterate(convergence, progress)) {
      recompute(DRIFT * Math.max(knownGain, gain()));
      if (missed() == 0) {
        return;
      }
      if (missed() > before / 2) {
        progress.iterated(new LinearSolver.Step(steps, missed(), 1, true));
        return;
      }
      before = missed();
      space.forget();
    }
  }

  /** False if it stalls. */
  private boolean iterate(Convergence convergence, LinearSolver.Progress progress) {
    double[] before = new double[targets.length];
    Arrays.fill(before, Double.POSITIVE_INFINITY);
    int gained = 0;
    for (int[] open = open(); open.length > 0 && gain() < MOST_GAIN; open = open()) {
      int furthest =
          Arrays.stream(open)
              .boxed()
              .max(Comparator.comparingDouble(i -> relative[i] / targets[i]))
              .orElseThrow();
      LinearSolver.Step step = convergence.note(relative[furthest], targets[furthest]);
      progress.iterated(step);
      if (step.stalled()) {
        return false;
      }
      boolean brisk = relative[furthest] < BRISK * before[furthest];
      if (space.room() < open.length || (brisk && space.isLarge())) {
        space.forget();
        gained = 0;
      }
      for (int i = 0; i < open.length; i++) {
        // Arnoldi's direction, which is the last product, always leads somewhere new.
        boolean stagnant = i < gained && relative[open[i]] > STAGNANT * before[open[i]];
        spare
            .columns(i, 1)
            .copyFrom(
                stagnant
                    ? space.product(space.size() - gained + i)
                    : residuals.columns(open[i], 1));
        // The preconditioner's single precision has a narrow range.
        TallMatrices.scale(
            spare.columns(i, 1), stagnant ? 1 : 1 / (relative[open[i]] * sizes[open[i]]));
      }
      before = relative;
      gained = step(open.length);
    }
    return true;
  }

  /** Tries the directions that the spare columns give, and returns how many were new. */
  private int step(int count) {
    int from = space.size();
    operator.precondition(spare.columns(0, count), transposed, space.nextDirections(count));
    operator.multiply(space.nextDirections(count), transposed, space.nextProducts(count));
    space.accept(count, spare);

    space.reduce(from, residuals, solutions);
    relative = relative();
    steps++;

    return space.size() - from;
  }

  private int[] open() {
    return IntStream.range(0, targets.length).filter(i -> relative[i] > targets[i]).toArray();
  }

  /** The true residuals, up to the last column whose target is under the drift. */
  private void recompute(double drift) {
    int count =
        IntStream.range(0, targets.length).filter(i -> targets[i] < drift).max().orElse(-1) + 1;
    if (count > 0) {
      operator.multiply(solutions.columns(0, count), transposed, spare.columns(0, count));
      for (int column = 0; column < count; column++) {
        ComplexVector residual = ComplexVector.of(sides, column);
        ComplexVector product = ComplexVector.of(spare, column);
        Arrays.setAll(residual.re, i -> residual.re[i] - product.re[i]);
        Arrays.setAll(residual.im, i -> residual.im[i] - product.im[i]);
        residual.writeTo(residuals, column);
      }
      relative = relative();
    }
  }

  private double[] relative() {
    double[] norms = TallMatrices.norms(residuals);
    Arrays.setAll(norms, i -> sizes[i] == 0 ? 0 : norms[i] / sizes[i]);
    if (!Double.isFinite(Blocks.largest(norms))) {
      throw new SingularMatrixException("a right-hand side or its solution is not finite");
    }
    return norms;
  }

  ComplexMatrix solutions() {
    return solutions;
  }

  ComplexMatrix residuals() {
    return residuals;
  }

  int steps() {
    return steps;
  }

  /** The largest relative residual that is well over its target, or 0. */
  double missed() {
    return IntStream.range(0, targets.length)
        .filter(i -> relative[i] > NEAR_ENOUGH * targets[i])
        .mapToDouble(i -> relative[i])
        .max()
        .orElse(0);
  }

  /** The largest ratio of a solution's norm to that of its right-hand side. */
  double gain() {
    double[] norms = TallMatrices.norms(solutions);
    return IntStream.range(0, norms.length)
        .filter(i -> sizes[i] > 0)
        .mapToDouble(i -> norms[i] / sizes[i])
        .max()
        .orElse(0);
  }

  @Override
  public void close() {
    work.close();
  }
}

package io.echowidth.linalg.iterative;

import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.ComplexVector;
import io.echowidth.linalg.Entries;
import io.echowidth.linalg.Inverse;
import io.echowidth.linalg.Iterations;
import io.echowidth.linalg.LinearSolver;
import io.echowidth.linalg.Residual;
import io.echowidth.linalg.ResidualCheck;
import io.echowidth.linalg.SplitMatrix;
import io.echowidth.problem.Complex;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** Solves by iterating, in blocks whose directions later solves start from. */
final class IterativeInverse implements Inverse {
  /** About what rounding leaves of a relative residual. */
  private static final double LEAST_RESIDUAL = 1e-14;

  private final ScaledOperator operator;
  private final SearchSpace space;
  private final ResidualCheck check;
  private final int width;
  private final double stepsPerNeper;
  private final LinearSolver.Progress progress;
  private double target;

  /** What rough solves have been tightened by. */
  private double caution = 1;

  private boolean spaceTransposed;
  private int steps;
  private double missed;
  private double gain = 1;

  /** Takes over the operator and the space. A block has up to {@code width} columns. */
  IterativeInverse(
      SplitMatrix matrix,
      ScaledOperator operator,
      SearchSpace space,
      ResidualCheck check,
      int width,
      LinearSolver.Progress progress) {
    this.operator = operator;
    this.space = space;
    this.check = check;
    this.width = width;
    this.progress = progress;
    stepsPerNeper = matrix.forecast().stepsPerNeper();
    target = Math.max(LEAST_RESIDUAL, matrix.residual());
  }

  @Override
  public void solve(ComplexMatrix columns) {
    solveFully(columns, false);
  }

  @Override
  public void solveTransposed(ComplexMatrix columns) {
    solveFully(columns, true);
  }

  private synchronized void solveFully(ComplexMatrix columns, boolean transposed) {
    scale(columns);
    missed = Math.max(missed, iterate(columns, transposed, _ -> target, (_, _) -> {}));
    scale(columns);
  }

  @Override
  public synchronized void solveRoughly(
      ComplexMatrix columns, boolean transposed, double residual) {
    scale(columns);
    iterate(columns, transposed, _ -> Math.max(residual / caution, target), (_, _) -> {});
    scale(columns);
  }

  @Override
  public synchronized Residual solveChecked(ComplexMatrix columns, Guides guides) {
    int full = columns.columns() - guides.count();

    List<ComplexVector> remainders = new ArrayList<>();
    scale(columns);
    try (ComplexMatrix reached = columns.columns(0, full).copy()) {
      double stalled =
          iterate(
              columns,
              false,
              column -> column < full ? target : Math.max(guides.residual() / caution, target),
              (residual, column) -> {
                if (column < full) {
                  remainders.add(remainder(residual, reached, column));
                }
              });
      // With what the iteration left taken off, the check shows the error of the product alone.
      try (ComplexMatrix kept = check.keep(reached)) {
        double backward = check.backwardError(kept, columns.columns(0, full));

        scale(columns);
        return new Residual(backward, () -> backward * gain, remainders, stalled);
      }
    }
  }

  /** Takes a scaled residual off its right-hand side, and returns it unscaled. */
  private ComplexVector remainder(ComplexMatrix residual, ComplexMatrix sides, int column) {
    ComplexVector left = ComplexVector.of(residual, 0);
    double[] scales = operator.scales();
    for (int i = 0; i < scales.length; i++) {
      sides.add(i, column, -left.re[i], -left.im[i]);
      left.re[i] /= scales[i];
      left.im[i] /= scales[i];
    }
    return left;
  }

  /** Overwrites scaled columns with solutions, and returns the largest residual that stalled. */
  private double iterate(
      ComplexMatrix columns,
      boolean transposed,
      IntToDoubleFunction targets,
      ObjIntConsumer<ComplexMatrix> residuals) {
    boolean turned = transposed && !operator.isSymmetric();
    if (turned != spaceTransposed) {
      space.forget();
      spaceTransposed = turned;
    }
    double stalled = 0;
    for (int first = 0; first < columns.columns(); first += width) {
      ComplexMatrix some = columns.columns(first, Math.min(width, columns.columns() - first));
      double[] own = IntStream.range(first, first + some.columns()).mapToDouble(targets).toArray();
      try (BlockSolve block = new BlockSolve(operator, turned, space, some, own)) {
        block.run(new Convergence(stepsPerNeper), gain, progress);
        steps += block.steps();
        gain = Math.max(gain, block.gain());
        stalled = Math.max(stalled, block.missed());
        some.copyFrom(block.solutions());
        for (int i = 0; i < own.length; i++) {
          residuals.accept(block.residuals().columns(i, 1), first + i);
        }
      }
    }
    return stalled;
  }

  private void scale(ComplexMatrix columns) {
    Entries.scale(columns, operator.scales(), _ -> 1);
  }

  @Override
  public List<Complex> quadraticForms(ComplexMatrix columns) {
    try (ComplexMatrix sides = columns.copy()) {
      solve(columns);
      return IntStream.range(0, columns.columns())
          .mapToObj(i -> ComplexVector.of(sides, i).dot(ComplexVector.of(columns, i)))
          .toList();
    }
  }

  @Override
  public synchronized boolean tighten(double factor) {
    double before = target;
    target = Math.max(LEAST_RESIDUAL, target / factor);
    caution *= before / target;
    return target < before;
  }

  @Override
  public synchronized Iterations iterations() {
    return new Iterations(steps, missed);
  }

  /** From the solves so far, which include the estimate's search for the nearest resonance. */
  @Override
  public synchronized double reciprocalCondition() {
    return 1 / gain;
  }

  @Override
  public void close() {
    space.close();
    operator.close();
  }
}

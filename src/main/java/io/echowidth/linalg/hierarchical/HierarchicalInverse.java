package io.echowidth.linalg.hierarchical;

import io.echowidth.linalg.Blocks;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.ComplexVector;
import io.echowidth.linalg.Entries;
import io.echowidth.linalg.Inverse;
import io.echowidth.linalg.InverseNorm;
import io.echowidth.linalg.Residual;
import io.echowidth.linalg.ResidualCheck;
import io.echowidth.linalg.SingularMatrixException;
import io.echowidth.problem.Complex;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The factors of a scaled matrix, as the inverse of the original. */
final class HierarchicalInverse implements Inverse {
  private final Substitution factors;
  private final ResidualCheck check;
  private final double[] scales;
  private final double norm;
  private double reciprocalCondition = Double.NaN;

  HierarchicalInverse(Substitution factors, ResidualCheck check, double[] scales, double norm) {
    this.factors = factors;
    this.check = check;
    this.scales = scales;
    this.norm = norm;
  }

  @Override
  public void solve(ComplexMatrix columns) {
    scale(columns);
    factors.solve(columns, false);
    scale(columns);
  }

  @Override
  public void solveTransposed(ComplexMatrix columns) {
    scale(columns);
    factors.solve(columns, true);
    scale(columns);
  }

  @Override
  public Residual solveChecked(ComplexMatrix columns, Guides guides) {
    scale(columns);
    try (ComplexMatrix kept = check.keep(columns)) {
      factors.solve(columns, false);
      double backward = check.backwardError(kept, columns);
      scale(columns);
      return new Residual(backward, () -> backward * noiseGain(), List.of(), 0);
    }
  }

  /** The rms solution for a random residual of unit rms. */
  private double noiseGain() {
    SplittableRandom random = new SplittableRandom(1);
    try (ComplexMatrix noise = ComplexMatrix.allocate(scales.length, 1)) {
      for (int i = 0; i < scales.length; i++) {
        noise.set(i, 0, random.nextBoolean() ? 1 : -1, 0);
      }
      factors.solve(noise, false);
      return ComplexVector.of(noise, 0).rms();
    }
  }

  @Override
  public List<Complex> quadraticForms(ComplexMatrix columns) {
    scale(columns);
    double[] forms = factors.quadraticForms(columns);
    return IntStream.range(0, columns.columns())
        .mapToObj(i -> new Complex(forms[2 * i], forms[2 * i + 1]))
        .toList();
  }

  private void scale(ComplexMatrix columns) {
    Entries.scale(columns, scales, _ -> 1);
    if (!Double.isFinite(Blocks.largest(columns.dense()))) {
      throw new SingularMatrixException("a right-hand side or its solution is not finite");
    }
  }

  /** The matrix's own norm is taken from its diagonal blocks. */
  @Override
  public synchronized double reciprocalCondition() {
    if (Double.isNaN(reciprocalCondition)) {
      double inverse = InverseNorm.estimate(scales.length, factors::solve);
      reciprocalCondition = Double.isFinite(inverse) ? 1 / (norm * inverse) : 0;
    }
    return reciprocalCondition;
  }

  @Override
  public void close() {
    factors.close();
  }
}

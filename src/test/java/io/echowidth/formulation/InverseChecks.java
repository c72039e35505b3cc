package io.echowidth.formulation;

import static org.assertj.core.api.Assertions.assertThat;

import io.echowidth.bindings.NativeBlock;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.ComplexVector;
import io.echowidth.linalg.Inverse;
import io.echowidth.linalg.SystemMatrix;
import io.echowidth.linalg.dense.DenseSolver;
import io.echowidth.linalg.dense.Precision;
import io.echowidth.linalg.hierarchical.HierarchicalSolver;
import io.echowidth.linalg.iterative.IterativeSolver;
import io.echowidth.parallel.Workers;
import io.echowidth.problem.Complex;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/** Holds the hierarchical and the iterative inverse of a formulation to the dense one. */
public final class InverseChecks {
  private InverseChecks() {}

  public static Inverse hierarchical(SystemMatrix matrix, int threads) {
    return new HierarchicalSolver(
            matrix.blocks().orElseThrow(), matrix.isSymmetric(), 1, Double.POSITIVE_INFINITY)
        .invert(new Workers(threads), () -> {});
  }

  /** Right-hand sides of the size of the diagonal's root, so that every unknown counts. */
  public static ComplexMatrix random(double[] roots, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    ComplexMatrix columns = ComplexMatrix.allocate(roots.length, 3);
    for (int i = 0; i < 3 * roots.length; i++) {
      double size = roots[i / 3];
      columns.set(i / 3, i % 3, size * random.nextGaussian(), size * random.nextGaussian());
    }
    return columns;
  }

  /**
   * Solves, transposed solves and quadratic forms agree, the residual is measured, and the factors
   * take at most a share of the dense matrix.
   */
  public static void assertMatchesDense(SystemMatrix matrix, double accuracy, double share) {
    int order = matrix.unknowns();
    double[] roots = new double[order];
    try (Inverse dense = dense(matrix, roots)) {
      long before = NativeBlock.liveBytes();
      try (Inverse compressed = hierarchical(matrix, 2)) {
        assertThat((double) NativeBlock.liveBytes() - before)
            .isLessThan(share * ComplexMatrix.ENTRY_BYTES * order * order);
        assertThat(difference(roots, compressed::solve, dense::solve)).isLessThan(accuracy);
        assertThat(difference(roots, compressed::solveTransposed, dense::solveTransposed))
            .isLessThan(accuracy);
        try (ComplexMatrix columns = random(roots, 2)) {
          assertThat(compressed.solveChecked(columns, Inverse.Guides.NONE).backward())
              .isPositive()
              .isLessThan(100 * matrix.blocks().orElseThrow().accuracy());
        }
        assertThat(compressed.reciprocalCondition() / dense.reciprocalCondition())
            .isBetween(1e-2, 1e2);
        if (matrix.isSymmetric()) {
          assertSameForms(roots, compressed, dense, accuracy);
        }
      }
      assertThat(NativeBlock.liveBytes()).isEqualTo(before);
    }
  }

  /** Solves, transposed solves and quadratic forms by iteration agree with dense ones. */
  public static void assertIterationMatchesDense(SystemMatrix matrix, double accuracy) {
    double[] roots = new double[matrix.unknowns()];
    try (Inverse dense = dense(matrix, roots)) {
      long before = NativeBlock.liveBytes();
      try (Inverse iterated =
          new IterativeSolver(matrix, matrix.split().orElseThrow(), 1, 1e9)
              .invert(new Workers(2), () -> {})) {
        assertThat(iterated.tighten(1e6)).isTrue();
        assertThat(difference(roots, iterated::solve, dense::solve)).isLessThan(accuracy);
        assertThat(difference(roots, iterated::solveTransposed, dense::solveTransposed))
            .isLessThan(accuracy);
        if (matrix.isSymmetric()) {
          assertSameForms(roots, iterated, dense, accuracy);
        }
        assertThat(iterated.iterations().missed()).isZero();
      }
      assertThat(NativeBlock.liveBytes()).isEqualTo(before);
    }
  }

  /** It also writes the roots of the diagonal's moduli. */
  private static Inverse dense(SystemMatrix matrix, double[] roots) {
    return new DenseSolver(
            matrix,
            3,
            Precision.DOUBLE,
            a -> Arrays.setAll(roots, i -> Math.sqrt(Math.hypot(a.re(i, i), a.im(i, i)))))
        .invert(new Workers(2), () -> {});
  }

  private static void assertSameForms(double[] roots, Inverse one, Inverse other, double accuracy) {
    try (ComplexMatrix first = random(roots, 3);
        ComplexMatrix second = first.copy()) {
      Complex form = other.quadraticForms(second).getLast();
      assertThat(one.quadraticForms(first).getLast().minus(form).abs())
          .isLessThan(10 * accuracy * form.abs());
    }
  }

  private static double difference(
      double[] roots, Consumer<ComplexMatrix> one, Consumer<ComplexMatrix> other) {
    try (ComplexMatrix first = random(roots, 1);
        ComplexMatrix second = first.copy()) {
      one.accept(first);
      other.accept(second);
      double wrong = 0;
      double size = 0;
      for (int column = 0; column < first.columns(); column++) {
        ComplexVector got = ComplexVector.of(first, column);
        ComplexVector wanted = ComplexVector.of(second, column);
        for (int i = 0; i < roots.length; i++) {
          wrong += got.get(i).minus(wanted.get(i)).times(roots[i]).absSquared();
          size += wanted.get(i).times(roots[i]).absSquared();
        }
      }
      return Math.sqrt(wrong / size);
    }
  }
}

package io.echowidth.linalg.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.echowidth.linalg.Blocks;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.Lapack;
import io.echowidth.linalg.SingularMatrixException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class FactorizationTest {
  static List<Arguments> variants() {
    List<Arguments> variants = new ArrayList<>();
    for (Precision precision : Precision.values()) {
      variants.add(Arguments.of(precision, false));
      variants.add(Arguments.of(precision, true));
    }
    return variants;
  }

  @ParameterizedTest
  @MethodSource("variants")
  void recoversKnownSolutionsWhateverTheScales(Precision precision, boolean symmetric) {
    SplittableRandom random = new SplittableRandom(5);
    for (int order : new int[] {1, 2, 7, 65, 421}) {
      for (double decades : new double[] {0, 30}) {
        assertThat(solveError(random, order, decades, symmetric, precision)).isLessThan(1e-11);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("variants")
  void solvesASymmetricMatrixWithoutADiagonal(Precision precision, boolean symmetric) {
    SplittableRandom random = new SplittableRandom(6);
    for (double diagonal : new double[] {0, 1e-18}) {
      try (ComplexMatrix matrix = random(random, 40, 40)) {
        matrix.mirrorLower();
        for (int i = 0; i < 40; i += 3) {
          matrix.set(i, i, diagonal, 0);
        }
        try (ComplexMatrix copy = matrix.copy();
            Factorization factors = Factorization.of(copy, symmetric, precision, 1)) {
          assertThat(error(random, matrix, factors, ones(40), false)).isLessThan(1e-11);
          assertThat(factors.reciprocalCondition()).isGreaterThan(1e-5);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "MIXED"})
  void symmetricEliminationCopesWithNearlySingularBlocks(Precision precision) {
    SplittableRandom random = new SplittableRandom(8);
    for (double gap : new double[] {0, 1e-7, 0.2}) {
      try (ComplexMatrix matrix = wellConditioned(random, 1000, true)) {
        // Unknowns 140 and 141 can be told apart only by the equations from 300 on.
        for (int i = 0; i < 300; i++) {
          matrix.set(i, 141, matrix.re(i, 140), matrix.im(i, 140));
          matrix.set(141, i, matrix.re(140, i), matrix.im(140, i));
        }
        matrix.set(141, 141, matrix.re(140, 140) + gap, matrix.im(140, 140));
        try (ComplexMatrix copy = matrix.copy();
            Factorization factors = Factorization.of(copy, true, precision, 1)) {
          assertThat(blockError(random, matrix, factors, 21)).isLessThan(1e-11);
          assertThat(factors.description())
              .startsWith(gap < 0.1 ? "symmetric LDL with LU for the last 872" : "symmetric LDL,");
        }
      }
    }
  }

  @Test
  void symmetricEliminationIsAboutAsBackwardStableAsLu() {
    SplittableRandom random = new SplittableRandom(9);
    for (double diagonal : new double[] {0, 3, 6, 8, 10, 12, 16}) {
      try (ComplexMatrix matrix = random(random, 1000, 1000);
          ComplexMatrix given = random(random, 1000, 4)) {
        for (int i = 0; i < 1000; i++) {
          matrix.add(i, i, diagonal, 0);
        }
        matrix.mirrorLower();
        assertThat(residual(matrix, given, Precision.AUTO))
            .as("diagonal %s", diagonal)
            .isLessThan(10 * residual(matrix, given, Precision.DOUBLE));
      }
    }
  }

  private static double residual(ComplexMatrix matrix, ComplexMatrix given, Precision precision) {
    try (ComplexMatrix copy = matrix.copy();
        ComplexMatrix solution = given.copy();
        ComplexMatrix residual = given.copy();
        Factorization factors = Factorization.of(copy, true, precision, 1)) {
      factors.solve(solution);
      Lapack.zgemm(-1, matrix, false, solution, false, 1, residual);
      return Blocks.longestColumn(residual.dense());
    }
  }

  @Test
  void autoRefinesALargeSystemUntilRightHandSidesPileUp() {
    SplittableRandom random = new SplittableRandom(7);
    try (ComplexMatrix matrix = wellConditioned(random, 2000, false);
        ComplexMatrix copy = matrix.copy();
        Factorization factors = Factorization.of(copy, false, Precision.AUTO, 2)) {
      assertThat(blockError(random, matrix, factors, 2)).isLessThan(1e-12);
      assertThat(factors.description()).contains("single");
      assertThat(blockError(random, matrix, factors, 90)).isLessThan(1e-12);
      assertThat(factors.description()).doesNotContain("single");
    }
  }

  @ParameterizedTest
  @MethodSource("variants")
  void estimatesTheConditionOfANearlySingularMatrix(Precision precision, boolean symmetric) {
    // I − (1 − δ) v vᵀ with v = (1, −1, 1, …)/√n has norm about 2 and an inverse of norm 1/δ.
    int order = 50;
    for (double delta : new double[] {1e-3, 1e-11}) {
      try (ComplexMatrix matrix = ComplexMatrix.allocate(order, order)) {
        for (int i = 0; i < order; i++) {
          for (int j = 0; j < order; j++) {
            matrix.set(i, j, 0, (i == j ? 1 : 0) - (1 - delta) * Math.pow(-1, i + j) / order);
          }
        }
        try (Factorization factors = Factorization.of(matrix, symmetric, precision, 1)) {
          assertThat(factors.reciprocalCondition()).isBetween(delta / 4, delta);
          assertThat(factors.description().contains("single"))
              .isEqualTo(precision == Precision.MIXED && delta > 1e-6);
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("variants")
  void refusesSingularAndNonFiniteSystems(Precision precision, boolean symmetric) {
    for (double entry : new double[] {1, Double.NaN, Double.POSITIVE_INFINITY}) {
      try (ComplexMatrix matrix = ComplexMatrix.allocate(2, 2);
          ComplexMatrix vector = ComplexMatrix.allocate(2, 1)) {
        matrix.set(0, 0, 1, 0);
        matrix.set(1, 1, 1, 0);
        matrix.set(1, 0, entry, 0);
        matrix.mirrorLower();
        assertThatThrownBy(
                () -> {
                  try (Factorization factors = Factorization.of(matrix, symmetric, precision, 1)) {
                    factors.solve(vector);
                  }
                })
            .isInstanceOf(SingularMatrixException.class);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Precision.class)
  void threadsFactorSeparateMatricesAtOnce(Precision precision) {
    double worst =
        IntStream.range(0, 12)
            .parallel()
            .mapToDouble(
                i ->
                    Lapack.withThreads(
                        1 + i % 3 / 2,
                        () -> solveError(new SplittableRandom(i), 230, 3, i % 2 == 0, precision)))
            .max()
            .orElseThrow();
    assertThat(worst).isLessThan(1e-11);
  }

  @Test
  void refusesUseAfterClose() {
    ComplexMatrix matrix = wellConditioned(new SplittableRandom(1), 3, false);
    try (Factorization factors = Factorization.of(matrix, false, Precision.AUTO, 1)) {
      matrix.close();
      assertThatThrownBy(factors::reciprocalCondition).isInstanceOf(IllegalStateException.class);
      assertThatThrownBy(() -> matrix.re(0, 0)).isInstanceOf(IndexOutOfBoundsException.class);
    }
  }

  @Test
  void budgetsTheCopyOnlyWhereItIsMade() {
    assertThat(Factorization.bytesNeeded(6000, false, Precision.AUTO))
        .isBetween(864_000_000d, 870_000_000d);
    assertThat(Factorization.bytesNeeded(20_000, true, Precision.AUTO))
        .isBetween(6_400_000_000d, 6_450_000_000d);
    assertThat(Factorization.bytesNeeded(1L << 40, true, Precision.AUTO))
        .isGreaterThan(Long.MAX_VALUE);
  }

  @Test
  void multipliesBlocksOfLargerMatrices() {
    SplittableRandom random = new SplittableRandom(2);
    try (ComplexMatrix whole = random(random, 9, 9);
        ComplexMatrix product = ComplexMatrix.allocate(3, 2)) {
      ComplexMatrix a = whole.block(1, 2, 5, 3);
      ComplexMatrix b = whole.block(4, 0, 5, 2);
      Lapack.zgemm(1, a, true, b, false, 0, product);
      try (ComplexMatrix expected = multiply(a, true, b)) {
        assertThat(difference(product, expected, ones(3))).isLessThan(1e-14);
      }
      assertThatThrownBy(() -> Lapack.zgemm(1, a, false, b, false, 0, product))
          .isInstanceOf(IllegalArgumentException.class);
    }
  }

  /** Solves both ways with rows and columns scaled at random over so many powers of ten. */
  private static double solveError(
      SplittableRandom random, int order, double decades, boolean symmetric, Precision precision) {
    double[] rows = random.doubles(order).map(u -> Math.pow(10, decades * u)).toArray();
    double[] columns =
        symmetric ? rows : random.doubles(order).map(u -> Math.pow(10, -decades * u)).toArray();
    try (ComplexMatrix matrix = wellConditioned(random, order, symmetric);
        ComplexMatrix given = ComplexMatrix.allocate(order, order)) {
      for (int j = 0; j < order; j++) {
        for (int i = 0; i < order; i++) {
          double scale = rows[i] * columns[j];
          matrix.set(i, j, matrix.re(i, j) * scale, matrix.im(i, j) * scale);
          given.set(i, j, symmetric && i < j ? Double.NaN : matrix.re(i, j), matrix.im(i, j));
        }
      }
      try (Factorization factors = Factorization.of(given, symmetric, precision, 2)) {
        double forward = error(random, matrix, factors, columns, false);
        double backward = error(random, matrix, factors, rows, true);
        assertThat(factors.reciprocalCondition()).isBetween(1e-4, 1.001);
        assertThat(factors.description().contains("single"))
            .isEqualTo(precision == Precision.MIXED);
        return Math.max(forward, backward);
      }
    }
  }

  private static double error(
      SplittableRandom random,
      ComplexMatrix matrix,
      Factorization factors,
      double[] scale,
      boolean transposed) {
    try (ComplexMatrix truth = random(random, matrix.rows(), transposed ? 1 : 2)) {
      for (int j = 0; j < truth.columns(); j++) {
        for (int i = 0; i < scale.length; i++) {
          truth.set(i, j, truth.re(i, j) / scale[i], truth.im(i, j) / scale[i]);
        }
      }
      try (ComplexMatrix found = multiply(matrix, transposed, truth)) {
        if (transposed) {
          factors.solveTransposed(found);
        } else {
          factors.solve(found);
        }
        return difference(found, truth, scale);
      }
    }
  }

  private static double blockError(
      SplittableRandom random, ComplexMatrix matrix, Factorization factors, int columns) {
    try (ComplexMatrix truth = random(random, matrix.rows(), columns);
        ComplexMatrix found = ComplexMatrix.allocate(matrix.rows(), columns)) {
      Lapack.zgemm(1, matrix, false, truth, false, 0, found);
      factors.solve(found);
      return difference(found, truth, ones(matrix.rows()));
    }
  }

  private static double difference(ComplexMatrix a, ComplexMatrix b, double[] scale) {
    double worst = 0;
    for (int j = 0; j < a.columns(); j++) {
      for (int i = 0; i < a.rows(); i++) {
        worst =
            Math.max(
                worst, scale[i] * Math.hypot(a.re(i, j) - b.re(i, j), a.im(i, j) - b.im(i, j)));
      }
    }
    return worst;
  }

  private static ComplexMatrix multiply(ComplexMatrix a, boolean transposed, ComplexMatrix x) {
    ComplexMatrix product =
        ComplexMatrix.allocate(transposed ? a.columns() : a.rows(), x.columns());
    for (int j = 0; j < x.columns(); j++) {
      for (int k = 0; k < x.rows(); k++) {
        for (int i = 0; i < product.rows(); i++) {
          double re = transposed ? a.re(k, i) : a.re(i, k);
          double im = transposed ? a.im(k, i) : a.im(i, k);
          product.add(i, j, re * x.re(k, j) - im * x.im(k, j), re * x.im(k, j) + im * x.re(k, j));
        }
      }
    }
    return product;
  }

  private static ComplexMatrix wellConditioned(
      SplittableRandom random, int order, boolean symmetric) {
    ComplexMatrix matrix = random(random, order, order);
    for (int i = 0; i < order; i++) {
      matrix.add(i, i, Math.sqrt(order), 1);
    }
    if (symmetric) {
      matrix.mirrorLower();
    }
    return matrix;
  }

  private static ComplexMatrix random(SplittableRandom random, int rows, int columns) {
    ComplexMatrix matrix = ComplexMatrix.allocate(rows, columns);
    for (int j = 0; j < columns; j++) {
      double[] re = random.doubles(rows, -0.5, 0.5).toArray();
      matrix.setColumn(j, 0, re, random.doubles(rows, -0.5, 0.5).toArray(), rows);
    }
    return matrix;
  }

  private static double[] ones(int count) {
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    return ones;
  }
}

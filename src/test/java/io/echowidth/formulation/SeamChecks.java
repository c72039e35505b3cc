package io.echowidth.formulation;

import static org.assertj.core.api.Assertions.assertThat;

import io.echowidth.field.Field;
import io.echowidth.field.source.Illumination;
import io.echowidth.geometry.arrangement.Arrangement;
import io.echowidth.green.Background;
import io.echowidth.green.Wave;
import io.echowidth.linalg.Blocks;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.ComplexVector;
import io.echowidth.linalg.Entries;
import io.echowidth.linalg.Lapack;
import io.echowidth.linalg.MatrixBlocks;
import io.echowidth.linalg.SplitMatrix;
import io.echowidth.parallel.Workers;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Point;
import io.echowidth.problem.Problem;
import io.echowidth.special.simd.KernelChoice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Holds a formulation's blocks, and its coupling at points, to its dense fill. */
public final class SeamChecks {
  private SeamChecks() {}

  /** The system of a problem's one frequency. */
  public static Formulation discretize(Scheme scheme, Problem problem, Fields fields) {
    double frequency = problem.frequencies().getFirst();
    double theta = Illumination.of(problem.excitation()).theta();
    Wave wave = Wave.of(frequency, theta, Background.of(problem, frequency), KernelChoice.best());
    return scheme.discretize(
        new Context(problem, Arrangement.of(problem), frequency, wave, fields));
  }

  private static ComplexMatrix dense(Formulation formulation) {
    ComplexMatrix matrix = ComplexMatrix.allocate(formulation.unknowns(), formulation.unknowns());
    formulation.fill(matrix, new Workers(2));
    if (formulation.isSymmetric()) {
      matrix.mirrorLower();
    }
    return matrix;
  }

  /** Random blocks, scattered and in runs, to a share of the diagonal's scale. */
  public static void assertBlocksMatch(Formulation formulation, long seed, double accuracy) {
    int order = formulation.unknowns();
    MatrixBlocks blocks = formulation.blocks().orElseThrow();
    List<Integer> all = new ArrayList<>();
    blocks.groups().forEach(group -> all.addAll(group.unknowns()));
    assertThat(all.stream().sorted())
        .containsExactlyElementsOf(IntStream.range(0, order).boxed().toList());
    Random random = new Random(seed);
    MatrixBlocks.Filler filler = blocks.filler();
    try (ComplexMatrix matrix = dense(formulation)) {
      for (int trial = 0; trial < 8; trial++) {
        int[] rows = trial == 0 ? IntStream.range(0, order).toArray() : some(all, random);
        int[] columns = trial < 2 ? rows : some(all, random);
        try (ComplexMatrix block = ComplexMatrix.allocate(rows.length, columns.length)) {
          filler.fill(rows, columns, block);
          double worst = 0;
          for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < columns.length; j++) {
              Complex wrong = entry(block, i, j).minus(entry(matrix, rows[i], columns[j]));
              worst = Math.max(worst, wrong.abs() / scale(matrix, rows[i], columns[j]));
            }
          }
          assertThat(worst).isLessThan(accuracy);
        }
      }
    }
  }

  /** The near blocks and the far product add up to the matrix, on a random vector. */
  public static void assertSplitMatches(Formulation formulation, double accuracy) {
    SplitMatrix split = formulation.split().orElseThrow();
    List<SplitMatrix.Patch> patches = split.patches();
    int[] unknownOf =
        patches.stream().flatMapToInt(patch -> Arrays.stream(patch.unknowns())).toArray();
    int order = formulation.unknowns();
    try (ComplexMatrix matrix = dense(formulation);
        ComplexMatrix x = ComplexMatrix.allocate(order, 1);
        ComplexMatrix wrong = ComplexMatrix.allocate(order, 1);
        ComplexMatrix far = ComplexMatrix.allocate(unknownOf.length, 1)) {
      Random random = new Random(1);
      for (int i = 0; i < order; i++) {
        double root = Math.sqrt(scale(matrix, i, i));
        x.set(i, 0, random.nextGaussian() / root, random.nextGaussian() / root);
      }
      Lapack.zgemm(-1, matrix, false, x, false, 0, wrong);
      addNearPart(split, x, wrong);
      try (SplitMatrix.FarPart product = split.farPart(new Workers(2));
          ComplexMatrix spread = Entries.rows(x, unknownOf)) {
        product.multiplyAdd(spread, far, new Workers(2));
      }
      assertThat(Blocks.largest(far.dense())).isPositive();
      for (int row = 0; row < unknownOf.length; row++) {
        wrong.add(unknownOf[row], 0, far.re(row, 0), far.im(row, 0));
      }
      assertThat(
              IntStream.range(0, order)
                  .mapToDouble(i -> entry(wrong, i, 0).abs() / Math.sqrt(scale(matrix, i, i)))
                  .max()
                  .orElseThrow())
          .isLessThan(accuracy);
    }
  }

  private static void addNearPart(SplitMatrix split, ComplexMatrix x, ComplexMatrix sum) {
    SplitMatrix.Filler filler = split.filler();
    for (int row = 0; row < split.patches().size(); row++) {
      int[] rows = split.patches().get(row).unknowns();
      for (int column : split.patches().get(row).near()) {
        int[] columns = split.patches().get(column).unknowns();
        try (ComplexMatrix block = ComplexMatrix.allocate(rows.length, columns.length)) {
          if (column <= row) {
            filler.fillNear(row, column, block);
          }
          for (int i = 0; i < rows.length * columns.length; i++) {
            int down = rows[i % rows.length];
            int across = columns[i / rows.length];
            Complex value = entry(block, i % rows.length, i / rows.length);
            Complex direct = value.times(entry(x, across, 0));
            Complex mirrored = value.times(entry(x, down, 0)).times(column < row ? 1 : 0);
            sum.add(down, 0, direct.re(), direct.im());
            sum.add(across, 0, mirrored.re(), mirrored.im());
          }
        }
      }
    }
  }

  private static int[] some(List<Integer> all, Random random) {
    List<Integer> pool = new ArrayList<>(all);
    if (random.nextBoolean()) {
      Collections.shuffle(pool, random);
    }
    Collections.rotate(pool, random.nextInt(pool.size()));
    return pool.stream().limit(1 + random.nextInt(pool.size())).mapToInt(i -> i).toArray();
  }

  /**
   * For random pairs of groups whose boxes lie apart, an entry is minus what its row tests of the
   * field of its column.
   */
  public static void assertPointsMatch(Formulation formulation, long seed, double accuracy) {
    List<MatrixBlocks.Group> groups = formulation.blocks().orElseThrow().groups();
    PointCoupling coupling = formulation.points().orElseThrow();
    Random random = new Random(seed);
    int compared = 0;
    try (ComplexMatrix matrix = dense(formulation)) {
      for (int trial = 0; trial < 400 && compared < 12; trial++) {
        MatrixBlocks.Group rows = groups.get(random.nextInt(groups.size()));
        MatrixBlocks.Group columns = groups.get(random.nextInt(groups.size()));
        if (rows.box()
            .bounds()
            .grown(rows.box().bounds().diagonal() / 2)
            .meets(columns.box().bounds())) {
          continue;
        }
        int column = columns.unknowns().get(random.nextInt(columns.unknowns().size()));
        ComplexVector unit = new ComplexVector(formulation.unknowns());
        unit.add(column, Complex.ONE);
        ComplexVector tested = new ComplexVector(formulation.unknowns());
        for (int region = 0; region < coupling.media().size(); region++) {
          PointCoupling.Part source = coupling.part(region, columns.unknowns());
          coupling
              .part(region, rows.unknowns())
              .test(
                  (x, y, count, into) -> {
                    List<Field> fields =
                        source.radiate(
                            unit,
                            IntStream.range(0, count)
                                .mapToObj(i -> new Point(x[i], y[i]))
                                .toList());
                    IntStream.range(0, count).forEach(i -> into.add(i, fields.get(i)));
                  },
                  tested);
        }
        for (int row : rows.unknowns()) {
          assertThat(tested.get(row).plus(entry(matrix, row, column)).abs())
              .isLessThan(accuracy * scale(matrix, row, column));
        }
        compared += entry(matrix, rows.unknowns().getFirst(), column).abs() > 0 ? 1 : 0;
      }
    }
    assertThat(compared).isPositive();
  }

  private static Complex entry(ComplexMatrix matrix, int row, int column) {
    return new Complex(matrix.re(row, column), matrix.im(row, column));
  }

  private static double scale(ComplexMatrix matrix, int row, int column) {
    return Math.sqrt(entry(matrix, row, row).abs() * entry(matrix, column, column).abs());
  }
}

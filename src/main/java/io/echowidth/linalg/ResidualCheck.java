package io.echowidth.linalg;

import io.echowidth.parallel.Workers;
import io.echowidth.problem.Complex;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Measures b − A·x on some whole rows of true entries, which owe nothing to a solver's
 * approximations. A row costs O(N), so a large system is sampled. Its vectors are those of the
 * scaled matrix.
 */
public final class ResidualCheck {
  /** Up to this order every row is checked. */
  private static final int MOST_EXHAUSTIVE = 1000;

  /** The groups whose rows are checked in a larger system. */
  private static final int SAMPLED_GROUPS = 8;

  /** The columns of one block of entries. */
  private static final int CHUNK = 512;

  /** The blocks are dealt to a fixed number of sums, so that timing cannot change the rounding. */
  private static final int SUMS = 16;

  private final MatrixBlocks blocks;
  private final double[] scales;
  private final Workers workers;
  private final int[] rows;

  /** Each of the groups holds unknowns whose rows cost no more than one of them. */
  public ResidualCheck(
      MatrixBlocks blocks, List<List<Integer>> groups, double[] scales, int threads) {
    this.blocks = blocks;
    this.scales = scales;
    workers = new Workers(threads);
    rows =
        scales.length <= MOST_EXHAUSTIVE
            ? IntStream.range(0, scales.length).toArray()
            : sample(groups);
  }

  /** One group from each of equal shares of the unknowns. */
  private static int[] sample(List<List<Integer>> groups) {
    double total = groups.stream().mapToInt(List::size).sum();
    SplittableRandom random = new SplittableRandom(1);
    Set<Integer> chosen = new LinkedHashSet<>();
    int group = 0;
    int passed = 0;
    for (int i = 0; i < SAMPLED_GROUPS; i++) {
      double place = (i + random.nextDouble()) * total / SAMPLED_GROUPS;
      while (passed + groups.get(group).size() <= place) {
        passed += groups.get(group++).size();
      }
      chosen.addAll(groups.get(group));
    }
    return chosen.stream().mapToInt(Integer::intValue).toArray();
  }

  /** The checked rows of right-hand sides, for {@link #backwardError}. */
  public ComplexMatrix keep(ComplexMatrix columns) {
    return Entries.rows(columns, rows);
  }

  /** The largest rms residual of a column over the rms of its solution. */
  public double backwardError(ComplexMatrix kept, ComplexMatrix solutions) {
    List<ComplexMatrix> sums =
        Stream.generate(() -> ComplexMatrix.allocate(rows.length, solutions.columns()))
            .limit(SUMS)
            .toList();
    try {
      workers.forEach(
          SUMS,
          () -> {
            MatrixBlocks.Filler filler = blocks.filler();
            return sum -> {
              for (int from = sum * CHUNK; from < scales.length; from += SUMS * CHUNK) {
                subtract(filler, from, solutions, sums.get(sum));
              }
            };
          });
      double worst = 0;
      for (int column = 0; column < solutions.columns(); column++) {
        ComplexVector residual = ComplexVector.of(kept, column);
        for (ComplexMatrix sum : sums) {
          for (int i = 0; i < rows.length; i++) {
            residual.add(
                i, new Complex(sum.re(i, column), sum.im(i, column)).times(scales[rows[i]]));
          }
        }
        double size = ComplexVector.of(solutions, column).rms();
        worst = Math.max(worst, size == 0 ? 0 : residual.rms() / size);
      }
      return worst;
    } finally {
      sums.forEach(ComplexMatrix::close);
    }
  }

  private void subtract(
      MatrixBlocks.Filler filler, int from, ComplexMatrix solutions, ComplexMatrix sum) {
    int to = Math.min(scales.length, from + CHUNK);
    try (ComplexMatrix block = ComplexMatrix.allocate(rows.length, to - from);
        ComplexMatrix part = solutions.block(from, 0, to - from, solutions.columns()).copy()) {
      filler.fill(rows, IntStream.range(from, to).toArray(), block);
      Entries.scale(part, Arrays.copyOfRange(scales, from, to), _ -> 1);
      Lapack.run(1, () -> Entries.subtractProduct(sum, block, false, part));
    }
  }
}

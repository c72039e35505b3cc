package io.echowidth.linalg.hierarchical;

import io.echowidth.linalg.Entries;
import io.echowidth.linalg.MatrixBlocks;
import io.echowidth.linalg.hierarchical.ClusterTree.Cluster;
import io.echowidth.linalg.hierarchical.FarSampler.Draws;
import io.echowidth.linalg.hierarchical.FarSampler.Samples;
import io.echowidth.linalg.hierarchical.RegionTrees.Far;
import io.echowidth.linalg.hierarchical.RegionTrees.Surroundings;
import io.echowidth.problem.Complex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Finds the skeleton of a cluster. It owns scratch space, so one LAPACK thread uses it. */
final class Skeletonizer {
  /** The draws that each far cell starts with; by trial, few clusters then need a second round. */
  private static final int FIRST_DRAWS = 8;

  /** The fewest fresh draws that a cell must pass. */
  private static final int TEST_DRAWS = 4;

  /** A fresh row may be missed by this many thresholds, as the fitted ones nearly are. */
  private static final double ACCEPTED = 4;

  /** A skeleton of more than this share of its cluster saves less than it costs. */
  private static final double USELESS = 0.93;

  /** Rows are weighed so that the rounding of their phases stays this far under the threshold. */
  private static final double ROUNDING = 4 * Math.ulp(1.0);

  private final Hierarchy hierarchy;
  private final ScaledMatrix matrix;
  private final FarSampler sampler;
  private final double threshold;

  Skeletonizer(Hierarchy hierarchy, ScaledMatrix matrix, double threshold) {
    this.hierarchy = hierarchy;
    this.matrix = matrix;
    this.threshold = threshold;
    MatrixBlocks blocks = hierarchy.blocks();
    sampler =
        blocks
            .proxies()
            .<FarSampler>map(proxies -> new ProxySampler(blocks, proxies, matrix))
            .orElseGet(() -> new EntrySampler(hierarchy.tree(), matrix));
  }

  /** For a cluster's unknowns, against those others that have not been eliminated. */
  Interpolation of(Cluster cluster, int[] unknowns, BitSet eliminated) {
    Surroundings outside = hierarchy.around(cluster, unknowns, sampler.fewest());
    try (RowSpace space = new RowSpace(unknowns.length)) {
      int[] near =
          outside.near().stream()
              .flatMap(place -> hierarchy.tree().group(place).unknowns().stream())
              .mapToInt(Integer::intValue)
              .filter(unknown -> !eliminated.get(unknown))
              .toArray();
      int chunk = 2 * unknowns.length + 128;
      for (int from = 0; from < near.length; from += chunk) {
        int[] some = Arrays.copyOfRange(near, from, Math.min(near.length, from + chunk));
        space.add(matrix.coupling(some, unknowns));
      }
      List<Draws> draws =
          outside.far().stream()
              .filter(far -> weight(far) > threshold / 100)
              .map(far -> new Draws(far, 0, firstDraws(far)))
              .toList();
      // Seeded by the cluster, so that the factors do not depend on the order of the work.
      SplittableRandom random = new SplittableRandom(31L * cluster.from() + cluster.to());
      return sampleUntilReproduced(space, draws, unknowns, random);
    }
  }

  /** Doubles the draws of each cell for as long as fresh ones are missed. */
  private Interpolation sampleUntilReproduced(
      RowSpace space, List<Draws> first, int[] unknowns, SplittableRandom random) {
    List<Draws> draws = first;
    while (true) {
      inBatches(draws, unknowns, batch -> space.add(sample(batch, unknowns, random).rows()));
      Interpolation interpolation = space.interpolate(threshold);
      if (interpolation.skeleton().length > USELESS * unknowns.length) {
        interpolation.close();
        return Interpolation.identity(unknowns.length);
      }
      List<Draws> again = new ArrayList<>();
      inBatches(
          draws.stream().map(some -> testsAfter(some)).toList(),
          unknowns,
          tests -> {
            Samples fresh = sample(tests, unknowns, random);
            double[] errors = interpolation.errors(fresh.rows());
            space.add(fresh.rows());
            IntStream.range(0, errors.length)
                .filter(row -> errors[row] > ACCEPTED * threshold)
                .map(row -> fresh.owners()[row])
                .distinct()
                .sorted()
                .mapToObj(tests::get)
                .forEach(
                    some ->
                        again.add(
                            new Draws(some.far(), some.first() + some.count(), some.count())));
          });
      if (again.isEmpty()) {
        return interpolation;
      }
      interpolation.close();
      draws = again;
    }
  }

  /** Keeps the rows in hand to about a square. */
  private static void inBatches(List<Draws> draws, int[] unknowns, Consumer<List<Draws>> work) {
    int count = 0;
    for (int from = 0, to = 1; to <= draws.size(); to++) {
      count += draws.get(to - 1).count();
      if (count > unknowns.length + 128 || to == draws.size()) {
        work.accept(draws.subList(from, to));
        from = to;
        count = 0;
      }
    }
  }

  /** Each row gets the norm of its cell's weight. */
  private Samples sample(List<Draws> draws, int[] unknowns, SplittableRandom random) {
    Samples samples = sampler.sample(draws, unknowns, random);
    double[] weights = draws.stream().mapToDouble(some -> weight(some.far())).toArray();
    double[] factors = Entries.rowNorms(samples.rows(), _ -> 1);
    Arrays.setAll(
        factors, i -> factors[i] > 1e-150 ? weights[samples.owners()[i]] / factors[i] : 0);
    Entries.scale(samples.rows(), factors, _ -> 1);
    return samples;
  }

  /**
   * As much as a diagonal entry, however far the cell, since its waves may add in phase; but less
   * what a lossy medium absorbs on the way.
   */
  private double weight(Far far) {
    Complex wavenumber = hierarchy.blocks().wavenumber(far.region());
    double reach = far.gap() + 2 * far.cell().box().halfLength();
    double noise = ROUNDING * Math.max(wavenumber.abs() * reach, 1);
    return Math.min(Math.exp(wavenumber.im() * far.gap()), threshold / noise);
  }

  /** A cell that looks wide needs up to three times the draws of a flat one. */
  private static int firstDraws(Far far) {
    double width = Math.min(1, 4 * far.cell().box().halfWidth() / far.gap());
    return (int) (FIRST_DRAWS * (1 + 2 * Math.sqrt(width)));
  }

  /** A cell that needs many draws can hide a narrow beam, so its test grows with them. */
  private static Draws testsAfter(Draws fitted) {
    int drawn = fitted.first() + fitted.count();
    return new Draws(fitted.far(), drawn, Math.max(TEST_DRAWS, drawn / 2));
  }
}

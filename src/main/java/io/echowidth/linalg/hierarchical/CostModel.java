package io.echowidth.linalg.hierarchical;

import io.echowidth.geometry.spatial.OrientedBox;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.LinearSolver;
import io.echowidth.linalg.MatrixBlocks;
import io.echowidth.linalg.hierarchical.ClusterTree.Cluster;
import io.echowidth.problem.Complex;
import java.util.stream.IntStream;

/**
 * Predicts the skeletons from the geometry alone, and from them the work and the memory.
 *
 * <p>A cluster exchanges about two waves a wavelength with the rest of the body, across the width
 * that it shows to it. That is its own width, and a share of its length that grows with how far the
 * larger clusters round it are from flat.
 */
final class CostModel {
  /** The skeleton of a flat cluster, for each neper of accuracy; measured on strips. */
  private static final double RANK_PER_NEPER = 3;

  /** For each wavelength of width: two rays, and nearly twice that for a real interpolation. */
  private static final double RANK_PER_WAVELENGTH = 3.5;

  /**
   * A front of order n takes the time of n²·(ENTRY_FLOPS + FRONT_FLOPS·n) flops; fitted to runs.
   */
  private static final double ENTRY_FLOPS = 2.5e4;

  private static final double FRONT_FLOPS = 15;

  /** For each entry of the factors and each right-hand side. */
  private static final double SOLVE_FLOPS = 25;

  /**
   * A cluster has odd fields as well as even ones, which doubles that, once its half-width is this
   * part of a radian or of its half-length.
   */
  private static final double THICK = 2;

  /** A cluster that fills its box keeps the unknowns at its rim: this times their root. */
  private static final double RIM = 4;

  /** Half of what compiling its code takes in a new process, beyond the dense solver's. */
  private static final double FIXED_WORK = 3e10;

  private final Hierarchy hierarchy;
  private final double flatRank;
  private final double wavenumber;
  private final int kinds;
  private double squares;
  private double work;
  private double working;

  CostModel(Hierarchy hierarchy) {
    this.hierarchy = hierarchy;
    MatrixBlocks blocks = hierarchy.blocks();
    kinds = blocks.proxies().map(MatrixBlocks.Proxies::kinds).orElse(1);
    flatRank = -RANK_PER_NEPER * Math.log(blocks.accuracy());
    // Of the regions that many clusters share, as a wave in any other stays within one.
    wavenumber =
        hierarchy.regions().roots().entrySet().stream()
            .filter(root -> root.getValue().unknowns() > Hierarchy.LEAF)
            .map(root -> blocks.wavenumber(root.getKey()))
            .filter(k -> -k.im() < k.abs() / 10)
            .mapToDouble(Complex::abs)
            .max()
            .orElse(0);
    rank(hierarchy.tree().root(), 0);
  }

  private double rank(Cluster cluster, double roundness) {
    OrientedBox box =
        hierarchy
            .tree()
            .boxOf(
                IntStream.range(cluster.from(), cluster.to()).toArray(),
                0,
                cluster.to() - cluster.from());
    double order = cluster.unknowns();
    if (!Hierarchy.isLeaf(cluster)) {
      double within = Math.max(roundness, box.halfWidth() / box.halfLength());
      order = cluster.halves().stream().mapToDouble(half -> rank(half, within)).sum();
    }
    double width = 2 * Math.max(box.halfWidth(), box.halfLength() * roundness * roundness);
    double waves = RANK_PER_WAVELENGTH * width * wavenumber / (2 * Math.PI);
    double thickness =
        Math.min(1, THICK * box.halfWidth() * Math.max(wavenumber, 1 / box.halfLength()));
    double rim = RIM * Math.sqrt(cluster.unknowns()) * box.halfWidth() / box.halfLength();
    double rank =
        cluster.unknowns() == hierarchy.unknowns()
            ? 0
            : Math.min(order, kinds * (flatRank * (1 + thickness) + waves) + rim);
    squares += order * order - rank * rank;
    work += order * order * (ENTRY_FLOPS + FRONT_FLOPS * order);
    working = Math.max(working, Skeletonization.workingEntries(order, rank == 0));
    return rank;
  }

  /** See {@link LinearSolver#work}. */
  double work(int rightHandSides) {
    return FIXED_WORK + work + SOLVE_FLOPS * squares * rightHandSides;
  }

  double bytes(boolean symmetric) {
    return ComplexMatrix.ENTRY_BYTES * (squares * (symmetric ? 1 : 4.0 / 3) + working);
  }
}

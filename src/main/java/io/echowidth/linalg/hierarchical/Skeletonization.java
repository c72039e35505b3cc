package io.echowidth.linalg.hierarchical;

import io.echowidth.bindings.LapackThreads;
import io.echowidth.bindings.NativeBlock;
import io.echowidth.linalg.Blocks;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.Entries;
import io.echowidth.linalg.Lapack;
import io.echowidth.linalg.MemoryShortage;
import io.echowidth.linalg.ResidualCheck;
import io.echowidth.linalg.SingularMatrixException;
import io.echowidth.linalg.hierarchical.ClusterTree.Cluster;
import io.echowidth.parallel.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One factorisation in the making, from the leaves to the root. */
final class Skeletonization implements AutoCloseable {
  /** Multipliers up to this are as harmless as those of partial pivoting. */
  private static final double HARMLESS_GROWTH = 100;

  /** What is left of a cluster: its unknowns and their diagonal block. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Front(int[] unknowns, ComplexMatrix block) {
    long bytes() {
      return ComplexMatrix.ENTRY_BYTES * unknowns.length * unknowns.length;
    }
  }

  private record Tools(ScaledMatrix matrix, Skeletonizer skeletonizer) {}

  private final Hierarchy hierarchy;
  private final boolean symmetric;
  private final double threshold;
  private final Workers workers;
  private final double[] scales;
  private final BitSet eliminated = new BitSet();
  private final Map<Cluster, Front> fronts = Collections.synchronizedMap(new IdentityHashMap<>());
  private final List<@Nullable Elimination[]> levels = new ArrayList<>();
  private final Queue<Tools> idle = new ConcurrentLinkedQueue<>();
  private double norm;

  Skeletonization(Hierarchy hierarchy, boolean symmetric, double threshold, Workers workers) {
    this.hierarchy = hierarchy;
    this.symmetric = symmetric;
    this.threshold = threshold;
    this.workers = workers;
    scales = new double[hierarchy.unknowns()];
  }

  /**
   * Hands its factors over to the inverse.
   *
   * @throws MemoryShortage before it would take more than so many bytes
   */
  HierarchicalInverse factor(double mostBytes, Runnable assembled) {
    requireRoom(hierarchy.levels().getFirst(), mostBytes);
    NativeBlock.expectReuse();
    fillLeaves();
    assembled.run();
    double clusters = hierarchy.levels().stream().mapToInt(List::size).sum();
    double finished = 0;
    for (List<Cluster> level : hierarchy.levels()) {
      requireRoom(level, mostBytes);
      @Nullable Elimination[] done = new Elimination[level.size()];
      levels.add(done);
      boolean alone = level.size() == 1;
      Workers part = workers.within(finished / clusters, (finished + level.size()) / clusters);
      finished += level.size();
      forEach(part, level, (tools, i) -> done[i] = eliminate(level.get(i), tools, alone));
      for (Elimination each : present(done)) {
        Arrays.stream(each.redundant()).forEach(eliminated::set);
      }
    }
    List<List<Elimination>> factors = levels.stream().map(Skeletonization::present).toList();
    levels.clear();
    return new HierarchicalInverse(
        new Substitution(factors, workers.threads()),
        new ResidualCheck(
            hierarchy.blocks(), hierarchy.tree().unknownsByGroup(), scales, workers.threads()),
        scales,
        norm);
  }

  private static List<Elimination> present(@Nullable Elimination[] level) {
    return Arrays.stream(level).filter(Objects::nonNull).toList();
  }

  private void forEach(Workers among, List<Cluster> level, ObjIntConsumer<Tools> task) {
    among.forEach(
        level.size(),
        () ->
            i -> {
              Tools tools = Objects.requireNonNullElseGet(idle.poll(), this::newTools);
              task.accept(tools, i);
              idle.add(tools);
            });
  }

  private Tools newTools() {
    ScaledMatrix matrix = new ScaledMatrix(hierarchy.blocks().filler(), scales, symmetric);
    return new Tools(matrix, new Skeletonizer(hierarchy, matrix, threshold));
  }

  /** Their diagonals give the scales, which all other blocks need. */
  private void fillLeaves() {
    List<Cluster> leaves = hierarchy.levels().getFirst();
    double[] norms = new double[leaves.size()];
    forEach(
        workers,
        leaves,
        (tools, leaf) -> {
          int[] unknowns = hierarchy.tree().unknownsOf(leaves.get(leaf));
          ComplexMatrix block = ComplexMatrix.allocate(unknowns.length, unknowns.length);
          fronts.put(leaves.get(leaf), new Front(unknowns, block));
          tools.matrix().filler().fill(unknowns, unknowns, block);
          for (int i = 0; i < unknowns.length; i++) {
            double size = Math.hypot(block.re(i, i), block.im(i, i));
            scales[unknowns[i]] = size > 0 ? 1 / Math.sqrt(size) : 1;
          }
          Entries.scale(block, tools.matrix().scalesOf(unknowns), i -> scales[unknowns[i]]);
          norms[leaf] = Blocks.largest(Entries.rowNorms(block, _ -> 1));
        });
    norm = Blocks.largest(norms);
    if (!Double.isFinite(norm)) {
      throw new SingularMatrixException("the system has an entry that is not finite");
    }
  }

  /** Leaves the cluster's front in its place, and returns the factors if it could reduce it. */
  private @Nullable Elimination eliminate(Cluster cluster, Tools tools, boolean alone) {
    Front front = Hierarchy.isLeaf(cluster) ? front(cluster) : merge(cluster, tools.matrix());
    int order = front.unknowns.length;
    if (order == 0) {
      return null;
    }
    int threads = alone ? Math.min(workers.threads(), Lapack.threadsFor(Math.pow(order, 3))) : 1;
    // One hand-over to a LAPACK thread serves all the calls of a cluster.
    return LapackThreads.call(threads, () -> Optional.ofNullable(reduce(cluster, front, tools)))
        .orElse(null);
  }

  private @Nullable Elimination reduce(Cluster cluster, Front front, Tools tools) {
    Interpolation interpolation = tools.skeletonizer().of(cluster, front.unknowns, eliminated);
    if (interpolation.redundant().length == 0) {
      interpolation.close();
      return null;
    }
    int rank = interpolation.skeleton().length;
    ComplexMatrix schur = ComplexMatrix.allocate(rank, rank);
    Elimination factors =
        new Elimination(front.unknowns, front.block, interpolation, symmetric, schur);
    // Like a delayed pivot: the parent's larger block is unlikely to be singular too.
    if (!(factors.growth() <= Math.max(HARMLESS_GROWTH, threshold / (100 * Math.ulp(1.0))))) {
      factors.close();
      schur.close();
      if (cluster.unknowns() == hierarchy.unknowns()) {
        throw new SingularMatrixException("a pivot is exactly zero");
      }
      return null;
    }
    front.block.close();
    fronts.put(cluster, new Front(factors.skeleton(), schur));
    return factors;
  }

  private Front front(Cluster cluster) {
    return Objects.requireNonNull(fronts.get(cluster));
  }

  /** Joins the fronts of a cluster's halves, with the original entries between them. */
  private Front merge(Cluster cluster, ScaledMatrix matrix) {
    Front one = front(cluster.halves().getFirst());
    Front other = front(cluster.halves().getLast());
    int m = one.unknowns.length;
    int n = other.unknowns.length;
    Front both =
        new Front(
            IntStream.concat(Arrays.stream(one.unknowns), Arrays.stream(other.unknowns)).toArray(),
            ComplexMatrix.allocate(m + n, m + n));
    fronts.put(cluster, both);
    both.block.block(0, 0, m, m).copyFrom(one.block);
    both.block.block(m, m, n, n).copyFrom(other.block);
    cluster.halves().forEach(half -> Objects.requireNonNull(fronts.remove(half)).block.close());
    ComplexMatrix below = both.block.block(m, 0, n, m);
    ComplexMatrix above = both.block.block(0, m, m, n);
    matrix.fill(other.unknowns, one.unknowns, below);
    if (symmetric) {
      Blocks.transpose(below.dense(), above.dense());
    } else {
      matrix.fill(one.unknowns, other.unknowns, above);
    }
    return both;
  }

  private double held() {
    return fronts.values().stream().mapToLong(Front::bytes).sum()
        + levels.stream()
            .flatMap(level -> present(level).stream())
            .mapToLong(Elimination::bytes)
            .sum();
  }

  /** A cluster's factors and its remaining front take at most 4/3 of its square together. */
  private void requireRoom(List<Cluster> level, double mostBytes) {
    double squares = 0;
    double largest = 0;
    double freed = 0;
    for (Cluster cluster : level) {
      double order = Hierarchy.isLeaf(cluster) ? cluster.unknowns() : 0;
      for (Cluster part : Hierarchy.isLeaf(cluster) ? List.of(cluster) : cluster.halves()) {
        Front front = fronts.get(part);
        freed += front == null ? 0 : front.bytes();
        order += front == null || Hierarchy.isLeaf(cluster) ? 0 : front.unknowns.length;
      }
      squares += order * order;
      largest = Math.max(largest, workingEntries(order, cluster.unknowns() == scales.length));
    }
    double working = largest * Math.min(level.size(), workers.threads());
    double kept = squares * (symmetric ? 1 : 4.0 / 3);
    double needed = held() - freed + ComplexMatrix.ENTRY_BYTES * (kept + working);
    if (needed > mostBytes) {
      throw new MemoryShortage(needed);
    }
  }

  /** What one thread holds besides a front: two copies of it, and but for the root its samples. */
  static double workingEntries(double order, boolean root) {
    return (root ? 2 : 8) * order * order;
  }

  /** Frees whatever has not been handed over. */
  @Override
  public void close() {
    fronts.values().forEach(front -> front.block.close());
    levels.forEach(level -> present(level).forEach(Elimination::close));
  }
}

package io.echowidth.linalg.hierarchical;

import io.echowidth.linalg.Inverse;
import io.echowidth.linalg.LinearSolver;
import io.echowidth.linalg.MatrixBlocks;
import io.echowidth.linalg.MemoryShortage;
import io.echowidth.parallel.Workers;

/** Factors one matrix by recursive skeletonisation, having first predicted what that takes. */
public final class HierarchicalSolver implements LinearSolver {
  /** The fewest bytes of an unknown in all, which a long flat body takes; measured on strips. */
  public static final double LEAST_BYTES = 5000;

  /** The heap that a mesh and its results take beside the factors; measured on strips. */
  private static final double HEAP_PER_UNKNOWN = 2200;

  /** And for each group; measured on polygons. */
  private static final double HEAP_PER_GROUP = 8000;

  private final Hierarchy hierarchy;
  private final CostModel cost;
  private final boolean symmetric;
  private final int rightHandSides;
  private final double mostBytes;
  private final double heap;

  /** It stops with a {@link MemoryShortage} before it would take more than so many bytes. */
  public HierarchicalSolver(
      MatrixBlocks blocks, boolean symmetric, int rightHandSides, double mostBytes) {
    this.symmetric = symmetric;
    this.rightHandSides = rightHandSides;
    this.mostBytes = mostBytes;
    hierarchy = new Hierarchy(blocks);
    cost = new CostModel(hierarchy);
    heap = HEAP_PER_UNKNOWN * hierarchy.unknowns() + HEAP_PER_GROUP * hierarchy.tree().size();
  }

  /** A prediction, since the ranks are not known yet. It includes the heap, which is not small. */
  @Override
  public double bytes() {
    return heap + cost.bytes(symmetric);
  }

  @Override
  public double work() {
    return cost.work(rightHandSides);
  }

  @Override
  public Inverse invert(Workers workers, Progress progress) {

    double accuracy = hierarchy.blocks().accuracy();
    try (Skeletonization work = new Skeletonization(hierarchy, symmetric, accuracy, workers)) {
      return work.factor(mostBytes - heap, progress::assembled);
    } catch (MemoryShortage shortage) {
      throw new MemoryShortage(heap + shortage.bytes());
    }
  }
}

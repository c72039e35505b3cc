package io.echowidth.linalg;

import io.echowidth.parallel.Workers;
import io.echowidth.problem.Point;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * A matrix as the sum of blocks between nearby patches and a far part that is only multiplied by.
 * Neighbouring patches share some unknowns, and each has its own share of their entries. All but
 * the blocks of a patch with itself is symmetric.
 */
public interface SplitMatrix {
  /**
   * Some unknowns in ascending order, and the disc that holds their share.
   *
   * @param near the patches with which it has a block, itself among them, in ascending order
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Patch(int[] unknowns, Point centre, double radius, List<Integer> near) {}

  /** Computes blocks whose column is not after their row. One thread uses it. */
  interface Filler {
    /** Fills a zeroed block of the near part. Each is asked for once. */
    void fillNear(int row, int column, ComplexMatrix block);

    /** Fills a zeroed block with the rest of the entries between any two patches. */
    void fillRest(int row, int column, ComplexMatrix block);
  }

  /** Threads may sweep runs of patches that do not overlap, each on a LAPACK thread. */
  interface Sweeps {
    /**
     * Visits the patches from one up to another, or those backwards. Before its visit, a patch's
     * sums gain the far part's product with the patches of the run that have been visited.
     */
    void sweep(int from, int to, boolean backwards, IntConsumer visit);
  }

  /** One thread at a time uses it. */
  interface FarPart extends AutoCloseable {
    /** Adds its product. The rows of both are the unknowns of each patch in turn. */
    void multiplyAdd(ComplexMatrix columns, ComplexMatrix sums, Workers workers);

    /** The most columns of a sweep. */
    int width();

    /**
     * Readies it to add to the sums as a product does, but patch by patch, while the columns are
     * still being made. Any earlier sweep must have ended.
     */
    Sweeps sweeps(ComplexMatrix columns, ComplexMatrix sums);

    @Override
    void close();
  }

  /**
   * What is predicted of iterating on it.
   *
   * @param fillWork of the near part, in the units of {@link LinearSolver#work}
   * @param farWork of one product with the far part
   * @param stepsPerNeper the steps that reduce a residual by a factor of e
   */
  record Forecast(double fillWork, double farWork, double farBytes, double stepsPerNeper) {}

  /** In an order that follows the outlines as far as it can. */
  List<Patch> patches();

  Filler filler();

  /** Made once the near part has been filled. */
  FarPart farPart(Workers workers);

  /** About the modulus of an entry of the diagonal, once the far part has been made. */
  double diagonal(int unknown);

  /** The relative residual at which solutions are expected to be good enough. */
  double residual();

  Forecast forecast();
}

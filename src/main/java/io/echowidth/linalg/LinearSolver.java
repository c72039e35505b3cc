package io.echowidth.linalg;

import io.echowidth.parallel.Workers;

/** A way to invert one system, and what it is predicted to take. */
public interface LinearSolver {
  /** Hears how the work goes, on the thread that asked for it. It may throw to end that work. */
  interface Progress {
    /** Filling has ended. The workers report that, and then perhaps the rest. */
    void assembled();

    /** An iteration has made a step, in a solve of the inverse. */
    default void iterated(Step step) {}
  }

  /**
   * The state of one solve.
   *
   * @param residual the largest relative one that has yet to meet its target
   * @param slowdown the steps that it seems to need, over those in the predicted {@link #work}
   * @param stalled whether it ends here, short of that target
   */
  record Step(int count, double residual, double slowdown, boolean stalled) {}

  /** The most memory that it takes, right-hand sides aside. */
  double bytes();

  /** About the time that it takes, as the flops that a large zgetrf does in it. */
  double work();

  /** Computes what it needs of the matrix, and factors it or prepares to iterate. */
  Inverse invert(Workers workers, Progress progress);
}

package io.echowidth.volume;

import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.parallel.Workers;

/**
 * A region without a Green's function, whose own unknowns are eliminated in favour of its borders'
 * currents.
 */
public interface CondensedOperator extends AutoCloseable {

  /** The unknowns of those currents, in ascending order. */
  int[] unknowns();

  /**
   * Eliminates on several threads, before any others use it. Otherwise that is done on first use.
   */
  void factor(Workers workers);

  /** Minus its part of the boundary matrix, over its {@link #unknowns}. */
  ComplexMatrix negatedOperator();

  /** The memory that it holds. */
  double bytes();

  /** Frees that; it eliminates again if it is used afterwards. */
  @Override
  void close();
}

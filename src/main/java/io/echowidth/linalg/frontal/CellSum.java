package io.echowidth.linalg.frontal;

import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.problem.Point;

/** A complex symmetric matrix as a sum of small dense ones that lie in the plane. */
public interface CellSum {
  int count();

  /** The unknowns of a cell, without repeats, in the order of its rows. */
  int[] unknowns(int cell);

  Point centre(int cell);

  /** Fills the whole of a zeroed matrix. It runs on a LAPACK thread, beside others. */
  void fill(int cell, ComplexMatrix into);
}

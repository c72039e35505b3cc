package io.echowidth.linalg;

import io.echowidth.problem.Complex;
import java.util.List;

/**
 * Solves one system for any number of right-hand sides. Every method may throw {@link
 * SingularMatrixException}.
 */
public interface Inverse extends AutoCloseable {
  /** Overwrites each column b with the x for which A·x = b. */
  void solve(ComplexMatrix columns);

  /** The last so many columns, which only guide an estimate and may keep a relative residual. */
  record Guides(int count, double residual) {
    public static final Guides NONE = new Guides(0, 0);
  }

  /** The same, and measures what approximating the matrix has cost, by an independent route. */
  default Residual solveChecked(ComplexMatrix columns, Guides guides) {
    solve(columns);
    return Residual.ROUNDING;
  }

  /** Solves the system or its transpose for an estimate, which may keep a relative residual. */
  default void solveRoughly(ComplexMatrix columns, boolean transposed, double residual) {
    if (transposed) {
      solveTransposed(columns);
    } else {
      solve(columns);
    }
  }

  /** Divides the residual of later solves by a factor; false if it cannot. */
  default boolean tighten(double factor) {
    return false;
  }

  default Iterations iterations() {
    return Iterations.NONE;
  }

  /** Overwrites each column b with the x for which Aᵀ·x = b, without conjugation. */
  void solveTransposed(ComplexMatrix columns);

  /** For a symmetric matrix, bᵀ·A⁻¹·b for each column b. The columns are overwritten. */
  List<Complex> quadraticForms(ComplexMatrix columns);

  /** About the reciprocal of the equilibrated matrix's condition number in the 1-norm. */
  double reciprocalCondition();

  /** Frees its native memory. */
  @Override
  void close();
}

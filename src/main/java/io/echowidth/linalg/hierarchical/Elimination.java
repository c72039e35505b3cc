package io.echowidth.linalg.hierarchical;

import io.echowidth.bindings.NativeBlock;
import io.echowidth.bindings.Routines;
import io.echowidth.linalg.Blocks;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.Entries;
import java.util.List;

/**
 * The factors that remove one cluster's redundant unknowns r, leaving its skeleton s. With X its
 * diagonal block after the interpolation T has been subtracted, they are T, the LU of X(r,r), E =
 * X(r,r)⁻¹·X(r,s) and F = X(r,r)⁻ᵀ·X(s,r)ᵀ. All its methods run on a LAPACK thread.
 */
final class Elimination implements AutoCloseable {
  private final int[] skeleton;
  private final int[] redundant;
  private final ComplexMatrix weights;
  private final ComplexMatrix lu;
  private final NativeBlock pivots;
  private final ComplexMatrix e;
  private final ComplexMatrix f;
  private final boolean symmetric;
  private final double growth;

  /**
   * Takes over the interpolation.
   *
   * @param block the cluster's diagonal block, which is left as it is
   * @param schur receives the block that remains for the skeleton
   */
  Elimination(
      int[] unknowns,
      ComplexMatrix block,
      Interpolation interpolation,
      boolean symmetric,
      ComplexMatrix schur) {
    int[] s = interpolation.skeleton();
    int[] r = interpolation.redundant();
    this.symmetric = symmetric;
    skeleton = Entries.pick(unknowns, s);
    redundant = Entries.pick(unknowns, r);
    weights = interpolation.weights();
    pivots = NativeBlock.allocate((long) Integer.BYTES * r.length);
    try (ComplexMatrix left = Entries.columns(block, s);
        ComplexMatrix right = Entries.columns(block, r)) {
      Entries.subtractProduct(right, left, false, weights);
      try (ComplexMatrix ss = Entries.rows(left, s);
          ComplexMatrix sr = Entries.rows(right, s)) {
        lu = Entries.rows(right, r);
        Entries.subtractProduct(lu, weights, true, sr);
        f = Entries.transposed(sr);
        e = symmetric ? f : Entries.rows(left, r);
        boolean regular = Routines.getrf(lu.dense(), pivots.segment()) == 0;
        if (!symmetric) {
          Entries.subtractProduct(e, weights, true, ss);
          solveRedundant(f, true);
        }
        solveRedundant(e, false);
        schur.copyFrom(ss);
        Entries.subtractProduct(schur, sr, false, e);
        growth = regular ? Blocks.largest(e.dense()) : Double.POSITIVE_INFINITY;
      }
    }
  }

  /** The largest multiplier, by which it magnifies rounding; not finite if X(r,r) is singular. */
  double growth() {
    return growth;
  }

  int[] skeleton() {
    return skeleton;
  }

  int[] redundant() {
    return redundant;
  }

  long bytes() {
    return ComplexMatrix.ENTRY_BYTES
        * redundant.length
        * (redundant.length + (symmetric ? 2L : 3L) * skeleton.length);
  }

  private void solveRedundant(ComplexMatrix columns, boolean transposed) {
    if (columns.columns() > 0) {
      Routines.getrs(lu.dense(), pivots.segment(), transposed, columns.dense());
    }
  }

  /**
   * The step of forward substitution.
   *
   * @param forms if not empty, gains this cluster's part of bᵀ·A⁻¹·b for each column
   */
  void forward(ComplexMatrix columns, boolean transposed, double[] forms) {
    try (ComplexMatrix s = Entries.rows(columns, skeleton);
        ComplexMatrix r = Entries.rows(columns, redundant)) {
      Entries.subtractProduct(r, weights, true, s);
      Entries.subtractProduct(s, transposed ? e : f, true, r);
      Entries.putRows(s, skeleton, columns);
      if (forms.length == 0) {
        solveRedundant(r, transposed);
        Entries.putRows(r, redundant, columns);
      } else {
        addForms(r, forms);
      }
    }
  }

  private void addForms(ComplexMatrix r, double[] forms) {
    double[] b = new double[2 * r.rows()];
    double[] x = new double[2 * r.rows()];
    try (ComplexMatrix solved = r.copy()) {
      solveRedundant(solved, false);
      for (int column = 0; column < r.columns(); column++) {
        r.read(column, 0, b);
        solved.read(column, 0, x);
        for (int i = 0; i < b.length; i += 2) {
          forms[2 * column] += b[i] * x[i] - b[i + 1] * x[i + 1];
          forms[2 * column + 1] += b[i] * x[i + 1] + b[i + 1] * x[i];
        }
      }
    }
  }

  /** The step of back substitution, once the skeleton has its solution. */
  void backward(ComplexMatrix columns, boolean transposed) {
    try (ComplexMatrix s = Entries.rows(columns, skeleton);
        ComplexMatrix r = Entries.rows(columns, redundant)) {
      Entries.subtractProduct(r, transposed ? f : e, false, s);
      Entries.subtractProduct(s, weights, false, r);
      Entries.putRows(s, skeleton, columns);
      Entries.putRows(r, redundant, columns);
    }
  }

  @Override
  public void close() {
    List.of(weights, lu, e, f).forEach(ComplexMatrix::close);
    pivots.close();
  }
}

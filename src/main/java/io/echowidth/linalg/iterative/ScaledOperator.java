package io.echowidth.linalg.iterative;

import io.echowidth.bindings.NativeBlock;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.SingularMatrixException;
import io.echowidth.linalg.SplitMatrix;
import io.echowidth.parallel.Workers;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Products with S·A·S, where the diagonal S makes the diagonal about 1, and its preconditioner. */
final class ScaledOperator implements AutoCloseable {
  /** The share of the preparation that the near part takes; it matters only for the progress. */
  private static final double NEAR_SHARE = 0.6;

  private final SplitMatrix matrix;
  private final Patches patches;
  private final boolean symmetric;
  private final double[] scales;
  private final NearPart near;

  private final Workers workers;
  private SplitMatrix.@Nullable FarPart far;
  private @Nullable GaussSeidel preconditioner;
  private ComplexMatrix spread;

  ScaledOperator(
      SplitMatrix matrix, Patches patches, int unknowns, boolean symmetric, int threads) {
    this.matrix = matrix;
    this.patches = patches;
    this.symmetric = symmetric;
    scales = new double[unknowns];
    workers = new Workers(threads);
    near = new NearPart(patches);
    spread = ComplexMatrix.allocate(patches.rows(), 0);
  }

  void prepare(Workers reporting, Runnable assembled) {
    NativeBlock.expectReuse();

    near.fill(matrix, reporting.within(0, NEAR_SHARE));

    far = matrix.farPart(reporting.within(NEAR_SHARE, 1));
    for (int i = 0; i < scales.length; i++) {
      double size = matrix.diagonal(i);
      if (!Double.isFinite(size)) {
        throw new SingularMatrixException("the system has an entry that is not finite");
      }
      scales[i] = size > 0 ? 1 / Math.sqrt(size) : 1;
    }
    assembled.run();

    preconditioner = new GaussSeidel(patches, near, far, scales);
    preconditioner.build(matrix, reporting.within(0, 0.2));
  }

  double[] scales() {
    return scales;
  }

  boolean isSymmetric() {
    return symmetric;
  }

  Workers workers() {
    return workers;
  }

  /** Overwrites the products. */
  void multiply(ComplexMatrix columns, boolean transposed, ComplexMatrix products) {
    int count = columns.columns();

    makeRoom(count);
    ComplexMatrix in = spread.columns(0, count);
    ComplexMatrix out = spread.columns(count, count);

    workers.forEach(
        count,
        () ->
            i -> {
              patches.spread(columns.columns(i, 1), scales, in.columns(i, 1));
              out.columns(i, 1).clear();
            });
    near.multiplyAdd(in, transposed, out, workers);

    Objects.requireNonNull(far).multiplyAdd(in, out, workers);
    workers.forEach(
        count, () -> i -> patches.collect(out.columns(i, 1), scales, products.columns(i, 1)));
  }

  /** Overwrites the results with about the solutions. */
  void precondition(ComplexMatrix columns, boolean transposed, ComplexMatrix results) {

    int width = columns.columns();
    makeRoom(width);
    Objects.requireNonNull(preconditioner)
        .apply(
            columns,
            transposed,
            results,
            spread.columns(0, width),
            spread.columns(width, width),
            workers);
  }

  private void makeRoom(int columns) {
    if (spread.columns() < 2 * columns) {
      spread.close();
      spread = ComplexMatrix.allocate(patches.rows(), 2 * columns);
    }
  }

  @Override
  public void close() {
    near.close();
    spread.close();
    if (preconditioner != null) {
      preconditioner.close();
    }
    if (far != null) {
      far.close();
    }
  }
}

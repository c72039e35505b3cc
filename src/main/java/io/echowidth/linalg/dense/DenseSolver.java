package io.echowidth.linalg.dense;

import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.Inverse;
import io.echowidth.linalg.Lapack;
import io.echowidth.linalg.LinearSolver;
import io.echowidth.linalg.SystemMatrix;
import io.echowidth.parallel.Workers;
import io.echowidth.problem.Complex;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Fills the whole matrix in native memory, and has LAPACK factor it where it lies.
 *
 * @param rightHandSides about how many will be solved
 * @param exporter sees each matrix, whole, before it is factored
 */
public record DenseSolver(
    SystemMatrix system,
    int rightHandSides,
    Precision precision,
    @Nullable Consumer<ComplexMatrix> exporter)
    implements LinearSolver {
  /** The largest system of which a second copy fits in the fixed allowance of memory. */
  private static final int MOST_REFINED = 1800;

  /** An entry takes about as long as this many flops of LAPACK; measured on circles. */
  private static final double FILL_FLOPS = 6000;

  /** Plain zgesv. */
  public DenseSolver(SystemMatrix system) {
    this(system, 1, Precision.DOUBLE, null);
  }

  /** The least that a matrix of about this order takes. */
  public static double leastBytes(double unknowns) {
    return Factorization.bytesNeeded(unknowns, false, Precision.DOUBLE);
  }

  @Override
  public double bytes() {
    return Factorization.bytesNeeded(system.unknowns(), system.isSymmetric(), precision);
  }

  @Override
  public double work() {
    double order = system.unknowns();
    return ((FILL_FLOPS + 8 * order / 3) / (system.isSymmetric() ? 2 : 1) + 8.0 * rightHandSides)
        * order
        * order;
  }

  @Override
  public Inverse invert(Workers workers, Progress progress) {
    int size = Math.max(1, system.unknowns());
    boolean symmetric = system.isSymmetric();
    List<ComplexMatrix> held = new ArrayList<>(List.of(ComplexMatrix.allocate(size, size)));
    ComplexMatrix matrix = held.getFirst();
    try {
      if (system.unknowns() == 0) {
        // A trivial equation spares every caller the case where nothing scatters.
        matrix.set(0, 0, 1, 0);
      } else {
        system.fill(matrix, workers);
      }
      boolean refined = system.hasFaintUnknowns() && size <= MOST_REFINED;
      if (symmetric && (refined || exporter != null)) {
        matrix.mirrorLower();
      }
      if (exporter != null) {
        exporter.accept(matrix);
      }
      progress.assembled();
      if (refined) {
        held.add(matrix.copy());
      }
      return new DenseInverse(Factorization.of(matrix, symmetric, precision, rightHandSides), held);
    } catch (RuntimeException | Error failure) {
      held.forEach(ComplexMatrix::close);
      throw failure;
    }
  }

  /** It holds the factored matrix, and then a copy of the original if solutions are refined. */
  private record DenseInverse(Factorization factors, List<ComplexMatrix> held) implements Inverse {
    // One step of iterative refinement turns a small normwise backward error into a componentwise
    // one.
    @Override
    public void solve(ComplexMatrix columns) {
      if (held.size() == 1) {
        factors.solve(columns);
        return;
      }
      try (ComplexMatrix residual = columns.copy()) {
        factors.solve(columns);
        Lapack.zgemm(-1, held.getLast(), false, columns, false, 1, residual);
        factors.solve(residual);
        for (int column = 0; column < columns.columns(); column++) {
          for (int row = 0; row < columns.rows(); row++) {
            columns.add(row, column, residual.re(row, column), residual.im(row, column));
          }
        }
      }
    }

    @Override
    public void solveTransposed(ComplexMatrix columns) {
      factors.solveTransposed(columns);
    }

    @Override
    public List<Complex> quadraticForms(ComplexMatrix columns) {
      double[] forms = factors.quadraticForms(columns);
      return IntStream.range(0, columns.columns())
          .mapToObj(i -> new Complex(forms[2 * i], forms[2 * i + 1]))
          .toList();
    }

    @Override
    public double reciprocalCondition() {
      return factors.reciprocalCondition();
    }

    @Override
    public void close() {
      factors.close();
      held.forEach(ComplexMatrix::close);
    }
  }
}

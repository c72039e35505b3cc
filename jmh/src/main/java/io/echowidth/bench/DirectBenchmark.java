package io.echowidth.bench;

import io.echowidth.Echowidth;
import io.echowidth.formulation.Formulation;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.Inverse;
import io.echowidth.linalg.hierarchical.HierarchicalSolver;
import io.echowidth.parallel.Workers;
import io.echowidth.problem.Problem;
import io.echowidth.solver.Formulations;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** The hierarchical solver on one thread: one factorisation, and one solve of 16 columns. */
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 8, time = 100, timeUnit = TimeUnit.MILLISECONDS)
public class DirectBenchmark extends Microbenchmark {
  private static final int COLUMNS = 16;

  /** A strip through proxy sources, and the same through sampled entries. */
  public enum Strip {
    HIGH_ORDER(200, "auto"),
    CLASSIC(60, "classic");

    private final int wavelengths;
    private final String method;

    Strip(int wavelengths, String method) {
      this.wavelengths = wavelengths;
      this.method = method;
    }

    Problem problem() {
      return Echowidth.parse(
          """
          wavelength: 1
          objects: [{polyline: [[0, 0], [%d, 0]]}]
          excitation: {plane_wave: {phi: 50, polarization: TE}}
          solver: {method: %s}
          """
              .formatted(wavelengths, method));
    }
  }

  @Param public Strip strip;

  private Formulation formulation;
  private Inverse factors;
  private ComplexMatrix columns;

  @Setup
  public void prepare() {
    formulation = Formulations.first(strip.problem(), Twin.SIMD.warmKernels());
    factors = invert();
    columns = ComplexMatrix.allocate(formulation.unknowns(), COLUMNS);
  }

  private Inverse invert() {
    return new HierarchicalSolver(
            formulation.blocks().orElseThrow(), true, 1, Double.POSITIVE_INFINITY)
        .invert(new Workers(1), () -> {});
  }

  @Benchmark
  public void factor() {
    invert().close();
  }

  @Benchmark
  public ComplexMatrix solve() {
    columns.clear();
    for (int column = 0; column < COLUMNS; column++) {
      columns.set(column, column, 1, 0);
    }
    factors.solve(columns);
    return columns;
  }

  @TearDown
  public void release() {
    columns.close();
    factors.close();
    formulation.close();
  }
}

package io.echowidth.bench;

import io.echowidth.Echowidth;
import io.echowidth.Options;
import io.echowidth.problem.Problem;
import io.echowidth.result.Solution;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** A whole solve on one thread by each linear solver: mesh, matrix, estimate and results. */
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 8, time = 100, timeUnit = TimeUnit.MILLISECONDS)
public class WholeSolveBenchmark extends Microbenchmark {
  /** A body that suits each solver. */
  public enum Solver {
    DENSE("{rectangle: {size: [6, 2]}, material: {epsilon: 3-0.1j}}"),
    DIRECT("{polyline: [[0, 0], [130, 0]]}"),
    ITERATIVE("{circle: {radius: 8}}");

    private final String object;

    Solver(String object) {
      this.object = object;
    }

    Problem problem() {
      return Echowidth.parse(
          """
          wavelength: 1
          objects: [%s]
          excitation: {plane_wave: {phi: 50, polarization: TM}}
          observe: {bistatic: {from: 0, to: 360, step: 1}}
          solver: {linear: %s}
          """
              .formatted(object, name().toLowerCase(Locale.ROOT)));
    }
  }

  @Param public Solver linear;

  private Problem problem;

  @Setup
  public void prepare() {
    problem = linear.problem();
  }

  @Benchmark
  public List<Solution> solve() {
    return Echowidth.solve(problem, Options.DEFAULT.withThreads(1));
  }
}

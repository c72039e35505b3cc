package io.echowidth.bench;

import io.echowidth.special.Green;
import io.echowidth.special.GreenBatch;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The Hankel kernels, per value. */
public class GreenBenchmark extends Microbenchmark {
  static final int POINTS = 512;

  /** A range of arguments, drawn in random order and evenly in their logarithm. */
  public enum Arguments {
    FAR(10, 1000),
    NEAR(1e-3, 3),
    MIXED(0.1, 100);

    private final double least;
    private final double most;

    Arguments(double least, double most) {
      this.least = least;
      this.most = most;
    }
  }

  /** Whether the wavenumber is real. */
  public enum Medium {
    LOSSLESS,
    LOSSY
  }

  @Param public Twin kernels;
  @Param public Medium medium;
  @Param public Arguments arguments;

  private final GreenBatch batch = new GreenBatch(POINTS);
  private Green green;

  @Setup
  public void prepare() {
    green = kernels.warmKernels().green(1, medium == Medium.LOSSY ? -0.2 : 0);
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < POINTS; i++) {
      double distance =
          arguments.least * Math.pow(arguments.most / arguments.least, random.nextDouble());
      batch.distanceSquared[i] = distance * distance;
    }
  }

  @Benchmark
  @OperationsPerInvocation(POINTS)
  public GreenBatch values() {
    green.values(batch, POINTS);
    return batch;
  }

  @Benchmark
  @OperationsPerInvocation(POINTS)
  public GreenBatch valuesAndGradients() {
    green.valuesAndGradients(batch, POINTS);
    return batch;
  }
}

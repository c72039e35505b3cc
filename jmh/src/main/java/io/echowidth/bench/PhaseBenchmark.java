package io.echowidth.bench;

import io.echowidth.special.Kernels;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The phase factors of right-hand sides and far fields, per value. */
public class PhaseBenchmark extends Microbenchmark {
  private static final int POINTS = 512;

  @Param public Twin kernels;

  private final double[] phase = new SplittableRandom(1).doubles(POINTS, -1000, 1000).toArray();
  private final double[] cos = new double[POINTS];
  private final double[] sin = new double[POINTS];
  private Kernels chosen;

  @Setup
  public void prepare() {
    chosen = kernels.warmKernels();
  }

  @Benchmark
  @OperationsPerInvocation(POINTS)
  public double[] cis() {
    chosen.cis(phase, cos, sin, POINTS);
    return cos;
  }
}

package io.echowidth.bench;

import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/**
 * Fixed work that uses none of the product, by which the gate divides every time. The compiler
 * vectorises it, so it loads the processor as the hot path does. Changing it voids gate.json.
 */
public class Yardstick extends Microbenchmark {
  private static final int POINTS = 1024;

  private final double[] values = new SplittableRandom(1).doubles(POINTS).toArray();

  @Benchmark
  @OperationsPerInvocation(POINTS)
  public double[] logisticMap() {
    double[] x = values;
    for (int i = 0; i < x.length; i++) {
      double once = 3.9 * x[i] * (1 - x[i]);
      double twice = 3.9 * once * (1 - once);
      x[i] = 3.9 * twice * (1 - twice);
    }
    return x;
  }
}

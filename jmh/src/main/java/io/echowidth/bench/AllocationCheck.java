package io.echowidth.bench;

import com.sun.management.ThreadMXBean;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.special.Kernels;
import java.lang.management.ManagementFactory;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/**
 * Fails if the compiled hot path allocates per entry, the sign of boxed vectors. It waits for the
 * compiler and times nothing, so it holds on a busy machine. All fills run in one JVM, as for a
 * user of the library.
 */
public final class AllocationCheck {
  /** A single boxed vector in a loop over entries costs ten times this. */
  private static final double FILL_BYTES_PER_ENTRY = 1;

  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(30);
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private AllocationCheck() {}

  public static void main(String[] args) {
    System.out.println("Allocation with " + Kernels.best().description());
    boolean passed = true;
    for (GreenBenchmark.Medium medium : GreenBenchmark.Medium.values()) {
      GreenBenchmark green = new GreenBenchmark();
      green.kernels = Twin.SIMD;
      green.medium = medium;
      green.arguments = GreenBenchmark.Arguments.MIXED;
      green.prepare();
      passed &= check(medium + " kernel", green::valuesAndGradients, GreenBenchmark.POINTS, 0);
    }
    for (Fill fill : Fill.values()) {
      FillBenchmark benchmark = new FillBenchmark();
      benchmark.kernels = Twin.SIMD;
      benchmark.fill = fill;
      benchmark.prepare();
      ComplexMatrix matrix = benchmark.matrix();
      double entries = (double) matrix.rows() * matrix.columns();
      passed &=
          check(
              fill + " fill of " + matrix.rows(), benchmark::matrix, entries, FILL_BYTES_PER_ENTRY);
      benchmark.release();
    }
    System.exit(passed ? 0 : 1);
  }

  private static boolean check(String name, Runnable work, double entries, double limit) {
    long start = System.nanoTime();
    double bytes;
    do {
      long before = THREADS.getCurrentThreadAllocatedBytes();
      work.run();
      bytes = (THREADS.getCurrentThreadAllocatedBytes() - before) / entries;
    } while (bytes > limit && System.nanoTime() - start < PATIENCE_NANOS);
    boolean passed = bytes <= limit;
    System.out.printf(
        Locale.ROOT,
        "  %-32s %6.2f bytes an entry, limit %.0f: %s%n",
        name,
        bytes,
        limit,
        passed ? "ok" : "FAILED");
    return passed;
  }
}

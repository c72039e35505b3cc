package io.echowidth.bench;

import com.sun.management.HotSpotDiagnosticMXBean;
import io.echowidth.Echowidth;
import io.echowidth.formulation.Formulation;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.Lapack;
import io.echowidth.parallel.Workers;
import io.echowidth.solver.Formulations;
import io.echowidth.special.Green;
import io.echowidth.special.GreenBatch;
import io.echowidth.special.simd.KernelChoice;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.management.ManagementFactory;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/**
 * The product's side of the rows that time one part against a baseline. Like the baselines, it
 * prints a line for each repeat and writes what it computed, for the driver to check.
 *
 * <pre>
 * Probe machine
 * Probe hankel ARGUMENTS VALUES REPEATS
 * Probe fill PROBLEM FIRST_COLUMN REPEATS THREADS
 * </pre>
 */
public final class Probe {
  private Probe() {}

  public static void main(String[] args) throws IOException {
    switch (args[0]) {
      case "machine" -> machine();
      case "hankel" -> hankel(Path.of(args[1]), Path.of(args[2]), Integer.parseInt(args[3]));
      case "fill" ->
          fill(
              Path.of(args[1]),
              Path.of(args[2]),
              Integer.parseInt(args[3]),
              Integer.parseInt(args[4]));
      default -> throw new IllegalArgumentException("no such probe: " + args[0]);
    }
  }

  private static void machine() {
    HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
    int bits = Byte.SIZE * Integer.parseInt(vm.getVMOption("MaxVectorSize").getValue());
    System.out.println("class " + System.getProperty("os.arch") + "-" + bits);
    System.out.println("java " + Runtime.version());
    System.out.println("kernels " + KernelChoice.best().description());
    System.out.println("lapack " + Lapack.library());
    System.out.println("lapack_file " + Lapack.location());
  }

  private static void hankel(Path arguments, Path values, int repeats) throws IOException {
    DoubleBuffer input = DoubleBuffer.wrap(read(arguments));
    double[] squares = new double[input.remaining()];
    for (int i = 0; i < squares.length; i++) {
      squares[i] = input.get(i) * input.get(i);
    }
    Green green = Twin.SIMD.warmKernels().green(1, 0);
    GreenBatch batch = new GreenBatch(GreenBenchmark.POINTS);
    Runnable all =
        () -> {
          for (int first = 0; first < squares.length; first += batch.capacity()) {
            evaluate(green, squares, first, batch);
          }
        };
    time(all, 300, repeats, squares.length);

    DoubleBuffer output = DoubleBuffer.allocate(4 * squares.length);
    for (int first = 0; first < squares.length; first += batch.capacity()) {
      int count = evaluate(green, squares, first, batch);
      for (int i = 0; i < count; i++) {
        // H0 = 4j G, and H1 = −4j x times the gradient.
        double scale = 4 * input.get(first + i);
        output.put(-4 * batch.valueIm[i]).put(4 * batch.valueRe[i]);
        output.put(scale * batch.gradientIm[i]).put(-scale * batch.gradientRe[i]);
      }
    }
    write(values, output.array());
  }

  private static int evaluate(Green green, double[] squares, int first, GreenBatch batch) {
    int count = Math.min(batch.capacity(), squares.length - first);
    System.arraycopy(squares, first, batch.distanceSquared, 0, count);
    green.valuesAndGradients(batch, count);
    return count;
  }

  private static void fill(Path problem, Path column, int repeats, int threads) throws IOException {
    Workers workers = new Workers(threads);
    try (Formulation formulation =
            Formulations.first(Echowidth.read(problem), Twin.SIMD.warmKernels());
        ComplexMatrix matrix =
            ComplexMatrix.allocate(formulation.unknowns(), formulation.unknowns())) {
      time(() -> formulation.fill(matrix, workers), 1500, repeats, 1);
      matrix.clear();
      formulation.fill(matrix, workers);
      long bytes = ComplexMatrix.ENTRY_BYTES * matrix.rows();
      Files.write(column, matrix.segment().asSlice(0, bytes).toArray(ValueLayout.JAVA_BYTE));
    }
  }

  static double[] read(Path file) throws IOException {
    return MemorySegment.ofArray(Files.readAllBytes(file))
        .toArray(ValueLayout.JAVA_DOUBLE_UNALIGNED);
  }

  static void write(Path file, double[] values) throws IOException {
    Files.write(file, MemorySegment.ofArray(values).toArray(ValueLayout.JAVA_BYTE));
  }

  static void time(Runnable work, int warmUpMillis, int repeats, double operations) {
    long begin = System.nanoTime();
    while (System.nanoTime() - begin < TimeUnit.MILLISECONDS.toNanos(warmUpMillis)) {
      work.run();
    }
    // Printing comes last, so that it gives the compiler no work during the measurement.
    double[] seconds = new double[repeats];
    for (int i = 0; i < repeats; i++) {
      long start = System.nanoTime();
      work.run();
      seconds[i] = 1e-9 * (System.nanoTime() - start) / operations;
    }
    for (double value : seconds) {
      System.out.println("seconds " + value);
    }
  }
}

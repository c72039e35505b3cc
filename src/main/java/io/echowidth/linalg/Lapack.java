package io.echowidth.linalg;

import io.echowidth.bindings.LapackLibrary;
import io.echowidth.bindings.LapackThreads;
import io.echowidth.bindings.NativeBlock;
import io.echowidth.bindings.Routines;
import io.echowidth.parallel.Workers;
import java.util.concurrent.ThreadFactory;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The native library's settings, and its routines that are no factorisations. Everything may be
 * called from any thread. A library that cannot be loaded gives an {@link IllegalStateException}
 * whose message is meant for the user.
 */
public final class Lapack {
  /** Below this many multiplications, waking other threads costs more than it gains. */
  private static final double PARALLEL_WORK = 1e7;

  /** Each thread takes one more run for so many tasks, up to a limit, which evens out the load. */
  private static final int TASKS_PER_RUN = 512;

  private static final int MOST_RUNS = 8;

  private static final ScopedValue<Integer> SCOPED_THREADS = ScopedValue.newInstance();

  private static final int CORES = Runtime.getRuntime().availableProcessors();

  /** For threads that each solve whole systems, and so call the library often. */
  public static final ThreadFactory CALLERS = LapackThreads::newCaller;

  private Lapack() {}

  /** Returns how many threads a call from this thread may use. */
  public static int threads() {
    return SCOPED_THREADS.orElse(CORES);
  }

  /**
   * Runs the work with a thread count of its own. Calls with one thread run side by side; a call
   * with more runs alone.
   */
  public static <T extends @Nullable Object> T withThreads(int threads, Supplier<T> work) {
    return ScopedValue.where(SCOPED_THREADS, positive(threads)).call(work::get);
  }

  /** Loads and links the library, so that a spare thread can do it early. Failure waits for use. */
  public static void preload() {
    try {
      NativeBlock.allocate(0).close();
      run(1, Routines::link);
    } catch (IllegalStateException e) {
      // The first real call tries again and reports the cause to someone who can show it.
    }
  }

  /** Returns the library's name, version and build options. */
  public static String library() {
    return LapackLibrary.get().description();
  }

  /** Returns the file from which the library was loaded. */
  public static String location() {
    return LapackLibrary.get().location();
  }

  /** Returns the processor family whose kernels the library chose. */
  public static String kernel() {
    return LapackLibrary.get().kernel();
  }

  /** Sets c = alpha op(a) op(b) + beta c, where op may transpose, without conjugation. */
  public static void zgemm(
      double alpha,
      ComplexMatrix a,
      boolean transposeA,
      ComplexMatrix b,
      boolean transposeB,
      double beta,
      ComplexMatrix c) {
    run(
        threadsFor((double) a.rows() * a.columns() * Math.max(c.columns(), 10)),
        () -> Routines.gemm(alpha, a.dense(), transposeA, b.dense(), transposeB, beta, c.dense()));
  }

  public static int threadsFor(double multiplications) {
    return multiplications < PARALLEL_WORK ? 1 : threads();
  }

  /** Even one column is bound by memory traffic, which threads share as if there were ten. */
  public static int threadsForSolve(int order, int columns) {
    return threadsFor((double) order * order * Math.max(columns, 10));
  }

  public static void run(int threads, Runnable work) {
    LapackThreads.call(
        threads,
        () -> {
          work.run();
          return true;
        });
  }

  /**
   * Runs many small tasks that call LAPACK on one thread each, in runs that repay the hand-over.
   */
  public static void forEach(Workers workers, int count, IntConsumer task) {
    int runs = Math.min(count, workers.threads() * Math.clamp(count / TASKS_PER_RUN, 1, MOST_RUNS));
    workers.forEach(
        runs,
        () ->
            run ->
                run(
                    1,
                    () ->
                        IntStream.range(
                                (int) ((long) run * count / runs),
                                (int) ((run + 1L) * count / runs))
                            .forEach(task)));
  }

  private static int positive(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("the number of threads must be at least 1: " + threads);
    }
    return threads;
  }
}

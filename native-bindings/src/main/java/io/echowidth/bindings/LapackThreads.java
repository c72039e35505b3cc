package io.echowidth.bindings;

import io.echowidth.bindings.generated.OpenBlas;
import java.lang.foreign.MemorySegment;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs native linear algebra on a large stack and with a chosen number of threads.
 *
 * <p>OpenBLAS's parallel routines keep large tables on the caller's stack, and its thread count is
 * one setting for the whole process. So work that wants one thread runs beside other such work, up
 * to the library's capacity, and work that wants more runs alone, which costs nothing because it
 * fills the cores anyway.
 */
public final class LapackThreads {
  static final long STACK_BYTES = 16L << 20;

  /** A thread that needs no other for its native calls. */
  private static final class Roomy extends Thread {
    Roomy(Runnable task, String name) {
      super(null, task, name, STACK_BYTES);
      setDaemon(true);
    }
  }

  private static final ExecutorService WORKERS =
      Executors.newCachedThreadPool(task -> new Roomy(task, "echowidth-lapack"));

  /** Bound while work runs, so that a call from within it does not wait for its own place. */
  private static final ScopedValue<Boolean> ADMITTED = ScopedValue.newInstance();

  private static @Nullable LapackThreads instance;

  private final boolean openBlas;
  private final @Nullable MemorySegment setOpenMpThreads;
  private final int capacity;
  private final Semaphore places;

  /** What OpenBLAS was last told. */
  private int nativeThreads;

  private LapackThreads(LapackLibrary library) {
    openBlas = library.isOpenBlas();
    setOpenMpThreads = library.symbols().find("omp_set_num_threads").orElse(null);
    capacity = LapackCapacity.settle(library);
    places = new Semaphore(capacity, true);
  }

  private static synchronized LapackThreads get() {
    if (instance == null) {
      instance = new LapackThreads(LapackLibrary.get());
    }
    return instance;
  }

  /**
   * Makes a thread for work with many short calls, which it then runs itself. Handing each over
   * would leave its core idle a tenth of the time. In a limited address space it is a plain one.
   */
  public static Thread newCaller(Runnable task) {
    String name = "echowidth";
    return AddressSpace.isLimited()
        ? Thread.ofPlatform().name(name).daemon().unstarted(task)
        : new Roomy(task, name);
  }

  /** Returns how many threads may be inside the library at once. */
  public static int capacity() {
    return get().capacity;
  }

  /**
   * Runs the work and waits for it, through interrupts too: its memory must outlive it. The work
   * must not hand native calls to other threads. A call from within it keeps its thread count.
   */
  public static <T> T call(int threads, Supplier<T> work) {
    if (ADMITTED.isBound()) {
      return work.get();
    }
    LapackThreads gate = get();
    return gate.admit(threads > 1 ? gate.capacity : 1, Math.min(threads, gate.capacity), work);
  }

  /**
   * As {@link #call} with one thread, for work that shares its native calls among threads of its
   * own. It is told how many of those wanted it may have, and each must first {@link #join}.
   */
  public static <T> T callShared(int wanted, IntFunction<T> work) {
    if (ADMITTED.isBound()) {
      return work.apply(1);
    }
    LapackThreads gate = get();
    int granted = Math.min(wanted, gate.capacity);
    return gate.admit(granted, 1, () -> work.apply(granted));
  }

  /** Readies the present thread for its share of {@link #callShared}. */
  public static void join() {
    get().setOpenMpThreads(1);
  }

  private <T> T admit(int taken, int threads, Supplier<T> work) {
    Supplier<T> admitted =
        () -> {
          setOpenBlasThreads(threads);
          setOpenMpThreads(threads);
          return ScopedValue.where(ADMITTED, true).call(work::get);
        };
    places.acquireUninterruptibly(taken);
    try {
      return Thread.currentThread() instanceof Roomy
          ? admitted.get()
          : CompletableFuture.supplyAsync(admitted, WORKERS).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      places.release(taken);
    }
  }

  private synchronized void setOpenBlasThreads(int threads) {
    if (openBlas && threads != nativeThreads) {
      OpenBlas.openblas_set_num_threads(threads);
      nativeThreads = threads;
    }
  }

  /** OpenMP has a count for each calling thread, which overrules the library's own. */
  private void setOpenMpThreads(int threads) {
    if (setOpenMpThreads != null) {
      Libc.call(setOpenMpThreads, threads);
    }
  }
}

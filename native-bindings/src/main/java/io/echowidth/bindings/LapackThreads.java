package io.echowidth.bindings;

import io.echowidth.bindings.generated.OpenBlas;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Supplier;

/**
 * Runs native linear algebra on a large stack and with a chosen number of threads.
 *
 * <p>OpenBLAS's parallel routines keep large tables on the caller's stack, and its thread count is
 * one setting for the whole process. So work that wants one thread runs beside other such work, and
 * work that wants more runs alone, which costs nothing because it fills the cores anyway.
 */
public final class LapackThreads {
  private static final long STACK_BYTES = 64L << 20;
  private static final ReentrantReadWriteLock GATE = new ReentrantReadWriteLock(true);
  private static final ExecutorService WORKERS =
      Executors.newCachedThreadPool(
          task ->
              Thread.ofPlatform()
                  .name("echowidth-lapack")
                  .daemon()
                  .stackSize(STACK_BYTES)
                  .unstarted(task));

  /** What OpenBLAS was last told. */
  private static int nativeThreads;

  private LapackThreads() {}

  /**
   * Runs the work and waits for it, through interrupts too: its memory must outlive it. The work
   * must not call this method.
   */
  public static <T> T call(int threads, Supplier<T> work) {
    boolean adjustable = LapackLibrary.get().isOpenBlas();
    Lock lock = threads > 1 ? GATE.writeLock() : GATE.readLock();
    lock.lock();
    try {
      if (adjustable) {
        setNativeThreads(threads);
      }
      return CompletableFuture.supplyAsync(work, WORKERS).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      lock.unlock();
    }
  }

  private static synchronized void setNativeThreads(int threads) {
    if (nativeThreads == 0 && LapackLibrary.get().description().contains("USE64BITINT")) {
      throw new NativeLibraryException(
          LapackLibrary.get().location()
              + " takes 64-bit integers; choose a build with 32-bit ones");
    }
    if (threads != nativeThreads) {
      OpenBlas.openblas_set_num_threads(threads);
      nativeThreads = threads;
    }
  }
}

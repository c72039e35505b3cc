package io.echowidth.parallel;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/** Runs whole tasks side by side, and hands their results over in order on the caller's thread. */
public final class InOrder {
  /** Results that may wait for each thread, which keeps the memory flat however many tasks come. */
  public static final int BACKLOG = 3;

  private static final int POLL_MILLISECONDS = 50;

  private InOrder() {}

  /**
   * Returns once no task is running.
   *
   * @param task takes its number, and a test of whether it should stop early
   * @param awaiting hears the number of each task before it is waited for
   */
  public static <T> void run(
      Workers workers,
      ThreadFactory threads,
      int count,
      BiFunction<Integer, BooleanSupplier, T> task,
      IntConsumer awaiting,
      Consumer<T> sink) {
    AtomicBoolean stop = new AtomicBoolean();
    try (ExecutorService pool = Executors.newFixedThreadPool(workers.threads(), threads)) {
      try {
        Deque<Future<T>> queue = new ArrayDeque<>();
        for (int done = 0, submitted = 0; done < count; done++) {
          while (submitted < count && queue.size() < BACKLOG * workers.threads()) {
            int number = submitted++;
            queue.add(pool.submit(() -> task.apply(number, stop::get)));
          }
          awaiting.accept(done);
          sink.accept(await(queue.remove(), workers));
        }
      } finally {
        stop.set(true);
        pool.shutdownNow();
      }
    }
  }

  private static <T> T await(Future<T> future, Workers workers) {
    while (true) {
      workers.checkpoint();
      try {
        return future.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillRunning) {
        // Waking now and then lets the loop see a cancellation.
      } catch (InterruptedException interrupted) {
        Thread.currentThread().interrupt();
        throw new CancellationException("the solve was interrupted");
      } catch (ExecutionException failed) {
        throw Workers.unchecked(Objects.requireNonNull(failed.getCause()));
      }
    }
  }
}

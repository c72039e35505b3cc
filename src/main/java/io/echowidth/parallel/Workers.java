package io.echowidth.parallel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Shares numbered tasks among threads, and stops them when one fails or the user cancels. */
public final class Workers {
  private static final ThreadFactory THREADS =
      Thread.ofPlatform().name("echowidth").daemon().factory();

  /** A factorisation forks thousands of times, so idle threads stay for a second. */
  private static final Executor HELPERS =
      new ThreadPoolExecutor(
          0, Integer.MAX_VALUE, 1, TimeUnit.SECONDS, new SynchronousQueue<>(), THREADS);

  private final int threads;
  private final BooleanSupplier cancelled;
  private final DoubleConsumer progress;

  public Workers(int threads) {
    this(threads, () -> false, fraction -> {});
  }

  /** Both callbacks are called only on the thread that calls {@link #forEach}. */
  public Workers(int threads, BooleanSupplier cancelled, DoubleConsumer progress) {
    this.threads = threads;
    this.cancelled = cancelled;
    this.progress = progress;
  }

  public int threads() {
    return threads;
  }

  /** The same threads, reporting the fraction of tasks done to another listener. */
  public Workers reportingTo(DoubleConsumer listener) {
    return new Workers(threads, cancelled, listener);
  }

  /** The same threads, for a part of the work that lies between two fractions of the whole. */
  public Workers within(double from, double to) {
    return reportingTo(done -> progress.accept(from + (to - from) * done));
  }

  /** Throws {@link CancellationException} if the user has cancelled. */
  public void checkpoint() {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException("the solve was cancelled");
    }
  }

  /**
   * Runs tasks 0 to count − 1, handed out in that order, and returns when all have ended.
   *
   * @param perThread called once on each thread, so that its result can own scratch space
   */
  public void forEach(int count, Supplier<IntConsumer> perThread) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    Semaphore ended = new Semaphore(0);
    int helpers = 0;
    try {
      for (; helpers < Math.min(threads, count) - 1; helpers++) {
        HELPERS.execute(
            () -> {
              drain(count, perThread, next, failure, false);
              ended.release();
            });
      }
      drain(count, perThread, next, failure, true);
    } finally {
      // The other threads write into memory that the caller frees next, so nothing may cut this
      // short.
      ended.acquireUninterruptibly(helpers);
    }
    Throwable thrown = failure.get();
    if (thrown != null) {
      throw unchecked(thrown);
    }
  }

  /**
   * Applies some work to a list in parts of at most {@code each}, and joins the results in order.
   */
  public <T, R> List<R> map(List<T> inputs, int each, Function<List<T>, List<R>> work) {
    List<List<R>> parts =
        new ArrayList<>(Collections.nCopies(Math.ceilDiv(inputs.size(), each), List.of()));
    forEach(
        parts.size(),
        () ->
            i ->
                parts.set(
                    i,
                    work.apply(inputs.subList(i * each, Math.min(inputs.size(), (i + 1) * each)))));
    List<R> results = new ArrayList<>(inputs.size());
    parts.forEach(results::addAll);
    return results;
  }

  /** Throws an error; anything else that a task can throw is returned. */
  static RuntimeException unchecked(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    return (RuntimeException) thrown;
  }

  private void drain(
      int count,
      Supplier<IntConsumer> perThread,
      AtomicInteger next,
      AtomicReference<@Nullable Throwable> failure,
      boolean caller) {
    try {
      IntConsumer task = perThread.get();
      for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
        if (caller) {
          checkpoint();
          progress.accept((double) i / count);
        }
        task.accept(i);
      }
    } catch (RuntimeException | Error thrown) {
      failure.compareAndSet(null, thrown);
      next.set(count);
    }
  }
}

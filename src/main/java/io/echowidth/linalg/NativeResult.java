package io.echowidth.linalg;

import io.echowidth.parallel.Workers;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Something in native memory that is computed on first use, and again if it is used after being
 * freed.
 */
public final class NativeResult<T> implements AutoCloseable {
  private final Function<Workers, T> compute;
  private final Consumer<T> free;
  private @Nullable T result;

  public NativeResult(Function<Workers, T> compute, Consumer<T> free) {
    this.compute = compute;
    this.free = free;
  }

  /** Computes it on several threads, before any others use it. */
  public synchronized void prepare(Workers workers) {
    if (result == null) {
      result = compute.apply(workers);
    }
  }

  /** Takes a place in LAPACK before the lock, as the threads that already hold places do. */
  public T get() {
    Lapack.run(1, () -> prepare(new Workers(1)));
    return Objects.requireNonNull(result);
  }

  @Override
  public synchronized void close() {
    if (result != null) {
      free.accept(result);
      result = null;
    }
  }
}

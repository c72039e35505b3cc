package io.echowidth;

import io.echowidth.solver.Resources;
import io.echowidth.special.simd.KernelChoice;
import java.util.Objects;

/** What a solve may use, and how it reports. Immutable; each {@code with} method returns a copy. */
public final class Options {
  /** All cores and all free memory, with no progress reports. */
  public static final Options DEFAULT = new Options(0, 0, (stage, fraction) -> true);

  /** Hears how a solve is going. It is called on the thread that asked for the solve. */
  @FunctionalInterface
  public interface Progress {
    /**
     * Reports a step, or repeats a long one. A factorisation under way is neither reported on nor
     * interrupted.
     *
     * @param stage what is being done, in words that may change between releases
     * @param fraction about how much is done, from 0 to 1; it never falls
     * @return false to end the solve with a {@link java.util.concurrent.CancellationException}
     */
    boolean proceed(String stage, double fraction);
  }

  private final int threads;
  private final long maxMemory;
  private final Progress progress;

  private Options(int threads, long maxMemory, Progress progress) {
    this.threads = threads;
    this.maxMemory = maxMemory;
    this.progress = progress;
  }

  /** The number of threads, or 0 for one on each core. */
  public Options withThreads(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("threads must not be negative: " + count);
    }
    return new Options(count, maxMemory, progress);
  }

  /**
   * The memory in bytes, results included, beyond which a problem is refused, or 0 for what is
   * free.
   */
  public Options withMaxMemory(long bytes) {
    if (bytes < 0) {
      throw new IllegalArgumentException("the memory limit must not be negative: " + bytes);
    }
    return new Options(threads, bytes, progress);
  }

  public Options withProgress(Progress listener) {
    return new Options(threads, maxMemory, Objects.requireNonNull(listener));
  }

  int threads() {
    return threads > 0 ? threads : Runtime.getRuntime().availableProcessors();
  }

  long maxMemory() {
    return maxMemory;
  }

  /** The resources of one solve. Interrupting its thread cancels it too. */
  Resources resources() {
    ProgressRelay relay = new ProgressRelay(progress);
    return new Resources(threads(), maxMemory, KernelChoice.best(), relay::cancelled, relay, null);
  }
}

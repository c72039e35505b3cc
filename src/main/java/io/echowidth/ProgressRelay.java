package io.echowidth;

import io.echowidth.solver.Resources;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Carries one solve's reports to its listener. A listener can cancel only when it is called, so
 * through work that reports nothing, such as a large near field, the last report is repeated.
 */
final class ProgressRelay implements Resources.Monitor {
  private static final long SILENCE_NANOS = 200_000_000;

  private final Options.Progress listener;
  private final Thread caller = Thread.currentThread();
  private @Nullable String lastStage;
  private double reached;
  private long lastTime;
  private boolean refused;

  ProgressRelay(Options.Progress listener) {
    this.listener = listener;
  }

  @Override
  public void report(String stage, double fraction) {
    reached = Math.max(reached, fraction);
    tell(stage);
    if (refused) {
      throw new CancellationException("the solve was cancelled");
    }
  }

  boolean cancelled() {
    if (caller.equals(Thread.currentThread())
        && lastStage != null
        && System.nanoTime() - lastTime > SILENCE_NANOS) {
      tell(lastStage);
    }
    return refused || Thread.currentThread().isInterrupted();
  }

  private void tell(String stage) {
    refused = refused || !listener.proceed(stage, reached);
    lastStage = stage;
    lastTime = System.nanoTime();
  }
}

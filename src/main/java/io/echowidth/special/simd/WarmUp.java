package io.echowidth.special.simd;

import static io.echowidth.special.simd.VectorMath.LANES;

import io.echowidth.special.GreenBatch;
import io.echowidth.special.GreenBatch.Column;
import io.echowidth.special.Kernels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/**
 * Gets the vector loops compiled by C2 with the least work. The compiler counts calls, and a call
 * over an empty range counts like any other at none of the cost of uncompiled vector code. Under
 * the launcher's options a few dozen calls are enough, and the last of them waits for the compiler.
 */
final class WarmUp {
  private static final int POINTS = 2 * Kernels.PAD;
  private static final int CALLS = 60;

  /** Enough rounds to pass HotSpot's usual threshold of 5000 calls. */
  private static final int BUSY_ROUNDS = 100;

  /** A compiled loop takes a fraction of this for one call, and an uncompiled one a multiple. */
  private static final long COMPILED_NANOS = 150L * Kernels.PAD / LANES;

  private static final int TIMED_CALLS = 4;
  private static final long PAUSE_NANOS = 2_000_000;
  private static final long PATIENCE_NANOS = 4_000_000_000L;

  /** How many of the loops some thread has taken. */
  private static final AtomicInteger TAKEN = new AtomicInteger();

  private final GreenBatch batch = new GreenBatch(4 * POINTS);
  private final Step[] steps = {
    new VectorMath.Oscillation(1),
    new VectorMath.Logarithm(1),
    new GreenSteps.Polynomial(new double[Polynomials.TERMS], Column.VALUE_RE),
    new GreenSteps.Singularities(1, 1, 1, Column.VALUE_RE, Column.VALUE_IM),
    new GreenSteps.NearCount(1),
    new GreenSteps.Roots(1, 1),
    new GreenSteps.Modulation(Column.VALUE_RE, Column.VALUE_IM),
    new VectorMath.Attenuation(1),
    new VectorPanelLoops.Exercise(0),
    new VectorPanelLoops.Exercise(1),
    new VectorPanelLoops.Exercise(2),
    new VectorPanelLoops.Exercise(3),
    new VectorPanelLoops.Exercise(4),
    new VectorPanelLoops.Exercise(5),
    new VectorPanelLoops.Exercise(6)
  };

  private WarmUp() {
    Arrays.fill(batch.distanceSquared, 1);
  }

  /** Threads that call this together share the loops between them. */
  static void run() {
    new WarmUp().drive();
  }

  private void drive() {
    List<Step> waiting = new ArrayList<>();
    for (int i = take(); i < steps.length; i = take()) {
      round(steps[i]);
      waiting.add(steps[i]);
    }
    long deadline = System.nanoTime() + PATIENCE_NANOS;
    for (int pass = 0; !waiting.isEmpty() && System.nanoTime() - deadline < 0; pass++) {
      // HotSpot drops a queued method that is no longer being called, so keep calling, gently.
      LockSupport.parkNanos(pass < BUSY_ROUNDS ? 0 : PAUSE_NANOS);
      for (int i = waiting.size() - 1; i >= 0; i--) {
        round(waiting.get(i));
        if (isCompiled(waiting.get(i)) || Thread.currentThread().isInterrupted()) {
          waiting.remove(i);
        }
      }
    }
  }

  private int take() {
    return TAKEN.get() < steps.length ? TAKEN.getAndIncrement() : steps.length;
  }

  private void round(Step step) {
    for (int i = 0; i < CALLS; i++) {
      step.run(batch, 0, i % 20 < 2 ? POINTS : 0);
    }
  }

  private boolean isCompiled(Step step) {
    long start = System.nanoTime();
    for (int i = 0; i < TIMED_CALLS; i++) {
      step.run(batch, 0, POINTS);
    }
    return System.nanoTime() - start < TIMED_CALLS * COMPILED_NANOS;
  }
}

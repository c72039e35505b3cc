package io.echowidth.special;

import static io.echowidth.special.VectorMath.LANES;

import io.echowidth.special.GreenBatch.Column;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;

/**
 * Gets the vector loops compiled by C2 with the least work. The compiler counts calls, and a call
 * over an empty range counts like any other at none of the cost of uncompiled vector code.
 */
final class WarmUp {
  private static final int POINTS = 2 * LANES;
  private static final int EMPTY_CALLS = 60;

  /** Enough rounds to pass HotSpot's threshold of 5000 calls. */
  private static final int BUSY_ROUNDS = 100;

  /** A compiled step takes a fraction of this for one call, and an uncompiled one a multiple. */
  private static final long COMPILED_NANOS = 100;

  private static final int TIMED_CALLS = 4;
  private static final long PAUSE_NANOS = 2_000_000;
  private static final long PATIENCE_NANOS = 4_000_000_000L;

  private final GreenBatch batch = new GreenBatch(POINTS);
  private final Step[] steps = {
    new GreenSteps.NearCount(1),
    new VectorMath.Logarithm(1),
    new GreenSteps.Polynomial(new double[Polynomials.TERMS], Column.VALUE_RE),
    new GreenSteps.Singularities(1, 1, 1, Column.VALUE_RE, Column.VALUE_IM),
    new GreenSteps.Roots(1, 1),
    new VectorMath.Attenuation(1),
    new VectorMath.Oscillation(1),
    new GreenSteps.Modulation(Column.VALUE_RE, Column.VALUE_IM)
  };

  private WarmUp() {
    Arrays.fill(batch.distanceSquared, 1);
  }

  static void run() {
    new WarmUp().drive();
  }

  private void drive() {
    long deadline = System.nanoTime() + PATIENCE_NANOS;
    for (int i = 0; i < BUSY_ROUNDS; i++) {
      round();
    }
    // HotSpot drops a queued method that is no longer being called, so keep calling, gently.
    while (!compiled()
        && System.nanoTime() - deadline < 0
        && !Thread.currentThread().isInterrupted()) {
      LockSupport.parkNanos(PAUSE_NANOS);
      round();
    }
  }

  private void round() {
    Step.runAll(steps, batch, 0, POINTS);
    for (int i = 0; i < EMPTY_CALLS; i++) {
      Step.runAll(steps, batch, 0, 0);
    }
  }

  private boolean compiled() {
    for (Step step : steps) {
      long start = System.nanoTime();
      for (int i = 0; i < TIMED_CALLS; i++) {
        step.run(batch, 0, POINTS);
      }
      if (System.nanoTime() - start > TIMED_CALLS * COMPILED_NANOS) {
        return false;
      }
    }
    return true;
  }
}

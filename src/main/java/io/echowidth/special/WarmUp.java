package io.echowidth.special;

import static io.echowidth.special.VectorMath.LANES;

import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;

/**
 * Gets the vector loops compiled by C2 with the least work. The compiler counts calls, and a call
 * over an empty range counts like any other at none of the cost of uncompiled vector code.
 */
final class WarmUp {
  /** The loops in the order of need: those of a lossless far fill first. */
  private enum Loop {
    POLYNOMIAL,
    CIS,
    ROOTS,
    MODULATE,
    COUNT,
    LOG,
    SINGULARITIES,
    ATTENUATE
  }

  private static final int VECTORS = 4;
  private static final int EMPTY_CALLS = 24;

  /** Enough rounds to pass HotSpot's threshold of 5000 calls. */
  private static final int BUSY_ROUNDS = 260;

  /** A compiled loop takes about a tenth of this, and an uncompiled one ten times as much. */
  private static final long COMPILED_NANOS = 300;

  private static final long PAUSE_NANOS = 1_000_000;
  private static final long PATIENCE_NANOS = 3_000_000_000L;

  private final GreenBatch batch = new GreenBatch(VECTORS * LANES);
  private final double[] coefficients = new double[Polynomials.TERMS];

  private WarmUp() {
    Arrays.fill(batch.distanceSquared, 1);
  }

  static void run() {
    new WarmUp().drive();
  }

  private void drive() {
    Loop[] loops = Loop.values();
    long deadline = System.nanoTime() + PATIENCE_NANOS;
    for (Loop loop : loops) {
      for (int i = 0; i < BUSY_ROUNDS; i++) {
        round(loop);
      }
    }
    // HotSpot drops a queued method that is no longer being called, so keep calling, gently.
    boolean compiled = false;
    while (!compiled
        && System.nanoTime() - deadline < 0
        && !Thread.currentThread().isInterrupted()) {
      LockSupport.parkNanos(PAUSE_NANOS);
      compiled = true;
      for (Loop loop : loops) {
        compiled &= Math.min(round(loop), round(loop)) < COMPILED_NANOS;
      }
    }
  }

  private long round(Loop loop) {
    for (int i = 0; i < EMPTY_CALLS; i++) {
      call(loop, 0);
    }
    long start = System.nanoTime();
    call(loop, VECTORS);
    return System.nanoTime() - start;
  }

  private void call(Loop loop, int vectors) {
    int end = vectors * LANES;
    double[] ones = batch.distanceSquared;
    switch (loop) {
      case POLYNOMIAL -> GreenSteps.polynomial(coefficients, ones, batch.valueRe, 0, end);
      case CIS -> VectorMath.cis(1, ones, batch.re, batch.im, 0, end);
      case ROOTS -> GreenSteps.roots(1, 1, batch, 0, end);
      case MODULATE -> GreenSteps.modulate(batch, batch.valueRe, batch.valueIm, 0, end);
      case COUNT -> GreenSteps.countBelow(1, ones, batch.nearCounts, vectors);
      case LOG -> VectorMath.log(1, ones, batch.variable, batch.factor, 0, end);
      case SINGULARITIES ->
          GreenSteps.addSingularities(1, 1, 1, batch, batch.valueRe, batch.valueIm, 0, end);
      case ATTENUATE -> VectorMath.attenuate(0, ones, batch.factor, 0, end);
    }
  }
}

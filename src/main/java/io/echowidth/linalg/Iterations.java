package io.echowidth.linalg;

import java.util.Locale;

/**
 * What the iterations on one system have done so far.
 *
 * @param steps one step may serve several right-hand sides
 * @param missed the largest relative residual at which an unchecked solve stalled, or 0
 */
public record Iterations(int steps, double missed) {
  /** Those of a direct solver. */
  public static final Iterations NONE = new Iterations(0, 0);

  /** The cause and the remedy, as a clause of a warning. */
  public static String stalled(double residual) {
    return String.format(
        Locale.ROOT,
        "the iteration stalled at a residual of %.1e, as it does in a cavity or a resonator; allow"
            + " enough memory for linear: direct, or add the loss of the real material",
        residual);
  }
}

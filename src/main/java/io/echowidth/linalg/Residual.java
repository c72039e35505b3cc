package io.echowidth.linalg;

import java.util.List;
import java.util.function.DoubleSupplier;

/**
 * How nearly solutions meet their equations.
 *
 * @param backward with the matrix scaled to a unit diagonal, the rms residual that approximating it
 *     leaves, over the rms solution: the entries' relative error, in effect
 * @param forward about the relative error that this causes in the solutions; it costs a solve
 * @param remainders what an iteration left of each right-hand side but the guides; else empty
 * @param missed the largest relative residual at which an iteration stalled, or 0
 */
public record Residual(
    double backward, DoubleSupplier forward, List<ComplexVector> remainders, double missed) {
  /** That of a solver which errs by rounding alone. */
  public static final Residual ROUNDING = new Residual(0, () -> 0, List.of(), 0);
}

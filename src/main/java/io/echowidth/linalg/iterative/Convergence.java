package io.echowidth.linalg.iterative;

import io.echowidth.linalg.LinearSolver;
import java.util.ArrayList;
import java.util.List;

/** Follows the residuals of one block, and foresees how many steps they will take. */
final class Convergence {
  /** Before this many steps a rate means little. */
  private static final int SETTLING = 6;

  /** A plateau may last this long, while the directions take in a resonator's modes. */
  private static final int PATIENCE = 200;

  /** A solve that seems to need more steps than this has stalled. */
  private static final int MOST_STEPS = 3000;

  private final double stepsPerNeper;

  /** Before each step, the nepers that the furthest column had to go. */
  private final List<Double> toGo = new ArrayList<>();

  Convergence(double stepsPerNeper) {
    this.stepsPerNeper = stepsPerNeper;
  }

  /** Notes the furthest column's relative residual and its target. */
  LinearSolver.Step note(double residual, double target) {
    toGo.add(Math.log(residual / target));
    int steps = toGo.size() - 1;
    if (steps < SETTLING) {
      return new LinearSolver.Step(steps, residual, 1, false);
    }
    int window = Math.min(steps / 2, PATIENCE);
    double rate = Math.max(0, toGo.get(steps - window) - toGo.getLast()) / window;
    double foreseen = steps + toGo.getLast() / rate;
    double predicted = Math.max(SETTLING, stepsPerNeper * toGo.getFirst());
    return new LinearSolver.Step(
        steps, residual, foreseen / predicted, steps >= PATIENCE && !(foreseen < MOST_STEPS));
  }
}

package io.echowidth.linalg.iterative;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.echowidth.linalg.LinearSolver;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

class ConvergenceTest {
  private static final double TARGET = 1e-6;

  /** The steps of residuals that follow a law, up to the first that stalls or meets the target. */
  private static List<LinearSolver.Step> follow(IntToDoubleFunction residual) {
    Convergence convergence = new Convergence(1);
    List<LinearSolver.Step> steps = new ArrayList<>();
    while (residual.applyAsDouble(steps.size()) > TARGET
        && (steps.isEmpty() || !steps.getLast().stalled())) {
      steps.add(convergence.note(residual.applyAsDouble(steps.size()), TARGET));
    }
    return steps;
  }

  @Test
  void foreseesASteadyRate() {
    List<LinearSolver.Step> steps = follow(step -> Math.exp(-step / 30.0));
    assertThat(steps).hasSizeGreaterThan(400).noneMatch(LinearSolver.Step::stalled);
    assertThat(steps.get(10).slowdown()).isCloseTo(30, within(1e-6));
  }

  @Test
  void waitsOutAShortPlateauButNotALongOne() {
    assertThat(follow(step -> Math.exp(-Math.max(0, step - 150))))
        .noneMatch(LinearSolver.Step::stalled);
    LinearSolver.Step last = follow(step -> 0.01 + Math.exp(-step)).getLast();
    assertThat(last.stalled()).isTrue();
    assertThat(last.residual()).isCloseTo(0.01, within(1e-9));
  }
}

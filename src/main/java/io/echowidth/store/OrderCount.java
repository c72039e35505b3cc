package io.echowidth.store;

import io.echowidth.material.Ambient;
import io.echowidth.material.Medium;
import io.echowidth.problem.Excitation;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Stratum;
import java.util.Collections;

/** About how many diffraction orders one incidence has, on both sides; none without a period. */
final class OrderCount {
  private OrderCount() {}

  static double atHighest(Problem problem) {
    return problem.period().isEmpty() ? 0 : at(problem, Collections.max(problem.frequencies()));
  }

  static double mean(Problem problem) {
    return problem.frequencies().stream().mapToDouble(f -> at(problem, f)).average().orElse(0);
  }

  private static double at(Problem problem, double frequency) {
    if (problem.period().isEmpty() || !(problem.source() instanceof Excitation.PlaneWave wave)) {
      return 0;
    }
    double wavelengths = problem.period().getAsDouble() * frequency / FreeSpace.SPEED;
    double above = Math.pow(Ambient.of(problem, frequency).index(), 2);
    double axial = above * Math.pow(Math.cos(Math.toRadians(wave.theta())), 2);
    return onOneSide(wavelengths, above - axial)
        + onOneSide(wavelengths, squaredIndexBelow(problem, frequency, above) - axial);
  }

  /** The orders are 1/wavelengths apart in kx/k0, and propagate within ± the transverse index. */
  private static double onOneSide(double wavelengths, double squaredIndex) {
    return squaredIndex > 0 ? Math.max(1, 2 * wavelengths * Math.sqrt(squaredIndex)) : 0;
  }

  /** It is 0 for a bottom that transmits nothing. */
  private static double squaredIndexBelow(Problem problem, double frequency, double above) {
    if (problem.groundPlane()) {
      return 0;
    }
    if (problem.strata().isEmpty()) {
      return above;
    }
    Stratum bottom = problem.strata().getLast();
    if (bottom.isOpaque()) {
      return 0;
    }
    Medium medium = Medium.of(bottom.substance(), frequency, 0);
    boolean lossless = medium.epsilon().im() == 0 && medium.mu().im() == 0;
    return lossless ? medium.epsilon().re() * medium.mu().re() : 0;
  }
}

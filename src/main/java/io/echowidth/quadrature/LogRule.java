package io.echowidth.quadrature;

import org.jspecify.annotations.Nullable;

/** Makes a Gauss rule on [0, 1] exact for ln s times any polynomial that its nodes determine. */
final class LogRule {
  /** All fields are final, so threads may race to them. */
  private static final @Nullable LogRule[] RULES = new LogRule[GradedRule.MOST_POINTS + 1];

  private final double[] excess;

  // ∫ P(n)(2s − 1)·ln s ds is −1 for n = 0, and (−1)^(n+1)/(n·(n + 1)) after it.
  private LogRule(int points) {
    GaussLegendre gauss = GaussLegendre.of(points);
    double[] series = new double[points];
    for (int n = 0; n < points; n++) {
      series[n] = n == 0 ? -1 : (2 * n + 1) * (n % 2 == 0 ? -1.0 : 1.0) / (n * (n + 1));
    }
    excess = new double[points];
    for (int i = 0; i < points; i++) {
      excess[i] = Legendre.sum(series, gauss.node(i)) - Math.log((1 + gauss.node(i)) / 2);
    }
  }

  static LogRule of(int points) {
    LogRule rule = RULES[points];
    if (rule == null) {
      rule = new LogRule(points);
      RULES[points] = rule;
    }
    return rule;
  }

  /** What to add to ln s at a node. It is the same on an interval of any length. */
  double excess(int node) {
    return excess[node];
  }
}

package io.echowidth.quadrature;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The Gauss-Legendre rule of n ≥ 1 points on [−1, 1], exact to degree 2n − 1 apart from rounding.
 * Immutable.
 */
public final class GaussLegendre {
  /** Newton's method converges quadratically, so a step this small leaves only rounding. */
  private static final double CONVERGED = 1e-14;

  /** The fill asks for these at every node. All fields are final, so threads may race to them. */
  private static final @Nullable GaussLegendre[] SMALL = new GaussLegendre[128];

  private static final Map<Integer, GaussLegendre> LARGE = new ConcurrentHashMap<>();

  private final double[] nodes;
  private final double[] weights;

  /** Finds the roots of the Legendre polynomial by Newton's method from Tricomi's estimate. */
  private GaussLegendre(int n) {
    nodes = new double[n];
    weights = new double[n];
    double shrink = 1 - (n - 1) / (8.0 * n * n * n);
    for (int i = 0; 2 * i < n; i++) {
      double x = 2 * i + 1 == n ? 0 : shrink * Math.cos(Math.PI * (i + 0.75) / (n + 0.5));
      double step;
      double weight;
      do {
        double below = 1;
        double value = x;
        for (int degree = 2; degree <= n; degree++) {
          double above = ((2 * degree - 1) * x * value - (degree - 1) * below) / degree;
          below = value;
          value = above;
        }
        double sineSquared = (1 - x) * (1 + x);
        double slope = n * (below - x * value) / sineSquared;
        step = value / slope;
        // 2/((1 − x²) P′²), carried to first order from x to the root itself.
        weight = 2 / ((sineSquared - 2 * x * step) * slope * slope);
        x -= step;
      } while (Math.abs(step) > CONVERGED);
      nodes[i] = -x;
      nodes[n - 1 - i] = x;
      weights[i] = weight;
      weights[n - 1 - i] = weight;
    }
  }

  /** Returns the rule of {@code n} points, computed on first use. */
  public static GaussLegendre of(int n) {
    if (n < 1) {
      throw new IllegalArgumentException("a Gauss rule needs at least one point, not " + n);
    }
    if (n >= SMALL.length) {
      return LARGE.computeIfAbsent(n, GaussLegendre::new);
    }
    GaussLegendre rule = SMALL[n];
    if (rule == null) {
      rule = new GaussLegendre(n);
      SMALL[n] = rule;
    }
    return rule;
  }

  /** The number of points. */
  public int size() {
    return nodes.length;
  }

  /** Node {@code i}, counted from 0 in ascending order. */
  public double node(int i) {
    return nodes[i];
  }

  /** The weight of node {@code i}. The weights sum to 2. */
  public double weight(int i) {
    return weights[i];
  }
}

package io.echowidth.volume;

import io.echowidth.quadrature.GaussLegendre;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A product Gauss rule on the reference triangle, collapsed at a corner; n² points are exact to
 * degree 2n − 2.
 */
final class TriangleRule {
  private static final Map<Integer, TriangleRule> RULES = new ConcurrentHashMap<>();

  final int size;
  final double[] xi;
  final double[] eta;

  /** They sum to 1/2. */
  final double[] weights;

  private TriangleRule(int n) {
    GaussLegendre line = GaussLegendre.of(n);
    size = n * n;
    xi = new double[size];
    eta = new double[size];
    weights = new double[size];
    for (int i = 0; i < size; i++) {
      eta[i] = (1 + line.node(i / n)) / 2;
      xi[i] = (1 - eta[i]) * (1 + line.node(i % n)) / 2;
      weights[i] = line.weight(i / n) * line.weight(i % n) * (1 - eta[i]) / 4;
    }
  }

  static TriangleRule of(int n) {
    return RULES.computeIfAbsent(n, TriangleRule::new);
  }

  /** For the equations of a degree. */
  static TriangleRule forDegree(int degree) {
    return of(degree + 2);
  }
}

package io.echowidth.volume;

import io.echowidth.geometry.formula.Interval;
import io.echowidth.material.Medium;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Point;
import io.echowidth.volume.grading.GradedMedium;
import io.echowidth.volume.mesh.Triangle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/**
 * How far a triangle's Gauss rule is from integrating ε and μ, relative to their size. A finer rule
 * shows kinks and jumps, and the bounds of the expressions show what lies between the nodes of
 * both.
 */
final class Roughness {
  /** The further points of the finer rule, along each side. */
  private static final int FINER = 5;

  /** The boxes that one search may open. */
  private static final int MOST_BOXES = 60;

  /** The halvings of a search for a bump, and for a pole. */
  private static final int DEEPEST = 14;

  private static final int DEEPEST_POLE = 40;

  /** A value this many times those round it, where the expression has no bound, is a pole. */
  private static final double POLE = 1e5;

  private static final double ROUNDING = 1e-14;

  private final AxialEquations equations;
  private final GradedMedium medium;
  private final int degree;
  private final Map<Set<Point>, Double> known = new HashMap<>();

  /** A part of a triangle, and how far the bounds there lie beyond the values seen. */
  private record Part(List<Triangle.Reference> corners, int depth, double excess) {}

  Roughness(AxialEquations equations, int degree) {
    this.equations = equations;
    this.degree = degree;
    medium = equations.medium();
  }

  double of(Triangle triangle) {
    return known.computeIfAbsent(Set.copyOf(triangle.corners()), _ -> measure(triangle));
  }

  private double measure(Triangle triangle) {
    double[] own = moments(triangle, TriangleRule.forDegree(degree));
    double[] finer = moments(triangle, TriangleRule.of(degree + 2 + FINER));
    double worst = 0;
    for (int i = 0; i < own.length; i++) {
      double size = finer[i - i % 7];
      worst = i % 7 == 0 || size == 0 ? worst : Math.max(worst, Math.abs(own[i] - finer[i]) / size);
    }
    for (int part = 0; part < GradedMedium.PARTS; part++) {
      worst = Math.max(worst, medium.hasFormula(part) ? hidden(triangle, part) : 0);
    }
    return worst < ROUNDING ? 0 : Math.min(1, worst);
  }

  /**
   * For each coefficient of the equations, the integral of its size, and those of its parts times
   * 1, ξ and η.
   */
  private double[] moments(Triangle triangle, TriangleRule rule) {
    double[] moments = new double[14 * equations.count()];
    for (int node = 0; node < rule.size; node++) {
      Medium local = medium.at(triangle.at(rule.xi[node], rule.eta[node]).point());
      for (int i = 0; i < 2 * equations.count(); i++) {
        boolean electric = equations.isElectric(i / 2);
        Complex value =
            i % 2 == 0
                ? (electric ? local.epsilon() : local.mu())
                : Complex.ONE.over(electric ? local.mu() : local.epsilon());
        if (!value.isFinite()) {
          throw medium.vanishes(triangle.at(rule.xi[node], rule.eta[node]).point());
        }
        moments[7 * i] += rule.weights[node] * (Math.abs(value.re()) + Math.abs(value.im()));
        for (int m = 0; m < 3; m++) {
          double weight =
              rule.weights[node] * (m == 0 ? 1 : m == 1 ? rule.xi[node] : rule.eta[node]);
          moments[7 * i + 1 + 2 * m] += weight * value.re();
          moments[7 * i + 2 + 2 * m] += weight * value.im();
        }
      }
    }
    return moments;
  }

  /** Branch and bound, for a value far outside those at the rule's nodes. */
  private double hidden(Triangle triangle, int part) {
    TriangleRule rule = TriangleRule.forDegree(degree);
    DoubleSummaryStatistics seen =
        IntStream.range(0, rule.size)
            .mapToDouble(
                node -> medium.part(part, triangle.at(rule.xi[node], rule.eta[node]).point()))
            .summaryStatistics();
    Medium middle = medium.at(triangle.centre());
    double spread = seen.getMax() - seen.getMin();
    double size = (part < 2 ? middle.epsilon() : middle.mu()).abs() + spread;
    double margin = spread + ROUNDING * size;
    DoubleBinaryOperator excess =
        (low, high) -> Math.max(seen.getMin() - low, high - seen.getMax());
    Queue<Part> open =
        new PriorityQueue<>(
            Comparator.comparingDouble(Part::excess).thenComparingInt(Part::depth).reversed());
    List<Triangle.Reference> whole =
        IntStream.range(0, 3).mapToObj(side -> Triangle.Reference.onSide(side, -1)).toList();
    open.add(new Part(whole, -1, 0));
    double worst = 0;
    for (int boxes = 0; boxes < MOST_BOXES && !open.isEmpty(); boxes++) {
      Part parent = open.remove();
      int depth = parent.depth + 1;
      for (List<Triangle.Reference> corners :
          depth == 0 ? List.of(whole) : quarters(parent.corners)) {
        Point centre =
            point(
                triangle,
                between(corners.get(0), between(corners.get(1), corners.get(2), 0.5), 2.0 / 3));
        double value = medium.part(part, centre);
        double found = excess.applyAsDouble(value, value);
        Interval range = medium.range(part, outline(triangle, corners));
        if (depth <= DEEPEST
            ? !Double.isFinite(value)
            : !range.isBounded() && found > POLE * size) {
          throw medium.notFinite(part, centre);
        }
        worst = found > margin ? Math.max(worst, found / size * Math.pow(4, 1 - depth)) : worst;
        double possible = excess.applyAsDouble(range.low(), range.high());
        if (possible > margin && depth < (range.isBounded() ? DEEPEST : DEEPEST_POLE)) {
          // Among boxes without a bound, the one of the largest value is nearest to the pole.
          open.add(
              new Part(
                  corners,
                  depth,
                  range.isBounded()
                      ? possible
                      : POLE * POLE * size * (1 + depth + Math.atan(found / size) / 4)));
        }
      }
    }
    return worst;
  }

  private static List<Point> outline(Triangle triangle, List<Triangle.Reference> corners) {
    return IntStream.range(0, 6)
        .mapToObj(
            i ->
                point(
                    triangle,
                    between(corners.get(i / 2), corners.get((i / 2 + 1) % 3), i % 2 / 2.0)))
        .toList();
  }

  private static List<List<Triangle.Reference>> quarters(List<Triangle.Reference> corners) {
    List<Triangle.Reference> middles =
        IntStream.range(0, 3)
            .mapToObj(i -> between(corners.get(i), corners.get((i + 1) % 3), 0.5))
            .toList();
    List<List<Triangle.Reference>> quarters = new ArrayList<>(List.of(middles));
    IntStream.range(0, 3)
        .forEach(
            i -> quarters.add(List.of(corners.get(i), middles.get(i), middles.get((i + 2) % 3))));
    return quarters;
  }

  private static Triangle.Reference between(
      Triangle.Reference a, Triangle.Reference b, double share) {
    return new Triangle.Reference(
        a.xi() + share * (b.xi() - a.xi()), a.eta() + share * (b.eta() - a.eta()));
  }

  private static Point point(Triangle triangle, Triangle.Reference at) {
    return triangle.at(at.xi(), at.eta()).point();
  }
}

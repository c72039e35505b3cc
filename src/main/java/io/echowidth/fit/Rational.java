package io.echowidth.fit;

import io.echowidth.problem.Complex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A vector of rational functions with one denominator, in barycentric form. */
final class Rational {
  private static final int MOST_ROOT_STEPS = 60;

  /**
   * @param strength the norm of its residue, over the usual size of the function
   */
  record Pole(Complex place, double strength) {}

  private final List<FitPoint> support;
  private final Complex[] weights;

  /** The median norm of the samples, which unlike their mean is not raised by resonances. */
  private final double usualSize;

  private Rational(List<FitPoint> support, List<FitPoint> others, double usualSize) {
    this.support = List.copyOf(support);
    this.usualSize = usualSize;
    int length = support.getFirst().sketch().length;
    double[][] loewner = new double[support.size()][length * others.size()];
    for (int i = 0; i < others.size(); i++) {
      FitPoint other = others.get(i);
      double size = size(other.sketch());
      for (int j = 0; j < support.size(); j++) {
        FitPoint node = support.get(j);
        double factor = 1 / (size * (other.x() - node.x()));
        for (int k = 0; k < length; k++) {
          loewner[j][i * length + k] = factor * (other.sketch()[k] - node.sketch()[k]);
        }
      }
    }
    weights = NullVector.of(loewner);
  }

  /**
   * Adds the worst sample to the support until all are met to a relative threshold, or one is left.
   *
   * @param start some of the samples to begin with, at least two fewer than all
   */
  static Rational fit(List<FitPoint> samples, List<FitPoint> start, double threshold) {
    double[] sizes = samples.stream().mapToDouble(s -> Vectors.norm(s.sketch())).sorted().toArray();
    double usual = sizes[sizes.length / 2] > 0 ? sizes[sizes.length / 2] : 1e-100;
    List<FitPoint> support = new ArrayList<>(start.isEmpty() ? samples.subList(0, 1) : start);
    List<FitPoint> others = new ArrayList<>(samples);
    others.removeAll(support);
    while (true) {
      Rational fit = new Rational(support, others, usual);
      int worst = 0;
      double largest = 0;
      for (int i = 0; i < others.size(); i++) {
        double miss = fit.miss(others.get(i).x(), others.get(i).sketch());
        if (miss > largest) {
          worst = i;
          largest = miss;
        }
      }
      if (largest <= threshold || others.size() == 1) {
        return fit;
      }
      support.add(others.remove(worst));
    }
  }

  /** In the order in which it was chosen. */
  List<FitPoint> support() {
    return support;
  }

  private double size(double[] sketch) {
    return Math.max(usualSize, Vectors.norm(sketch));
  }

  /** The relative distance from a sketch, at a point outside the support. Never NaN. */
  double miss(double x, double[] sketch) {
    double miss = Vectors.distance(sketchAt(x), sketch) / size(sketch);
    return Double.isNaN(miss) ? Double.POSITIVE_INFINITY : miss;
  }

  double[] sketchAt(double x) {
    return at(x, true);
  }

  double[] valuesAt(double x) {
    return at(x, false);
  }

  private double[] at(double x, boolean sketched) {
    Complex denominator = Complex.ZERO;
    for (int j = 0; j < weights.length; j++) {
      denominator = denominator.plus(weights[j].times(1 / (x - support.get(j).x())));
    }
    Complex inverse = Complex.ONE.over(denominator);
    FitPoint first = support.getFirst();
    double[] sum = new double[(sketched ? first.sketch() : first.values()).length];
    for (int j = 0; j < weights.length; j++) {
      FitPoint node = support.get(j);
      Complex factor = weights[j].times(inverse).times(1 / (x - node.x()));
      Vectors.add(sum, factor, sketched ? node.sketch() : node.values());
    }
    return sum;
  }

  /** The zeros of the denominator, by Aberth's iteration from between the nodes. */
  List<Pole> poles() {
    double[] nodes = support.stream().mapToDouble(FitPoint::x).sorted().toArray();
    Complex[] roots = new Complex[nodes.length - 1];
    Arrays.setAll(roots, i -> new Complex((nodes[i] + nodes[i + 1]) / 2, nodes[i + 1] - nodes[i]));
    double settled = 1e-10 * (nodes[nodes.length - 1] - nodes[0]);
    boolean[] found = new boolean[roots.length];
    for (int step = 0; step < MOST_ROOT_STEPS; step++) {
      for (int i = 0; i < roots.length; i++) {
        if (!found[i]) {
          Complex change = aberthStep(roots, i);
          found[i] = !(change.abs() > settled);
          roots[i] = change.isFinite() ? roots[i].minus(change) : roots[i];
        }
      }
    }
    return Arrays.stream(roots).map(this::pole).toList();
  }

  private Complex aberthStep(Complex[] roots, int i) {
    Complex value = Complex.ZERO;
    Complex slope = Complex.ZERO;
    Complex repulsion = Complex.ZERO;
    for (int j = 0; j < weights.length; j++) {
      Complex cauchy = cauchy(roots[i], j);
      value = value.plus(weights[j].times(cauchy));
      slope = slope.minus(weights[j].times(cauchy).times(cauchy));
      repulsion = repulsion.plus(cauchy);
      if (j != i && j < roots.length) {
        repulsion = repulsion.minus(Complex.ONE.over(roots[i].minus(roots[j])));
      }
    }
    return value.over(slope.plus(value.times(repulsion)));
  }

  private Pole pole(Complex place) {
    double[] numerator = new double[support.getFirst().sketch().length];
    Complex slope = Complex.ZERO;
    for (int j = 0; j < weights.length; j++) {
      Complex term = weights[j].times(cauchy(place, j));
      Vectors.add(numerator, term, support.get(j).sketch());
      slope = slope.plus(term.times(cauchy(place, j)));
    }
    return new Pole(place, Vectors.norm(numerator) / slope.abs() / usualSize);
  }

  private Complex cauchy(Complex z, int node) {
    return Complex.ONE.over(z.minus(Complex.of(support.get(node).x())));
  }
}

package io.echowidth.exterior;

import io.echowidth.linalg.ComplexVector;
import io.echowidth.problem.Complex;
import io.echowidth.quadrature.GaussLegendre;
import io.echowidth.quadrature.Legendre;
import io.echowidth.volume.BorderCurrent;
import java.util.Arrays;
import java.util.List;

/** A stretch of a wall's panel at the nodes of a Gauss rule, for one axial field. */
final class WallRule {
  /** Takes entries by the places of their unknowns among those of the walls. */
  interface Sink {
    void add(int row, int column, double value);
  }

  final WallPanel wall;
  final boolean electric;
  final double load;

  /** The x or y of the nodes, and their weights in metres. */
  final double[] coordinates;

  final double[] weights;

  /** For each of its functions, the place of its unknown, and φ, λ and g at the nodes. */
  final int[] places;

  private final double[][] values;
  private final double[][] fluxes;
  final double[][] drives;

  /** Between two coordinates, in ascending order. */
  WallRule(Surround surround, WallPanel wall, double from, double to, int nodes, boolean electric) {
    this.wall = wall;
    this.electric = electric;
    load = surround.load(wall.inside(), electric);
    GaussLegendre rule = GaussLegendre.of(nodes);
    coordinates = new double[nodes];
    weights = new double[nodes];
    List<BorderCurrent> own =
        wall.currents().stream().filter(current -> current.component().isTm() == electric).toList();
    places =
        own.stream()
            .mapToInt(current -> Arrays.binarySearch(surround.unknowns, current.unknown()))
            .toArray();
    values = new double[own.size()][nodes];
    fluxes = new double[own.size()][nodes];
    drives = new double[own.size()][nodes];
    double speed = wall.panel().speed(0);
    for (int i = 0; i < nodes; i++) {
      coordinates[i] = from + (to - from) * (1 + rule.node(i)) / 2;
      weights[i] = (to - from) * rule.weight(i) / 2;
      double[] polynomials = Legendre.values(wall.parameter(coordinates[i]), wall.degree() + 1);
      for (int f = 0; f < places.length; f++) {
        double current = own.get(f).at(polynomials);
        if (own.get(f).component().isAxial()) {
          fluxes[f][i] = current / speed;
        } else {
          // On the left of a panel, Ez = −Mt and Hz = Jt.
          values[f][i] = electric ? -current : current;
        }
        drives[f][i] = fluxes[f][i] - load * values[f][i];
      }
    }
  }

  int size() {
    return coordinates.length;
  }

  double integral(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * one[i] * other[i];
    }
    return sum;
  }

  /** Gives the integrals of Y·φ·φ′ − (λ·φ′ + λ′·φ)/2. */
  void addLocal(Sink sink) {
    for (int f = 0; f < places.length; f++) {
      if (!isZero(values[f])) {
        for (int h = 0; h < places.length; h++) {
          double half = -integral(values[f], drives[h]) / 2;
          sink.add(places[f], places[h], half);
          sink.add(places[h], places[f], half);
        }
      }
    }
  }

  private static boolean isZero(double[] row) {
    return row[0] == 0 && row[row.length / 2] == 0 && row[row.length - 1] == 0;
  }

  /** The g of some currents at a node. */
  Complex drive(ComplexVector currents, int node) {
    double re = 0;
    double im = 0;
    for (int f = 0; f < places.length; f++) {
      re += drives[f][node] * currents.re[places[f]];
      im += drives[f][node] * currents.im[places[f]];
    }
    return new Complex(re, im);
  }

  /** Adds each function's g at a node, times its weight and a value. */
  void test(int node, Complex value, ComplexVector into) {
    for (int f = 0; f < places.length; f++) {
      into.re[places[f]] += weights[node] * drives[f][node] * value.re();
      into.im[places[f]] += weights[node] * drives[f][node] * value.im();
    }
  }
}

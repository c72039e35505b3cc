package io.echowidth.volume;

import io.echowidth.field.Field;
import io.echowidth.linalg.Blocks;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.Entries;
import io.echowidth.problem.Complex;
import io.echowidth.volume.mesh.Triangle;
import java.util.Arrays;

/** The weak form on one triangle, by a Gauss rule. */
final class TriangleForm {
  private final AxialEquations equations;
  private final BasisTables tables;
  private final int nodes;
  private final Triangle.Place[] places;
  private final AxialFactors[] factors;

  /**
   * The mean moduli of the factors of one field, in reference coordinates. They turn orthonormal
   * coefficients into an energy.
   */
  record Weights(double mass, double xiXi, double xiEta, double etaEta) {}

  TriangleForm(AxialEquations equations, BasisTables tables, Triangle triangle) {
    this.equations = equations;
    this.tables = tables;
    nodes = tables.rule.size;
    places = new Triangle.Place[nodes];
    factors = new AxialFactors[nodes];
    for (int node = 0; node < nodes; node++) {
      places[node] = triangle.at(tables.rule.xi[node], tables.rule.eta[node]);
      factors[node] = equations.at(places[node].point());
    }
  }

  private double area(int node) {
    return tables.rule.weights[node] * places[node].jacobian();
  }

  /** The weighted products of the gradients of ξ and η: ξ·ξ, ξ·η and η·η. */
  private double metric(int node, int entry) {
    Triangle.Place at = places[node];
    double product =
        entry == 0
            ? at.xByEta() * at.xByEta() + at.yByEta() * at.yByEta()
            : entry == 1
                ? -at.xByXi() * at.xByEta() - at.yByXi() * at.yByEta()
                : at.xByXi() * at.xByXi() + at.yByXi() * at.yByXi();
    return tables.rule.weights[node] * product / at.jacobian();
  }

  /**
   * Fills a zeroed matrix that has all the functions of each field in turn. It runs on a LAPACK
   * thread.
   */
  void fill(ComplexMatrix into) {
    int size = tables.size;
    for (int field = 0; field < equations.count(); field++) {
      boolean electric = equations.isElectric(field);
      double[][] rows = new double[5][2 * nodes];
      for (int node = 0; node < nodes; node++) {
        Complex slope = factors[node].slope(electric);
        set(rows[0], node, factors[node].mass(electric), area(node));
        set(rows[1], node, slope, metric(node, 0));
        set(rows[2], node, slope, metric(node, 1));
        set(rows[3], node, slope, metric(node, 1));
        set(rows[4], node, slope, metric(node, 2));
      }
      integrate(rows, into.block(field * size, field * size, size, size));
    }
    if (equations.wave().isOblique()) {
      // The cross product of two gradients, times the Jacobian, is the same in any coordinates.
      double[][] rows = new double[5][2 * nodes];
      for (int node = 0; node < nodes; node++) {
        set(rows[2], node, factors[node].cross(), tables.rule.weights[node]);
        set(rows[3], node, factors[node].cross(), -tables.rule.weights[node]);
      }
      ComplexMatrix above = into.block(0, size, size, size);
      integrate(rows, above);
      Blocks.transpose(above.dense(), into.block(size, 0, size, size).dense());
    }
  }

  private static void set(double[] row, int node, Complex factor, double weight) {
    row[2 * node] = factor.re() * weight;
    row[2 * node + 1] = factor.im() * weight;
  }

  /** The rows are the factors on v·u, vξ·uξ, vξ·uη, vη·uξ and vη·uη. */
  private void integrate(double[][] rows, ComplexMatrix into) {
    try (ComplexMatrix fluxes = ComplexMatrix.allocate(3 * nodes, tables.size)) {
      double[] flux = new double[6 * nodes];
      for (int f = 0; f < tables.size; f++) {
        flux(rows, tables.columns[f], flux);
        fluxes.write(f, 0, flux);
      }
      Entries.setProduct(into, tables.atNodes, true, fluxes);
    }
  }

  private void flux(double[][] rows, double[] function, double[] flux) {
    for (int i = 0; i < 2 * nodes; i++) {
      double byXi = function[nodes + i / 2];
      double byEta = function[2 * nodes + i / 2];
      flux[i] = rows[0][i] * function[i / 2];
      flux[2 * nodes + i] = rows[1][i] * byXi + rows[2][i] * byEta;
      flux[4 * nodes + i] = rows[3][i] * byXi + rows[4][i] * byEta;
    }
  }

  Weights weights(int field) {
    boolean electric = equations.isElectric(field);
    double[] sums = new double[4];
    for (int node = 0; node < nodes; node++) {
      sums[3] += 2 * Math.sqrt(factors[node].mass(electric).absSquared()) * area(node);
      double slope = Math.sqrt(factors[node].slope(electric).absSquared());
      for (int entry = 0; entry < 3; entry++) {
        sums[entry] += 2 * slope * metric(node, entry);
      }
    }
    return new Weights(sums[3], sums[0], sums[1], sums[2]);
  }

  boolean isLossless() {
    return Arrays.stream(factors)
        .allMatch(at -> at.electricMass().re() == 0 && at.magneticMass().re() == 0);
  }

  /**
   * The integral of k·(ε″·|E|² + μ″·|H|²), given each field's column of {@link
   * BasisTables#atNodes}.
   */
  double absorption(double[][] values) {
    double power = 0;
    AxialEquations.Axial[] axial = new AxialEquations.Axial[values.length];
    for (int node = 0; node < nodes; node++) {
      for (int field = 0; field < axial.length; field++) {
        double[] own = values[field];
        axial[field] =
            AxialEquations.Axial.of(
                entry(own, node),
                entry(own, nodes + node),
                entry(own, 2 * nodes + node),
                places[node]);
      }
      Field at = equations.field(factors[node], axial);
      power +=
          area(node)
              * (factors[node].electricMass().re()
                      * (at.ex().absSquared() + at.ey().absSquared() + at.ez().absSquared())
                  + factors[node].magneticMass().re()
                      * (at.hx().absSquared() + at.hy().absSquared() + at.hz().absSquared()));
    }
    return power;
  }

  private static Complex entry(double[] interleaved, int row) {
    return new Complex(interleaved[2 * row], interleaved[2 * row + 1]);
  }
}

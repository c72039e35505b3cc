package io.echowidth.exterior;

import io.echowidth.formulation.Context;
import io.echowidth.green.Arrival;
import io.echowidth.linalg.ComplexVector;
import io.echowidth.problem.Complex;
import io.echowidth.volume.CondensedOperator;
import java.util.List;
import java.util.function.Supplier;

/** What lies beyond a cell. Several threads may use it. */
public interface Exterior extends CondensedOperator {

  /**
   * For a context whose layout has a cell.
   *
   * @param walls those that a field reaches
   * @param tolerance the relative error that it may add to the results
   */
  static Exterior of(Context context, List<WallPanel> walls, double tolerance) {
    Surround surround = new Surround(context, walls);
    return surround.cell.periodic()
        ? new PeriodicExterior(surround, tolerance)
        : new StrataExterior(surround, tolerance);
  }

  /** Adds the right-hand side of some plane waves together. */
  void test(List<Arrival> waves, ComplexVector into);

  /** Its field, given the solution for those waves. */
  ExteriorField solve(ComplexVector currents, List<Arrival> waves);

  /**
   * Adds the gradient of a sum of the amplitudes of the propagating orders, each with the next of
   * some weights.
   */
  default void addOrders(Supplier<Complex> weights, ComplexVector into) {}

  /** The factor by which fields grow from one period to the next, to the power of a count. */
  default Complex blochPhase(double periods) {
    return Complex.ONE;
  }
}

package io.echowidth.exterior;

import io.echowidth.field.Field;
import io.echowidth.field.radiation.PointCurrents;
import io.echowidth.problem.Point;
import io.echowidth.result.Order;
import java.util.List;

/** One solution beyond a cell. */
public interface ExteriorField {

  /** The power that flows into the cell, per unit length and times 2·η0. */
  double inflow();

  /**
   * Currents on the walls that radiate its outgoing part in the strata, with room for some more
   * points.
   */
  PointCurrents radiators(int room);

  /** The propagating orders of a periodic one, with the efficiencies that they have alone. */
  default List<Order> orders() {
    return List.of();
  }

  /**
   * The total field above or below a periodic cell. Any other cell holds all the points observed.
   */
  default Field at(Point point) {
    throw new IllegalArgumentException("the cell does not hold " + point);
  }

  /** About the error that the exterior's own discretisation gives yᵀ·b, for this and an adjoint. */
  default double errorWith(ExteriorField adjoint) {
    return 0;
  }

  /** An error that no mesh removes, and its cause with the remedy. */
  record Rounding(double error, String cause) {}

  /** About the change in yᵀ·b from the last digits of the exterior's input and arithmetic. */
  Rounding roundingWith(ExteriorField adjoint);
}

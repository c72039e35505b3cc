package io.echowidth.formulation;

import io.echowidth.field.Field;
import io.echowidth.field.SurfaceCurrent;
import io.echowidth.field.radiation.FarFieldSum;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Point;
import io.echowidth.result.Order;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The currents that one incident field induces. Its methods may be called from several threads. */
public interface Induced {
  /** The currents that radiate into free space, without their images. */
  FarFieldSum radiators();

  /** The currents at a station, which may come from another mesh of the same layout. */
  SurfaceCurrent current(Station station);

  /** The total field, incident and images included; zero inside an opaque body or the ground. */
  List<Field> fields(List<Point> points);

  /** The power lost per unit length, times 2·η0: for a wave of 1 V/m, the absorption width. */
  double absorption();

  /** The current at a feed over its voltage. */
  default Optional<Complex> admittance() {
    return Optional.empty();
  }

  /** The orders of a periodic body, with the efficiencies that this system alone gives them. */
  default List<Order> orders() {
    return List.of();
  }

  /**
   * For a plane wave on a cell: the power lost in it less that which flows in, over the incident
   * power there.
   */
  default OptionalDouble imbalance() {
    return OptionalDouble.empty();
  }
}

package io.echowidth.solver;

import io.echowidth.formulation.Induced;
import io.echowidth.result.Diffraction;
import io.echowidth.result.Order;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * What the systems of one response give for bodies in a cell: the orders, and the balance of power.
 */
final class CellResults {
  /** An absorptance under this is the rounding of the efficiencies' sum. */
  private static final double ROUNDING = 1e-14;

  private List<Order> orders = List.of();
  private OptionalDouble imbalance = OptionalDouble.empty();

  /** TM and TE carry their powers apart. */
  void add(Induced induced) {
    List<Order> more = induced.orders();
    List<Order> before = orders;
    orders =
        before.isEmpty()
            ? more
            : IntStream.range(0, more.size())
                .mapToObj(i -> sum(before.get(i), more.get(i)))
                .toList();
    induced.imbalance().ifPresent(own -> imbalance = OptionalDouble.of(imbalance.orElse(0) + own));
  }

  private static Order sum(Order one, Order other) {
    return new Order(
        one.transmitted(),
        one.number(),
        one.phi(),
        one.tm().plus(other.tm()),
        one.te().plus(other.te()),
        one.efficiency() + other.efficiency());
  }

  OptionalDouble imbalance() {
    return imbalance;
  }

  /**
   * The strata beyond the cell are exact, so they take just what neither the orders nor the cell
   * receive.
   */
  Diffraction diffraction() {
    double absorbed =
        1 - orders.stream().mapToDouble(Order::efficiency).sum() + imbalance.orElse(0);
    return new Diffraction(orders, Math.abs(absorbed) < ROUNDING ? 0 : absorbed);
  }
}

package io.echowidth.result;

import java.util.List;

/**
 * What a periodic body does to one plane wave.
 *
 * @param orders the reflected ones and then the transmitted ones, each by ascending number
 * @param absorptance the share of the incident power that the objects and the strata take. It is
 *     computed on its own, so with the other two it sums to 1 only within the error
 */
public record Diffraction(List<Order> orders, double absorptance) {
  public Diffraction {
    orders = List.copyOf(orders);
  }

  public double reflectance() {
    return orders.stream()
        .filter(order -> !order.transmitted())
        .mapToDouble(Order::efficiency)
        .sum();
  }

  public double transmittance() {
    return orders.stream().filter(Order::transmitted).mapToDouble(Order::efficiency).sum();
  }
}

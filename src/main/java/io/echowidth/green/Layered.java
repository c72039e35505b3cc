package io.echowidth.green;

import io.echowidth.field.Pattern;
import io.echowidth.problem.Point;
import java.util.List;
import java.util.Optional;

/**
 * Strata, or the space round a periodic body. Its Green's function is not needed: the bodies lie in
 * a {@code geometry.Cell}, and all beyond that is one operator on the cell's walls.
 */
public record Layered(Stack strata) implements Background {

  @Override
  public Optional<Stack> stack() {
    return Optional.of(strata);
  }

  @Override
  public List<Image> images() {
    return List.of();
  }

  /** Bodies may be cut into a floor, so that is one of them. */
  @Override
  public double clearance(Point point) {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public double span() {
    return 180;
  }

  @Override
  public double outgoingDirection(double phi) {
    return 180 - phi;
  }

  @Override
  public Pattern outgoing(Wave wave, Arrival arrival) {
    return new BareWave(strata, wave, arrival).reflected();
  }
}

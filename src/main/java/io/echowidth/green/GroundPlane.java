package io.echowidth.green;

import io.echowidth.field.Pattern;
import io.echowidth.geometry.spatial.Affine;
import io.echowidth.problem.Point;
import java.util.List;

/** A perfect conductor that fills y &lt; 0. */
public enum GroundPlane implements Background {
  INSTANCE;

  private static final List<Image> IMAGES =
      List.of(new Image(new Affine(1, 0, 0, -1, 0, 0), -1, 1));

  @Override
  public List<Image> images() {
    return IMAGES;
  }

  @Override
  public double clearance(Point point) {
    return point.y();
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
    return IMAGES.getFirst().of(new Pattern(arrival.tm(), arrival.te()));
  }
}

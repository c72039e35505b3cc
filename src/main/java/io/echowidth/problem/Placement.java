package io.echowidth.problem;

/** Scales a shape, then turns it counter-clockwise about the origin, then moves it. */
public record Placement(double scale, double rotation, Point translation) {
  /** Leaves a shape as it is. */
  public static final Placement NONE = new Placement(1, 0, Point.ORIGIN);

  public Placement {
    Require.positive("scale", scale);
    Require.finite("rotate", rotation);
  }
}

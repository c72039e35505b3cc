package io.echowidth.problem;

/**
 * A window on the currents before they radiate, which hides the far end of a long body. Its weight
 * is 1 at {@code from} and before it, falls smoothly along the line to {@code to}, and is 0 beyond.
 */
public record Taper(Point from, Point to) {
  public Taper {
    Require.that(from.distanceTo(to) > 0, "a taper's from and to must be different points");
  }
}

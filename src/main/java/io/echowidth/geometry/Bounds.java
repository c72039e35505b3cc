package io.echowidth.geometry;

/** A box with sides along the axes. */
public record Bounds(double minX, double minY, double maxX, double maxY) {
  public Bounds union(Bounds other) {
    return new Bounds(
        Math.min(minX, other.minX), Math.min(minY, other.minY),
        Math.max(maxX, other.maxX), Math.max(maxY, other.maxY));
  }

  public double diagonal() {
    return Math.hypot(maxX - minX, maxY - minY);
  }
}

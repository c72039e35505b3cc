package io.echowidth.green.multipole;

import java.util.List;

/**
 * A cluster of a {@link DiscTree}, whose items all lie within its radius.
 *
 * @param number its place among the tree's discs, each of which comes after its halves
 * @param from the first of its places in the tree's order
 * @param weight the sum of its items' weights
 * @param halves two, or none for a leaf
 */
public record Disc(
    int number,
    int from,
    int to,
    double weight,
    double x,
    double y,
    double radius,
    Series series,
    List<Disc> halves) {
  public boolean isLeaf() {
    return halves.isEmpty();
  }

  /** Whether another disc of its tree lies within it. */
  boolean holds(Disc other) {
    return from <= other.from && other.to <= to;
  }

  public double distanceTo(Disc other) {
    return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
  }
}

package io.echowidth.green.multipole;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * Divides all pairs of a target and a source into pairs of discs that exchange series, pairs of
 * leaves that do not, and those that the medium keeps apart. Within one tree the lists are
 * symmetric.
 */
public final class Interactions {
  /** Of two discs within this ratio of each other, both are halved. */
  private static final double ALIKE = 1.5;

  private final Truncation truncation;
  private final DiscTree targets;
  private final double termPrice;
  private final List<List<Disc>> far = new ArrayList<>();
  private final List<List<Disc>> near = new ArrayList<>();
  private long room;

  private Interactions(Truncation truncation, DiscTree targets, double termPrice, long room) {
    this.truncation = truncation;
    this.targets = targets;
    this.termPrice = termPrice;
    this.room = room;
    for (int i = 0; i < targets.discs().size(); i++) {
      far.add(new ArrayList<>());
      near.add(new ArrayList<>());
    }
  }

  /**
   * Empty if there would be more than {@code mostPairs}, as among many small, distant bodies.
   *
   * @param termPrice what an order of a series costs, in products of the two trees' weights
   */
  public static Optional<Interactions> of(
      Truncation truncation, DiscTree targets, DiscTree sources, double termPrice, long mostPairs) {
    Interactions lists = new Interactions(truncation, targets, termPrice, mostPairs);
    lists.divide(targets.root(), sources.root());
    return lists.room < 0 ? Optional.empty() : Optional.of(lists);
  }

  private void divide(Disc target, Disc source) {
    double distance = target.distanceTo(source);
    if (room < 0 || truncation.hasFaded(target, source, distance)) {
      return;
    }
    double price = termPrice * ((double) target.series().order() + source.series().order());
    boolean pays = price <= target.weight() * source.weight();
    if (pays && truncation.canTranslate(target, source, distance)) {
      far.get(target.number()).add(source);
      room--;
    } else if (target.isLeaf() && source.isLeaf()) {
      near.get(target.number()).add(source);
      room--;
    } else {
      for (Disc one : parts(target, source)) {
        for (Disc other : parts(source, target)) {
          divide(one, other);
        }
      }
    }
  }

  private static List<Disc> parts(Disc own, Disc other) {
    boolean halved = !own.isLeaf() && (other.isLeaf() || ALIKE * own.radius() >= other.radius());
    return halved ? own.halves() : List.of(own);
  }

  public DiscTree targets() {
    return targets;
  }

  /** The discs whose series a target receives. */
  public List<Disc> far(Disc target) {
    return far.get(target.number());
  }

  /** The leaves that a leaf must sum directly. */
  public List<Disc> near(Disc target) {
    return near.get(target.number());
  }

  /** The discs that receive a series, or lie within one that does. */
  public List<Disc> receivers() {
    List<Disc> found = new ArrayList<>();
    collect(targets.root(), false, found);
    return found;
  }

  /** Those of them that lie within no other. */
  public List<Disc> topReceivers() {
    List<Disc> found = new ArrayList<>();
    Deque<Disc> open = new ArrayDeque<>(List.of(targets.root()));
    while (!open.isEmpty()) {
      Disc disc = open.pop();
      if (far(disc).isEmpty()) {
        open.addAll(disc.halves());
      } else {
        found.add(disc);
      }
    }
    return found;
  }

  /** The sum, over the pairs of discs that exchange series, of the harmonics of both. */
  public double translatedTerms() {
    return targets.discs().stream()
        .mapToDouble(
            target ->
                far(target).stream()
                    .mapToDouble(source -> source.series().terms() + target.series().terms())
                    .sum())
        .sum();
  }

  private void collect(Disc disc, boolean inherits, List<Disc> found) {
    boolean receives = inherits || !far(disc).isEmpty();
    disc.halves().forEach(half -> collect(half, receives, found));
    if (receives) {
      found.add(disc);
    }
  }
}

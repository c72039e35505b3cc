package io.echowidth.linalg.frontal;

import io.echowidth.linalg.ComplexMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A tree of cuts through some cells, with the unknowns that each part eliminates and passes on. */
public final class Dissection {
  /**
   * One cell, or two halves.
   *
   * @param cell or −1
   * @param inner the unknowns that no other part has and no half has eliminated
   * @param outer the rest of its unknowns, in ascending order
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Part(int number, int cell, List<Part> halves, int[] inner, int[] outer) {
    int size() {
      return inner.length + outer.length;
    }

    /** The row of an unknown in its front. */
    int place(int unknown) {
      int found = Arrays.binarySearch(inner, unknown);
      return found >= 0 ? found : inner.length + Arrays.binarySearch(outer, unknown);
    }
  }

  final CellSum cells;

  /** By their depth, from the root. */
  final List<List<Part>> levels = new ArrayList<>();

  final int eliminated;

  /**
   * For each unknown to eliminate, the first and last place of its cells in the order of the tree.
   */
  private final int[] first;

  private final int[] last;
  private int parts;

  /** The unknowns from {@code eliminated} on are kept to the end. */
  public Dissection(CellSum cells, int eliminated) {
    this.cells = cells;
    this.eliminated = eliminated;
    List<Integer> order = new ArrayList<>(IntStream.range(0, cells.count()).boxed().toList());
    sort(order);
    first = new int[eliminated];
    last = new int[eliminated];
    Arrays.fill(first, Integer.MAX_VALUE);
    for (int place = 0; place < order.size(); place++) {
      for (int unknown : cells.unknowns(order.get(place))) {
        if (unknown < eliminated) {
          first[unknown] = Math.min(first[unknown], place);
          last[unknown] = place;
        }
      }
    }
    var _ = part(order, 0, order.size(), 0);
  }

  /** Halves across the direction in which the middle half of the centres spreads most. */
  private void sort(List<Integer> some) {
    if (some.size() > 2) {
      double alongX = spread(some, cell -> cells.centre(cell).x());
      if (alongX > spread(some, cell -> cells.centre(cell).y())) {
        some.sort(Comparator.comparingDouble(cell -> cells.centre(cell).x()));
      }
      sort(some.subList(0, some.size() / 2));
      sort(some.subList(some.size() / 2, some.size()));
    }
  }

  private static double spread(List<Integer> some, ToDoubleFunction<Integer> coordinate) {
    some.sort(Comparator.comparingDouble(coordinate));
    int quarter = some.size() / 4;
    return coordinate.applyAsDouble(some.get(some.size() - 1 - quarter))
        - coordinate.applyAsDouble(some.get(quarter));
  }

  private Part part(List<Integer> order, int from, int to, int depth) {
    if (depth == levels.size()) {
      levels.add(new ArrayList<>());
    }
    int middle = from + (to - from) / 2;
    List<Part> halves =
        to - from == 1
            ? List.of()
            : List.of(part(order, from, middle, depth + 1), part(order, middle, to, depth + 1));
    int cell = halves.isEmpty() ? order.get(from) : -1;
    int[] all =
        halves.isEmpty()
            ? cells.unknowns(cell).clone()
            : joined(halves.getFirst().outer, halves.getLast().outer);
    Arrays.sort(all);
    int[] inner = new int[all.length];
    int[] outer = new int[all.length];
    int inside = 0;
    int outside = 0;
    for (int i = 0; i < all.length; i++) {
      int unknown = all[i];
      if (i > 0 && unknown == all[i - 1]) {
        continue;
      }
      if (unknown < eliminated && first[unknown] >= from && last[unknown] < to) {
        inner[inside++] = unknown;
      } else {
        outer[outside++] = unknown;
      }
    }
    Part part =
        new Part(
            parts++, cell, halves, Arrays.copyOf(inner, inside), Arrays.copyOf(outer, outside));
    levels.get(depth).add(part);
    return part;
  }

  private static int[] joined(int[] one, int[] other) {
    int[] both = Arrays.copyOf(one, one.length + other.length);
    System.arraycopy(other, 0, both, one.length, other.length);
    return both;
  }

  int parts() {
    return parts;
  }

  Part root() {
    return levels.getFirst().getFirst();
  }

  /** The factors, and the fronts of two levels. */
  public double bytes() {
    double factors = 0;
    double fronts = 0;
    for (List<Part> level : levels) {
      factors += level.stream().mapToDouble(part -> (double) part.inner.length * part.size()).sum();
      fronts =
          Math.max(
              fronts, level.stream().mapToDouble(part -> Math.pow(part.outer.length, 2)).sum());
    }
    return ComplexMatrix.ENTRY_BYTES * (factors + 3 * fronts);
  }
}

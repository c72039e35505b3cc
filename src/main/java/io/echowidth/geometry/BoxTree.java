package io.echowidth.geometry;

import java.util.ArrayList;
import java.util.List;

/** A bounding-box hierarchy, which finds the boxes that meet a given one. Immutable. */
final class BoxTree {
  private static final int LEAF = 4;

  private final Bounds[] boxes;
  private final int[] order;

  /** The box of each tree node; node n has the children 2n and 2n + 1, which halve its items. */
  private final Bounds[] hulls;

  BoxTree(List<Bounds> items) {
    boxes = items.toArray(new Bounds[0]);
    order = new int[boxes.length];
    for (int i = 0; i < order.length; i++) {
      order[i] = i;
    }
    hulls = new Bounds[4 * Integer.highestOneBit(boxes.length / LEAF + 1)];
    if (boxes.length > 0) {
      build(1, 0, boxes.length, new double[boxes.length]);
    }
  }

  /** What to do with a box that is found. */
  interface Visitor {
    /** Takes a box's place in the original list, and returns its term of the search's sum. */
    int visit(int item);
  }

  /** The box round all boxes, of which there must be one. */
  Bounds hull() {
    return hulls[1];
  }

  /** Visits each box that meets the window, and adds up what the visitor returns. */
  int sum(Bounds window, Visitor visitor) {
    return boxes.length == 0 ? 0 : sum(1, 0, boxes.length, window, visitor);
  }

  /** The places of the boxes that meet the window. */
  List<Integer> meeting(Bounds window) {
    List<Integer> found = new ArrayList<>();
    sum(window, item -> found.add(item) ? 1 : 0);
    return found;
  }

  private int sum(int node, int from, int to, Bounds window, Visitor visitor) {
    if (!meet(hulls[node], window)) {
      return 0;
    }
    if (to - from > LEAF) {
      int middle = (from + to) >>> 1;
      return sum(2 * node, from, middle, window, visitor)
          + sum(2 * node + 1, middle, to, window, visitor);
    }
    int sum = 0;
    for (int i = from; i < to; i++) {
      sum += meet(boxes[order[i]], window) ? visitor.visit(order[i]) : 0;
    }
    return sum;
  }

  private static boolean meet(Bounds one, Bounds other) {
    return one.minY() <= other.maxY()
        && other.minY() <= one.maxY()
        && one.minX() <= other.maxX()
        && other.minX() <= one.maxX();
  }

  private void build(int node, int from, int to, double[] keys) {
    if (to - from <= LEAF) {
      hulls[node] = boxes[order[from]];
      for (int i = from + 1; i < to; i++) {
        hulls[node] = hulls[node].union(boxes[order[i]]);
      }
      return;
    }
    boolean wide = isWide(from, to);
    for (int i = from; i < to; i++) {
      Bounds box = boxes[order[i]];
      keys[i] = wide ? box.minX() + box.maxX() : box.minY() + box.maxY();
    }
    int middle = (from + to) >>> 1;
    select(keys, from, to - 1, middle);
    build(2 * node, from, middle, keys);
    build(2 * node + 1, middle, to, keys);
    hulls[node] = hulls[2 * node].union(hulls[2 * node + 1]);
  }

  /** Whether a sample of the items' centres spreads further in x than in y. */
  private boolean isWide(int from, int to) {
    Bounds first = boxes[order[from]];
    double spread = 0;
    for (int i = to - 1; i > from; i -= 1 + (to - from) / 16) {
      Bounds box = boxes[order[i]];
      spread += Math.abs(box.minX() + box.maxX() - first.minX() - first.maxX());
      spread -= Math.abs(box.minY() + box.maxY() - first.minY() - first.maxY());
    }
    return spread > 0;
  }

  /** Hoare's selection: leaves no larger key before a rank and no smaller one after it. */
  private void select(double[] keys, int low, int high, int rank) {
    // Outlines come in regular orders that defeat any fixed choice of pivot.
    long random = rank;
    while (low < high) {
      random = random * 6364136223846793005L + 1442695040888963407L;
      double pivot = keys[low + (int) ((random >>> 33) % (high - low + 1))];
      int i = low;
      int j = high;
      while (i <= j) {
        while (keys[i] < pivot) {
          i++;
        }
        while (keys[j] > pivot) {
          j--;
        }
        if (i <= j) {
          swap(keys, i++, j--);
        }
      }
      low = j < rank ? i : low;
      high = rank < i ? j : high;
    }
  }

  private void swap(double[] keys, int i, int j) {
    double key = keys[i];
    keys[i] = keys[j];
    keys[j] = key;
    int item = order[i];
    order[i] = order[j];
    order[j] = item;
  }
}

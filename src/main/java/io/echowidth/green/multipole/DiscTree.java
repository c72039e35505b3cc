package io.echowidth.green.multipole;

import io.echowidth.problem.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Items of the plane in an order in which each cluster is a run, halved across its length. */
public final class DiscTree {
  /** A leaf of several items spans no more radians than this, or its series would be long. */
  private static final double LEAF_PHASE = 40;

  /**
   * A cluster is cut across its principal axis if its moments differ by this share of their sum.
   */
  private static final double ELONGATED = 0.5;

  /** Small discs with weights, such as their counts of unknowns. The tree reorders the arrays. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  public record Items(double[] x, double[] y, double[] radius, double[] weight) {
    /** Room for so many, each a point of weight 1. */
    public Items(int count) {
      this(new double[count], new double[count], new double[count], new double[count]);
      Arrays.fill(weight, 1);
    }

    public int count() {
      return x.length;
    }
  }

  private final Truncation truncation;
  private final Items items;

  private final int[] order;
  private final List<Disc> discs = new ArrayList<>();

  /** There must be an item. A leaf has one, or several of at most {@code leafWeight} in all. */
  public DiscTree(Truncation truncation, Items items, double leafWeight) {
    this(truncation, items);
    build(0, order.length, leafWeight, null);
  }

  /**
   * One with a leaf for each item, which keeps their order and is cut where another is.
   *
   * @param places ascending; each item stands for the leaf of the guide that starts there
   */
  public DiscTree(Truncation truncation, Items items, DiscTree guide, int[] places) {
    this(truncation, items);
    follow(guide.root(), places, 0, order.length);
  }

  private DiscTree(Truncation truncation, Items items) {
    this.truncation = truncation;
    this.items = items;
    order = new int[items.count()];
    Arrays.setAll(order, i -> i);
  }

  public Disc root() {
    return discs.getLast();
  }

  public List<Disc> discs() {
    return discs;
  }

  public List<Disc> leaves() {
    return discs.stream().filter(Disc::isLeaf).toList();
  }

  /** In the tree's order. */
  public Items items() {
    return items;
  }

  /** The original number of the item at a place. */
  public int item(int place) {
    return order[place];
  }

  /** The items that come next lie about a point, if there are any. */
  private Disc build(int from, int to, double leafWeight, @Nullable Point next) {
    Frame frame = frame(from, to, axis(from, to));
    double radius = radius(from, to, frame);
    if (to - from == 1
        || (weight(from, to) <= leafWeight && truncation.phase(radius) <= LEAF_PHASE)) {
      return add(from, to, frame, radius, List.of());
    }
    int cut = partition(from, to, frame);
    Point first = centroid(from, cut);
    Point second = centroid(cut, to);
    // The leaves then follow a curve from one end to the other, as a wave along it does.
    if (detour(first, second, from, next) > detour(second, first, from, next)) {
      for (int i = from, j = to - 1; i < j; i++, j--) {
        swap(i, j);
      }
      cut = from + to - cut;
      second = first;
    }
    return add(
        from,
        to,
        frame,
        radius,
        List.of(build(from, cut, leafWeight, second), build(cut, to, leafWeight, next)));
  }

  private double detour(Point first, Point second, int from, @Nullable Point next) {
    if (from > 0) {
      return first.distanceTo(new Point(items.x[from - 1], items.y[from - 1]));
    }
    return next == null ? 0 : second.distanceTo(next);
  }

  private Disc follow(Disc guide, int[] places, int from, int to) {
    List<Disc> halves = List.of();
    if (to - from > 1) {
      int found = Arrays.binarySearch(places, from, to, guide.halves().getLast().from());
      int cut = found < 0 ? -found - 1 : found;
      if (cut == from || cut == to) {
        return follow(guide.halves().get(cut == to ? 0 : 1), places, from, to);
      }
      halves =
          List.of(
              follow(guide.halves().getFirst(), places, from, cut),
              follow(guide.halves().getLast(), places, cut, to));
    }
    Frame frame = frame(from, to, axis(from, to));
    return add(from, to, frame, radius(from, to, frame), halves);
  }

  private Disc add(int from, int to, Frame frame, double tight, List<Disc> halves) {
    double radius = tight;
    for (Disc half : halves) {
      radius =
          truncation.radiusRound(
              half.radius(), Math.hypot(half.x() - frame.x, half.y() - frame.y), radius);
    }
    double weight =
        halves.isEmpty()
            ? weight(from, to)
            : halves.getFirst().weight() + halves.getLast().weight();
    discs.add(
        new Disc(
            discs.size(),
            from,
            to,
            weight,
            frame.x,
            frame.y,
            radius,
            truncation.series(radius),
            halves));
    return discs.getLast();
  }

  private double weight(int from, int to) {
    return sum(items.weight, from, to);
  }

  private Point centroid(int from, int to) {
    return new Point(sum(items.x, from, to) / (to - from), sum(items.y, from, to) / (to - from));
  }

  private static double sum(double[] values, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += values[i];
    }
    return sum;
  }

  /** The centre of a box round some items, and the direction of its longer side. */
  private record Frame(double x, double y, double alongX, double alongY) {}

  private Point axis(int from, int to) {
    double sumX = 0;
    double sumY = 0;
    double xx = 0;
    double yy = 0;
    double xy = 0;
    for (int i = from; i < to; i++) {
      double x = items.x[i] - items.x[from];
      double y = items.y[i] - items.y[from];
      sumX += x;
      sumY += y;
      xx += x * x;
      yy += y * y;
      xy += x * y;
    }
    xx -= sumX * sumX / (to - from);
    yy -= sumY * sumY / (to - from);
    xy -= sumX * sumY / (to - from);
    if (!(Math.hypot(xx - yy, 2 * xy) > ELONGATED * (xx + yy))) {
      return new Point(1, 0);
    }
    double angle = Math.atan2(2 * xy, xx - yy) / 2;
    return new Point(Math.cos(angle), Math.sin(angle));
  }

  private Frame frame(int from, int to, Point axis) {
    double[] ends = {0, 0, 0, 0};
    for (int i = from; i < to; i++) {
      double x = items.x[i] - items.x[from];
      double y = items.y[i] - items.y[from];
      double along = x * axis.x() + y * axis.y();
      double across = y * axis.x() - x * axis.y();
      widen(ends, 0, along, items.radius[i]);
      widen(ends, 2, across, items.radius[i]);
    }
    double along = (ends[0] + ends[1]) / 2;
    double across = (ends[2] + ends[3]) / 2;
    double x = items.x[from] + along * axis.x() - across * axis.y();
    double y = items.y[from] + along * axis.y() + across * axis.x();
    return ends[1] - ends[0] >= ends[3] - ends[2]
        ? new Frame(x, y, axis.x(), axis.y())
        : new Frame(x, y, -axis.y(), axis.x());
  }

  private static void widen(double[] ends, int at, double centre, double radius) {
    if (centre - radius < ends[at]) {
      ends[at] = centre - radius;
    }
    if (centre + radius > ends[at + 1]) {
      ends[at + 1] = centre + radius;
    }
  }

  private double radius(int from, int to, Frame frame) {
    double radius = 0;
    for (int i = from; i < to; i++) {
      double x = items.x[i] - frame.x;
      double y = items.y[i] - frame.y;
      double reach = Math.sqrt(x * x + y * y) + items.radius[i];
      if (reach > radius) {
        radius = reach;
      }
    }
    return radius;
  }

  /** Puts first those before the centre. Items that share their centre are halved by number. */
  private int partition(int from, int to, Frame frame) {
    double[] along = new double[to - from];
    double[] ends = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
    for (int i = from; i < to; i++) {
      along[i - from] =
          (items.x[i] - frame.x) * frame.alongX + (items.y[i] - frame.y) * frame.alongY;
      widen(ends, 0, along[i - from], 0);
    }
    double middle = (ends[0] + ends[1]) / 2;
    int cut = from;
    for (int i = from; i < to; i++) {
      if (along[i - from] < middle) {
        swap(i, cut++);
      }
    }
    return cut == from || cut == to ? (from + to) / 2 : cut;
  }

  private void swap(int one, int other) {
    swap(items.x, one, other);
    swap(items.y, one, other);
    swap(items.radius, one, other);
    swap(items.weight, one, other);
    int item = order[one];
    order[one] = order[other];
    order[other] = item;
  }

  private static void swap(double[] values, int one, int other) {
    double value = values[one];
    values[one] = values[other];
    values[other] = value;
  }
}

package io.echowidth.linalg.hierarchical;

import io.echowidth.geometry.spatial.OrientedBox;
import io.echowidth.linalg.MatrixBlocks.Group;
import io.echowidth.problem.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;

/**
 * The groups of unknowns in an order in which each cluster is a run, halved down to single ones.
 */
final class ClusterTree {
  /** A cut may be this far from the middle, as a share of the unknowns, to fall between bodies. */
  private static final double LEEWAY = 0.15;

  /** A group spans a cluster whose extent is under this many of its half-lengths. */
  private static final double SPANNING = 8;

  /** It is set aside from at least this many others. */
  private static final int LARGE = 200;

  /** The groups from {@code from} up to {@code to}; it has two halves, or none for one group. */
  record Cluster(int from, int to, int unknowns, List<Cluster> halves) {}

  private final Group[] groups;
  private final Cluster root;

  ClusterTree(List<Group> unordered) {
    groups = unordered.toArray(new Group[0]);
    root = split(0, groups.length);
  }

  Cluster root() {
    return root;
  }

  Group group(int place) {
    return groups[place];
  }

  int size() {
    return groups.length;
  }

  List<List<Integer>> unknownsByGroup() {
    return Arrays.stream(groups).map(Group::unknowns).toList();
  }

  int[] unknownsOf(Cluster cluster) {
    return Arrays.stream(groups, cluster.from, cluster.to)
        .flatMap(group -> group.unknowns().stream())
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** The box round the groups at some places. */
  OrientedBox boxOf(int[] places, int from, int to) {
    if (to - from == 1) {
      return groups[places[from]].box();
    }
    List<Point> corners = new ArrayList<>(4 * (to - from));
    for (int i = from; i < to; i++) {
      corners.addAll(groups[places[i]].box().corners());
    }
    return OrientedBox.around(corners);
  }

  private Cluster split(int from, int to) {
    int unknowns = 0;
    DoubleSummaryStatistics x = new DoubleSummaryStatistics();
    DoubleSummaryStatistics y = new DoubleSummaryStatistics();
    for (int i = from; i < to; i++) {
      unknowns += groups[i].unknowns().size();
      x.accept(groups[i].box().x());
      y.accept(groups[i].box().y());
    }
    if (to - from == 1) {
      return new Cluster(from, to, unknowns, List.of());
    }
    int narrow =
        setSpanningAside(from, to, Math.hypot(x.getMax() - x.getMin(), y.getMax() - y.getMin()));
    if (narrow < to) {
      return new Cluster(from, to, unknowns, List.of(split(from, narrow), split(narrow, to)));
    }
    boolean wide = x.getMax() - x.getMin() >= y.getMax() - y.getMin();
    Arrays.sort(groups, from, to, Comparator.comparingDouble(group -> end(group, wide, 0)));
    int cut = cut(from, to, unknowns, wide);
    return new Cluster(from, to, unknowns, List.of(split(from, cut), split(cut, to)));
  }

  /**
   * Moves to the end the few groups that span much of a large cluster, as a loop does, and returns
   * where they start. Within a half, each would make all the rest near to it.
   */
  private int setSpanningAside(int from, int to, double extent) {
    Predicate<Group> spans =
        group -> group.unknowns().size() == 1 && SPANNING * group.box().halfLength() > extent;
    int count = to - from < LARGE ? 0 : (int) Arrays.stream(groups, from, to).filter(spans).count();
    if (count == 0 || count * LARGE > to - from) {
      return to;
    }
    Arrays.sort(groups, from, to, Comparator.comparing(spans::test));
    return to - count;
  }

  /** The cut nearest to the middle; one that no group spans is preferred, as its rank is lower. */
  private int cut(int from, int to, int unknowns, boolean wide) {
    double[] starts = new double[to - from + 1];
    starts[to - from] = Double.POSITIVE_INFINITY;
    for (int i = to - 1; i >= from; i--) {
      starts[i - from] = Math.min(starts[i - from + 1], end(groups[i], wide, -1));
    }
    int best = from + 1;
    double least = Double.POSITIVE_INFINITY;
    double reached = Double.NEGATIVE_INFINITY;
    int before = 0;
    for (int i = from + 1; i < to; i++) {
      before += groups[i - 1].unknowns().size();
      reached = Math.max(reached, end(groups[i - 1], wide, 1));
      double gap = starts[i - from] - reached;
      boolean clear = gap > groups[i].box().halfLength() / 100;
      double cost = Math.abs((double) before / unknowns - 0.5) + (clear ? 0 : LEEWAY);
      if (cost < least) {
        least = cost;
        best = i;
      }
    }
    return best;
  }

  /** The lower end, the centre or the upper end of a group in x or y, for a side of −1, 0 or 1. */
  private static double end(Group group, boolean wide, int side) {
    OrientedBox box = group.box();
    return wide ? box.x() + side * box.halfExtent(1, 0) : box.y() + side * box.halfExtent(0, 1);
  }
}

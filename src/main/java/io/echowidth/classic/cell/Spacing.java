package io.echowidth.classic.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Divides a stretch into pieces, and each piece into {@code level} elements. The pieces do not
 * depend on the level, so the error is a smooth function of it.
 */
final class Spacing {
  /** A length counts as over a limit only beyond this factor, so that ties fall one way. */
  static final double ROUNDING = 1.001;

  /** Where the classic mesh cuts an element beside a singular mark, in its lengths. Empirical. */
  private static final double[] SLIVERS = {0.1, 0.4};

  /** A place that must be a node; elements shrink towards it as this power of their number. */
  record Mark(double position, double exponent) {}

  private final int level;

  private final List<Double> nodes = new ArrayList<>();

  /** The places among the nodes of the marks that have an exponent above 1. */
  private final List<Integer> singular = new ArrayList<>();

  /** Divides from the first of the sorted marks to the last; no piece is longer than size. */
  Spacing(List<Mark> marks, double size, int level) {
    this.level = level;

    for (int i = 0; i + 1 < marks.size(); i++) {
      Mark from = marks.get(i);
      Mark to = marks.get(i + 1);
      double length = to.position() - from.position();
      int pieces = (int) count(length, size);
      noteNext(from);
      for (int piece = 0; piece < pieces; piece++) {
        add(
            piece == 0 ? from : new Mark(from.position() + length * piece / pieces, 1),
            piece == pieces - 1
                ? to
                : new Mark(from.position() + length * (piece + 1) / pieces, 1));
      }
    }
    noteNext(marks.getLast());
    nodes.add(marks.getLast().position());
  }

  private void noteNext(Mark mark) {
    if (mark.exponent() > 1) {
      singular.add(nodes.size());
    }
  }

  double[] nodes() {
    return nodes.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** The nodes, with two slivers cut off the elements on both sides of each singular mark. */
  double[] trimmed() {
    List<Double> all = new ArrayList<>(nodes);
    for (int at : singular) {
      for (int next = at - 1; next <= at + 1; next += 2) {
        if (next >= 0 && next < nodes.size()) {
          for (double share : SLIVERS) {
            all.add(nodes.get(at) + share * (nodes.get(next) - nodes.get(at)));
          }
        }
      }
    }
    return distinct(all, 0);
  }

  /** How many pieces of at most a size make up a length, allowing for rounding. */
  static double count(double length, double size) {
    return Math.max(1, Math.ceil(length / size * (1 - 1e-6)));
  }

  /** Sorts values and drops those within a tolerance of the one before. */
  static double[] distinct(List<Double> values, double tolerance) {
    double[] sorted = values.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    int count = 0;
    for (double value : sorted) {
      if (count == 0 || value - sorted[count - 1] > tolerance) {
        sorted[count++] = value;
      }
    }
    return Arrays.copyOf(sorted, count);
  }

  private void add(Mark from, Mark to) {
    double length = to.position() - from.position();
    for (int i = 0; i < level; i++) {
      double share = share((double) i / level, from.exponent(), to.exponent());
      nodes.add(from.position() + length * share);
    }
  }

  private static double share(double fraction, double atStart, double atEnd) {
    double rise = Math.pow(fraction, atStart);
    double fall = Math.pow(1 - fraction, atEnd);
    if (atStart == 1 || atEnd == 1) {
      return atEnd == 1 ? rise : 1 - fall;
    }
    return rise / (rise + fall);
  }
}

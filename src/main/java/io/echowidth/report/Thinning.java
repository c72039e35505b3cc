package io.echowidth.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Picks a few of many samples. Every sample kept is a true one; nothing is averaged. */
final class Thinning {
  private Thinning() {}

  /** At most so many of the numbers below a count, evenly spread, with the first and the last. */
  static List<Integer> spread(int count, int most) {
    int kept = Math.min(count, most);
    List<Integer> some = new ArrayList<>();
    for (long i = 0; i < kept; i++) {
      some.add((int) (i * (count - 1) / Math.max(1, kept - 1)));
    }
    return some;
  }

  static <T> List<T> spread(List<T> all, int most) {
    List<T> some = new ArrayList<>();
    for (int i : spread(all.size(), most)) {
      some.add(all.get(i));
    }
    return some;
  }

  /** The step that takes at most so many of a grid's angles, and its quarters too if it can. */
  static int stride(int count, int most) {
    int least = Math.max(1, Math.ceilDiv(count, most));
    for (int step = least; step <= 2 * least; step++) {
      // A grid of a whole turn may or may not repeat its first angle.
      if (count % (4 * step) <= 1) {
        return least == 1 ? 1 : step;
      }
    }
    return least;
  }

  /** At most so many, in order: both ends, and the highest and lowest of each equal stretch. */
  static <T> List<T> extremes(List<T> all, int most, ToDoubleFunction<T> height) {
    if (all.size() <= most) {
      return all;
    }
    int stretches = Math.max(1, most / 2 - 1);
    int inner = all.size() - 2;
    List<T> some = new ArrayList<>(List.of(all.getFirst()));
    for (int stretch = 0; stretch < stretches; stretch++) {
      int start = 1 + start(stretch, stretches, inner);
      int end = 1 + start(stretch + 1, stretches, inner);
      // Each is fetched once and in order, since the list may lie in a file.
      List<T> own = new ArrayList<>(all.subList(start, end));
      double[] heights = own.stream().mapToDouble(height).toArray();
      int low = 0;
      int high = 0;
      for (int i = 1; i < heights.length; i++) {
        low = heights[i] < heights[low] ? i : low;
        high = heights[i] > heights[high] ? i : high;
      }
      some.add(own.get(Math.min(low, high)));
      if (low != high) {
        some.add(own.get(Math.max(low, high)));
      }
    }
    some.add(all.getLast());
    return some;
  }

  /** Which of so many equal stretches holds a sample. */
  static int stretch(int sample, int stretches, int samples) {
    return (int) ((long) sample * stretches / samples);
  }

  /** The first sample of a stretch. */
  static int start(int stretch, int stretches, int samples) {
    return (int) Math.ceilDiv((long) stretch * samples, stretches);
  }

  /** The middle of each stretch of sorted values. */
  static double[] middles(double[] sorted, int stretches) {
    double[] middles = new double[stretches];
    for (int i = 0; i < stretches; i++) {
      double first = sorted[start(i, stretches, sorted.length)];
      middles[i] = (first + sorted[start(i + 1, stretches, sorted.length) - 1]) / 2;
    }
    return middles;
  }

  static double[] sorted(List<Double> values) {
    double[] sorted = new double[values.size()];
    for (int i = 0; i < sorted.length; i++) {
      sorted[i] = values.get(i);
    }
    Arrays.sort(sorted);
    return sorted;
  }

  /** The larger of two values, where NaN stands for none. */
  static double larger(double a, double b) {
    return Double.isNaN(a) || b > a ? b : a;
  }
}

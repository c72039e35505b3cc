package io.echowidth.solver;

import io.echowidth.field.Field;
import io.echowidth.formulation.ErrorTargets;
import io.echowidth.formulation.Induced;
import io.echowidth.geometry.Layout;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Point;
import io.echowidth.store.Shelf;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The error of one response's near field at a sample of its points. Sizes are norms over all six
 * components, with H times η0, so that a null of one component is not taken for a weak field.
 */
final class NearFieldError {
  /** A larger map is sampled, half at its weakest points and half evenly, to bound the cost. */
  private static final int MOST_SAMPLES = 512;

  private final List<Point> points;

  /** Pairs of a place in the points and its level; the TM and the TE system add in quadrature. */
  private final Shelf.Slot levels;

  /** The places at which the system added last is checked. */
  private final Shelf.Slot sample;

  /** Its field at them, if it is to be compared with another's. */
  private final Shelf.Slot sampled;

  private boolean estimated;
  private boolean complete = true;

  NearFieldError(List<Point> points, Shelf shelf) {
    this.points = points;
    levels = shelf.slot();
    sample = shelf.slot();
    sampled = shelf.slot();
  }

  /**
   * Chooses where to check the system that was added last, given its currents and the norms of that
   * of all so far.
   */
  void choose(Induced own, double[] sizes, SystemPlan plan) {
    Layout layout = plan.context().layout();
    // A zero is exact inside a conductor; behind a thick shield it is all error.
    int[] live =
        IntStream.range(0, sizes.length)
            .filter(
                i ->
                    sizes[i] != 0
                        || layout.faceAt(points.get(i).x(), points.get(i).y()).isPenetrable())
            .toArray();
    List<Integer> all = Packing.rows(live.length, i -> live[i]);
    Stream<Integer> chosen = all.stream();
    if (live.length > MOST_SAMPLES) {
      complete = false;
      chosen =
          Stream.concat(weakest(live, sizes), ErrorTargets.thin(all, MOST_SAMPLES / 2).stream());
    }
    double[] places = chosen.distinct().mapToDouble(Integer::doubleValue).toArray();
    sample.put(places);
    if (plan.isClassic()) {
      List<Field> there = atSample(own);
      double[] fields = new double[Packing.FIELD * places.length];
      for (int i = 0; i < places.length; i++) {
        Packing.add(fields, Packing.FIELD * i, there.get(i));
      }
      sampled.put(fields);
    }
  }

  /** Half a sample of the weakest places, in order, without sorting them all. */
  private static Stream<Integer> weakest(int[] places, double[] sizes) {
    Comparator<Integer> order =
        Comparator.<Integer>comparingDouble(i -> sizes[i]).thenComparingInt(i -> i);
    Queue<Integer> weakest = new PriorityQueue<>(order.reversed());
    for (int place : places) {
      if (weakest.size() < MOST_SAMPLES / 2) {
        weakest.add(place);
      } else if (sizes[place] < sizes[weakest.element()]) {
        weakest.remove();
        weakest.add(place);
      }
    }
    return weakest.stream().sorted(order);
  }

  /** Adds the field of currents that stand for that system's error. */
  void addErrorOf(Induced error) {
    List<Field> fields = atSample(error);
    add(i -> norm(fields.get(i)));
  }

  /** Adds a multiple of that system's difference from a better solution. */
  void addDifferenceFrom(Induced reference, double multiple) {
    List<Field> fields = atSample(reference);
    double[] own = sampled.get();
    add(i -> multiple * distance(Packing.field(own, Packing.FIELD * i), fields.get(i)));
  }

  private List<Field> atSample(Induced currents) {
    return currents.fields(Arrays.stream(sample.get()).mapToObj(i -> points.get((int) i)).toList());
  }

  private void add(IntToDoubleFunction level) {
    NavigableMap<Integer, Double> sums = levels();
    double[] places = sample.get();
    for (int i = 0; i < places.length; i++) {
      sums.merge((int) places[i], level.applyAsDouble(i), Math::hypot);
    }
    keep(sums);
    estimated = true;
  }

  /** Forgets the points at which the field has no one value to be compared with. */
  void leaveOut(Predicate<Point> singular) {
    NavigableMap<Integer, Double> rest = levels();
    if (rest.keySet().removeIf(i -> singular.test(points.get(i)))) {
      keep(rest);
    }
  }

  private void keep(NavigableMap<Integer, Double> byPlace) {
    levels.put(
        byPlace.entrySet().stream()
            .flatMapToDouble(level -> DoubleStream.of(level.getKey(), level.getValue()))
            .toArray());
  }

  /** The error in V/m at each point that was checked, by its place. */
  NavigableMap<Integer, Double> levels() {
    NavigableMap<Integer, Double> byPlace = new TreeMap<>();
    double[] pairs = levels.get();
    for (int i = 0; i < pairs.length; i += 2) {
      byPlace.put((int) pairs[i], pairs[i + 1]);
    }
    return byPlace;
  }

  /** Whether every point with a field was checked. */
  boolean isComplete() {
    return complete;
  }

  OptionalDouble largest() {
    return estimated
        ? OptionalDouble.of(levels().values().stream().reduce(0.0, Math::max))
        : OptionalDouble.empty();
  }

  static double distance(Field one, Field other) {
    return norm(one.plus(other.times(Complex.ONE.negate())));
  }

  static double norm(Field field) {
    return Math.sqrt(
        field.ex().absSquared()
            + field.ey().absSquared()
            + field.ez().absSquared()
            + field.hx().absSquared()
            + field.hy().absSquared()
            + field.hz().absSquared());
  }
}

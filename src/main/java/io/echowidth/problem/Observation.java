package io.echowidth.problem;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * What to compute from the currents. Immutable; each {@code with} method returns a changed copy.
 */
public final class Observation {
  /** No far field and no near field: only the currents and the widths. */
  public static final Observation NONE = new Observation(List.of(), List.of(), List.of(), 0, false);

  private final List<Double> bistatic;
  private final List<Double> monostatic;
  private final List<Point> nearField;
  private final double length;
  private final boolean monostaticCurrents;

  private Observation(
      List<Double> bistatic,
      List<Double> monostatic,
      List<Point> nearField,
      double length,
      boolean monostaticCurrents) {
    this.bistatic = bistatic;
    this.monostatic = monostatic;
    this.nearField = nearField;
    this.length = length;
    this.monostaticCurrents = monostaticCurrents;
  }

  /** The bistatic pattern at every degree from 0 to 360. */
  public static Observation everyDegree() {
    return NONE.withBistatic(IntStream.rangeClosed(0, 360).asDoubleStream().boxed().toList());
  }

  /** Far-field directions for every incident wave. */
  public Observation withBistatic(List<Double> degrees) {
    return new Observation(
        Require.angles("bistatic", degrees), monostatic, nearField, length, monostaticCurrents);
  }

  /** Backscatter directions, each of which is also an incidence. */
  public Observation withMonostatic(List<Double> degrees) {
    return new Observation(
        bistatic, Require.angles("monostatic", degrees), nearField, length, monostaticCurrents);
  }

  /** Points at which to give the total field. */
  public Observation withNearField(List<Point> points) {
    return new Observation(bistatic, monostatic, List.copyOf(points), length, monostaticCurrents);
  }

  /** The real body's length, for its three-dimensional radar cross section. */
  public Observation withLength(double metres) {
    Require.positive("length", metres);
    return new Observation(bistatic, monostatic, nearField, metres, monostaticCurrents);
  }

  /** Whether a monostatic sweep also gives the currents for each of its angles. */
  public Observation withMonostaticCurrents(boolean wanted) {
    return new Observation(bistatic, monostatic, nearField, length, wanted);
  }

  public List<Double> bistatic() {
    return bistatic;
  }

  public List<Double> monostatic() {
    return monostatic;
  }

  public List<Point> nearField() {
    return nearField;
  }

  public OptionalDouble length() {
    return length > 0 ? OptionalDouble.of(length) : OptionalDouble.empty();
  }

  public boolean monostaticCurrents() {
    return monostaticCurrents;
  }

  @Override
  public String toString() {
    return "Observation" + List.of(bistatic, monostatic, nearField, length, monostaticCurrents);
  }
}

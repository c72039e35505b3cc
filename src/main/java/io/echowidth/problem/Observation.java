package io.echowidth.problem;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * What to compute from the currents. Immutable; each {@code with} method returns a changed copy.
 */
public final class Observation {
  /** No far field and no near field: only the currents and the widths. */
  public static final Observation NONE =
      new Observation(List.of(), List.of(), List.of(), 0, false, Further.NONE);

  private final List<Double> bistatic;
  private final List<Double> monostatic;
  private final List<Point> nearField;
  private final double length;
  private final boolean monostaticCurrents;
  private final Further further;

  /** What few problems ask for. It is named only then, so that other fingerprints stay the same. */
  private record Further(boolean scattered, List<Double> theta, List<Double> phi) {
    static final Further NONE = new Further(false, List.of(), List.of());
  }

  private Observation(
      List<Double> bistatic,
      List<Double> monostatic,
      List<Point> nearField,
      double length,
      boolean monostaticCurrents,
      Further further) {
    this.further = further;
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
        Require.angles("bistatic", degrees),
        monostatic,
        nearField,
        length,
        monostaticCurrents,
        further);
  }

  /** Backscatter directions, each of which is also an incidence. */
  public Observation withMonostatic(List<Double> degrees) {
    return new Observation(
        bistatic,
        Require.angles("monostatic", degrees),
        nearField,
        length,
        monostaticCurrents,
        further);
  }

  /** Points at which to give the total field. */
  public Observation withNearField(List<Point> points) {
    return new Observation(
        bistatic, monostatic, List.copyOf(points), length, monostaticCurrents, further);
  }

  /** The real body's length, for its three-dimensional radar cross section. */
  public Observation withLength(double metres) {
    Require.positive("length", metres);
    return new Observation(bistatic, monostatic, nearField, metres, monostaticCurrents, further);
  }

  /** Whether a monostatic sweep also gives the currents for each of its angles. */
  public Observation withMonostaticCurrents(boolean wanted) {
    return new Observation(bistatic, monostatic, nearField, length, wanted, further);
  }

  /** Whether near fields leave out the incident field: the source's own, with no body there. */
  public Observation withScatteredNearField(boolean wanted) {
    return with(new Further(wanted, further.theta(), further.phi()));
  }

  /** A dipole's pattern at every pair of these angles, with θ from +z. */
  public Observation withPattern3d(List<Double> theta, List<Double> phi) {
    Require.that(!theta.isEmpty() && !phi.isEmpty(), "pattern_3d needs theta and phi");
    for (double angle : theta) {
      Require.that(
          angle > 0 && angle < 180,
          "theta must lie between 0 and 180 degrees, not "
              + angle
              + ": along the axis of an infinite cylinder there is no far field");
    }
    return with(new Further(further.scattered(), List.copyOf(theta), Require.angles("phi", phi)));
  }

  private Observation with(Further changed) {
    return new Observation(bistatic, monostatic, nearField, length, monostaticCurrents, changed);
  }

  public boolean scatteredNearField() {
    return further.scattered();
  }

  public List<Double> pattern3dTheta() {
    return further.theta();
  }

  public List<Double> pattern3dPhi() {
    return further.phi();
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
    return "Observation"
        + List.of(bistatic, monostatic, nearField, length, monostaticCurrents)
        + (further.equals(Further.NONE) ? "" : further);
  }
}

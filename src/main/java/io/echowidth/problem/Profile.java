package io.echowidth.problem;

/** A value that goes as from + (to − from)·s^power while s runs from 0 to 1 along a body. */
public record Profile(Complex from, Complex to, double power) implements Variation {
  public Profile {
    Require.finite("a material value", from);
    Require.finite("a material value", to);
    Require.positive("power", power);
  }

  /** The same value everywhere. */
  public static Profile uniform(Complex value) {
    return new Profile(value, value, 1);
  }

  public boolean isUniform() {
    return from.equals(to);
  }

  /** The value at a fraction of the way along. */
  public Complex at(double fraction) {
    return isUniform()
        ? from
        : from.plus(to.minus(from).times(Math.pow(Math.clamp(fraction, 0.0, 1.0), power)));
  }
}

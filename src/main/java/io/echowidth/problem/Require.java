package io.echowidth.problem;

import java.util.List;

/** Checks shared by the constructors of this package. */
final class Require {
  private Require() {}

  static void that(boolean holds, String otherwise) {
    if (!holds) {
      throw new InvalidProblemException(otherwise);
    }
  }

  static void finite(String name, double value) {
    if (!Double.isFinite(value)) {
      throw new InvalidProblemException(name + " must be a finite number, not " + value);
    }
  }

  static void finite(String name, Complex value) {
    if (!value.isFinite()) {
      throw new InvalidProblemException(name + " must be a finite number, not " + value);
    }
  }

  static void positive(String name, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new InvalidProblemException(name + " must be positive and finite, not " + value);
    }
  }

  static List<Double> angles(String name, List<Double> degrees) {
    for (double angle : degrees) {
      finite(name, angle);
    }
    return List.copyOf(degrees);
  }

  /** Refuses a value whose sign means gain, unless that was allowed. */
  static void passive(boolean gain, boolean allowGain, String what, String remedy) {
    that(
        !gain || allowGain,
        what
            + " has gain under the sign convention exp(+jwt): "
            + remedy
            + ". If gain is meant, say allow_gain: true");
  }

  /** The polarizations of a source of some magnitude that is either electric or magnetic. */
  static List<Polarization> pure(List<Polarization> polarizations, double magnitude) {
    positive("the magnitude of a source", magnitude);
    that(
        !polarizations.isEmpty()
            && polarizations.stream().allMatch(p -> p.angle() == 0 || p.angle() == 90),
        "a source's polarization must be TM or TE");
    return List.copyOf(polarizations);
  }
}

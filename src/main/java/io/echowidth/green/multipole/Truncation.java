package io.echowidth.green.multipole;

import io.echowidth.problem.Complex;

/** How many harmonics a disc needs in one medium, and which discs can exchange them. */
public final class Truncation {
  /** The nepers between a value and the rounding of a Fourier transform of it. */
  private static final double ROUNDING = 34.5;

  /** No more can be had, since the shifts round too. */
  private static final double MOST_NEPERS = 32;

  /** Debye's exponents leave out factors that are worth at least this; see PointSumTest. */
  private static final double SLACK = 2;

  /** Keeps the powers of a scale from dividing zero by zero. */
  private static final double LEAST_SCALE = 1e-150;

  /** Two like discs with one between them lie about this many radii apart, or more. */
  private static final double USUAL_DISTANCE = 3.6;

  /** A source this many nepers weaker than the accuracy asked for is left out. */
  private static final double FADED = 4;

  private final Complex wavenumber;
  private final double modulus;
  private final double nepers;
  private final double decayed;
  private final double largestSmall;

  /** The fields will err by at most about exp(−nepers) of those of the sources taken singly. */
  public Truncation(Complex wavenumber, double nepers) {
    this.wavenumber = wavenumber;
    this.nepers = Math.min(nepers, MOST_NEPERS);
    decayed = this.nepers - SLACK;
    modulus = wavenumber.abs();
    double phase = 2;
    while (decay(reach(2 * phase, USUAL_DISTANCE * phase), USUAL_DISTANCE * phase)
        > ROUNDING - this.nepers) {
      phase *= 1.1;
    }
    largestSmall = phase / modulus;
  }

  public Complex wavenumber() {
    return wavenumber;
  }

  /** |k| times a length. */
  public double phase(double length) {
    return modulus * length;
  }

  /**
   * From this distance on, a disc's series holds. The order of a large one hardly depends on it.
   */
  double clearance(double radius) {
    return radius * (1.5 + 8 / (8 + phase(radius)));
  }

  /** The least radius whose clearance holds that of a disc at an offset from the centre. */
  double radiusRound(double radius, double offset, double tight) {
    double grown = Math.max(tight, radius);
    while (clearance(grown) < offset + clearance(radius)) {
      grown = Math.max(1.02 * grown, offset / 3);
    }
    return grown;
  }

  /** Two harmonics are spare, for the derivatives that sources and receivers may each take. */
  Series series(double radius) {
    double phase = Math.max(LEAST_SCALE, phase(radius));
    return new Series(reach(phase, phase * (1.5 + 8 / (8 + phase))) + 2, scale(radius));
  }

  double scale(double length) {
    return Math.clamp(phase(length), LEAST_SCALE, 1);
  }

  /** The order beyond which Jn(kr) is under the accuracy, however far the receiver. */
  int band(double radius) {
    return reach(Math.max(LEAST_SCALE, phase(radius)), Double.POSITIVE_INFINITY);
  }

  /** Whether its harmonics must each keep their own digits, which Fourier transforms do not. */
  boolean isSmall(Disc disc) {
    return disc.radius() <= largestSmall;
  }

  /** Whether the medium absorbs what one disc sends to another at this distance. */
  boolean hasFaded(Disc one, Disc other, double distance) {
    return -wavenumber.im() * (distance - one.radius() - other.radius()) > nepers + FADED;
  }

  /** Whether each lies clear of the other, and a translation between them would keep its digits. */
  boolean canTranslate(Disc one, Disc other, double distance) {
    if (distance <= one.radius() + clearance(other.radius())
        || distance <= other.radius() + clearance(one.radius())) {
      return false;
    }
    if (isSmall(one) && isSmall(other)) {
      return true;
    }
    // Debye's form of ln|Hn(z)|, and the growth of the two patterns in a lossy medium.
    int order = translationOrder(one, other, distance);
    Complex z = wavenumber.times(distance);
    Complex root = Complex.of((double) order * order).minus(z.times(z)).sqrt();
    double size =
        order * Math.log(root.plus(Complex.of(order)).abs() / phase(distance)) - root.re();
    return size - wavenumber.im() * (one.radius() + other.radius()) <= ROUNDING - nepers;
  }

  /** The last Hankel function that a translation by Fourier transforms needs. */
  int translationOrder(Disc one, Disc other, double distance) {
    int most = one.series().order() + other.series().order();
    return Math.min(most, reach(phase(one.radius() + other.radius()), phase(distance)) + 2);
  }

  /** The least n for which Jn(inner)·Hn(outer) is under the accuracy; loss only makes it less. */
  private int reach(double inner, double outer) {
    double low = Math.floor(inner);
    double high = low + 8;
    while (decay(high, inner) - decay(high, outer) < decayed) {
      double step = high - low;
      low = high;
      high += 2 * step;
    }
    while (high - low > 1) {
      double middle = Math.floor((low + high) / 2);
      if (decay(middle, inner) - decay(middle, outer) < decayed) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return (int) Math.min(high, Integer.MAX_VALUE / 8.0);
  }

  /** By Debye's form, about −ln Jn(x), which is also ln|Hn(x)|. */
  private static double decay(double order, double x) {
    if (order <= x) {
      return 0;
    }
    double root = Math.sqrt((order - x) * (order + x));
    return order * Math.log((order + root) / x) - root;
  }
}

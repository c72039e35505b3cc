package io.echowidth.geometry.formula;

import java.util.function.DoubleUnaryOperator;

/**
 * Bounds on a quantity, which may be infinite. Rounding is ignored: they serve to find features,
 * and not to prove anything.
 */
public record Interval(double low, double high) {
  static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** In either order; unbounded if one is not a number. */
  static Interval between(double one, double other) {
    return Double.isNaN(one) || Double.isNaN(other)
        ? ALL
        : new Interval(Math.min(one, other), Math.max(one, other));
  }

  static Interval of(double value) {
    return between(value, value);
  }

  public boolean isBounded() {
    return Double.isFinite(low) && Double.isFinite(high);
  }

  Interval plus(Interval other) {
    return between(low + other.low, high + other.high);
  }

  Interval negate() {
    return new Interval(-high, -low);
  }

  Interval times(Interval other) {
    return between(low * other.low, high * other.high)
        .union(between(low * other.high, high * other.low));
  }

  Interval inverse() {
    return holds(0) ? ALL : between(1 / low, 1 / high);
  }

  Interval union(Interval other) {
    return new Interval(Math.min(low, other.low), Math.max(high, other.high));
  }

  boolean holds(double value) {
    return low <= value && value <= high;
  }

  Interval abs() {
    return holds(0)
        ? new Interval(0, Math.max(-low, high))
        : between(Math.abs(low), Math.abs(high));
  }

  Interval clamped(double least, double most) {
    return new Interval(Math.clamp(low, least, most), Math.clamp(high, least, most));
  }

  /** Through a monotonic function. */
  Interval map(DoubleUnaryOperator function) {
    return between(function.applyAsDouble(low), function.applyAsDouble(high));
  }

  Interval cos() {
    if (!(high - low < Math.TAU)) {
      return new Interval(-1, 1);
    }
    Interval range = map(Math::cos);
    double first = Math.ceil(low / Math.PI);
    for (int i = 0; i < 2 && (first + i) * Math.PI <= high; i++) {
      range = range.union(of(Math.cos((first + i) * Math.PI)));
    }
    return range;
  }

  Interval sin() {
    return plus(of(-Math.PI / 2)).cos();
  }

  Interval pow(Interval exponent) {
    double p = exponent.low;
    if (p != exponent.high) {
      return clamped(0, Double.MAX_VALUE).map(Math::log).times(exponent).map(Math::exp);
    }
    if (p < 0) {
      return pow(of(-p)).inverse();
    }
    Interval base =
        p != Math.rint(p) ? clamped(0, Double.POSITIVE_INFINITY) : p % 2 == 0 ? abs() : this;
    return base.map(value -> Math.pow(value, p));
  }
}

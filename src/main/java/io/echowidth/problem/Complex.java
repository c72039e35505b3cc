package io.echowidth.problem;

/** An immutable complex number. */
public record Complex(double re, double im) {
  public static final Complex ZERO = new Complex(0, 0);
  public static final Complex ONE = new Complex(1, 0);

  /** The imaginary unit. */
  public static final Complex J = new Complex(0, 1);

  /** Drops the sign of zero, so that equal numbers compare equal and share a side of each cut. */
  public Complex {
    re += 0.0;
    im += 0.0;
  }

  /** A real number. */
  public static Complex of(double real) {
    return new Complex(real, 0);
  }

  /** Returns exp(j·radians). */
  public static Complex cis(double radians) {
    return new Complex(Math.cos(radians), Math.sin(radians));
  }

  public Complex plus(Complex other) {
    return new Complex(re + other.re, im + other.im);
  }

  public Complex minus(Complex other) {
    return new Complex(re - other.re, im - other.im);
  }

  public Complex times(Complex other) {
    return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  public Complex times(double factor) {
    return new Complex(re * factor, im * factor);
  }

  /** Divides by Smith's method, which does not overflow on the way. */
  public Complex over(Complex other) {
    if (Math.abs(other.re) >= Math.abs(other.im)) {
      double ratio = other.im / other.re;
      double size = other.re + other.im * ratio;
      return new Complex((re + im * ratio) / size, (im - re * ratio) / size);
    }
    double ratio = other.re / other.im;
    double size = other.re * ratio + other.im;
    return new Complex((re * ratio + im) / size, (im * ratio - re) / size);
  }

  public Complex negate() {
    return new Complex(-re, -im);
  }

  public Complex conjugate() {
    return new Complex(re, -im);
  }

  public double abs() {
    return Math.hypot(re, im);
  }

  public double absSquared() {
    return re * re + im * im;
  }

  /** The phase in radians, in (−π, π]. */
  public double arg() {
    return Math.atan2(im, re);
  }

  /** The root with a non-negative real part; the cut lies along the negative real axis. */
  public Complex sqrt() {
    double large = Math.sqrt((abs() + Math.abs(re)) / 2);
    if (large == 0) {
      return ZERO;
    }
    double small = Math.abs(im) / (2 * large);
    return re >= 0
        ? new Complex(large, Math.copySign(small, im))
        : new Complex(small, Math.copySign(large, im));
  }

  public Complex exp() {
    return cis(im).times(Math.exp(re));
  }

  public boolean isFinite() {
    return Double.isFinite(re) && Double.isFinite(im);
  }

  /** The form used in problem files, such as {@code 5.0-0.5j}. */
  @Override
  public String toString() {
    return im == 0 ? Double.toString(re) : re + (im < 0 ? "" : "+") + im + "j";
  }
}

package io.echowidth.field;

import io.echowidth.problem.Complex;

/** The far-field functions F of Ez and of η0·Hz in one direction. */
public record Pattern(Complex tm, Complex te) {
  public static final Pattern ZERO = new Pattern(Complex.ZERO, Complex.ZERO);

  public Pattern plus(Pattern other) {
    return new Pattern(tm.plus(other.tm), te.plus(other.te));
  }

  public Pattern minus(Pattern other) {
    return new Pattern(tm.minus(other.tm), te.minus(other.te));
  }

  /** Returns |F_tm|² + |F_te|². */
  public double power() {
    return tm.absSquared() + te.absSquared();
  }
}

package io.echowidth.exterior;

import io.echowidth.field.Pattern;
import io.echowidth.problem.Complex;

/** A complex matrix on the pair (Ez, η0·Hz), which a {@link Pattern} holds. */
record TwoByTwo(Pattern first, Pattern second) {

  /** The sum of its two columns, weighted. */
  Pattern times(Pattern vector) {
    return new Pattern(
        first.tm().times(vector.tm()).plus(second.tm().times(vector.te())),
        first.te().times(vector.tm()).plus(second.te().times(vector.te())));
  }

  TwoByTwo times(TwoByTwo other) {
    return new TwoByTwo(times(other.first), times(other.second));
  }

  TwoByTwo inverse() {
    Complex scale =
        Complex.ONE.over(first.tm().times(second.te()).minus(second.tm().times(first.te())));
    return new TwoByTwo(
        new Pattern(second.te().times(scale), first.te().negate().times(scale)),
        new Pattern(second.tm().negate().times(scale), first.tm().times(scale)));
  }

  Complex get(boolean rowOfEz, boolean columnOfEz) {
    Pattern column = columnOfEz ? first : second;
    return rowOfEz ? column.tm() : column.te();
  }
}

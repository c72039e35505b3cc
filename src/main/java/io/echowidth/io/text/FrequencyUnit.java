package io.echowidth.io.text;

import java.math.BigDecimal;
import java.util.Optional;

/** Hertz and its multiples. */
public enum FrequencyUnit {
  HZ(0),
  KHZ(3),
  MHZ(6),
  GHZ(9),
  THZ(12);

  private final int exponent;

  FrequencyUnit(int exponent) {
    this.exponent = exponent;
  }

  /** The unit with this symbol in any letter case, except mHz, which may mean two things. */
  public static Optional<FrequencyUnit> named(String symbol) {
    for (FrequencyUnit unit : values()) {
      if (unit.name().equalsIgnoreCase(symbol) && !symbol.equals("mHz")) {
        return Optional.of(unit);
      }
    }
    return Optional.empty();
  }

  /** Moves the decimal point, so that 1.1 GHz is the same number as 1.1e9. */
  public double toHertz(double value) {
    return BigDecimal.valueOf(value).scaleByPowerOfTen(exponent).doubleValue();
  }
}

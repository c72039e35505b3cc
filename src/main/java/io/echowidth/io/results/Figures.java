package io.echowidth.io.results;

import java.math.BigDecimal;
import java.math.MathContext;

/** Rounds numbers for people to read, without the start-up cost of a formatter. */
public final class Figures {
  private Figures() {}

  /** Rounds to so many significant digits, with an exponent only for the very large or small. */
  public static String round(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -2 && exponent < 6
        ? rounded.toPlainString()
        : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  public static String hertz(double value) {
    return scaled(value, 1000, 7, "Hz", "kHz", "MHz", "GHz", "THz");
  }

  public static String metres(double value) {
    return value < 1e-9 || value >= 1
        ? round(value, 4) + " m"
        : scaled(value * 1e9, 1000, 4, "nm", "um", "mm");
  }

  public static String bytes(double value) {
    return scaled(value, 1024, 3, "bytes", "KiB", "MiB", "GiB", "TiB");
  }

  public static String seconds(double value) {
    return value < 120
        ? round(value, value < 10 ? 2 : 3) + " s"
        : scaled(value / 60, 60, 3, "min", "h");
  }

  private static String scaled(double value, int step, int digits, String... units) {
    double rest = value;
    int unit = 0;
    for (; rest >= step && unit < units.length - 1; unit++) {
      rest /= step;
    }
    return round(rest, digits) + " " + units[unit];
  }
}

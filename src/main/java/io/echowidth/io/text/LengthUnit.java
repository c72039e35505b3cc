package io.echowidth.io.text;

import java.util.Locale;
import java.util.Optional;

/** The units that a problem file can name. */
public enum LengthUnit {
  M(1),
  CM(1e-2),
  MM(1e-3),
  UM(1e-6),
  NM(1e-9),
  IN(0.0254),
  MIL(2.54e-5),
  FT(0.3048);

  private final double metres;

  LengthUnit(double metres) {
    this.metres = metres;
  }

  /** The unit with this symbol or name, in any letter case. */
  public static Optional<LengthUnit> named(String name) {
    // The micro sign and the Greek mu look alike and are both typed.
    String plain = name.toLowerCase(Locale.ROOT).replace('µ', 'u').replace('μ', 'u');
    return Optional.ofNullable(
        switch (plain.replace("meter", "metre").replace("metres", "metre")) {
          case "m", "metre" -> M;
          case "cm", "centimetre" -> CM;
          case "mm", "millimetre" -> MM;
          case "um", "micrometre", "micron", "microns" -> UM;
          case "nm", "nanometre" -> NM;
          case "in", "inch", "inches" -> IN;
          case "mil", "mils" -> MIL;
          case "ft", "foot", "feet" -> FT;
          default -> null;
        });
  }

  public double metres() {
    return metres;
  }

  public String symbol() {
    return name().toLowerCase(Locale.ROOT);
  }
}

package io.echowidth.problem;

/** The polarization angle α in degrees: Ez goes as cos α and Hz as sin α. */
public record Polarization(double angle, String label) {
  /** E along z. */
  public static final Polarization TM = new Polarization(0, "TM");

  /** H along z. */
  public static final Polarization TE = new Polarization(90, "TE");

  public Polarization {
    Require.finite("polarization", angle);
  }

  /** A polarization that results label by its angle. */
  public static Polarization of(double angle) {
    return new Polarization(angle, Double.toString(angle));
  }

  /** Returns cos α, exactly zero for TE. */
  public double tm() {
    return Math.abs(angle % 180) == 90 ? 0 : Math.cos(Math.toRadians(angle));
  }

  /** Returns sin α, exactly zero for TM. */
  public double te() {
    return angle % 180 == 0 ? 0 : Math.sin(Math.toRadians(angle));
  }
}

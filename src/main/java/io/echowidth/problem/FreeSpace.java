package io.echowidth.problem;

/** The constants of the medium around the body. */
public final class FreeSpace {
  /** The speed of light, in m/s. */
  public static final double SPEED = 299792458.0;

  /** The wave impedance η0, in ohms. */
  public static final double IMPEDANCE = 376.730313412;

  private FreeSpace() {}

  /** The wavenumber in rad/m at a frequency in Hz. */
  public static double wavenumber(double frequency) {
    return 2 * Math.PI * frequency / SPEED;
  }
}

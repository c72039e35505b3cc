package io.echowidth.green;

import io.echowidth.problem.Complex;

/** A plane wave that comes from {@code phi} degrees, by its TM and TE amplitudes at the origin. */
public record Arrival(double phi, Complex tm, Complex te) {

  /** Its wavenumber along x, in exp(−j·kx·x). */
  public double kx(Wave wave) {
    return phi % 180 == 90 ? 0 : -wave.transverse() * Math.cos(Math.toRadians(phi));
  }
}

package io.echowidth.green;

import io.echowidth.material.Medium;
import io.echowidth.problem.Complex;
import io.echowidth.problem.FreeSpace;
import io.echowidth.special.Green;
import io.echowidth.special.Kernels;

/**
 * What all fields of one system share: they vary as exp(+j·k·cos θ·z).
 *
 * @param wavenumber of free space, in rad/m
 */
public record Wave(
    double wavenumber, double sinTheta, double cosTheta, Background background, Kernels kernels) {

  /** The wave at a frequency in Hz and an angle from +z in degrees. */
  public static Wave of(double frequency, double theta, Background background, Kernels kernels) {
    double radians = Math.toRadians(theta);
    return new Wave(
        FreeSpace.wavenumber(frequency),
        Math.sin(radians),
        theta == 90 ? 0 : Math.cos(radians),
        background,
        kernels);
  }

  /** The same with nothing round the bodies. */
  public Wave inOpenSpace() {
    return new Wave(wavenumber, sinTheta, cosTheta, OpenSpace.INSTANCE, kernels);
  }

  /** The wavenumber kρ across the axis in free space. */
  public double transverse() {
    return wavenumber * sinTheta;
  }

  /** The wavenumber kρ across the axis in a medium. */
  public Complex transverse(Medium medium) {
    return medium.equals(Medium.VACUUM)
        ? Complex.of(transverse())
        : medium.transverseWavenumber(wavenumber, axial());
  }

  /** The wavenumber kz along the axis. */
  public double axial() {
    return wavenumber * cosTheta;
  }

  public boolean isOblique() {
    return cosTheta != 0;
  }

  /** The Green's function of a medium. */
  public Green green(Medium medium) {
    Complex across = transverse(medium);
    return kernels.green(across.re(), across.im());
  }
}

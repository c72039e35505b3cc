package io.echowidth.field;

import io.echowidth.problem.Complex;

/**
 * The currents η0·J and M at one point of an edge, in V/m.
 *
 * @param jtSlope the derivative of jt along the edge; needed on perfect conductors only
 * @param mtSlope the derivative of mt, likewise
 */
public record SurfaceCurrent(
    Complex jz, Complex jt, Complex mz, Complex mt, Complex jtSlope, Complex mtSlope) {
  public static final SurfaceCurrent ZERO =
      new SurfaceCurrent(
          Complex.ZERO, Complex.ZERO, Complex.ZERO, Complex.ZERO, Complex.ZERO, Complex.ZERO);

  public SurfaceCurrent plus(SurfaceCurrent other) {
    return new SurfaceCurrent(
        jz.plus(other.jz),
        jt.plus(other.jt),
        mz.plus(other.mz),
        mt.plus(other.mt),
        jtSlope.plus(other.jtSlope),
        mtSlope.plus(other.mtSlope));
  }

  public SurfaceCurrent times(Complex factor) {
    return new SurfaceCurrent(
        jz.times(factor),
        jt.times(factor),
        mz.times(factor),
        mt.times(factor),
        jtSlope.times(factor),
        mtSlope.times(factor));
  }
}

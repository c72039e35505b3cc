package io.echowidth.material;

import io.echowidth.problem.Complex;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.Material;
import io.echowidth.problem.Polarization;

/**
 * An impedance condition on an opaque surface, held as A = (I + η)⁻¹ with η over η0. The condition
 * reads A·E = (I − A)·η0·J on (z, t) pairs, and A stays bounded from a perfect electric conductor
 * (I) to a perfect magnetic one (0), where η does not.
 */
public record SurfaceLaw(Complex zz, Complex zt, Complex tz, Complex tt) {
  public static final SurfaceLaw ELECTRIC = isotropic(Complex.ONE);
  public static final SurfaceLaw MAGNETIC = isotropic(Complex.ZERO);

  /** The law of a conductor or an impedance material at a frequency in Hz. */
  public static SurfaceLaw of(Material material, double frequency) {
    if (material instanceof Material.Perfect perfect) {
      return perfect == Material.Perfect.ELECTRIC ? ELECTRIC : MAGNETIC;
    }
    if (material instanceof Material.Impedance eta) {
      Complex zz = Complex.ONE.plus(eta.zz());
      Complex tt = Complex.ONE.plus(eta.tt());
      Complex scale = inverse(zz.times(tt).minus(eta.zt().times(eta.tz())));
      return new SurfaceLaw(
          tt.times(scale),
          eta.zt().negate().times(scale),
          eta.tz().negate().times(scale),
          zz.times(scale));
    }
    if (material instanceof Material.PrincipalImpedance eta) {
      return rotated(bounded(eta.along()), bounded(eta.across()), eta.angle());
    }
    if (material instanceof Material.Corrugated grooves) {
      return rotated(Complex.ONE, acrossGrooves(grooves, frequency), grooves.angle());
    }
    throw new IllegalArgumentException("not an opaque surface: " + material);
  }

  /** The law of an impedance that is the same in every direction, given over η0. */
  public static SurfaceLaw ofImpedance(Complex impedance) {
    return isotropic(bounded(impedance));
  }

  /** Whether the surface turns TM into TE at normal incidence. */
  public boolean couples() {
    return !zt.equals(Complex.ZERO) || !tz.equals(Complex.ZERO);
  }

  /** The power density Re(E·conj J) that it takes, given the z and t parts of w = E + η0·J. */
  public double loss(Complex wz, Complex wt) {
    Complex jz = zz.times(wz).plus(zt.times(wt));
    Complex jt = tz.times(wz).plus(tt.times(wt));
    double loss = wz.minus(jz).times(jz.conjugate()).plus(wt.minus(jt).times(jt.conjugate())).re();
    // A reactance is lossless but for the rounding of A.
    return Math.abs(loss) < 1e-15 * (jz.absSquared() + jt.absSquared()) ? 0 : loss;
  }

  private static SurfaceLaw isotropic(Complex value) {
    return new SurfaceLaw(value, Complex.ZERO, Complex.ZERO, value);
  }

  private static Complex bounded(Complex impedance) {
    return impedance.isFinite() ? inverse(Complex.ONE.plus(impedance)) : Complex.ZERO;
  }

  private static Complex inverse(Complex value) {
    Complex inverse = Complex.ONE.over(value);
    if (!inverse.isFinite()) {
      throw new InvalidProblemException(
          "this surface cannot be solved: its impedance is that of free space negated, or its"
              + " grooves have an epsilon of zero");
    }
    return inverse;
  }

  private static SurfaceLaw rotated(Complex along, Complex across, double degrees) {
    Polarization direction = Polarization.of(degrees);
    double cos = direction.tm();
    double sin = direction.te();
    Complex mixed = along.minus(across).times(sin * cos);
    return new SurfaceLaw(
        across.times(cos * cos).plus(along.times(sin * sin)),
        mixed,
        mixed,
        across.times(sin * sin).plus(along.times(cos * cos)));
  }

  /** The law 1/(1 + η) across some grooves. */
  static Complex acrossGrooves(Material.Corrugated grooves, double frequency) {
    // Across the grooves η = j·tan(k·n·depth)/n, with n² = ε; along them it is zero.
    Complex index = grooves.epsilon().sqrt();
    if (index.im() > 0) {
      index = index.negate();
    }
    double phase = 2 * FreeSpace.wavenumber(frequency) * grooves.depth();
    Complex echo = index.times(new Complex(0, -phase)).exp();
    Complex open = index.times(Complex.ONE.plus(echo));
    return open.times(inverse(open.plus(Complex.ONE).minus(echo)));
  }
}

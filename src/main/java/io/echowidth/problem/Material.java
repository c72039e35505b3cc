package io.echowidth.problem;

import java.util.List;

/** What a body is made of. Values that mean gain are refused unless {@code allowGain} is set. */
public sealed interface Material extends Substance {
  /** A perfect electric conductor. */
  Material PEC = Perfect.ELECTRIC;

  /** A perfect magnetic conductor. */
  Material PMC = Perfect.MAGNETIC;

  /** Empty space, which cuts a hole in earlier bodies. */
  Material VACUUM = dielectric(Complex.ONE, Complex.ONE);

  /** A uniform medium of the given relative permittivity and permeability. */
  static Material dielectric(Complex epsilon, Complex mu) {
    return new Dielectric(Profile.uniform(epsilon), Profile.uniform(mu), 0, 0, false);
  }

  /** A uniform resistive sheet, in ohms per square. */
  static Material resistive(Complex resistance) {
    return new Resistive(Profile.uniform(resistance), false);
  }

  /** An isotropic surface, by its impedance over that of free space. */
  static Material impedance(Complex relative) {
    return new Impedance(relative, Complex.ZERO, Complex.ZERO, relative, false);
  }

  /** A perfect conductor. */
  enum Perfect implements Material {
    ELECTRIC,
    MAGNETIC
  }

  /**
   * A penetrable medium. Its permittivity is ε − j·Re(ε)·lossTangent − j·conductivity/(ω ε0), with
   * the conductivity in S/m.
   */
  record Dielectric(
      Profile epsilon, Profile mu, double conductivity, double lossTangent, boolean allowGain)
      implements Material {
    public Dielectric {
      Require.finite("conductivity", conductivity);
      Require.finite("loss_tangent", lossTangent);
      requireLoss("epsilon", epsilon.from(), allowGain);
      requireLoss("epsilon", epsilon.to(), allowGain);
      requireLoss("mu", mu.from(), allowGain);
      requireLoss("mu", mu.to(), allowGain);
      Require.passive(conductivity < 0, allowGain, "a negative conductivity", "loss is positive");
      Require.passive(
          lossTangent * epsilon.from().re() < 0 || lossTangent * epsilon.to().re() < 0,
          allowGain,
          "this loss_tangent",
          "for loss it has the sign of epsilon");
    }
  }

  /** A uniform medium measured over frequency and interpolated linearly between the samples. */
  record Tabulated(List<Sample> samples, boolean allowGain) implements Material {
    /** The relative permittivity and permeability at a frequency in Hz. */
    public record Sample(double frequency, Complex epsilon, Complex mu) {}

    public Tabulated {
      samples = List.copyOf(samples);
      Require.that(!samples.isEmpty(), "a material table needs at least one row");
      double last = 0;
      for (Sample sample : samples) {
        Require.positive("frequency", sample.frequency());
        Require.that(sample.frequency() > last, "a material table's frequencies must increase");
        requireLoss("epsilon", sample.epsilon(), allowGain);
        requireLoss("mu", sample.mu(), allowGain);
        last = sample.frequency();
      }
    }
  }

  /** A thin sheet, in ohms per square. On a closed shape it is a hollow shell. */
  record Resistive(Profile resistance, boolean allowGain) implements Material {
    public Resistive {
      requireResistance("resistance", resistance.from(), allowGain);
      requireResistance("resistance", resistance.to(), allowGain);
    }
  }

  /** An opaque surface on which Ez = η0 (zz Jz + zt Jt) and Et = η0 (tz Jz + tt Jt). */
  record Impedance(Complex zz, Complex zt, Complex tz, Complex tt, boolean allowGain)
      implements Material {
    public Impedance {
      requireResistance("impedance", zz, allowGain);
      requireResistance("impedance", tt, allowGain);
      Require.finite("impedance", zt);
      Require.finite("impedance", tz);
      // Passive means that the Hermitian part has no negative eigenvalue; allow for typed digits.
      double coupling = zt.plus(tz.conjugate()).abs() / 2;
      double lowest = (zz.re() + tt.re()) / 2 - Math.hypot((zz.re() - tt.re()) / 2, coupling);
      Require.passive(
          lowest < -1e-6 * (zz.abs() + tt.abs() + zt.abs() + tz.abs()),
          allowGain,
          "this impedance tensor",
          "a passive one has |zt + conj(tz)|^2 <= 4 Re(zz) Re(tt)");
    }
  }

  /**
   * An opaque surface by its principal impedances over η0, either of which may be infinite. {@code
   * along} holds in the direction t cos(angle) + z sin(angle).
   */
  record PrincipalImpedance(Complex along, Complex across, double angle, boolean allowGain)
      implements Material {
    public PrincipalImpedance {
      Require.finite("angle", angle);
      for (Complex value : List.of(along, across)) {
        if (!Double.isInfinite(value.abs())) {
          requireResistance("impedance", value, allowGain);
        }
      }
    }
  }

  /** A conductor with narrow filled grooves in the direction t cos(angle) + z sin(angle). */
  record Corrugated(double depth, double angle, Complex epsilon, boolean allowGain)
      implements Material {
    public Corrugated {
      Require.positive("depth", depth);
      Require.finite("angle", angle);
      requireLoss("epsilon", epsilon, allowGain);
    }
  }

  private static void requireLoss(String name, Complex value, boolean allowGain) {
    Require.finite(name, value);
    Require.passive(
        value.im() > 0, allowGain, name + " = " + value, "loss is written " + value.conjugate());
  }

  private static void requireResistance(String name, Complex value, boolean allowGain) {
    Require.finite(name, value);
    Require.passive(
        value.re() < 0, allowGain, name + " = " + value, "loss has a positive real part");
  }
}

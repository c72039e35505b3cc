package io.echowidth.material;

import io.echowidth.problem.Complex;
import io.echowidth.problem.Dispersion;
import io.echowidth.problem.Graded;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.Material;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Profile;
import io.echowidth.problem.Substance;
import io.echowidth.problem.Variation;

/**
 * The lossless medium that stands for free space in the conventions: the background itself, or for
 * a lossy one that of the same |ε| and |μ|. Maxwell's equations keep their form if everything is
 * measured against it, at a frequency that is {@link #index} times as high.
 *
 * @param outside the background, measured against it
 */
public record Ambient(double epsilon, double mu, Medium outside) {
  public static final Ambient FREE_SPACE = new Ambient(1, 1, Medium.VACUUM);

  /** At a frequency in Hz. */
  public static Ambient of(Problem problem, double frequency) {
    if (problem.background().isEmpty()) {
      return FREE_SPACE;
    }
    Medium medium = Medium.of(problem.background().get(), frequency, 0);
    Complex epsilon = medium.epsilon();
    Complex mu = medium.mu();
    if (epsilon.im() > 0
        || mu.im() > 0
        || mu.re() <= 0
        || (epsilon.re() <= 0 && epsilon.im() == 0)) {
      throw new InvalidProblemException(
          "at "
              + frequency
              + " Hz the background has epsilon = "
              + epsilon
              + " and mu = "
              + mu
              + ". It may have no gain, its mu must be positive, and so must its epsilon unless it is lossy");
    }
    Ambient lossless = new Ambient(epsilon.abs(), mu.abs(), Medium.VACUUM);
    return new Ambient(lossless.epsilon, lossless.mu, lossless.relative(medium));
  }

  public double index() {
    return Math.sqrt(epsilon * mu);
  }

  /** Over that of free space. */
  public double impedance() {
    return Math.sqrt(mu / epsilon);
  }

  public boolean isLossy() {
    return !outside.equals(Medium.VACUUM);
  }

  private Medium relative(Medium medium) {
    return new Medium(over(medium.epsilon(), epsilon), over(medium.mu(), mu));
  }

  /** A substance at a frequency, measured against this medium. */
  public Substance relative(Substance substance, double frequency) {
    return switch (substance) {
      case Graded graded ->
          new Graded(
              over(graded.epsilon(), epsilon),
              over(graded.mu(), mu),
              graded.conductivity() * impedance(),
              graded.lossTangent(),
              graded.allowGain());
      case Material.Perfect perfect -> perfect;
      case Material.Dielectric layer
          when !(layer.epsilon().isUniform() && layer.mu().isUniform()) ->
          new Material.Dielectric(
              over(layer.epsilon(), epsilon),
              over(layer.mu(), mu),
              layer.conductivity() * impedance(),
              layer.lossTangent(),
              true);
      case Material.Dielectric _, Material.Tabulated _, Dispersion _ ->
          uniform(relative(Medium.of(substance, frequency, 0)));
      case Material.Resistive sheet ->
          new Material.Resistive(over(sheet.resistance(), impedance()), true);
      case Material.Impedance z ->
          new Material.Impedance(ohms(z.zz()), ohms(z.zt()), ohms(z.tz()), ohms(z.tt()), true);
      case Material.PrincipalImpedance z ->
          new Material.PrincipalImpedance(ohms(z.along()), ohms(z.across()), z.angle(), true);
      case Material.Corrugated grooves -> {
        Complex bounded = SurfaceLaw.acrossGrooves(grooves, frequency);
        Complex across =
            bounded.abs() == 0
                ? Complex.of(Double.POSITIVE_INFINITY)
                : Complex.ONE.over(bounded).minus(Complex.ONE);
        yield new Material.PrincipalImpedance(Complex.ZERO, ohms(across), grooves.angle(), true);
      }
    };
  }

  private static Material uniform(Medium medium) {
    return medium.equals(Medium.VACUUM)
        ? Material.VACUUM
        : new Material.Dielectric(
            Profile.uniform(medium.epsilon()), Profile.uniform(medium.mu()), 0, 0, true);
  }

  private Complex ohms(Complex value) {
    return over(value, impedance());
  }

  private static Variation over(Variation variation, double divisor) {
    return switch (variation) {
      case Profile profile -> over(profile, divisor);
      case Variation.Formula formula ->
          new Variation.Formula(
              "(" + formula.real() + ")/" + divisor, "(" + formula.imag() + ")/" + divisor);
    };
  }

  private static Profile over(Profile profile, double divisor) {
    return new Profile(over(profile.from(), divisor), over(profile.to(), divisor), profile.power());
  }

  /** A true division, so that the background's own ε becomes exactly 1. */
  private static Complex over(Complex value, double divisor) {
    return new Complex(value.re() / divisor, value.im() / divisor);
  }
}

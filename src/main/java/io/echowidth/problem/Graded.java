package io.echowidth.problem;

import java.util.Objects;
import java.util.Optional;

/**
 * A penetrable medium whose ε and μ vary over a solid body. The conductivity and the loss tangent
 * act as in a {@link Material.Dielectric}. Only a layer can have a {@link Profile} that is not
 * uniform. A formula is checked for gain where it is evaluated.
 */
public record Graded(
    Variation epsilon, Variation mu, double conductivity, double lossTangent, boolean allowGain)
    implements Substance {

  public Graded {
    var _ =
        new Material.Dielectric(
            profile(epsilon), profile(mu), conductivity, lossTangent, allowGain);
  }

  /** A non-magnetic medium, by expressions for the two parts of its ε. */
  public static Graded permittivity(String real, String imag) {
    return new Graded(new Variation.Formula(real, imag), Profile.uniform(Complex.ONE), 0, 0, false);
  }

  /** Empty unless a substance varies over its body, as a layer's dielectric may too. */
  public static Optional<Graded> of(Substance substance) {
    if (substance instanceof Material.Dielectric layer
        && !(layer.epsilon().isUniform() && layer.mu().isUniform())) {
      return Optional.of(
          new Graded(
              layer.epsilon(),
              layer.mu(),
              layer.conductivity(),
              layer.lossTangent(),
              layer.allowGain()));
    }
    return substance instanceof Graded graded ? Optional.of(graded) : Optional.empty();
  }

  /** Zero stands for a formula, since it suits a loss tangent of either sign. */
  private static Profile profile(Variation variation) {
    return Objects.requireNonNull(variation) instanceof Profile profile
        ? profile
        : Profile.uniform(Complex.ZERO);
  }
}

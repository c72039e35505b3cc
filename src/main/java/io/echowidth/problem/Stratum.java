package io.echowidth.problem;

/**
 * A flat layer that fills the space from a height down to the next stratum, or all beneath it.
 *
 * @param below the y of its top, in metres
 * @param substance a uniform medium; the last may also be a conductor or an isotropic impedance
 */
public record Stratum(double below, Substance substance) {
  public Stratum {
    Require.finite("below", below);
    Require.that(
        Graded.of(substance).isEmpty(),
        "a stratum must be uniform; grade it in steps, or as an object that spans a period");
    Require.that(
        !(substance instanceof Material.Resistive),
        "a stratum fills space, so it cannot be a resistive sheet; give a thin stratum a conductivity");
    Require.that(
        !(substance instanceof Material.Corrugated)
            && !(substance instanceof Material.PrincipalImpedance principal
                && !principal.along().equals(principal.across()))
            && !(substance instanceof Material.Impedance z
                && (!z.zz().equals(z.tt()) || z.zt().abs() + z.tz().abs() > 0)),
        "the impedance of a stratum must be the same in every direction");
  }

  /** Whether no field enters it. */
  public boolean isOpaque() {
    return substance instanceof Material
        && !(substance instanceof Material.Dielectric || substance instanceof Material.Tabulated);
  }
}

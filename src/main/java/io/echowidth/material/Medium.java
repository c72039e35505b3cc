package io.echowidth.material;

import io.echowidth.problem.Complex;
import io.echowidth.problem.Dispersion;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.Material;
import io.echowidth.problem.Substance;

/** A homogeneous medium at one frequency, by its relative permittivity and permeability. */
public record Medium(Complex epsilon, Complex mu) {

  public static final Medium VACUUM = new Medium(Complex.ONE, Complex.ONE);

  /**
   * A penetrable material at a frequency in Hz.
   *
   * @param fraction how far along the body, where the material is graded
   */
  public static Medium of(Substance material, double frequency, double fraction) {
    if (material instanceof Material.Dielectric dielectric) {
      return new Medium(dielectric.epsilon().at(fraction), dielectric.mu().at(fraction))
          .withLoss(dielectric.conductivity(), dielectric.lossTangent(), frequency);
    }
    if (material instanceof Material.Tabulated table) {
      return DispersionLaws.overFrequency(table, frequency);
    }
    if (material instanceof Dispersion law) {
      return DispersionLaws.at(law, frequency);
    }
    throw new IllegalArgumentException("not a penetrable material: " + material);
  }

  /** With a conductivity in S/m and a loss tangent added to its ε. */
  public Medium withLoss(double conductivity, double lossTangent, double frequency) {
    double loss =
        epsilon.re() * lossTangent
            + conductivity * FreeSpace.IMPEDANCE / FreeSpace.wavenumber(frequency);
    return new Medium(epsilon.minus(new Complex(0, loss)), mu);
  }

  /** The root kρ of k²·ε·μ − kz² that does not grow with distance. */
  public Complex transverseWavenumber(double wavenumber, double axialWavenumber) {
    double cosine = axialWavenumber / wavenumber;
    Complex root = epsilon.times(mu).minus(Complex.of(cosine * cosine)).sqrt().times(wavenumber);
    return root.im() > 0 ? root.negate() : root;
  }
}

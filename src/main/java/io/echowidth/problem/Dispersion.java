package io.echowidth.problem;

import java.util.List;

/**
 * A penetrable medium whose ε follows a law of frequency. Later releases add kinds, so give a
 * switch over it a default.
 */
public sealed interface Dispersion extends Substance {
  /** A uniform dielectric with terms added to its ε. */
  record Poles(Material.Dielectric base, List<Pole> poles) implements Dispersion {
    public Poles {
      poles = List.copyOf(poles);
      Require.that(
          base.epsilon().isUniform() && base.mu().isUniform(), "a graded medium cannot have poles");
      for (Pole pole : poles) {
        Require.passive(
            pole.hasGain(), base.allowGain(), "a negative delta or damping", "both are positive");
      }
    }
  }

  /**
   * A table that is interpolated linearly in wavelength.
   *
   * @param ofIndex whether that is done to the root n − jk of ε, and not to ε
   */
  record WavelengthTable(Material.Tabulated rows, boolean ofIndex) implements Dispersion {}

  /**
   * The index n − jk of a refractiveindex.info formula. Lengths are in metres, but the coefficients
   * are for micrometres, as the database gives them.
   *
   * @param type from 1 to 9
   * @param extinction k at increasing wavelengths, interpolated linearly; empty for no loss
   */
  record IndexFormula(
      int type,
      List<Double> coefficients,
      double shortest,
      double longest,
      List<Extinction> extinction,
      boolean allowGain)
      implements Dispersion {
    public record Extinction(double wavelength, double k) {}

    public IndexFormula {
      coefficients = List.copyOf(coefficients);
      extinction = List.copyOf(extinction);
      Require.that(type >= 1 && type <= 9, "there is no formula " + type + "; they are 1 to 9");
      int most = type < 7 ? Integer.MAX_VALUE : type == 8 ? 4 : 6;
      Require.that(!coefficients.isEmpty(), "a formula needs coefficients");
      Require.that(
          coefficients.size() <= most, "formula " + type + " has only " + most + " coefficients");
      coefficients.forEach(each -> Require.finite("each coefficient", each));
      Require.that(
          shortest > 0 && longest >= shortest,
          "the wavelength range must be positive and increase");
      for (int i = 1; i < extinction.size(); i++) {
        Require.that(
            extinction.get(i).wavelength() > extinction.get(i - 1).wavelength(),
            "the wavelengths of k must increase");
      }
    }
  }
}

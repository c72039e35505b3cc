package io.echowidth.report;

import io.echowidth.io.results.Figures;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Dispersion;
import io.echowidth.problem.Graded;
import io.echowidth.problem.Material;
import io.echowidth.problem.Pole;
import io.echowidth.problem.Profile;
import io.echowidth.problem.Substance;
import io.echowidth.problem.Variation;
import java.util.List;
import java.util.stream.Collectors;

/** What a legend calls a material. */
final class MaterialNames {
  private static final int LONGEST = 40;

  private MaterialNames() {}

  static String of(Substance material) {
    return switch (material) {
      case Material.Perfect perfect -> perfect == Material.Perfect.ELECTRIC ? "PEC" : "PMC";
      case Material.Dielectric medium -> dielectric(medium);
      case Graded medium ->
          medium(medium.epsilon(), medium.mu(), medium.conductivity(), medium.lossTangent());
      case Material.Tabulated table ->
          "tabulated ε from " + text(table.samples().getFirst().epsilon());
      case Dispersion.Poles law -> dielectric(law.base()) + " with " + poles(law.poles());
      case Dispersion.WavelengthTable table -> of(table.rows());
      case Dispersion.IndexFormula formula ->
          "n by formula " + formula.type() + ", from " + Figures.metres(formula.shortest());
      case Material.Resistive sheet -> "R = " + text(sheet.resistance()) + " Ω/sq";
      case Material.Impedance z ->
          z.zz().equals(z.tt()) && z.zt().abs() + z.tz().abs() == 0
              ? "Z/η₀ = " + text(z.zz())
              : "Z/η₀ = [" + pair(z.zz(), z.zt()) + "; " + pair(z.tz(), z.tt()) + "]";
      case Material.PrincipalImpedance z ->
          "Z/η₀ = (" + pair(z.along(), z.across()) + ") at " + text(z.angle()) + "°";
      case Material.Corrugated grooves ->
          "grooves " + Figures.metres(grooves.depth()) + " deep at " + text(grooves.angle()) + "°";
    };
  }

  /** Of something that fills space, where vacuum is a hole. */
  static String ofFill(Substance material) {
    return material.equals(Material.VACUUM) ? "vacuum" : of(material);
  }

  private static String dielectric(Material.Dielectric medium) {
    return medium(medium.epsilon(), medium.mu(), medium.conductivity(), medium.lossTangent());
  }

  private static String medium(
      Variation epsilon, Variation mu, double conductivity, double lossTangent) {
    boolean magnetic =
        !(mu instanceof Profile plain && plain.isUniform() && plain.from().equals(Complex.ONE));
    return "ε = "
        + text(epsilon)
        + (magnetic ? ", μ = " + text(mu) : "")
        + (conductivity != 0 ? ", σ = " + text(conductivity) + " S/m" : "")
        + (lossTangent != 0 ? ", tan δ = " + text(lossTangent) : "");
  }

  private static String poles(List<Pole> poles) {
    return poles.stream()
        .map(
            pole ->
                switch (pole) {
                  case Pole.Debye debye -> "Debye Δ = " + text(debye.delta());
                  case Pole.Drude drude -> "Drude " + Figures.hertz(drude.plasma());
                  case Pole.Lorentz lorentz -> "Lorentz " + Figures.hertz(lorentz.resonance());
                })
        .limit(3)
        .collect(Collectors.joining(", ", "", poles.size() > 3 ? " and more" : ""));
  }

  private static String pair(Complex first, Complex second) {
    return text(first) + ", " + text(second);
  }

  private static String text(Variation variation) {
    return switch (variation) {
      case Profile profile ->
          text(profile.from()) + (profile.isUniform() ? "" : " → " + text(profile.to()));
      case Variation.Formula formula -> {
        String whole =
            formula.real() + (formula.imag().equals("0") ? "" : " + j(" + formula.imag() + ")");
        yield whole.length() > LONGEST ? whole.substring(0, LONGEST - 1) + "…" : whole;
      }
    };
  }

  static String text(Complex value) {
    if (value.im() == 0) {
      return text(value.re());
    }
    String real = value.re() == 0 ? "" : text(value.re()) + (value.im() > 0 ? "+" : "");
    return real + text(value.im()) + "j";
  }

  private static String text(double value) {
    return Double.isInfinite(value) ? "∞" : Figures.round(value, 4);
  }
}

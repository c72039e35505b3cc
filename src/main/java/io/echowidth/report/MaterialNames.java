package io.echowidth.report;

import io.echowidth.io.results.Figures;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Dispersion;
import io.echowidth.problem.Material;
import io.echowidth.problem.Pole;
import io.echowidth.problem.Profile;
import io.echowidth.problem.Substance;
import java.util.List;
import java.util.stream.Collectors;

/** What a legend calls a material. */
final class MaterialNames {
  private MaterialNames() {}

  static String of(Substance material) {
    return switch (material) {
      case Material.Perfect perfect -> perfect == Material.Perfect.ELECTRIC ? "PEC" : "PMC";
      case Material.Dielectric medium -> dielectric(medium);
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

  private static String dielectric(Material.Dielectric medium) {
    boolean magnetic = !medium.mu().isUniform() || medium.mu().from().minus(Complex.ONE).abs() > 0;
    return "ε = "
        + text(medium.epsilon())
        + (magnetic ? ", μ = " + text(medium.mu()) : "")
        + (medium.conductivity() != 0 ? ", σ = " + text(medium.conductivity()) + " S/m" : "")
        + (medium.lossTangent() != 0 ? ", tan δ = " + text(medium.lossTangent()) : "");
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

  private static String text(Profile profile) {
    return text(profile.from()) + (profile.isUniform() ? "" : " → " + text(profile.to()));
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

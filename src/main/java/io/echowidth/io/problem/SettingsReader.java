package io.echowidth.io.problem;

import io.echowidth.io.text.Limits;
import io.echowidth.problem.Body;
import io.echowidth.problem.Dispersion;
import io.echowidth.problem.Graded;
import io.echowidth.problem.Material;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Settings;
import io.echowidth.problem.Substance;
import java.util.List;

/** Reads {@code solver}, and says which of its keys can have no effect on the problem. */
final class SettingsReader {
  private SettingsReader() {}

  static Settings read(Value solver, List<Body> bodies, Problem.Builder problem) {
    KeyReader keys = solver.keys(Section.SOLVER);
    Settings settings = Settings.DEFAULT;
    for (String key : Section.SOLVER.keys()) {
      if (keys.has(key)) {
        settings = with(settings, keys.get(key));
      }
    }
    for (String key : Section.SOLVER.keys()) {
      String reason = keys.has(key) ? whyIdle(key, settings.method(), bodies) : "";
      if (!reason.isEmpty()) {
        problem.notice(keys.get(key).place() + ": " + key + " has no effect " + reason);
      }
    }
    return settings;
  }

  private static Settings with(Settings settings, Value value) {
    return switch (value.key()) {
      case "method" -> settings.withMethod(value.choice(Settings.Method.values()));
      case "tolerance" -> value.checked(() -> settings.withTolerance(value.real()));
      case "segments_per_wavelength" -> settings.withSegmentsPerWavelength(value.positive());
      case "cells_across" -> settings.withCellsAcross(value.count(Limits.POINTS));
      case "testing" -> settings.withTesting(value.choice(Settings.Testing.values()));
      case "linear" -> settings.withLinear(value.choice(Settings.Linear.values()));
      case "sweep" -> settings.withSweep(value.choice(Settings.Sampling.values()));
      case "formulation" ->
          settings.withImpedanceEquation(value.choice(Settings.ImpedanceEquation.values()));
      default ->
          settings.withFactoring(
              value.text("auto, double or mixed").equalsIgnoreCase("zgesv")
                  ? Settings.Factoring.DOUBLE
                  : value.choice(Settings.Factoring.values()));
    };
  }

  private static String whyIdle(String key, Settings.Method method, List<Body> bodies) {
    if (method == Settings.Method.CLASSIC) {
      if (key.equals("cells_across")
          && bodies.stream().noneMatch(body -> isPenetrable(body.substance()))) {
        return "without a penetrable layer";
      }
      if (key.equals("formulation") && bodies.stream().noneMatch(SettingsReader::hasImpedance)) {
        return "without an impedance surface";
      }
      return key.equals("tolerance") ? "with method: classic; set segments_per_wavelength" : "";
    }
    return switch (key) {
      case "testing", "formulation" -> "unless method is classic";
      case "segments_per_wavelength", "cells_across" ->
          "with method: auto; set tolerance, or method: classic";
      default -> "";
    };
  }

  private static boolean hasImpedance(Body body) {
    Substance material = body.substance();
    return !body.sides().isEmpty()
        || !(material.equals(Material.PEC)
            || material instanceof Material.Resistive
            || isPenetrable(material));
  }

  private static boolean isPenetrable(Substance material) {
    return material instanceof Material.Dielectric
        || material instanceof Material.Tabulated
        || material instanceof Dispersion
        || material instanceof Graded;
  }
}

package io.echowidth.io.problem;

import io.echowidth.io.text.Heading;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The titles that people and instruments give to the columns of a material table. */
final class TableColumns {
  /** The names by which they are known here. The first two are what the others depend on. */
  static final List<String> NAMES =
      List.of(
          ("frequency wavelength epsilon epsilon_re epsilon_im epsilon_loss loss_tangent conductivity"
                  + " mu mu_re mu_im mu_loss mu_tangent n k")
              .split(" "));

  static final String EPSILON = "(e|eps|epsilon|ε|ϵ|permittivity)_?r?_?";
  static final String MU = "(u|mu|µ|μ|permeability)_?r?_?";
  static final String REAL = "(re|real|1|'|′|’|p|prime)";
  static final String IMAGINARY = "(i|im|imag|imaginary)";
  static final String LOSS = "(2|''|\"|″|′′|’’|”|pp|double_?prime|loss)";
  static final String TANGENT = "(loss_)?(tan|tg)_?(d|delta|δ)?";

  private static final Pattern AXIS =
      Pattern.compile(
          "(?:(frequency|freq|f|(?:photon_)?energy)|wavelength|wl|lambda|λ)(?:[,/_]+(?:in_)?(\\p{L}+))?");
  private static final Pattern PART = Pattern.compile("re|real|im|imag");

  private record Rule(String name, String titles) {}

  private static final List<Rule> RULES =
      List.of(
          new Rule("epsilon_re", EPSILON + REAL + "_?r?|dk"),
          new Rule("epsilon_im", EPSILON + IMAGINARY),
          new Rule("epsilon_loss", EPSILON + LOSS + "_?r?"),
          new Rule("mu_re", MU + REAL + "_?r?"),
          new Rule("mu_im", MU + IMAGINARY),
          new Rule("mu_loss", MU + LOSS + "_?r?"),
          new Rule("loss_tangent", TANGENT + "(_?e)?|df|" + EPSILON + LOSS + "/" + EPSILON + REAL),
          new Rule("mu_tangent", TANGENT + "_?m|" + MU + LOSS + "/" + MU + REAL),
          new Rule("conductivity", "sigma|σ"),
          new Rule("n", "refractive_index(,?_n)?"),
          new Rule("k", "kappa|κ|extinction_coefficient(,?_k)?"));

  private TableColumns() {}

  /** A title with its name made one of ours, if it is understood. */
  static Heading of(String title) {
    Heading heading = Heading.of(title);
    Matcher axis = AXIS.matcher(heading.name());
    if (axis.matches()) {
      String unit = Objects.requireNonNullElse(axis.group(2), heading.unit());
      return new Heading(
          axis.group(1) == null ? "wavelength" : "frequency",
          unit.isEmpty() && heading.name().endsWith("energy") ? "eV" : unit);
    }
    if (heading.name().equals("e") && heading.unit().equalsIgnoreCase("eV")) {
      return new Heading("frequency", "eV");
    }
    // In Re(eps), what looks like a unit is the quantity.
    String inner = heading.unit().toLowerCase(Locale.ROOT);
    String name =
        PART.matcher(heading.name()).matches() ? inner + "_" + heading.name() : heading.name();
    return new Heading(
        RULES.stream()
            .filter(rule -> name.matches(rule.titles()))
            .map(Rule::name)
            .findFirst()
            .orElse(name),
        heading.unit());
  }

  /** Whether a column only restates what others give, as instruments often add. */
  static boolean isRestated(String name, List<String> all) {
    return switch (name) {
      case "wavelength" -> all.contains("frequency");
      case "loss_tangent", "epsilon_im" -> all.contains("epsilon_loss");
      case "conductivity" ->
          Stream.of("epsilon_loss", "epsilon_im", "loss_tangent").anyMatch(all::contains);
      case "mu_tangent" -> all.contains("mu_loss") || all.contains("mu_im");
      case "mu_im" -> all.contains("mu_loss");
      case "n", "k" ->
          all.contains("epsilon_re")
              && (all.contains("epsilon_im") || all.contains("epsilon_loss"));
      default -> false;
    };
  }
}

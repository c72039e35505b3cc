package io.echowidth.io.problem;

import static io.echowidth.io.problem.TableColumns.EPSILON;
import static io.echowidth.io.problem.TableColumns.IMAGINARY;
import static io.echowidth.io.problem.TableColumns.LOSS;
import static io.echowidth.io.problem.TableColumns.MU;
import static io.echowidth.io.problem.TableColumns.REAL;
import static io.echowidth.io.problem.TableColumns.TANGENT;

import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** What other programs and the literature call our keys, columns and materials. */
final class Synonyms {
  /**
   * Words that count where {@code key} is known. They are never accepted in its place.
   *
   * @param advice what to do where the words mean something else than the key; or empty
   */
  private record Entry(String key, String words, String advice) {
    Entry(String key, String words) {
      this(key, words, "");
    }
  }

  private static final String REMARK = "remarks?|comments?|notes?|description";

  private static final List<Entry> ENTRIES =
      List.of(
          new Entry("epsilon", EPSILON + "|relative_permittivity|dielectric_constant|dk"),
          new Entry("mu", MU + "|relative_permeability"),
          new Entry(
              "index",
              "n|k|kappa|refractive_index",
              "give a refractive index n - jk as 'index', such as 1.5-0.01j"),
          new Entry("poles", "debye|drude|lorentz|dispersion", "list it under 'poles'"),
          new Entry("background", "medium|ambient|surroundings?|host"),
          new Entry(
              "strata",
              "layers?|stratum|substrates?|stack(up)?|multilayer|half_?space|soil|stratification"),
          new Entry("strata", "ground", "write 'ground_plane' for a conductor, or else 'strata'"),
          new Entry(
              "period", "pitch|periodic(ity)?|lattice(_constant)?|spacing|(unit_)?cell|grating"),
          new Entry("below", "top|y|z|level|height|interface"),
          new Entry(
              "below",
              "thickness|depth|above|bottom",
              "give the y of each stratum's top as 'below'; it reaches down to the next"),
          new Entry(
              "below",
              EPSILON + "|" + MU + "|index|n|conductivity|loss_tangent",
              "put it under 'material'"),
          new Entry(
              "bistatic",
              "orders|diffraction|efficienc(y|ies)|reflectance|transmittance|absorptance",
              "a problem with a 'period' always gives these"),
          new Entry("width", "gap(_width)?"),
          new Entry(
              "epsilon",
              "(" + EPSILON + "|" + MU + ")(" + REAL + "|" + IMAGINARY + "|" + LOSS + ")",
              "write epsilon and mu as one complex number each, such as 5-0.5j"),
          new Entry("loss_tangent", TANGENT + "|df|dissipation_factor"),
          new Entry("conductivity", "sigma|σ"),
          new Entry(
              "conductivity", "resistivity|rho", "give its reciprocal as 'conductivity', in S/m"),
          new Entry("resistance", "rs|r_s|(sheet|surface)_resistance|ohms(_per_square)?"),
          new Entry("resistance", "conductance", "give its reciprocal as 'resistance', in ohms"),
          new Entry(
              "impedance", "zs|z_s|surface_impedance", "give 'impedance', divided by 376.73 ohms"),
          new Entry("frequency", "f|frequencies"),
          new Entry("wavelength", "lambda|λ|wavelengths"),
          new Entry("objects", "bodies|body|shapes|geometry|scatterers?"),
          new Entry("excitation", "sources?|incidence|illumination"),
          new Entry("observe", "observations?|outputs?|results"),
          new Entry("solver", "settings|options"),
          new Entry("center", "centre|origin|position"),
          new Entry("radius", "r"),
          new Entry("radius", "diameter", "give half of it as 'radius'"),
          new Entry("radii", "radius|a|b|axes|semi_axes"),
          new Entry("size", "width|height|dimensions"),
          new Entry("rotate", "rotation|angle"),
          new Entry("translate", "translation|offset|shift|position"),
          new Entry("group", "layers|physical(_group)?"),
          new Entry("circle", "cylinder|disc|disk"),
          new Entry("rectangle", "square|box"),
          new Entry("polyline", "line|strip|sheet"),
          new Entry("phi", "azimuth|φ"),
          new Entry("polarization", "polarisation"),
          new Entry("strength", "amplitude|current"),
          new Entry("monostatic", "backscatter"),
          new Entry("bistatic", "far_?field|pattern"),
          new Entry("from", "start|min"),
          new Entry("to", "stop|end|max"),
          new Entry("points", "count|num"),
          new Entry("vacuum", "air|free_space"),
          new Entry("pec", "metal|conductor|perfect_conductor"),
          new Entry("name", "label|title|id"));

  private Synonyms() {}

  /** What to write for a word in lower case, among the words that are known in its place. */
  static Optional<String> hint(String word, Collection<String> known) {
    if (isRemark(word)) {
      return Optional.of("a remark goes after a #");
    }
    return ENTRIES.stream()
        .filter(entry -> known.contains(entry.key()) && word.matches(entry.words()))
        .findFirst()
        .map(entry -> entry.advice().isEmpty() ? Spelling.question(entry.key()) : entry.advice());
  }

  static boolean isRemark(String word) {
    return word.matches(REMARK);
  }
}

package io.echowidth.io.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingTest {
  @ParameterizedTest
  @CsvSource({
    "MATERIAL, sigma, conductivity",
    "MATERIAL, Permittivity, epsilon",
    "MATERIAL, eps_r, epsilon",
    "MATERIAL, mu_r, mu",
    "MATERIAL, tan_delta, loss_tangent",
    "MATERIAL, impedence, impedance",
    "PROBLEM, freq, frequency",
    "PROBLEM, ground-plane, ground_plane",
    "CIRCLE, raduis, radius",
    "ELLIPSE, radius, radii",
    "PLANE_WAVE, polarisation, polarization"
  })
  void knowsSlipsAndSynonyms(Section section, String typed, String meant) {
    assertThat(Spelling.hint(typed, section.keys())).isEqualTo("; did you mean '" + meant + "'?");
  }

  @ParameterizedTest
  @CsvSource({
    "MATERIAL, n, refractive index",
    "MATERIAL, resistivity, reciprocal",
    "MATERIAL, eps_imag, complex",
    "CIRCLE, diameter, half",
    "OBJECT, remarks, after a #"
  })
  void explainsAWordThatMeansSomethingElse(Section section, String typed, String advice) {
    assertThat(Spelling.hint(typed, section.keys())).contains(advice).doesNotContain("you mean");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pvc", "pmma", "m", "reactance", "thickness", "loss_factor"})
  void makesNoWildGuess(String typed) {
    assertThat(Spelling.hint(typed, Section.MATERIAL.keys())).isEqualTo(".");
    assertThat(Spelling.hint(typed, List.of("pec", "pmc", "vacuum"))).isEqualTo(".");
  }
}

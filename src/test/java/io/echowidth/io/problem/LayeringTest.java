package io.echowidth.io.problem;

import static io.echowidth.io.problem.ProblemFileTest.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Stratum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayeringTest {
  /** Further keys start on line 4. */
  private static final String ROD =
      """
      frequency: 1 GHz
      objects: [{circle: {center: [0, 2], radius: 1}}]
      excitation: {plane_wave: {polarization: TM, phi: 60}}
      """;

  @Test
  void lengthsAreInTheFilesUnits() {
    Problem problem =
        parse(
            ROD
                + """
                units: cm
                period: 50
                strata: [{below: 25, material: {index: 2}}, {below: -100, material: pec}]
                """);
    assertThat(problem.period()).hasValue(0.5);
    assertThat(problem.strata()).extracting(Stratum::below).containsExactly(0.25, -1.0);
    assertThat(problem.notices()).isEmpty();
    assertThat(parse(ROD + "strata: []").strata()).isEmpty();
  }

  @Test
  void bistaticWithAPeriodGetsANotice() {
    assertThat(parse(ROD + "period: 3\nobserve: {bistatic: 90}").notices())
        .singleElement()
        .asString()
        .startsWith("p.yaml:5: bistatic has no effect");
  }

  /** A semicolon stands for the end of a line. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          period: 3;solver:;  method: classic                                  | 6 | method: auto
          period: 3;taper: {from: [0, 0], to: [1, 0]}                          | 5 | no taper
          period: 3;observe:;  monostatic: 90                                  | 6 | no echo width
          period: 3;observe:;  length: 9                                       | 6 | no echo width
          period: -3                                                           | 4 | positive
          strata: {below: 0, material: pec};ground_plane: true                 | 5 | penetrable
          strata: {below: 0, material: pec};observe: {monostatic: 270}         | 5 | from above
          strata:;- {below: 0, material: vacuum};- {below: 1, material: pec}   | 6 | top down
          strata:;- {below: 0, material: pec};- {below: -1, material: vacuum}  | 6 | be the last
          strata:;- below: 0;  material: {resistance: 50}                      | 6 | resistive
          strata: {thickness: 1, material: pec}                                | 4 | top as 'below'
          strata: {below: 1, epsilon: 4}                                       | 4 | under 'material'
          layers: []                                                           | 4 | mean 'strata'
          substrate: pec                                                       | 4 | mean 'strata'
          pitch: 3                                                             | 4 | mean 'period'
          lattice: 3                                                           | 4 | mean 'period'
          period: 3;observe: {orders: 2}                                       | 5 | always gives
          """)
  void anErrorNamesTheLineAtFault(String keys, int line, String words) {
    assertThatThrownBy(() -> parse(ROD + keys.replace(';', '\n')))
        .isInstanceOf(InvalidProblemException.class)
        .hasMessageStartingWith("p.yaml:" + line + ":")
        .hasMessageContaining(words);
  }
}

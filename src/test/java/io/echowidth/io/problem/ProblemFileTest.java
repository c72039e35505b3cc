package io.echowidth.io.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.echowidth.io.text.Mutations;
import io.echowidth.io.text.TextFile;
import io.echowidth.problem.Body;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Excitation;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.Material;
import io.echowidth.problem.Observation;
import io.echowidth.problem.Placement;
import io.echowidth.problem.Point;
import io.echowidth.problem.Polarization;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Profile;
import io.echowidth.problem.Settings;
import io.echowidth.problem.Shape;
import io.echowidth.problem.Taper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemFileTest {
  /** Uses nearly every key. */
  static final String FULL =
      """
      version: 1
      units: mm
      frequency: [1.1 GHz, {from: 2e9, to: 4000 MHz, points: 3}]
      materials:
        lossy: &lossy {epsilon: 5-0.5j, mu: 2, conductivity: 0.1, loss_tangent: 0.02}
        card: {resistance: {from: 0, to: 500, power: 2}}
      objects:
        - {name: coat, circle: {center: [1, 2], radius: 30}, material: lossy}
        - {ellipse: {radii: [2, 1]}, scale: 2, rotate: 30, translate: [500, 0]}
        - {rectangle: {size: [4, 2]}, material: {impedance: {along: inf, across: 0, angle: 45}}}
        - polygon: [[0, 0], [1, 0], [0, 1]]
          sides: [pmc, {impedance: {zt: 1j, tz: 1j}}, {corrugated: {depth: 250}}]
        - {polyline: [[0, 0], [1, 1]], material: card}
        - arc: {radius: 1, from: 90, to: 0}
        - curve: {x: cos(t), y: 2*sin(t), to: 3*pi/2}
        - mesh: {nodes: [[0, 0], [1, 0]], elements: [[1, 2]]}
        - {layer: {line: [[0, 0], [9, 0]], thickness: 1}, material: {epsilon: {from: 1, to: 4}}}
        - layer: {arc: {radius: 5, from: 0, to: 90}, thickness: 1}
          material: {table: [{frequency: 5 GHz, mu: 2}, {frequency: 1 GHz, epsilon: 3}]}
      ground_plane: true
      excitation:
        plane_wave: {polarization: [TM, 45], phi: {from: 0, to: 90, step: 45}}
      observe:
        near_field: {x: {from: 0, to: 1000, points: 2}, y: [250, 500]}
        length: 2000
      taper: {from: [0, 0], to: [1000, 0]}
      solver: {tolerance: 1e-6, cells_across: 2, factorization: zgesv}
      """;

  static Problem parse(String text) {
    return ProblemFile.parse(text, "p.yaml", Path.of(""));
  }

  /** A small problem in which each given line replaces the one with its key, or is added. */
  static String with(String... lines) {
    Map<String, String> all = new LinkedHashMap<>();
    Stream.concat(
            Stream.of(
                "frequency: 1 GHz",
                "objects: [{circle: {radius: 1}}]",
                "excitation: {plane_wave: {polarization: TM, phi: 0}}"),
            Stream.of(lines))
        .forEach(
            line ->
                all.put(line.replaceFirst("(?s):.*", "").replace("wavelength", "frequency"), line));
    return String.join("\n", all.values());
  }

  @Test
  void keepsShapesInTheUsersNumbersAndConvertsTheRest() {
    Problem problem = parse(FULL);
    List<Body> bodies = problem.bodies();
    assertThat(problem.frequencies()).containsExactly(1.1e9, 2e9, 3e9, 4e9);
    assertThat(bodies.get(0).shape()).isEqualTo(new Shape.Circle(new Point(1, 2), 30));
    assertThat(bodies.get(0).origin()).isEqualTo("p.yaml:8");
    assertThat(bodies.get(1).placement()).isEqualTo(new Placement(2e-3, 30, new Point(0.5, 0)));
    assertThat(bodies.get(6).shape())
        .isEqualTo(new Shape.Formula("cos(t)", "2*sin(t)", 0, 1.5 * Math.PI));
    assertThat(problem.observation().nearField())
        .containsExactly(
            new Point(0, 0.25), new Point(1, 0.25), new Point(0, 0.5), new Point(1, 0.5));
    assertThat(problem.observation().bistatic()).isEmpty();
    assertThat(problem.observation().length()).hasValue(2);
    assertThat(problem.tapers()).containsExactly(new Taper(Point.ORIGIN, new Point(1, 0)));
    assertThat(problem.excitation())
        .isEqualTo(
            new Excitation.PlaneWave(
                List.of(Polarization.TM, Polarization.of(45)), List.of(0.0, 45.0, 90.0), 90));
    assertThat(problem.settings().factoring()).isEqualTo(Settings.Factoring.DOUBLE);
    assertThat(problem.notices()).singleElement().asString().contains("cells_across has no effect");
  }

  @Test
  void readsEachFormOfMaterial() {
    List<Body> bodies = parse(FULL).bodies();
    Complex zero = Complex.ZERO;
    assertThat(bodies.get(0).material())
        .isEqualTo(
            new Material.Dielectric(
                Profile.uniform(new Complex(5, -0.5)),
                Profile.uniform(Complex.of(2)),
                0.1,
                0.02,
                false));
    assertThat(bodies.get(2).material())
        .isEqualTo(
            new Material.PrincipalImpedance(Complex.of(Double.POSITIVE_INFINITY), zero, 45, false));
    assertThat(bodies.get(3).sides())
        .containsExactly(
            Material.PMC,
            new Material.Impedance(zero, Complex.J, Complex.J, zero, false),
            new Material.Corrugated(0.25, 0, Complex.ONE, false));
    assertThat(bodies.get(4).material())
        .isEqualTo(new Material.Resistive(new Profile(zero, Complex.of(500), 2), false));
  }

  @Test
  void stepsWithoutAccumulatedRounding() {
    assertThat(angles("{from: 0, to: 0.4, step: 0.1}")).containsExactly(0.0, 0.1, 0.2, 0.3, 0.4);
    assertThat(angles("{from: 0, to: 0.4, points: 5}")).containsExactly(0.0, 0.1, 0.2, 0.3, 0.4);
    assertThat(angles("{from: 0, to: 1, step: 0.33333334}")).hasSize(4).endsWith(1.0);
    assertThat(angles("[7, {from: 10, to: 0, step: -4}]")).containsExactly(7.0, 10.0, 6.0, 2.0);
    assertThat(
            parse(with("frequency: {from: 1 kHz, to: 1e6, points: 4, scale: log}")).frequencies())
        .containsExactly(1e3, 1e4, 1e5, 1e6);
    assertThat(parse(with("units: cm", "wavelength: [50, 2 m]")).frequencies())
        .containsExactly(2 * FreeSpace.SPEED, FreeSpace.SPEED / 2);
  }

  private static List<Double> angles(String set) {
    return parse(with("observe: {bistatic: " + set + "}")).observation().bistatic();
  }

  @Test
  void keepsTheDefaultPatternUnlessSomethingElseIsObserved() {
    assertThat(parse(with("observe: {length: 1}")).observation().bistatic()).hasSize(361);
    Observation sweep = parse(with("observe: {monostatic: 5, currents: true}")).observation();
    assertThat(sweep.bistatic()).isEmpty();
    assertThat(sweep.monostaticCurrents()).isTrue();
  }

  @Test
  void readsSources() {
    String source =
        "excitation: {voltage_source: {polarization: te, position: [50, 0], voltage: 1j}}";
    assertThat(parse(with("units: cm", source)).excitation())
        .isEqualTo(
            new Excitation.VoltageSource(List.of(Polarization.TE), new Point(0.5, 0), Complex.J));
  }

  @Test
  void saysWhenASolverKeyCanHaveNoEffect() {
    assertThat(parse(with("solver: {segments_per_wavelength: 40}")).notices())
        .singleElement()
        .asString()
        .startsWith("p.yaml:4: segments_per_wavelength has no effect");
    assertThat(
            parse(with("solver: {method: classic, tolerance: 1e-3, formulation: ibc}")).notices())
        .hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          objects: [{circle: {raduis: 1}}] | 2: unknown key 'raduis' in circle; did you mean 'radius'
          objects: [{circle: {radius: -30}}] | 2: radius must be positive, not '-30'
          objects: [{circle: {radius: 1,5}}] | decimal point
          objects: [{circle: {radius:1}}] | space after the colon
          objects: [{circle: {radius: 1, Radius: 2}}] | 2: duplicate key 'radius'
          objects: [{circle: {radius: 1}, arc: {}}] | arc cannot be given together with circle
          objects: [{circle: {radius: 1}, smooth: true}] | smooth goes only with file
          objects: [{circle: {radius: 1}, material: pecc}] | did you mean 'pec'
          objects: [{polygon: [[0, 0], [1, 1]]}] | 2: a polygon needs at least 3 points
          objects: [{file: nowhere.dat}] | 2: nowhere.dat: no such file
          objects: [{circle: {radius: 1}, material: {table: [{frequency: 2 GHz}]}}] | outside the table
          materials: {a: {epsilon: 5+1i}} | 4: epsilon = 5.0+1.0j has gain
          materials: {a: {epsilon: 2, resistance: 1}} | cannot be given together
          materials: {PEC: {epsilon: 2}} | already defined
          frequency: 1,5 GHz | 1: frequency must be
          frequency: 5 mHz | 1: frequency must be
          frequency: {from: 1, to: 2, points: 1000000} | from 1 to 100000
          observe: {bistatic: {from: 0, to: 360, step: 1e-9}} | limit of 1000000
          observe: {bistatic: {from: 350, to: 10, step: 5}} | step must be negative
          observe: {bistatic: [1, 2} | 4: not valid YAML
          excitation: {plane_wave: {polarization: TM}} | 3: plane_wave needs phi
          version: 2 | 4: version 2 needs a newer
          taper: &a [*a] | no finished anchor
          """)
  void namesThePlaceAndTheCause(String line, String message) {
    assertThatThrownBy(() -> parse(with(line)))
        .isInstanceOf(InvalidProblemException.class)
        .hasMessageStartingWith("p.yaml:")
        .hasMessageContaining(message);
  }

  @Test
  void refusesDeepNestingAndAliasBombs() {
    assertThatThrownBy(() -> parse("a: " + "[".repeat(100_000)))
        .hasMessageContaining("limit of 32");
    StringBuilder bomb = new StringBuilder("a0: &a0 [1, 1]\n");
    for (int i = 1; i < 40; i++) {
      bomb.append("a%1$d: &a%1$d [*a%2$d, *a%2$d]\n".formatted(i, i - 1));
    }
    assertThatThrownBy(() -> parse(bomb.toString())).hasMessageContaining("counting aliases");
  }

  @Test
  void readsOtherSpellingsAlike(@TempDir Path directory) throws IOException {
    String shouted =
        FULL.toUpperCase(Locale.ROOT).replace("COAT", "coat").replace("5-0.5", "5−0.5");
    Path file =
        Files.writeString(
            directory.resolve("p.yaml"), shouted.replace("\n", "\r\n"), StandardCharsets.UTF_16);
    assertThat(ProblemFile.read(file)).hasToString(parse(FULL).toString());
    String json =
        "{\n\t\"frequency\":1e9,\n\t\"objects\":\t[{\"circle\":{\"radius\":1}}],\n\t\"excitation\":"
            + " {\n\t\t\"plane_wave\":{\"polarization\":\"TM\",\"phi\":0}\n\t}\n}";
    assertThat(parse(json)).hasToString(parse(with()).toString());
  }

  @Test
  void mergesAnchoredDefaults() {
    String objects = "objects: [&a {circle: {radius: 1}, rotate: 5}, {<<: *a, rotate: 7}]";
    assertThat(parse(with(objects)).bodies())
        .extracting(body -> body.placement().rotation())
        .containsExactly(5.0, 7.0);
  }

  @Test
  void takesAFilesUnitFromTheObjectThenTheFileThenTheProblem(@TempDir Path directory)
      throws IOException {
    Files.writeString(directory.resolve("bare.csv"), "0,0\n1,0\n0,1");
    Files.writeString(directory.resolve("inch.csv"), "x (in),y (in)\n0,0\n1,0\n0,1");
    String objects = "objects: [{file: inch.csv, units: mm}, {file: inch.csv}, {file: bare.csv}]";
    Problem problem = ProblemFile.parse(with("units: cm", objects), "p.yaml", directory);
    assertThat(problem.bodies())
        .extracting(body -> body.placement().scale())
        .containsExactly(1e-3, 0.0254, 1e-2);
    assertThat(problem.notices()).singleElement().asString().contains("declares its unit as in");
  }

  @Test
  void readsAHundredThousandPointsInline() {
    String points =
        IntStream.range(0, 100_000)
            .mapToObj(i -> "[" + i + ", 0.5]")
            .collect(Collectors.joining(", "));
    assertThat(parse(with("objects: [{polyline: [" + points + "]}]")).bodies().getFirst().shape())
        .isInstanceOfSatisfying(
            Shape.Polyline.class, line -> assertThat(line.points().size()).isEqualTo(100_000));
  }

  @Test
  void survivesDamage() {
    Mutations.check(
        FULL.getBytes(StandardCharsets.UTF_8),
        "p.yaml",
        bytes -> parse(TextFile.decode(bytes, "p.yaml")));
  }
}

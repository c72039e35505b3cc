package io.echowidth.solver;

import static io.echowidth.solver.Posed.error;
import static io.echowidth.solver.Posed.far;
import static io.echowidth.solver.Posed.near;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.echowidth.Echowidth;
import io.echowidth.Options;
import io.echowidth.Scatterer;
import io.echowidth.problem.Complex;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.Point;
import io.echowidth.problem.Problem;
import io.echowidth.result.Analysis;
import io.echowidth.result.NearField;
import io.echowidth.result.Response;
import io.echowidth.result.Solution;
import io.echowidth.result.Widths;
import io.echowidth.truth.FlatLayers;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.util.DoubleComparator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bodies in strata against Sommerfeld's integral, image theory and reciprocity. */
class StrataTest {
  private static final String ABOVE = "bistatic: {from: 2, to: 178, step: 8}";
  private static final String TOLERANCE = "tolerance: 1e-5";
  private static final String GLASS = "\nstrata: [{below: 0, material: {epsilon: 2.25}}]";

  private static String line(Point at) {
    return "line_source: {polarization: [TM, TE], position: [%s, %s]}".formatted(at.x(), at.y());
  }

  private static String points(Point... at) {
    return "near_field: {points: %s}"
        .formatted(Stream.of(at).map(point -> List.of(point.x(), point.y())).toList());
  }

  /** For a source whose own is H0(kR). */
  private static Complex axial(NearField field) {
    return field
        .ez()
        .times(1 / FreeSpace.IMPEDANCE)
        .plus(field.hz().times(FreeSpace.IMPEDANCE))
        .times(-4 / Math.TAU);
  }

  static Stream<FlatLayers> layers() {
    Complex silver = new Complex(-11.7, -0.3);
    return Stream.concat(
        IntStream.range(0, 4).mapToObj(seed -> FlatLayers.random(new SplittableRandom(seed))),
        Stream.of(
            new FlatLayers(List.of(silver, Complex.of(2.25)), List.of(0.015)),
            new FlatLayers(List.of(Complex.of(12), Complex.ONE), List.of(0.147))));
  }

  @ParameterizedTest
  @MethodSource("layers")
  void aLineSourceFollowsSommerfeld(FlatLayers layers) {
    Point source = new Point(0, 0.03);
    Point[] at = {new Point(0.6, 0.12), new Point(-0.2, 0.3)};
    Solution solution =
        Posed.analysis(
                "[]\nstrata: " + layers.text(),
                line(source),
                points(at) + ", bistatic: 60",
                TOLERANCE)
            .solution();
    assertThat(solution.warnings()).isEmpty();
    for (int te = 0; te < 2; te++) {
      Response response = solution.responses().get(te);
      boolean magnetic = te == 1;
      assertThat(
              error(
                  response.nearField().stream().map(StrataTest::axial).toList(),
                  Stream.of(at).map(point -> layers.lineField(magnetic, source, point)).toList()))
          .isLessThan(1e-5);
      assertThat(Posed.power(far(response.farField()))).isZero();
    }
  }

  @Test
  void theTotalPatternOfASourceHasFresnelsReflection() {
    FlatLayers layers = new FlatLayers(List.of(new Complex(4, -1), Complex.of(2)), List.of(0.3));
    Problem problem =
        Posed.problem(
            "[]\nstrata: " + layers.text(), line(new Point(0, 0.2)), "bistatic: 30", TOLERANCE);
    Complex up = Complex.cis(Math.TAU * 0.1);
    Complex exact =
        up.plus(layers.reflection(false, Complex.of(Math.TAU * Math.sqrt(0.75))).over(up))
            .times(-Math.TAU * FreeSpace.IMPEDANCE / 4);
    assertThat(
            Echowidth.totalFarField(problem, Echowidth.solve(problem).getFirst(), 0)
                .getFirst()
                .tm()
                .over(exact)
                .minus(Complex.ONE)
                .abs())
        .isLessThan(1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {circle: {center: [0, 0.3], radius: 0.2}, material: {epsilon: 4-1j}}     | plane_wave: {polarization: [TM, TE], phi: 50, theta: 60}
          {rectangle: {center: [0, 0.1], size: [0.5, 0.2]}, material: {epsilon: {real: 3 + x, imag: -y}}} | plane_wave: {polarization: [TM, TE], phi: 1}
          {polyline: [[0, 0], [0.1, 0.3]]}                                         | line_source: {polarization: [TM, TE], position: [0.3, 0.2]}
          {circle: {center: [0, 0.3], radius: 0.2}, material: {impedance: 0.3}}    | gaussian_beam: {polarization: [TM, TE], phi: 60, waist: 3}
          {circle: {center: [0, 0.3], radius: 0.2}}                                | voltage_source: {polarization: TM, position: [0, 0.5], width: 0.1}
          """)
  void aConductingStratumIsAGroundPlane(String object, String source) {
    String observe =
        ABOVE + ", near_field: {points: [[0.4, 0.4], [-0.5, 0.1], [0, -0.1]], scattered: true}";
    Analysis layered =
        Posed.analysis(
            "[" + object + "]\nstrata: [{below: 0, material: pec}]",
            source,
            observe,
            "tolerance: 1e-4");
    List<Response> images =
        Posed.responses("[" + object + "]\nground_plane: true", source, observe, "tolerance: 1e-7");
    for (int i = 0; i < images.size(); i++) {
      Response got = layered.solution().responses().get(i);
      assertThat(error(far(got.farField()), far(images.get(i).farField())))
          .isLessThan(GradedHonestyTest.estimate(layered.solution()));
      assertThat(error(near(got), near(images.get(i)))).isLessThan(1e-4);
      if (got.widths().isPresent()) {
        Widths wanted = images.get(i).widths().orElseThrow();
        assertThat(got.widths().get())
            .usingRecursiveComparison()
            .withComparatorForType(new DoubleComparator(1e-4 * wanted.extinction()), Double.class)
            .isEqualTo(wanted);
        assertThat(layered.energyImbalance(i).orElseThrow()).isCloseTo(0, within(1e-4));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4})
  void sourceAndObserverCanChangePlaces(int seed) {
    SplittableRandom random = new SplittableRandom(seed + 10);
    String scene =
        "[{ellipse: {center: [0, %s], radii: [0.2, 0.12]}, rotate: 30, material: %s}]\nstrata: %s"
            .formatted(
                random.nextDouble(-0.2, 0.2),
                seed % 2 == 0 ? "pec" : "{epsilon: 3}",
                FlatLayers.random(random).text());
    Point one = new Point(0.4, 0.2);
    Point other = new Point(-0.4, -0.02);
    List<Response> forth = Posed.responses(scene, line(one), points(other), "tolerance: 1e-4");
    List<Response> back = Posed.responses(scene, line(other), points(one), "tolerance: 1e-4");
    List<Response> waves =
        Posed.responses(
            scene,
            "plane_wave: {polarization: [TM, TE], phi: [40, 175]}",
            "bistatic: [40, 175]",
            TOLERANCE);
    for (int te = 0; te < 2; te++) {
      assertThat(
              error(
                  near(forth.get(te)).subList(2 + 3 * te, 3 + 3 * te),
                  near(back.get(te)).subList(2 + 3 * te, 3 + 3 * te)))
          .isLessThan(1e-4);
      assertThat(
              error(
                  far(waves.get(2 * te).farField().subList(1, 2)),
                  far(waves.get(2 * te + 1).farField().subList(0, 1))))
          .isLessThan(1e-5);
    }
  }

  @Test
  void aGrooveInAConductorLosesNothing() {
    Analysis analysis =
        Posed.analysis(
            "[{rectangle: {center: [0, -0.2], size: [0.6, 0.4]}, material: vacuum}]\nstrata: [{below: 0, material: pec}]",
            "plane_wave: {polarization: [TM, TE], phi: 70, theta: 65}",
            ABOVE,
            TOLERANCE);
    assertThat(analysis.solution().warnings()).isEmpty();
    for (Response response : analysis.solution().responses()) {
      Widths widths = response.widths().orElseThrow();
      assertThat(widths.scattering())
          .isGreaterThan(0.01)
          .isCloseTo(widths.extinction(), within(1e-5));
    }
  }

  @Test
  void aFinerGridDoesNotSpoilTheEchoOfFaintWires() {
    String scene =
        """
        [{circle: {center: [0, 1.125], radius: 0.00055}, material: {epsilon: 4-0.2j}},
         {circle: {center: [0.187, 1.125], radius: 0.00055}, material: {epsilon: 4-0.2j}}]
        strata: [{below: 0, material: {epsilon: 5-1j}}]""";
    String wave = "plane_wave: {polarization: TM, phi: 90, theta: 40}";
    String angles = "bistatic: [10, 50, 90, 130, 170]";
    // The point makes the first mesh so poor that the grid is asked for far more.
    Analysis pressed =
        Posed.analysis(
            scene, wave, angles + ", near_field: {points: [[0, 1.612]]}", "tolerance: 1e-5");
    Analysis plain = Posed.analysis(scene, wave, angles, "tolerance: 1e-6");
    assertThat(pressed.solution().warnings()).isEmpty();
    assertThat(Runs.error(pressed, plain, 0))
        .isLessThan(Runs.estimate(pressed, 0) + Runs.estimate(plain, 0));
  }

  @Test
  void onlyTheObjectsCountInTheAbsorptionWidth() {
    String soil = "\nstrata: [{below: 0, material: {epsilon: 9-2j}}]";
    String wave = "plane_wave: {polarization: TM, phi: 70}";
    Analysis pipe =
        Posed.analysis(
            "[{circle: {center: [0, -0.1], radius: 0.2}}]" + soil, wave, ABOVE, TOLERANCE);
    assertThat(pipe.solution().responses().getFirst().widths().orElseThrow().absorption()).isZero();
    assertThat(pipe.energyImbalance(0).orElseThrow()).isCloseTo(0, within(1e-4));
    assertThat(pipe.solution().responses().getFirst().currents())
        .isNotEmpty()
        .allMatch(current -> current.body() == 0);
  }

  @Test
  void aDipoleOverAConductingStratumHasItsImage() {
    String dipole = "dipole: {position: [0.3, 0.2], moment: [1, 2, 3]}";
    String observe = "pattern_3d: {theta: [50, 90], phi: [20, 100, 250]}";
    Function<String, List<Complex>> pattern =
        ground ->
            Posed.analysis(
                    "[{circle: {center: [0, 0.2], radius: 0.1}}]\n" + ground,
                    dipole,
                    observe,
                    "tolerance: 1e-4")
                .pattern3d()
                .stream()
                .flatMap(field -> Stream.of(field.eTheta(), field.ePhi()))
                .toList();
    assertThat(
            error(
                pattern.apply("strata: [{below: 0, material: pec}]"),
                pattern.apply("ground_plane: true")))
        .isLessThan(1e-4);
  }

  @Test
  void aKeptScattererTakesASourceBeyondItsCell() {
    String rod = "[{circle: {center: [0, 0.1], radius: 0.2}}]" + GLASS;
    Problem beside = Posed.problem(rod, line(new Point(1, 0.6)), ABOVE, TOLERANCE);
    try (Scatterer kept =
        new Scatterer(
            Posed.problem(rod, line(new Point(0.3, 0.1)), ABOVE, TOLERANCE),
            FreeSpace.SPEED,
            Options.DEFAULT)) {
      var _ = kept.solve();
      Response again = kept.solve(beside.source(), beside.observation()).responses().getFirst();
      assertThat(
              error(
                  far(again.farField()),
                  far(Echowidth.solve(beside).getFirst().responses().getFirst().farField())))
          .isLessThan(1e-8);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {below: 0, material: {epsilon: -0.8-0.01j}}, {below: -0.03, material: vacuum} | backward wave
          {below: 0, material: {epsilon: -2, mu: -1.5}}                                 | negative index
          {below: 0, material: pec}, {below: -1, material: vacuum}                      | must be the last
          {below: 0, material: vacuum}, {below: 1, material: pec}                       | from the top down
          {below: 0, material: {resistance: 50}}                                        | resistive sheet
          {below: 0, material: {epsilon: {real: 2 - y}}}                                | must be uniform
          {below: 0, material: {impedance: {zz: 1, tt: 2}}}                             | same in every direction
          """)
  void whatCannotWorkIsRefused(String strata, String reason) {
    assertThatThrownBy(
            () ->
                Posed.analysis(
                    "[{circle: {center: [0, 0.03], radius: 0.02}}]\nstrata: [" + strata + "]",
                    "plane_wave: {polarization: TE, phi: 70}",
                    ABOVE,
                    ""))
        .isInstanceOf(InvalidProblemException.class)
        .hasMessageContaining(reason);
  }
}

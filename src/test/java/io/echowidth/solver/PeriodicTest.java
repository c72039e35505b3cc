package io.echowidth.solver;

import static io.echowidth.solver.Posed.error;
import static io.echowidth.solver.Posed.near;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.echowidth.Echowidth;
import io.echowidth.Options;
import io.echowidth.Scatterer;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Excitation;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.Observation;
import io.echowidth.problem.Polarization;
import io.echowidth.problem.Problem;
import io.echowidth.result.Analysis;
import io.echowidth.result.Current;
import io.echowidth.result.Diffraction;
import io.echowidth.result.Order;
import io.echowidth.result.Response;
import io.echowidth.truth.FlatLayers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Periodic bodies against closed forms, and against the properties that any exact solution has. */
class PeriodicTest {
  private static final double TOLERANCE = 1e-5;

  private static Analysis solve(
      String objects, double period, String more, double phi, double theta, String observe) {
    Analysis analysis =
        Posed.analysis(
            "[%s]\nperiod: %s\n%s".formatted(objects, period, more),
            "plane_wave: {polarization: [TM, TE], phi: %s, theta: %s}".formatted(phi, theta),
            observe,
            "tolerance: " + TOLERANCE);
    assertThat(analysis.solution().warnings()).allMatch(warning -> warning.contains("no effect"));
    return analysis;
  }

  private static Analysis solve(
      String objects, double period, String more, double phi, double theta) {
    return solve(objects, period, more, phi, theta, "near_field: {points: [[0, 2]]}");
  }

  private static List<Order> orders(Analysis analysis, int response) {
    return analysis.diffraction(response).orElseThrow().orders();
  }

  private static List<Complex> amplitudes(List<Order> orders) {
    return orders.stream().flatMap(order -> Stream.of(order.tm(), order.te())).toList();
  }

  private static Order order(Analysis analysis, int response, boolean transmitted, int number) {
    return orders(analysis, response).stream()
        .filter(order -> order.transmitted() == transmitted && order.number() == number)
        .findFirst()
        .orElseThrow();
  }

  /** Lossless, and as wide as a period or wider. Each object ends with SHIFT. */
  private record Scene(String objects, double period, String strata, double phi, double theta) {
    static Scene of(int seed) {
      SplittableRandom random = new SplittableRandom(seed);
      List<String> shapes =
          List.of(
              "{circle: {radius: 0.27}, material: {epsilon: 4}SHIFT}",
              "{ellipse: {radii: [0.7, 0.1]}, rotate: 20, material: {epsilon: 2, mu: 1.5}SHIFT}",
              "{polyline: [[-0.6, -0.2], [0.1, 0.1], [0.5, 0.15]]SHIFT}",
              "{rectangle: {size: [0.3, 0.4]}, material: {impedance: 0.5j}SHIFT}",
              "{rectangle: {size: [3, 0.2]}, material: {epsilon: 3}SHIFT}, {circle: {center: [0, 0.1], radius: 0.15}SHIFT}",
              "{polygon: [[-0.3, -0.1], [0.3, -0.1], [0.1, 0.3]], material: {epsilon: {real: 3 + x - y}}SHIFT}");
      List<String> strata =
          List.of(
              "",
              "strata: [{below: 0, material: {epsilon: 2.25}}]",
              "ground_plane: true",
              "strata: [{below: -0.5, material: {epsilon: 3}}, {below: -0.7, material: vacuum}]");
      return new Scene(
          shapes.get(seed % shapes.size()),
          random.nextDouble(0.7, 1.4),
          strata.get(random.nextInt(strata.size())),
          random.nextDouble(20, 160),
          random.nextBoolean() ? 90 : random.nextDouble(40, 80));
    }

    String at(double x) {
      return objects.replace("SHIFT", ", translate: [%s, 0]".formatted(x));
    }

    Analysis solved() {
      return solve(at(0), period, strata, phi, theta);
    }
  }

  static IntStream seeds() {
    return IntStream.range(0, 6);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aShiftOnlyTurnsThePhasesAndNoPowerIsLost(int seed) {
    Scene scene = Scene.of(seed);
    Analysis one = scene.solved();
    Analysis shifted = solve(scene.at(7.3), scene.period, scene.strata, scene.phi, scene.theta);
    for (int te = 0; te < 2; te++) {
      List<Complex> turned = new ArrayList<>();
      for (Order order : orders(one, te)) {
        Complex phase = Complex.cis(Math.TAU * order.number() * 7.3 / scene.period);
        turned.addAll(List.of(order.tm().times(phase), order.te().times(phase)));
      }
      assertThat(error(amplitudes(orders(shifted, te)), turned)).isLessThan(TOLERANCE);
      Diffraction diffraction = one.diffraction(te).orElseThrow();
      assertThat(diffraction.reflectance() + diffraction.transmittance())
          .isCloseTo(1, within(TOLERANCE));
      assertThat(diffraction.absorptance()).isZero();
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aDoubledPeriodAddsOnlyEmptyOrders(int seed) {
    Scene scene = Scene.of(seed + 6);
    String observe = "near_field: {points: [[0.11, 0.45], [-3.2, 0.6], [0.4, 3], [5, -1.5]]}";
    Analysis single =
        solve(scene.at(0), scene.period, scene.strata, scene.phi, scene.theta, observe);
    // All copies of an object lie under those of a later one.
    String[] parts = scene.objects.split("(?<=SHIFT}), ", -1);
    String twice =
        Stream.of(parts)
            .map(
                part ->
                    part.replace("SHIFT", "")
                        + ", "
                        + part.replace("SHIFT", ", translate: [%s, 0]".formatted(scene.period)))
            .collect(Collectors.joining(", "));
    Analysis doubled =
        solve(twice, 2 * scene.period, scene.strata, scene.phi, scene.theta, observe);
    for (int te = 0; te < 2; te++) {
      List<Complex> wanted = new ArrayList<>();
      for (Order order : orders(doubled, te)) {
        wanted.addAll(
            order.number() % 2 == 0
                ? amplitudes(List.of(order(single, te, order.transmitted(), order.number() / 2)))
                : List.of(Complex.ZERO, Complex.ZERO));
      }
      assertThat(error(amplitudes(orders(doubled, te)), wanted)).isLessThan(TOLERANCE);
      assertThat(
              error(
                  near(doubled.solution().responses().get(te)),
                  near(single.solution().responses().get(te))))
          .isLessThan(10 * TOLERANCE);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aWaveSentBackAlongAnOrderIsAsEfficient(int seed) {
    Scene scene = Scene.of(seed + 12);
    String lossy =
        scene.at(0) + ", {circle: {center: [0.2, 0.5], radius: 0.1}, material: {epsilon: 3-2j}}";
    Analysis forth = solve(lossy, scene.period, scene.strata, scene.phi, 90);
    for (int te = 0; te < 2; te++) {
      Order order = orders(forth, te).getFirst();
      Analysis back = solve(lossy, scene.period, scene.strata, order.phi(), 90);
      assertThat(order(back, te, false, order.number()).efficiency())
          .isCloseTo(order.efficiency(), within(TOLERANCE));
      assertThat(forth.diffraction(te).orElseThrow().absorptance()).isPositive();
      assertThat(forth.energyImbalance(te).orElseThrow()).isCloseTo(0, within(10 * TOLERANCE));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void flatLayersFollowFresnelWhetherTheyAreStrataOrObjects(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    FlatLayers layers = FlatLayers.random(random);
    double phi = random.nextDouble(5, 175);
    String likeTheTop =
        "{rectangle: {center: [0, -0.01], size: [5, 0.02]}, material: {epsilon: %s}}"
            .formatted(layers.permittivities().getFirst());
    for (String objects : List.of("", likeTheTop)) {
      Analysis analysis = solve(objects, 1.3, "strata: " + layers.text(), phi, 90);
      for (int te = 0; te < 2; te++) {
        Order specular = order(analysis, te, false, 0);
        Complex exact =
            layers.reflection(te == 1, Complex.of(Math.TAU * Math.cos(Math.toRadians(phi))));
        assertThat(specular.tm().plus(specular.te()).minus(exact).abs()).isLessThan(TOLERANCE);
        assertThat(specular.phi()).isCloseTo(180 - phi, within(1e-9));
      }
    }
  }

  @Test
  void aConicalWaveOnGlassSplitsIntoFresnelsTwo() {
    double theta = Math.toRadians(50);
    double phi = Math.toRadians(40);
    double cos = Math.sin(theta) * Math.sin(phi);
    FlatLayers glass = new FlatLayers(List.of(Complex.of(2.25)), List.of());
    Complex along = Complex.of(Math.TAU * Math.sqrt(1 - cos * cos));
    // The part of a TM wave's E that lies in the plane of incidence.
    double share = Math.pow(Math.cos(theta) * Math.sin(phi), 2) / (1 - cos * cos);
    Diffraction tm = solve("", 0.4, "strata: " + glass.text(), 40, 50).diffraction(0).orElseThrow();
    assertThat(tm.reflectance())
        .isCloseTo(
            share * glass.reflection(true, along).absSquared()
                + (1 - share) * glass.reflection(false, along).absSquared(),
            within(1e-8));
    assertThat(tm.transmittance()).isCloseTo(1 - tm.reflectance(), within(1e-8));
  }

  @ParameterizedTest
  @CsvSource({"1, ''", "0.5, 'strata: [{below: -0.1, material: {epsilon: 4}}]'"})
  void anAnomalyIsTheLimitOfItsNeighbourhood(double period, String strata) {
    String rod = "{circle: {radius: 0.2}, material: {epsilon: 6}}";
    Analysis at = solve(rod, period, strata, 90, 90);
    Analysis below = solve(rod, period * (1 - 1e-14), strata, 90, 90);
    for (int te = 0; te < 2; te++) {
      assertThat(orders(at, te)).hasSize(2);
      assertThat(error(amplitudes(orders(at, te)), amplitudes(orders(below, te))))
          .isLessThan(2 * TOLERANCE);
    }
  }

  /** Lamb's static result: the grid is an inductance. */
  @Test
  void aFineGridOfStripsIsAnInductance() {
    double period = 0.01;
    double reactance = period * Math.log(1 / Math.sin(Math.PI * 0.3 / 2));
    Order through =
        order(solve("{polyline: [[0, 0], [0.003, 0]]}", period, "", 90, 90), 0, true, 0);
    Complex exact = new Complex(0, 2 * reactance).over(new Complex(1, 2 * reactance));
    assertThat(through.tm().over(exact).minus(Complex.ONE).abs()).isLessThan(1e-4);
  }

  @Test
  void aSalisburyScreenAbsorbsEverything() {
    String sheet =
        "{polyline: [[0, 0.25], [0.7, 0.25]], material: {resistance: %s}}"
            .formatted(FreeSpace.IMPEDANCE);
    Analysis analysis = solve(sheet, 0.7, "ground_plane: true", 90, 90);
    for (int te = 0; te < 2; te++) {
      assertThat(analysis.diffraction(te).orElseThrow().absorptance())
          .isCloseTo(1, within(TOLERANCE));
    }
  }

  @Test
  void currentsLieOnTheObjectAsDrawnWithItsOwnPhase() {
    Response response =
        solve("{polyline: [[2, 0], [2.9, 0]]}", 0.9, "", 60, 90).solution().responses().getFirst();
    assertThat(response.currents())
        .isSortedAccordingTo(Comparator.comparingDouble(Current::distance));
    for (Current current : response.currents()) {
      Complex exact =
          Complex.cis(Math.PI * current.position().x())
              .times(2 * Math.sin(Math.PI / 3) / FreeSpace.IMPEDANCE);
      assertThat(current.position().x()).isCloseTo(2 + current.distance(), within(1e-9));
      assertThat(current.jz().over(exact).minus(Complex.ONE).abs()).isLessThan(1e-2);
    }
  }

  @Test
  void eachDirectionAndPolarizationHasItsOwnOrders() {
    String rods = "[{circle: {radius: 0.2}, material: {epsilon: 4}}]\nperiod: 1.2";
    Problem all =
        Posed.problem(
            rods, "plane_wave: {polarization: [TM, 30], phi: [40, 100]}", "", "tolerance: 1e-5");
    Analysis together = Echowidth.analyze(all, Options.DEFAULT).getFirst();
    Analysis alone = solve("{circle: {radius: 0.2}, material: {epsilon: 4}}", 1.2, "", 100, 90);
    assertThat(error(amplitudes(orders(together, 1)), amplitudes(orders(alone, 0))))
        .isLessThan(TOLERANCE);
    assertThat(together.diffraction(3).orElseThrow().reflectance())
        .isCloseTo(
            0.75 * alone.diffraction(0).orElseThrow().reflectance()
                + 0.25 * alone.diffraction(1).orElseThrow().reflectance(),
            within(TOLERANCE));
    try (Scatterer kept = new Scatterer(all, FreeSpace.SPEED, Options.DEFAULT)) {
      var _ = kept.solve();
      Analysis again =
          kept.analyze(
              new Excitation.PlaneWave(List.of(Polarization.TM), List.of(40.0), 90),
              Observation.NONE);
      assertThat(error(amplitudes(orders(again, 0)), amplitudes(orders(together, 0))))
          .isLessThan(TOLERANCE);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          line_source: {polarization: TM, position: [0, 1]} |                |                 | does not repeat
          plane_wave: {polarization: TM, phi: 0}            |                |                 | from above
          plane_wave: {polarization: TM}                    | monostatic: 40 |                 | no echo width
          plane_wave: {polarization: TM, phi: 50}           |                | method: classic | method: auto
          """)
  void whatCannotWorkIsRefused(String source, String observe, String solver, String reason) {
    assertThatThrownBy(
            () ->
                Posed.problem(
                    "[{circle: {radius: 0.2}}]\nperiod: 1",
                    source,
                    Objects.toString(observe, ""),
                    Objects.toString(solver, "")))
        .isInstanceOf(InvalidProblemException.class)
        .hasMessageContaining(reason);
  }
}

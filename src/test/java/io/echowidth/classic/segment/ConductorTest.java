package io.echowidth.classic.segment;

import static io.echowidth.classic.segment.Cases.BOTH;
import static io.echowidth.classic.segment.Cases.ROUND;
import static io.echowidth.classic.segment.Cases.density;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.echowidth.field.source.PlaneWave;
import io.echowidth.formulation.Fields;
import io.echowidth.formulation.LinearSystem;
import io.echowidth.linalg.dense.DenseSolver;
import io.echowidth.parallel.Workers;
import io.echowidth.problem.Complex;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.Material;
import io.echowidth.problem.Problem;
import io.echowidth.result.NearField;
import io.echowidth.result.Response;
import io.echowidth.result.Solution;
import io.echowidth.special.simd.KernelChoice;
import io.echowidth.truth.CircleSeries;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConductorTest {
  private static final String FINNED =
      "[{polygon: [[0, 0], [0.7, 0.1], [0.2, 0.6]]}, {polyline: [[0.7, 0.1], [1.1, 0.5]]},"
          + " {polyline: [[1.2, -0.2], [0.7, 0.1]], material: {resistance: 100+50j}}]";

  private static CircleSeries conductor(double ka, double theta) {
    return new CircleSeries(1, theta).core(Material.PEC, ka / (2 * Math.PI));
  }

  @ParameterizedTest
  @ValueSource(strings = {"galerkin", "pulse"})
  void circleConvergesToItsSeriesAtSecondOrder(String testing) {
    CircleSeries series = conductor(4, 90);
    String circle = Cases.circle(4, "pec");
    Solution coarse = Cases.solve(circle, BOTH, ROUND, density(20) + ", testing: " + testing);
    Solution fine = Cases.solve(circle, BOTH, ROUND, density(40) + ", testing: " + testing);
    assertThat(fine.warnings()).isEmpty();
    for (int i = 0; i < 2; i++) {
      Response response = fine.responses().get(i);
      assertThat(series.error(response)).isLessThan(testing.equals("pulse") ? 3e-3 : 1e-3);
      assertThat(series.error(coarse.responses().get(i)) / series.error(response))
          .isBetween(3.5, 5.0);
      assertThat(Cases.currentError(response, series)).isLessThan(6e-3);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 0.1})
  void smallCircleKeepsItsShape(double ka) {
    Solution solution = Cases.solve(Cases.circle(ka, "pec"), BOTH, ROUND, density(20));
    assertThat(solution.warnings()).isEmpty();
    for (Response response : solution.responses()) {
      assertThat(conductor(ka, 90).error(response)).isLessThan(6e-3);
    }
  }

  @Test
  void obliqueWaveAndNearFieldsMatchTheSeries() {
    double radius = 3 / (2 * Math.PI);
    String points = "[[%s, %s], [0.5, 0.1], [-2, 1]]".formatted(0.6 * radius, 0.8 * radius);
    Response response =
        Cases.solve(
                Cases.circle(3, "pec"),
                "plane_wave: {polarization: 30, phi: 70, theta: 50}",
                ROUND + ", near_field: {points: " + points + "}",
                density(40))
            .responses()
            .getFirst();
    CircleSeries series = conductor(3, 50);
    assertThat(series.error(response)).isLessThan(2e-3);
    assertThat(Cases.currentError(response, series)).isLessThan(5e-3);
    assertThat(Cases.nearError(response, series)).isLessThan(1e-2);
  }

  @Test
  void fieldVanishesInsideAndOnlyThere() {
    String objects =
        "[{rectangle: {size: [2, 2]}}, {circle: {center: [1, 0], radius: 0.5}, material: vacuum}]";
    // The second point lies between the hollow and its chord, and the third is a corner.
    String points = "[[0, 0], [%s, %s], [1, 1]]".formatted(1 - 0.49999 * 0.8, 0.49999 * 0.6);
    List<NearField> fields =
        Cases.solve(
                objects,
                "plane_wave: {polarization: TE, phi: 0}",
                "near_field: {points: " + points + "}",
                density(20))
            .responses()
            .getFirst()
            .nearField();
    assertThat(fields.get(0).hz()).isEqualTo(Complex.ZERO);
    assertThat(fields.get(1).hz().abs() * FreeSpace.IMPEDANCE).isBetween(0.3, 6.0);
    assertThat(fields.get(2).ex().isFinite()).isTrue();
  }

  @Test
  void stripConvergesAtFirstOrder() {
    String strip = "[{polyline: [[-0.5, 0], [0.5, 0]]}]";
    List<Solution> runs =
        Stream.of(20, 40, 80).map(n -> Cases.solve(strip, BOTH, ROUND, density(n))).toList();
    for (int i = 0; i < 2; i++) {
      List<Complex> middle = Cases.pattern(runs.get(1).responses().get(i));
      double before = Cases.error(Cases.pattern(runs.get(0).responses().get(i)), middle);
      double after = Cases.error(Cases.pattern(runs.get(2).responses().get(i)), middle);
      assertThat(before / after).isBetween(1.8, 2.4);
    }
  }

  @ParameterizedTest
  @CsvSource({"TM, galerkin, 3e-3", "TE, galerkin, 1e-10", "TE, pulse, 5e-3"})
  void junctionsAreReciprocalAndConserveEnergy(String polarization, String testing, double limit) {
    Solution solution =
        Cases.solve(
            FINNED,
            "plane_wave: {polarization: " + polarization + ", phi: [20, 250]}",
            "bistatic: [20, 250]",
            density(40) + ", testing: " + testing);
    List<Complex> there = Cases.pattern(solution.responses().get(0)).subList(2, 4);
    List<Complex> back = Cases.pattern(solution.responses().get(1)).subList(0, 2);
    assertThat(Cases.error(there, back)).isLessThan(limit);
    for (Response response : solution.responses()) {
      assertThat(response.widths().orElseThrow().absorption()).isPositive();
      assertThat(Cases.imbalance(response)).isLessThan(Math.max(limit, 1e-6));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"galerkin", "pulse"})
  void currentIsConservedAtEveryNode(String testing) {
    Problem problem = Cases.problem(FINNED, BOTH, ROUND, "testing: " + testing);
    SegmentFormulation formulation = Cases.formulation(problem, Fields.TE, KernelChoice.best());
    try (LinearSystem system =
        new LinearSystem(formulation, new DenseSolver(formulation), new Workers(1), () -> {})) {
      SegmentCurrents currents =
          (SegmentCurrents) system.probe(List.of(new PlaneWave(30, 0, 1))).getFirst();
      SegmentMesh mesh = formulation.mesh;
      Map<Integer, List<Complex>> inflows = new HashMap<>();
      for (int i = 0; i < mesh.size(); i++) {
        for (int side = -1; side <= 1; side += 2) {
          inflows
              .computeIfAbsent(mesh.node(i, side), node -> new ArrayList<>())
              .add(currents.at(i, side).jt().times(side));
        }
      }
      for (List<Complex> arms : inflows.values()) {
        assertThat(arms.stream().reduce(Complex.ZERO, Complex::plus).abs()).isLessThan(1e-13);
      }
      assertThat(inflows.values())
          .filteredOn(arms -> arms.size() == 4)
          .singleElement()
          .matches(arms -> arms.stream().allMatch(current -> current.abs() > 0.01));
    }
  }

  @Test
  void sheetThatBarelyCutsAShellLeavesNoCoincidentSegments() {
    String objects =
        "[{arc: {radius: 0.5, from: 10, to: 170}}, {polyline: [[-0.4, %1$s], [0.4, %1$s]]}]";
    Solution fine = Cases.solve(objects.formatted(0.4998), BOTH, ROUND, density(80));
    Solution coarse = Cases.solve(objects.formatted(0.4998), BOTH, ROUND, density(20));
    assertThat(coarse.warnings()).allMatch(text -> text.contains("error of the far field is 5."));
    for (int i = 0; i < 2; i++) {
      assertThat(
              Cases.error(
                  Cases.pattern(coarse.responses().get(i)), Cases.pattern(fine.responses().get(i))))
          .isLessThan(0.05);
    }
  }

  @Test
  void randomBodiesAreReciprocalWhereverTheyLie() {
    SplittableRandom random = new SplittableRandom(7);
    for (int trial = 0; trial < 8; trial++) {
      List<String> objects = new ArrayList<>();
      for (String shape :
          List.of(
              "ellipse: {radii: [0.4, 0.2]}",
              "rectangle: {size: [0.5, 0.3]}",
              "arc: {radius: 0.5, from: 0, to: 200}")) {
        objects.add(
            "{%s, rotate: %s, translate: [%s, %s]}"
                .formatted(
                    shape, random.nextDouble(360), random.nextDouble(0.5), random.nextDouble(0.5)));
      }
      Solution solution =
          Cases.solve(
              objects + "\nground_plane: " + (trial % 2 == 0),
              "plane_wave: {polarization: TE, phi: [20, 130]}",
              "bistatic: [20, 130]",
              density(20));
      Complex there = solution.responses().get(0).farField().get(1).te();
      Complex back = solution.responses().get(1).farField().get(0).te();
      assertThat(there.minus(back).abs()).isLessThan(1e-10);
      assertThat(Cases.imbalance(solution.responses().get(0))).isLessThan(1e-5);
    }
  }

  @Test
  void sheetsDrawnEitherWayScatterAlike() {
    String forward =
        "[{polyline: [[-0.6, 0], [0, 0], [0.4, 0.3]]}, {polyline: [[0, 0], [0, 0.5]]}]";
    String mixed =
        "[{mesh: {nodes: [[0, 0], [-0.6, 0], [0.4, 0.3], [0, 0.5]],"
            + " elements: [[4, 1], [3, 1], [2, 1]]}}]";
    for (String testing : List.of("testing: galerkin", "testing: pulse")) {
      Response one = Cases.solve(forward, BOTH, ROUND, testing).responses().getLast();
      Response other = Cases.solve(mixed, BOTH, ROUND, testing).responses().getLast();
      assertThat(Cases.error(Cases.pattern(one), Cases.pattern(other))).isLessThan(1e-7);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"galerkin", "pulse"})
  void resistiveShellMatchesItsSeries(String testing) {
    CircleSeries series =
        new CircleSeries(1, 90).core(Material.VACUUM, 0.5).shell(new Complex(200, -100));
    String shell = Cases.circle(Math.PI, "{resistance: 200-100j}");
    for (Response response :
        Cases.solve(shell, BOTH, ROUND, density(40) + ", testing: " + testing).responses()) {
      assertThat(series.error(response)).isLessThan(2e-3);
      assertThat(Cases.imbalance(response)).isLessThan(2e-3);
    }
  }

  @Test
  void gradedCardIsTheLimitOfSteps() {
    List<String> steps = new ArrayList<>();
    for (int i = 0; i < 10; i++) {
      steps.add(
          "{polyline: [[%s, 0], [%s, 0]], material: {resistance: %s}}"
              .formatted(i / 10.0, (i + 1) / 10.0, 800 * Math.pow((i + 0.5) / 10, 2)));
    }
    String card =
        "[{polyline: [[0, 0], [1, 0]], material: {resistance: {from: 0, to: 800, power: 2}}}]";
    Solution graded = Cases.solve(card, BOTH, ROUND, density(40));
    Solution stepped = Cases.solve(steps.toString(), BOTH, ROUND, density(40));
    for (int i = 0; i < 2; i++) {
      assertThat(
              Cases.error(
                  Cases.pattern(graded.responses().get(i)),
                  Cases.pattern(stepped.responses().get(i))))
          .isLessThan(0.05);
    }
  }

  @Test
  void feedsDeliverThePowerThatTheyRadiate() {
    String strip = "[{polyline: [[-0.25, 0], [0.25, 0]]}]";
    String feed = "voltage_source: {polarization: [TM, TE], position: [0.001, 0], voltage: 2j}";
    for (Response response : Cases.solve(strip, feed, ROUND, density(40)).responses()) {
      double pattern = Cases.pattern(response).stream().mapToDouble(Complex::absSquared).sum() / 36;
      double radiated = 4 * pattern / (2 * Math.PI * FreeSpace.IMPEDANCE);
      // The TM feed is a field on one segment, and its admittance is per unit of that length.
      double width = response.polarization().te() == 0 ? 1.0 / 40 : 1;
      double delivered = 4 * width * response.admittance().orElseThrow().re();
      assertThat(radiated / delivered).isCloseTo(1, within(2e-3));
    }
  }

  @Test
  void monopoleHasTwiceTheAdmittanceOfItsDipole() {
    String feed = "voltage_source: {polarization: TE, position: [0, 0]}";
    List<Complex> admittances = new ArrayList<>();
    for (String objects :
        List.of(
            "[{polyline: [[0, 0], [0, 0.6]]}]\nground_plane: true",
            "[{polyline: [[0, -0.6], [0, 0.6]]}]")) {
      Response response = Cases.solve(objects, feed, ROUND, density(20)).responses().getFirst();
      admittances.add(response.admittance().orElseThrow());
    }
    assertThat(admittances.get(0).over(admittances.get(1)).minus(Complex.of(2)).abs())
        .isLessThan(1e-8);
  }
}

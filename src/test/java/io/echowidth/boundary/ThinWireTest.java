package io.echowidth.boundary;

import static io.echowidth.boundary.Cases.circle;
import static io.echowidth.boundary.Cases.problem;
import static io.echowidth.boundary.Cases.solve;
import static org.assertj.core.api.Assertions.assertThat;

import io.echowidth.Options;
import io.echowidth.Scatterer;
import io.echowidth.problem.Body;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Excitation;
import io.echowidth.problem.Material;
import io.echowidth.problem.Point;
import io.echowidth.problem.Polarization;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Settings;
import io.echowidth.result.Run;
import io.echowidth.result.Solution;
import io.echowidth.truth.CircleSeries;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Thin wires take few unknowns, and still meet the tolerance. */
class ThinWireTest {
  @Test
  void aWireOfAGridTakesFiveUnknowns() {
    Body[] wires =
        IntStream.range(0, 20)
            .mapToObj(i -> circle(0.1 * i, 0, 0.002, Material.PEC))
            .toArray(Body[]::new);
    assertThat(solve(problem(1e-4, wires)).runs())
        .extracting(Run::unknowns)
        .containsExactly(5 * 20, 5 * 20);
  }

  @ParameterizedTest
  @EnumSource(names = {"DENSE", "DIRECT", "ITERATIVE"})
  void everySolverTakesTheHarmonicsOfDielectricWires(Settings.Linear linear) {
    Body[] wires =
        IntStream.range(0, 12)
            .mapToObj(i -> circle(0.1 * i, 0.01 * i * i, 0.002, Cases.medium(4, -0.2, 1, 0)))
            .toArray(Body[]::new);
    Excitation wave = Cases.wave(45, 20, 50);
    Solution got =
        solve(problem(1e-4, wires).excitation(wave).settings(Settings.DEFAULT.withLinear(linear)));
    assertThat(got.runs()).extracting(Run::unknowns).containsExactly(4 * 5 * 12);
    assertThat(Cases.difference(got, solve(problem(1e-9, wires).excitation(wave))))
        .isLessThan(Cases.estimate(got));
  }

  @Test
  void aKeptWireGainsFunctionsForASourceBesideIt() {
    Problem far = problem(1e-4, circle(0, 0, 0.001, Material.PEC)).build();
    Excitation near =
        new Excitation.LineSource(List.of(Polarization.TE), new Point(0.0105, 0), Complex.ONE);
    try (Scatterer kept = new Scatterer(far, far.frequencies().getFirst(), Options.DEFAULT)) {
      assertThat(kept.solve().runs().getLast().unknowns()).isEqualTo(5);
      Solution got = kept.solve(near, far.observation());
      assertThat(got.runs().getLast().unknowns()).isGreaterThan(5);
      Solution finer = solve(problem(1e-9, circle(0, 0, 0.001, Material.PEC)).excitation(near));
      assertThat(Cases.difference(got, finer)).isLessThan(Cases.estimate(got));
    }
  }

  @Test
  void anIterationThatBreaksDownOnFaintWiresIsGivenUp() {
    Body[] wires =
        IntStream.range(0, 4)
            .mapToObj(i -> Complex.cis(2 * Math.PI * (i - 1) / 3).times(i == 0 ? 0 : 0.0228))
            .map(at -> circle(at.re(), at.im(), 5.72e-4, Cases.medium(1.01, 0, 1, 0)))
            .toArray(Body[]::new);
    Problem.Builder scene = problem(1e-8, wires).excitation(Cases.wave(90, 17, 90));
    Solution dense = solve(scene);
    Solution got =
        solve(
            scene.settings(
                Settings.DEFAULT.withTolerance(1e-8).withLinear(Settings.Linear.ITERATIVE)));
    assertThat(Cases.difference(got, dense)).isLessThan(1e-8);
  }

  @Test
  void theSearchForAResonanceEndsOnAWireThatHasNone() {
    Material thin = Cases.medium(0.01, 0, 1, 0);
    Solution got =
        solve(problem(1e-8, circle(0, 0, 4.4e-4, thin)).excitation(Cases.wave(90, 170, 40)));
    assertThat(got.runs().getFirst().unknowns()).isLessThan(2000);
    assertThat(new CircleSeries(1, 40).core(thin, 4.4e-4).error(got.responses().getFirst()))
        .isLessThan(1e-8);
  }

  static IntStream seeds() {
    return IntStream.range(0, 24);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aLoneWireMeetsTheSeries(int seed) {
    RandomBodies random = new RandomBodies(seed);
    double tolerance = random.logBetween(1e-9, 1e-2);
    double theta = random.chance(0.3) ? random.between(15, 165) : 90;
    double radius = random.logBetween(1e-4, 0.015);
    Material metal = random.chance(0.5) ? Material.PEC : random.opaque();
    // Along either axis, symmetry silences every other term of the two halves.
    Excitation wave = Cases.wave(45, 45 * (seed % 3), theta);
    Solution solution = solve(problem(tolerance, circle(0, 0, radius, metal)).excitation(wave));
    assertThat(
            new CircleSeries(1, theta).core(metal, radius).error(solution.responses().getFirst()))
        .isLessThan(Cases.estimate(solution));
    assertThat(Cases.estimate(solution)).isLessThan(tolerance);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void neighboursAndTheGroundDoNotFoolTheEstimate(int seed) {
    RandomBodies random = new RandomBodies(seed);
    double radius = random.logBetween(1e-4, 0.01);
    double spacing = radius * random.logBetween(8, 60);
    Body[] wires =
        IntStream.range(0, 3)
            .mapToObj(i -> circle(spacing * i, spacing / 2 + radius, radius, Material.PEC))
            .toArray(Body[]::new);
    boolean ground = random.chance(0.5);
    Excitation wave = Cases.wave(90 * (seed % 2), random.chance(0.5) ? 90 : 30, 90);
    Solution got =
        solve(problem(random.logBetween(1e-6, 1e-3), wires).groundPlane(ground).excitation(wave));
    Solution finer = solve(problem(1e-9, wires).groundPlane(ground).excitation(wave));
    assertThat(Cases.difference(got, finer)).isLessThan(Cases.estimate(got));
    assertThat(got.warnings()).isEmpty();
  }
}

package io.echowidth.boundary;

import static io.echowidth.boundary.Cases.circle;
import static io.echowidth.boundary.Cases.problem;
import static io.echowidth.boundary.Cases.solve;
import static org.assertj.core.api.Assertions.assertThat;

import io.echowidth.problem.Body;
import io.echowidth.problem.Excitation;
import io.echowidth.problem.Material;
import io.echowidth.result.Run;
import io.echowidth.result.Solution;
import io.echowidth.truth.CircleSeries;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Thin wires take few unknowns, and still meet the tolerance. */
class ThinWireTest {
  @Test
  void aWireOfAGridTakesSixUnknownsUnderTmAndTenUnderTe() {
    Body[] wires =
        IntStream.range(0, 20)
            .mapToObj(i -> circle(0.1 * i, 0, 0.002, Material.PEC))
            .toArray(Body[]::new);
    assertThat(solve(problem(1e-4, wires)).runs())
        .extracting(Run::unknowns)
        .containsExactly(6 * 20, 10 * 20);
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

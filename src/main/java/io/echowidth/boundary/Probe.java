package io.echowidth.boundary;

import io.echowidth.field.Incident;
import io.echowidth.field.Pattern;
import io.echowidth.field.PlaneWave;
import io.echowidth.field.Radiators;
import io.echowidth.field.Window;
import io.echowidth.formulation.Fields;
import io.echowidth.formulation.Goal;
import io.echowidth.formulation.LinearSystem;
import io.echowidth.linalg.ComplexMatrix;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Chooses the far-field values whose error is estimated, and solves for their adjoints along with
 * the incident fields. A whole pattern takes four: sums over its directions with random phases,
 * whose squares add up to its L2 norm on average.
 */
final class Probe {
  private static final int SUMS = 4;
  private static final int MOST_DIRECTIONS = 48;

  /**
   * A pattern observed only in a null deeper than this, in amplitude, is measured against that
   * depth.
   */
  private static final double DEEPEST_NULL = 1e-3;

  private final BoundaryFormulation formulation;
  private final Regions regions;
  private final Tails tails;
  private final Window window;

  // The seed is fixed, so that a problem always gives the same mesh.
  private final SplittableRandom random = new SplittableRandom(1);

  Probe(BoundaryFormulation formulation, Regions regions, Tails tails) {
    this.formulation = formulation;
    this.regions = regions;
    this.tails = tails;
    window = new Window(regions.context().problem().tapers());
  }

  Estimate estimate(LinearSystem system, Goal goal) {
    List<Incident> incidents = goal.incidents();
    List<List<Double>> patterns =
        goal.bistatic().isEmpty() ? List.of() : patterns(goal.directions());
    List<List<Double>> sums = new ArrayList<>();
    for (List<Double> pattern : patterns) {
      for (int sum = 0; sum < SUMS; sum++) {
        List<Double> some = new ArrayList<>();
        for (int i = sum; i < pattern.size(); i += SUMS) {
          some.add(pattern.get(i));
        }
        sums.add(some);
      }
    }
    // By reciprocity a backscatter is its own adjoint, but not under a window or with two
    // polarizations.
    boolean selfAdjoint = window.isOpen() && regions.context().fields() != Fields.COUPLED;
    for (PlaneWave wave : selfAdjoint ? List.<PlaneWave>of() : goal.monostatic()) {
      sums.add(List.of(wave.phi()));
    }
    List<BoundaryCurrents> solved = solve(system, incidents, sums);
    system.remember(incidents, solved);

    Estimate estimate = new Estimate(tails.pieces());
    for (int i = 0; i < goal.bistatic().size(); i++) {
      Radiators radiators = solved.get(i).radiators().tapered(window);
      double typical = 0;
      for (int p = 0; p < patterns.size(); p++) {
        List<Tails.Pair> pairs = new ArrayList<>();
        for (int sum = 0; sum < SUMS; sum++) {
          pairs.add(new Tails.Pair(solved.get(i), solved.get(incidents.size() + p * SUMS + sum)));
        }
        double mean = power(radiators.patterns(patterns.get(p))) / patterns.get(p).size();
        typical = p == 0 ? mean : typical;
        measure(
            pairs,
            Math.max(mean, DEEPEST_NULL * DEEPEST_NULL * typical) * patterns.get(p).size(),
            estimate);
      }
    }
    List<Tails.Pair> pairs = new ArrayList<>();
    List<Pattern> echoes = new ArrayList<>();
    for (int i = 0; i < goal.monostatic().size(); i++) {
      BoundaryCurrents direct = solved.get(goal.bistatic().size() + i);
      pairs.add(
          new Tails.Pair(
              direct,
              selfAdjoint ? direct : solved.get(incidents.size() + patterns.size() * SUMS + i)));
      echoes.add(direct.radiators().tapered(window).pattern(goal.monostatic().get(i).phi()));
    }
    measure(pairs, power(echoes), estimate);
    return estimate;
  }

  private void measure(List<Tails.Pair> pairs, double power, Estimate estimate) {
    // An exact zero, as for a TM wave that grazes the ground, has no relative error.
    if (power != 0) {
      tails.measure(pairs, Math.sqrt(power), estimate);
    }
  }

  private static double power(List<Pattern> patterns) {
    double power = 0;
    for (Pattern pattern : patterns) {
      power += pattern.power();
    }
    return power;
  }

  /** Directions all round, and then the observed ones unless they are much the same. */
  private List<List<Double>> patterns(List<Double> observed) {
    double span = regions.wave().groundPlane() ? 180 : 360;
    List<Double> round = new ArrayList<>();
    for (int i = 0; i < MOST_DIRECTIONS; i++) {
      round.add((i + random.nextDouble()) * span / MOST_DIRECTIONS);
    }
    List<Double> visible = new ArrayList<>();
    BitSet sectors = new BitSet();
    for (double phi : observed) {
      double angle = (phi % 360 + 360) % 360;
      if (angle <= span) {
        visible.add(angle);
        sectors.set((int) (angle / span * 24) % 24);
      }
    }
    return visible.isEmpty() || sectors.cardinality() == 24
        ? List.of(round)
        : List.of(round, Goal.thin(visible, MOST_DIRECTIONS));
  }

  /** The solutions for the incident fields, then the adjoint ones for the sums. */
  private List<BoundaryCurrents> solve(
      LinearSystem system, List<Incident> incidents, List<List<Double>> sums) {
    int size = formulation.unknowns();
    int direct = incidents.size();
    try (ComplexMatrix columns = ComplexMatrix.allocate(size, direct + sums.size())) {
      for (int i = 0; i < direct; i++) {
        formulation.test(incidents.get(i), columns, i);
      }
      for (int i = 0; i < sums.size(); i++) {
        testSum(sums.get(i), columns, direct + i);
      }
      if (formulation.isSymmetric() || sums.isEmpty()) {
        system.solve(columns);
      } else {
        system.solve(columns.block(0, 0, size, direct));
        system.factorization().solveTransposed(columns.block(0, direct, size, sums.size()));
      }
      List<BoundaryCurrents> solved = new ArrayList<>();
      for (int i = 0; i < columns.columns(); i++) {
        solved.add(formulation.induce(incidents.get(Math.min(i, direct - 1)), columns, i));
      }
      return solved;
    }
  }

  private void testSum(List<Double> directions, ComplexMatrix columns, int column) {
    Fields fields = regions.context().fields();
    List<PlaneWave> real = new ArrayList<>();
    List<PlaneWave> imaginary = new ArrayList<>();
    for (double phi : directions) {
      // Phases in steps of a quarter turn let each wave join just one of two real sums.
      PlaneWave wave = new PlaneWave(phi, fields.hasTm() ? sign() : 0, fields.hasTe() ? sign() : 0);
      (random.nextBoolean() ? real : imaginary).add(wave);
    }
    int size = formulation.unknowns();
    double[] re = new double[size];
    double[] im = new double[size];
    Exposure exposure = formulation.outside();
    exposure.test(exposure.illuminate(imaginary, window), im, re);
    for (int i = 0; i < size; i++) {
      re[i] = -re[i];
    }
    exposure.test(exposure.illuminate(real, window), re, im);
    columns.setColumn(column, 0, re, im, size);
  }

  private int sign() {
    return random.nextBoolean() ? 1 : -1;
  }
}

package io.echowidth.boundary.estimate;

import io.echowidth.boundary.assembly.BoundaryMatrix;
import io.echowidth.boundary.assembly.GapAdmittance;
import io.echowidth.boundary.topology.MediumRegions;
import io.echowidth.exterior.Exterior;
import io.echowidth.field.Pattern;
import io.echowidth.field.radiation.FarFieldSum;
import io.echowidth.field.radiation.TaperWindow;
import io.echowidth.field.source.Incident;
import io.echowidth.field.source.PlaneWave;
import io.echowidth.formulation.ErrorTargets;
import io.echowidth.formulation.Fields;
import io.echowidth.formulation.LinearSystem;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.ComplexVector;
import io.echowidth.linalg.Inverse;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses the far-field values whose error is estimated, and solves for their adjoints along with
 * the incident fields. A whole pattern takes four: sums over its directions with random phases,
 * whose squares add up to its L2 norm on average.
 */
public final class AdjointErrorEstimator {

  /** The directions that the sums share. */
  private static final int MOST_DIRECTIONS = 48;

  /**
   * A pattern observed only in a null deeper than this, in amplitude, is measured against that
   * depth.
   */
  private static final double DEEPEST_NULL = 1e-3;

  /** Without a resonance, the scaled inverse magnifies nothing by more than about this. */
  private static final double ORDINARY_GAIN = 300;

  /**
   * An iteration solves the adjoints to the root of the tolerance, and to this over the root of the
   * order: a random vector has less than that of a given mode once in a thousand times.
   */
  private static final double SEED = 0.03;

  /** The factor on the error that a residual gives a few random sums. */
  private static final double REMAINDER_SAFETY = 2;

  private final BoundaryMatrix matrix;
  private final MediumRegions regions;
  private final TruncationError truncation;
  private final ContactError contacts;
  private final VolumeErrors.Terms terms;
  private final ExteriorErrors beyond;

  private final TaperWindow window;

  /** What an iteration left of the right-hand side of each solution. */
  private final IdentityHashMap<ComplexVector, ComplexVector> remainders = new IdentityHashMap<>();

  // The seed is fixed, so that a problem always gives the same mesh.
  private final SplittableRandom random = new SplittableRandom(1);

  /**
   * What the adjoints show.
   *
   * @param solutions those of the incident fields
   * @param results the error of the results, to first order
   * @param mode the error of the nearest resonance, over its distance
   * @param damping the least that this distance can be; it may cost a fill
   * @param compression the relative error that the solver gave the entries
   */
  public record Findings(
      List<ComplexVector> solutions,
      Estimate results,
      Estimate mode,
      VolumeControl volumes,
      DoubleSupplier damping,
      double compression) {
    /** The error of the results from the residual of an iteration. */
    public double iterationError() {
      return results.iteration();
    }
  }

  public AdjointErrorEstimator(BoundaryMatrix matrix) {
    this.matrix = matrix;
    regions = matrix.criteria().regions();
    truncation = new TruncationError(matrix);
    contacts = new ContactError(matrix.criteria(), matrix.space());
    terms = new VolumeErrors.Terms(matrix.volumes());
    beyond = new ExteriorErrors(matrix.exterior());
    window = new TaperWindow(regions.context().problem().tapers());
  }

  /** About the Q of the sharpest resonance that an inverse knows of, and at least 1. */
  public static double quality(Inverse inverse) {
    return Math.max(1, 1 / (ORDINARY_GAIN * inverse.reciprocalCondition()));
  }

  public Findings estimate(LinearSystem system, ErrorTargets targets) {
    List<Incident> incidents = targets.incidents();
    Optional<Exterior> periodic =
        matrix.exterior().filter(_ -> regions.context().problem().period().isPresent());
    List<List<Double>> patterns =
        (targets.bistatic().isEmpty() || periodic.isPresent())
            ? List.of()
            : patterns(targets.directions());
    Adjoints results = new Adjoints(matrix, window, random);
    List<Adjoints.Side> sides = new ArrayList<>(periodic.map(results::ofOrders).orElse(List.of()));
    patterns.forEach(pattern -> sides.addAll(results.ofPattern(pattern)));
    // By reciprocity a backscatter is its own adjoint, but not under a window or with two
    // polarizations.
    boolean selfAdjoint = window.isOpen() && regions.context().fields() != Fields.COUPLED;
    for (PlaneWave wave : selfAdjoint ? List.<PlaneWave>of() : targets.monostatic()) {
      sides.add(results.ofDirections(List.of(wave.phi())));
    }
    List<ComplexVector> adjoints =
        new ArrayList<>(sides.stream().map(Adjoints.Side::tested).toList());
    adjoints.add(NearestMode.seed(matrix.diagonal(), random));
    List<ComplexVector> solved = solve(system, incidents, adjoints);

    NearestMode mode = new NearestMode(adjoints.getLast(), matrix.diagonal(), system.inverse());
    terms.add(
        Stream.concat(solved.stream(), adjoints.stream().limit(adjoints.size() - 1L)).toList(),
        i -> i < solved.size() ? regions.parts(incidents.get(i)) : List.of());
    IntStream.range(0, sides.size())
        .forEach(i -> beyond.add(adjoints.get(i), sides.get(i).waves()));
    IntStream.range(0, solved.size())
        .forEach(i -> beyond.add(solved.get(i), matrix.arrivals(List.of(incidents.get(i)))));
    Estimate estimate = new Estimate(truncation.pieces());
    // Where a solve has stalled, the adjoints may lack just what the residual would excite.
    double missed = system.residual().missed();
    estimate.includeStall(
        missed, missed > 0 ? Math.min(1, missed * Math.sqrt(quality(system.inverse()))) : 0);
    for (int i = 0; i < targets.bistatic().size(); i++) {
      if (periodic.isPresent()) {
        measureOrders(solved.get(i), adjoints, mode, estimate);
      } else {
        measurePatterns(incidents.get(i), solved.get(i), patterns, adjoints, mode, estimate);
      }
    }
    List<TruncationError.Pair> pairs = new ArrayList<>();
    List<Pattern> echoes = new ArrayList<>();
    for (int i = 0; i < targets.monostatic().size(); i++) {
      ComplexVector x = solved.get(targets.bistatic().size() + i);
      pairs.add(
          new TruncationError.Pair(
              x, selfAdjoint ? x : adjoints.get(patterns.size() * Adjoints.SUMS + i)));
      echoes.add(
          matrix
              .radiators(x, List.of(), beyond.of(x))
              .tapered(window)
              .pattern(targets.monostatic().get(i).phi()));
    }
    measure(pairs, regions.isBare() ? echoes.size() : power(echoes), mode, estimate);
    return new Findings(
        solved,
        estimate,
        mode.uncertainty(truncation, terms),
        new VolumeControl(matrix, terms, solved.subList(0, targets.bistatic().size())),
        () -> new ModeDamping(matrix, terms).of(mode),
        system.residual().backward());
  }

  private void measureOrders(
      ComplexVector x, List<ComplexVector> adjoints, NearestMode mode, Estimate estimate) {
    List<Pattern> orders =
        beyond.of(x).orElseThrow().orders().stream()
            .map(order -> new Pattern(order.tm(), order.te()))
            .toList();
    // A good absorber's reflection is a null.
    double power = Math.max(power(orders), DEEPEST_NULL * DEEPEST_NULL);
    measure(
        adjoints.subList(0, Adjoints.SUMS).stream()
            .map(y -> new TruncationError.Pair(x, y))
            .toList(),
        power,
        mode,
        estimate);
  }

  private void measurePatterns(
      Incident incident,
      ComplexVector x,
      List<List<Double>> patterns,
      List<ComplexVector> adjoints,
      NearestMode mode,
      Estimate estimate) {

    if (!regions.radiates() || incident.gap().isPresent()) {
      // The field at the source stands in for a far field, and gives a gap's admittance.
      List<TruncationError.Pair> reaction = List.of(new TruncationError.Pair(x, x));
      double size =
          incident
              .gap()
              .map(gap -> GapAdmittance.reaction(gap, matrix, x))
              .orElseGet(() -> x.dot(matrix.rightHandSide(incident)).abs());
      // A field that has faded to nothing on its way has no error.
      size =
          Math.max(
              Double.MIN_NORMAL, Math.max(size, DEEPEST_NULL * truncation.sensitivity(reaction)));
      estimate.include(truncation.measure(reaction), truncation.sensitivity(reaction), size);
      estimate.volumes().include(terms, reaction, size);
      beyond.include(reaction, size, estimate);
      estimate.includeCoupling(mode.coupling(reaction) / size);
      estimate.includeIteration(iterationError(reaction) / size);
    }
    if (!regions.radiates()) {
      return;
    }
    FarFieldSum radiators =
        matrix.radiators(x, regions.parts(incident), beyond.of(x)).tapered(window);
    double typical = 0;
    for (int p = 0; p < patterns.size(); p++) {
      List<TruncationError.Pair> pairs = new ArrayList<>();
      for (int sum = 0; sum < Adjoints.SUMS; sum++) {
        pairs.add(new TruncationError.Pair(x, adjoints.get(p * Adjoints.SUMS + sum)));
      }
      double mean = power(radiators.patterns(patterns.get(p))) / patterns.get(p).size();
      typical = p == 0 ? mean : typical;
      double floor = DEEPEST_NULL * DEEPEST_NULL * typical;
      // Bare strata have no far field, so the source's stands in.
      double size =
          regions.isBare()
              ? Math.pow(incident.patternSize(regions.wave()), 2)
              : Math.max(mean, floor);
      measure(pairs, size * patterns.get(p).size(), mode, estimate);
    }
  }

  private void measure(
      List<TruncationError.Pair> pairs, double power, NearestMode mode, Estimate estimate) {
    // An exact zero, as for a TM wave that grazes the ground, has no relative error.
    if (power != 0) {
      // A far field is −k/4 times yᵀ·b.
      double size = Math.sqrt(power) * 4 / regions.wave().wavenumber();
      estimate.include(truncation.measure(pairs), truncation.sensitivity(pairs), size);
      estimate.include(contacts.measure(pairs), size);
      estimate.volumes().include(terms, pairs, size);
      beyond.include(pairs, size, estimate);
      estimate.includeIteration(iterationError(pairs) / size);
      estimate.includeCoupling(mode.coupling(pairs) / size);
    }
  }

  /** A residual r changes yᵀ·b by exactly yᵀ·r. */
  private double iterationError(List<TruncationError.Pair> pairs) {
    double squares = 0;
    for (TruncationError.Pair pair : pairs) {
      ComplexVector remainder = remainders.get(pair.direct());
      squares += remainder == null ? 0 : pair.adjoint().dot(remainder).absSquared();
    }
    return REMAINDER_SAFETY * Math.sqrt(squares);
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
    double span = regions.wave().background().span();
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
        : List.of(round, ErrorTargets.thin(visible, MOST_DIRECTIONS));
  }

  /** Solves for the incident fields, and replaces the adjoints' right-hand sides with solutions. */
  private List<ComplexVector> solve(
      LinearSystem system, List<Incident> incidents, List<ComplexVector> adjoints) {
    int size = matrix.unknowns();
    int direct = incidents.size();
    try (ComplexMatrix columns = ComplexMatrix.allocate(size, direct + adjoints.size())) {
      for (int i = 0; i < direct; i++) {
        matrix.rightHandSide(incidents.get(i)).writeTo(columns, i);
      }
      for (int i = 0; i < adjoints.size(); i++) {
        adjoints.get(i).writeTo(columns, direct + i);
      }
      double rough = Math.min(Math.sqrt(matrix.criteria().tolerance()), SEED / Math.sqrt(size));
      if (matrix.isSymmetric()) {
        system.solveChecked(columns, new Inverse.Guides(adjoints.size(), rough));
      } else {
        system.solveChecked(columns.columns(0, direct), Inverse.Guides.NONE);
        system.inverse().solveRoughly(columns.columns(direct, adjoints.size()), true, rough);
      }
      for (int i = 0; i < adjoints.size(); i++) {
        adjoints.set(i, ComplexVector.of(columns, direct + i));
      }
      List<ComplexVector> solved = new ArrayList<>();
      for (int i = 0; i < direct; i++) {
        solved.add(ComplexVector.of(columns, i));
      }
      List<ComplexVector> left = system.residual().remainders();
      IntStream.range(0, left.size()).forEach(i -> remainders.put(solved.get(i), left.get(i)));
      return solved;
    }
  }
}

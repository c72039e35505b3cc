package io.echowidth.solver;

import io.echowidth.formulation.Formulation;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.LinearSolver;
import io.echowidth.linalg.MatrixBlocks;
import io.echowidth.linalg.dense.DenseSolver;
import io.echowidth.linalg.dense.Precision;
import io.echowidth.linalg.hierarchical.HierarchicalSolver;
import io.echowidth.linalg.iterative.IterativeSolver;
import io.echowidth.problem.Settings;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Picks the linear solver for a system: of those that the settings allow and that fit in memory,
 * the one predicted to be fastest. A limit is in bytes, or 0 for what is free.
 *
 * @param exporter wants each matrix whole
 */
record Solvers(Settings settings, int rightHandSides, @Nullable Consumer<ComplexMatrix> exporter) {
  /** Below this order a dense solve is over before anything else would pay, on any shape. */
  private static final int LEAST_COMPRESSED = 2500;

  /** The system property lets any problem test a solver, wherever that one applies. */
  private static final Settings.Linear IN_PLACE_OF_AUTO =
      Stream.of(Settings.Linear.values())
          .filter(linear -> linear.name().equalsIgnoreCase(System.getProperty("echowidth.linear")))
          .findFirst()
          .orElse(Settings.Linear.AUTO);

  /**
   * A solver, with the equations that it is to solve.
   *
   * @param rivalWork that of the next best that fits, if the choice was free; else infinite
   */
  record Choice(
      Settings.Linear linear, Formulation formulation, LinearSolver solver, double rivalWork) {
    Choice(Settings.Linear linear, Formulation formulation, LinearSolver solver) {
      this(linear, formulation, solver, Double.POSITIVE_INFINITY);
    }

    double bytes() {
      return solver.bytes() + formulation.ownBytes();
    }

    boolean fits(long limit) {
      return Memory.fits(bytes(), limit);
    }

    /** It, unless it does not fit. */
    Choice require(long limit) {
      if (!fits(limit)) {
        throw Memory.refusal(formulation.unknowns(), bytes(), limit);
      }
      return this;
    }
  }

  /** The best that fits, or else the smallest. */
  Choice choose(Formulation formulation, long limit) {
    if (wanted() == Settings.Linear.ITERATIVE) {
      return iterating(formulation, limit).orElseGet(() -> factoring(formulation, limit));
    }
    Choice factoring = factoring(formulation, limit);
    boolean fits = factoring.fits(limit);
    double work = factoring.solver.work();
    boolean worthTrying =
        !fits
            || (formulation.unknowns() >= LEAST_COMPRESSED
                && work > IterativeSolver.LEAST_WORK * formulation.unknowns());
    if (wanted() != Settings.Linear.AUTO || !worthTrying) {
      return factoring;
    }
    return iterating(formulation, limit)
        .filter(iterating -> isBetter(iterating, factoring, limit))
        .map(each -> fits ? new Choice(each.linear, each.formulation, each.solver, work) : each)
        .orElse(factoring);
  }

  /** The same among the solvers that factor. */
  Choice factoring(Formulation formulation, long limit) {
    Choice dense = dense(formulation, limit);
    boolean forced = wanted() == Settings.Linear.DIRECT;
    boolean worthTrying =
        forced || formulation.unknowns() >= LEAST_COMPRESSED || !dense.fits(limit);
    Optional<MatrixBlocks> blocks =
        mayCompress() && worthTrying && formulation.unknowns() > 0
            ? formulation.blocks()
            : Optional.empty();
    if (blocks.isEmpty()) {
      return dense;
    }
    LinearSolver solver =
        new HierarchicalSolver(
            blocks.get(),
            formulation.isSymmetric(),
            rightHandSides,
            room(limit) - formulation.ownBytes());
    Choice direct = new Choice(Settings.Linear.DIRECT, formulation, solver);
    return forced || isBetter(direct, dense, limit) ? direct : dense;
  }

  /** Empty where the settings, the scheme or the geometry rule it out. */
  Optional<Choice> iterating(Formulation formulation, long limit) {
    return (mayCompress() ? formulation.forIteration() : Optional.<Formulation>empty())
        .flatMap(
            own ->
                own.split()
                    .map(
                        split ->
                            new Choice(
                                Settings.Linear.ITERATIVE,
                                own,
                                new IterativeSolver(own, split, rightHandSides, room(limit)))));
  }

  private static boolean isBetter(Choice one, Choice other, long limit) {
    return (one.fits(limit) && other.fits(limit))
        ? one.solver.work() < other.solver.work()
        : one.bytes() < other.bytes();
  }

  private static double room(long limit) {
    return Memory.allowed(limit) - Memory.OVERHEAD;
  }

  /** Refuses, before meshing, a system that could not fit even with half the unknowns expected. */
  void requireRoughly(double unknowns, boolean hasBlocks, long limit) {
    DoubleUnaryOperator least =
        order ->
            Math.min(
                DenseSolver.leastBytes(order),
                hasBlocks && mayCompress()
                    ? order * HierarchicalSolver.LEAST_BYTES
                    : Double.POSITIVE_INFINITY);
    if (!Memory.fits(least.applyAsDouble(unknowns / 2), limit)) {
      throw Memory.refusal(unknowns, least.applyAsDouble(unknowns), limit);
    }
  }

  /** Why the solver that was asked for could not be chosen. */
  Optional<String> warning(Choice choice) {
    Settings.Linear asked = settings.linear();
    if (asked == Settings.Linear.AUTO
        || asked == choice.linear
        || choice.formulation.unknowns() == 0) {
      return Optional.empty();
    }
    String cause;
    if (!mayCompress()) {
      cause = "factorization, or exporting the matrix, asks for a dense one";
    } else if (choice.formulation.blocks().isEmpty()) {
      cause = "layer cells need a dense matrix";
    } else if (settings.method() == Settings.Method.CLASSIC) {
      cause = "the classic equations do not suit an iteration";
    } else {
      cause =
          "its product cannot serve graded media, strata, a period, point contacts, or very many small bodies far apart";
    }
    return Optional.of(
        "linear: " + asked.name().toLowerCase(Locale.ROOT) + " was not used, since " + cause);
  }

  private Settings.Linear wanted() {
    return settings.linear() == Settings.Linear.AUTO ? IN_PLACE_OF_AUTO : settings.linear();
  }

  private boolean mayCompress() {
    return wanted() != Settings.Linear.DENSE
        && settings.factoring() == Settings.Factoring.AUTO
        && exporter == null;
  }

  /** A single-precision copy is given up if only that is too much. */
  private Choice dense(Formulation formulation, long limit) {
    Precision wanted = Precision.valueOf(settings.factoring().name());
    LinearSolver solver = new DenseSolver(formulation, rightHandSides, wanted, exporter);
    if (wanted == Precision.AUTO && !Memory.fits(solver.bytes() + formulation.ownBytes(), limit)) {
      solver = new DenseSolver(formulation, rightHandSides, Precision.DOUBLE, exporter);
    }
    return new Choice(Settings.Linear.DENSE, formulation, solver);
  }
}

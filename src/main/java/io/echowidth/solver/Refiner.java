package io.echowidth.solver;

import io.echowidth.boundary.BoundaryScheme;
import io.echowidth.field.source.Incident;
import io.echowidth.field.source.PlaneWave;
import io.echowidth.formulation.Assessment;
import io.echowidth.formulation.ErrorTargets;
import io.echowidth.formulation.Formulation;
import io.echowidth.formulation.LinearSystem;
import io.echowidth.linalg.Residual;
import io.echowidth.problem.Polarization;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Settings;
import io.echowidth.problem.UnsolvableException;
import io.echowidth.result.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** Solves one plan on ever better meshes until its error estimate meets the tolerance. */
final class Refiner implements AutoCloseable {
  static final String MISSES = "which misses the tolerance";

  private static final int MOST_PASSES = 10;
  private static final int MOST_PROBES = 12;

  /** Below this, rounding may have eaten all but two or three digits. */
  private static final double ILL_CONDITIONED = 1e-13;

  /** About the least error of a low-order scheme. */
  private static final double MOST_COMPRESSION_ERROR = 1e-4;

  private final Inversion inversion;

  Refiner(Formulation first) {
    inversion = new Inversion(first);
  }

  /** What {@link #converge} found; its system belongs to the refiner. */
  record Outcome(
      LinearSystem system, Run run, Settings.Linear linear, int steps, List<String> warnings) {}

  /** What its factored system takes. */
  double heldBytes() {
    return inversion.heldBytes();
  }

  Formulation formulation() {
    return inversion.formulation();
  }

  /**
   * Refines for this plan's excitation, starting from the system already factored if there is one.
   */
  Outcome converge(SystemPlan plan, Resources resources) {
    return converge(plan, resources, Integer.MAX_VALUE);
  }

  /** The same, but a mesh of over {@code mostUnknowns} counts as one that does not fit. */
  Outcome converge(SystemPlan plan, Resources resources, int mostUnknowns) {
    long start = System.nanoTime();
    Problem problem = plan.context().problem();
    double tolerance = problem.settings().tolerance();
    ErrorTargets targets = targets(plan, MOST_PROBES);
    double fillSeconds = -inversion.present().map(LinearSystem::fillSeconds).orElse(0.0);
    double solveSeconds = -inversion.present().map(LinearSystem::solveSeconds).orElse(0.0);
    int steps = -inversion.present().map(kept -> kept.inverse().iterations().steps()).orElse(0);
    for (int pass = 1; ; pass++) {
      LinearSystem solved = factored(plan, resources);
      Formulation formulation = solved.formulation();
      Optional<Optional<Assessment>> attempt =
          inversion.attempt(() -> formulation.assess(solved, targets));
      if (attempt.isEmpty()) {
        fillSeconds += solved.fillSeconds();
        solveSeconds += solved.solveSeconds();
        pass--;
        continue;
      }
      Optional<Assessment> verdict = attempt.get();

      List<String> meshWarnings = formulation.warnings(solved, targets);
      if (verdict.isEmpty()) {
        solved.probe(targets.incidents());
      }
      fillSeconds += solved.fillSeconds();
      solveSeconds += solved.solveSeconds();
      steps += solved.inverse().iterations().steps();
      Optional<Supplier<Formulation>> refinement = verdict.flatMap(Assessment::refinement);
      String obstacle = verdict.map(Assessment::obstacle).orElse("");
      if (refinement.isPresent() && pass < MOST_PASSES) {
        Formulation finer = refinement.get().get();
        if (finer.unknowns() <= mostUnknowns && inversion.moveTo(finer)) {
          continue;
        }
        obstacle =
            "a finer mesh, of "
                + finer.unknowns()
                + " unknowns, would not fit in memory; allow more memory, or loosen the tolerance";
        finer.close();
      }
      List<String> warnings = new ArrayList<>(meshWarnings);
      inversion.warning().ifPresent(warnings::add);
      if (verdict.isEmpty()) {
        checkCompression(plan, solved.residual(), warnings);
      }
      OptionalDouble error =
          verdict.isPresent() ? OptionalDouble.of(verdict.get().error()) : OptionalDouble.empty();
      if (!(error.orElse(0) <= tolerance)) {
        warnings.add(
            String.format(
                Locale.ROOT,
                "%s: the estimated error is %.1e, " + MISSES + " of %.1e: %s",
                plan.fields().label(),
                error.orElse(0),
                tolerance,
                obstacle));
      }
      double condition = solved.inverse().reciprocalCondition();
      checkCondition(plan, condition, warnings);
      String method = problem.settings().method().name().toLowerCase(Locale.ROOT);
      return new Outcome(
          solved,
          new Run(
              plan.fields().label(),
              method,
              formulation.description(),
              formulation.unknowns(),
              error,
              condition,
              pass,
              (System.nanoTime() - start) / 1e9,
              fillSeconds,
              solveSeconds),
          inversion.linear(),
          steps,
          warnings);
    }
  }

  /** The system on the present mesh, which belongs to the refiner. */
  LinearSystem factored(SystemPlan plan, Resources resources) {
    return inversion.system(plan, resources);
  }

  /** For a scheme without an estimate of its own, which would include this error. */
  private static void checkCompression(SystemPlan plan, Residual residual, List<String> warnings) {
    double error = residual.forward().getAsDouble();
    if (!(error <= MOST_COMPRESSION_ERROR)) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "compressing the %s matrix changes the currents by about %.0e, as it is ill-conditioned;"
                  + " use linear: dense, or method: auto",
              plan.fields().label(),
              error));
    }
  }

  private static void checkCondition(SystemPlan plan, double condition, List<String> warnings) {
    if (condition >= ILL_CONDITIONED) {
      return;
    }
    String cause =
        String.format(
            Locale.ROOT,
            "the %s matrix has a condition number of %.1e. Join or part objects that nearly coincide;"
                + " at a resonance of a closed cavity, add loss or shift the frequency%s",
            plan.fields().label(),
            1 / condition,
            plan.isClassic() ? "; at a very low frequency, use method: auto" : "");
    // An estimate that allows for rounding knows better whether the far field is lost.
    if (!(condition > 1e-17) && !(plan.scheme() instanceof BoundaryScheme)) {
      throw new UnsolvableException("the system is singular: " + cause);
    }
    warnings.add("few digits can be trusted: " + cause);
  }

  /** A few of the bistatic incidences, and up to {@code mostEchoes} of the monostatic ones. */
  static ErrorTargets targets(SystemPlan plan, int mostEchoes) {
    Problem problem = plan.context().problem();
    List<Polarization> seen = problem.source().polarizations().stream().filter(plan::sees).toList();
    int each = Math.max(1, MOST_PROBES / seen.size());
    List<Incident> bistatic = new ArrayList<>();
    List<PlaneWave> monostatic = new ArrayList<>();
    for (Polarization polarization : ErrorTargets.thin(seen, MOST_PROBES)) {
      bistatic.addAll(ErrorTargets.thin(plan.incidents(polarization), each));
      for (double phi :
          ErrorTargets.thin(
              problem.observation().monostatic(), Math.max(1, mostEchoes / seen.size()))) {
        monostatic.add(plan.waveOf(new PlaneWave(phi, 1, 1), polarization));
      }
    }
    return new ErrorTargets(bistatic, problem.observation().bistatic(), monostatic);
  }

  @Override
  public void close() {
    inversion.close();
  }
}

package io.echowidth.cli;

import io.echowidth.classic.cell.LayerScheme;
import io.echowidth.field.source.Illumination;
import io.echowidth.linalg.Lapack;
import io.echowidth.problem.Observation;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Settings;
import io.echowidth.special.Kernels;
import io.echowidth.special.simd.KernelChoice;

/** Hides the slow starts, of LAPACK and of the SIMD kernels, behind other work. */
final class Startup {
  /**
   * Kernel values that the scalar twin computes in about the time that the SIMD kernels take to
   * load and compile.
   */
  private static final double WORTH_WARMING = 4e6;

  /** What a plane-wave phase costs beside a Hankel function. */
  private static final double PHASE_COST = 0.25;

  /** What a near-field point costs beside a row of the matrix. */
  private static final double NEAR_FIELD_COST = 4;

  private Startup() {}

  static void preloadLapack() {
    inBackground(Lapack::preload);
  }

  /**
   * Chooses from the whole problem and nothing else, since the two kinds round differently and a
   * shard or a resumed run must give the same bits as one run. The caller joins in warming them
   * before their first use.
   */
  static Kernels kernels(Problem problem, double unknowns) {
    if (kernelValues(problem, unknowns) < WORTH_WARMING) {
      return Kernels.scalar();
    }
    Kernels best = KernelChoice.best();
    inBackground(best::warmUp);
    return best;
  }

  private static double kernelValues(Problem problem, double unknowns) {
    Observation observation = problem.observation();
    double incidences = Illumination.of(problem.source()).sources().size();
    double phases =
        incidences * observation.bistatic().size() + 2.0 * observation.monostatic().size();
    double fields = NEAR_FIELD_COST * incidences * observation.nearField().size();
    double perUnknown = unknowns + fields + PHASE_COST * phases;
    // The classic schemes have about one quadrature point to an unknown; the high-order ones, two.
    double points = problem.settings().method() == Settings.Method.CLASSIC ? 1 : 4;
    if (LayerScheme.mayBeNeeded(problem)) {
      // Cells have several points to an unknown, and the automatic method refines them a few times.
      points *= 12;
    }
    return points
        * unknowns
        * perUnknown
        * problem.source().polarizations().size()
        * problem.frequencies().size();
  }

  private static void inBackground(Runnable work) {
    Thread thread = new Thread(work, "echowidth-start");
    thread.setDaemon(true);
    // Whatever fails here fails again where the work is needed, and is reported there.
    thread.setUncaughtExceptionHandler((_, _) -> {});
    thread.start();
  }
}

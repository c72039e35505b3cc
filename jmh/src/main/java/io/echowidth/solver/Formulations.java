package io.echowidth.solver;

import io.echowidth.formulation.Context;
import io.echowidth.formulation.Formulation;
import io.echowidth.geometry.arrangement.Arrangement;
import io.echowidth.problem.Problem;
import io.echowidth.special.Kernels;

/** Gives the benchmarks the formulation that the solver would choose, which it keeps to itself. */
public final class Formulations {
  private Formulations() {}

  /** Meshes the first system of the first frequency. */
  public static Formulation first(Problem problem, Kernels kernels) {
    return plan(problem, kernels).discretize(Long.MAX_VALUE);
  }

  /** What its scheme sees. */
  public static Context context(Problem problem, Kernels kernels) {
    return plan(problem, kernels).context();
  }

  private static SystemPlan plan(Problem problem, Kernels kernels) {
    return SystemPlan.all(
            problem, Arrangement.of(problem), problem.frequencies().getFirst(), kernels)
        .getFirst();
  }
}

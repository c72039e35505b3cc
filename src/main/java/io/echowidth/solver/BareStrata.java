package io.echowidth.solver;

import io.echowidth.field.source.Illumination;
import io.echowidth.formulation.Induced;
import io.echowidth.geometry.arrangement.Arrangement;
import io.echowidth.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The near field of line sources in strata without the objects, which takes a solve of its own. */
final class BareStrata {
  private BareStrata() {}

  /**
   * Takes it from the responses, if they are to be scattered fields. Returns that solve's warnings.
   */
  static List<String> subtract(
      Problem problem, double frequency, List<ResponseBuilder> builders, Resources resources) {
    if (problem.strata().isEmpty()
        || !problem.observation().scatteredNearField()
        || problem.observation().nearField().isEmpty()
        || Illumination.of(problem.source()).singularPoints().isEmpty()) {
      return List.of();
    }
    Problem bare = problem.toBuilder().bodies(List.of()).build();
    List<String> warnings = new ArrayList<>();
    for (SystemPlan plan :
        SystemPlan.all(bare, Arrangement.of(bare), frequency, resources.kernels())) {
      plan.requireSources();
      try (Refiner refiner = new Refiner(plan.discretize(resources.maxMemory()))) {
        Refiner.Outcome outcome = refiner.converge(plan, resources);
        outcome.warnings().forEach(warning -> warnings.add("without the objects, " + warning));
        List<ResponseBuilder> seen =
            builders.stream().filter(builder -> plan.sees(builder.polarization())).toList();
        for (List<ResponseBuilder> block : Responder.blocks(seen, outcome.system())) {
          List<Induced> fields =
              outcome
                  .system()
                  .solutions(
                      block.stream().map(builder -> builder.incident(plan)).toList(),
                      resources.workers());
          IntStream.range(0, block.size())
              .forEach(i -> block.get(i).subtract(fields.get(i), resources.workers()));
        }
      }
    }
    return warnings;
  }
}

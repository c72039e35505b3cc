package io.echowidth.solver;

import io.echowidth.field.source.Incident;
import io.echowidth.formulation.Formulation;
import io.echowidth.formulation.Induced;
import io.echowidth.formulation.Station;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.parallel.Workers;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.Source;
import io.echowidth.result.Response;
import io.echowidth.store.Shelf;
import java.util.List;

/** A linear system laid open for a caller who solves it by other means. */
public final class OpenSystem {
  private final SystemPlan plan;
  private final Formulation formulation;
  private final Workers workers;

  OpenSystem(SystemPlan plan, Formulation formulation, Workers workers) {
    this.plan = plan;
    this.formulation = formulation;
    this.workers = workers;
  }

  public int unknowns() {
    return formulation.unknowns();
  }

  /** Overwrites a square matrix with the whole system matrix. */
  public void fill(ComplexMatrix matrix) {
    matrix.clear();
    formulation.fill(matrix, workers);
    if (formulation.isSymmetric()) {
      matrix.mirrorLower();
    }
  }

  /** Overwrites a column with the right-hand side of the problem's one incidence. */
  public void test(ComplexMatrix column) {
    column.clear();
    formulation.test(builder().incident(plan), column, 0);
  }

  /** The response to that incidence, given the solution. */
  public Response radiate(ComplexMatrix column) {
    ResponseBuilder builder = builder();
    List<Station> stations = formulation.stations();
    Induced induced = formulation.induce(builder.incident(plan), column, 0);
    double absorption =
        builder.hasWidths() ? formulation.absorptions(List.of(induced), workers).getFirst() : 0;
    builder.add(plan, plan.restore(induced), absorption, stations, workers);
    return builder.response(stations);
  }

  private ResponseBuilder builder() {
    Source excitation = plan.context().problem().source();
    List<Incident> sources = plan.context().illumination().sources();
    if (excitation.polarizations().size() != 1 || sources.size() != 1) {
      throw new InvalidProblemException(
          "a right-hand side needs one polarization and one direction or position");
    }
    return new ResponseBuilder(
        plan,
        plan.context().illumination().theta(),
        excitation.polarizations().getFirst(),
        sources.getFirst(),
        ResponseBuilder.Scope.WHOLE,
        Shelf.onHeap());
  }
}

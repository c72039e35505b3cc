package io.echowidth.boundary.estimate;

import io.echowidth.exterior.Exterior;
import io.echowidth.exterior.ExteriorField;
import io.echowidth.green.Arrival;
import io.echowidth.linalg.ComplexVector;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;

/**
 * The fields of an estimate's solutions beyond a cell, each found once, and the error made there.
 */
final class ExteriorErrors {
  private final Optional<Exterior> exterior;
  private final IdentityHashMap<ComplexVector, ExteriorField> fields = new IdentityHashMap<>();

  ExteriorErrors(Optional<Exterior> exterior) {
    this.exterior = exterior;
  }

  void add(ComplexVector solution, List<Arrival> waves) {
    exterior.ifPresent(beyond -> fields.put(solution, beyond.solve(solution, waves)));
  }

  /** Empty without an exterior. */
  Optional<ExteriorField> of(ComplexVector solution) {
    return Optional.ofNullable(fields.get(solution));
  }

  /** Adds the errors of one more result to an estimate. */
  void include(List<TruncationError.Pair> pairs, double size, Estimate estimate) {
    estimate.includeExterior(
        measure(pairs, ExteriorField::errorWith) / size,
        measure(pairs, ExteriorField::roundingWith) / size);
  }

  private double measure(
      List<TruncationError.Pair> pairs, ToDoubleBiFunction<ExteriorField, ExteriorField> error) {
    double squares = 0;
    for (TruncationError.Pair pair : pairs) {
      squares +=
          Math.pow(
              of(pair.direct())
                  .map(field -> error.applyAsDouble(field, of(pair.adjoint()).orElseThrow()))
                  .orElse(0.0),
              2);
    }
    return Math.sqrt(squares);
  }
}

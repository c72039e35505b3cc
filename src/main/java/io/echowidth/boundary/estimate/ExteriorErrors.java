package io.echowidth.boundary.estimate;

import io.echowidth.exterior.Exterior;
import io.echowidth.exterior.ExteriorField;
import io.echowidth.green.Arrival;
import io.echowidth.linalg.ComplexVector;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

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
    if (exterior.isEmpty()) {
      return;
    }
    double ofGrid = 0;
    double ofRounding = 0;
    String cause = "";
    for (TruncationError.Pair pair : pairs) {
      ExteriorField direct = of(pair.direct()).orElseThrow();
      ExteriorField adjoint = of(pair.adjoint()).orElseThrow();
      ExteriorField.Rounding rounding = direct.roundingWith(adjoint);
      ofGrid = Math.hypot(ofGrid, direct.errorWith(adjoint));
      ofRounding = Math.hypot(ofRounding, rounding.error());
      cause = rounding.cause();
    }
    estimate.includeExterior(ofGrid / size, new ExteriorField.Rounding(ofRounding / size, cause));
  }
}

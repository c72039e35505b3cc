package io.echowidth.store;

import io.echowidth.problem.Excitation;
import io.echowidth.problem.Observation;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Source;

/**
 * How many results one polarization has at one frequency.
 *
 * @param incidences the responses with a bistatic pattern
 * @param echoes the monostatic ones
 */
public record RowCounts(
    double incidences, double echoes, double farField, double currents, double nearField) {
  /** For a mesh that reports its currents at so many stations. */
  public static RowCounts of(Problem problem, double stations) {
    Observation observation = problem.observation();
    double incidences =
        switch (problem.source()) {
          case Excitation.PlaneWave wave -> wave.phi().size();
          case Source.LineSources lines -> lines.positions().size();
          case Source.Dipole _ -> 0;
          default -> 1;
        };
    double echoes = observation.monostatic().size();
    return new RowCounts(
        incidences,
        echoes,
        incidences * observation.bistatic().size()
            + echoes
            // A row of a dipole's pattern holds both polarizations.
            + 0.5 * observation.pattern3dTheta().size() * observation.pattern3dPhi().size(),
        (incidences + (observation.monostaticCurrents() ? echoes : 0)) * stations,
        incidences * observation.nearField().size());
  }

  /** Their size on a shelf. */
  public double shelfBytes() {
    return Double.BYTES * (4 * farField + 8 * currents + 12 * nearField);
  }
}

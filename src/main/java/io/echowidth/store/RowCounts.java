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
 * @param orders those of a periodic body, which stay on the heap
 */
public record RowCounts(
    double incidences,
    double echoes,
    double farField,
    double currents,
    double nearField,
    double orders) {
  /** For a mesh that reports its currents at so many stations, at the highest frequency. */
  public static RowCounts of(Problem problem, double stations) {
    return count(problem, stations, OrderCount.atHighest(problem));
  }

  /** The same on average over the frequencies. */
  public static RowCounts mean(Problem problem, double stations) {
    return count(problem, stations, OrderCount.mean(problem));
  }

  private static RowCounts count(Problem problem, double stations, double orders) {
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
        incidences * observation.nearField().size(),
        incidences * orders);
  }

  /** Their size on a shelf. */
  public double shelfBytes() {
    return Double.BYTES * (4 * farField + 8 * currents + 12 * nearField);
  }
}

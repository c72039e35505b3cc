package io.echowidth.io.results;

import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.problem.Excitation;
import io.echowidth.problem.Point;
import io.echowidth.problem.Polarization;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Source;
import io.echowidth.store.Forecast;
import io.echowidth.store.RowCounts;
import io.echowidth.store.TotalPatterns;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * About what one frequency of a problem puts on the disk, in bytes.
 *
 * @param rows those of the tables
 * @param summary its share of the summary
 * @param scratch what waits for the tables to be written
 */
public record OutputSize(
    double rows, double tables, double summary, double matrices, double scratch) {
  /** A computed number and its comma, on average; and an exact zero. */
  private static final double NUMBER = 20.5;

  private static final double ZERO = 4;

  /** The side and the number of an order. */
  private static final double ORDER = 14;

  private static final double INCIDENCE = 390;
  private static final double RUN = 800;
  private static final double REPORT = 1.3e6;
  private static final int MOST_SAMPLES = 100;

  public static OutputSize of(Problem problem, Forecast forecast) {
    RowCounts counts = RowCounts.mean(problem, forecast.stations());
    List<Double> echoes = problem.observation().monostatic();
    List<Point> points = problem.observation().nearField();
    double start = width(problem.frequencies(), f -> f) + 1;
    double levels = 2;
    if (problem.source() instanceof Excitation.PlaneWave wave) {
      start += width(List.of(wave.theta()), theta -> theta);
      start += width(wave.phi().isEmpty() ? echoes : wave.phi(), phi -> phi);
      levels = NUMBER * (problem.observation().length().isPresent() ? 3 : 2);
    } else {
      start += "90.0,,".length();
      levels += TotalPatterns.existFor(problem) ? complexes(forecast.coupled() ? 2 : 1, 2) : 0;
      levels += problem.source() instanceof Source.Dipole ? 8 * NUMBER : 0;
    }
    double angle =
        width(counts.incidences() > 0 ? problem.observation().bistatic() : echoes, a -> a);
    double place = width(points, Point::x) + width(points, Point::y);
    double object = problem.bodies().isEmpty() ? 0 : problem.label(0).length() + 1;
    double runs = problem.period().isPresent() ? counts.incidences() : 1;
    double tables = 0;
    double summary = 0;
    for (Polarization polarization : problem.source().polarizations()) {
      boolean mixed = polarization.tm() != 0 && polarization.te() != 0;
      int both = mixed || forecast.coupled() ? 2 : 1;
      double each = start + polarization.label().length();
      int currents = both * (forecast.magnetic() ? 2 : 1);
      tables += counts.farField() * (each + angle + complexes(both, 2) + levels);
      tables += counts.orders() * (each + ORDER + 2 * NUMBER + complexes(both, 2));
      tables += counts.currents() * (each + object + 3 * NUMBER + complexes(currents, 4));
      tables += counts.nearField() * (each + place + complexes(3 * both, 6));
      summary +=
          (mixed && !forecast.coupled() ? 2 : 1) * (RUN * runs + INCIDENCE * counts.incidences());
    }
    int polarizations = problem.source().polarizations().size();
    return new OutputSize(
        polarizations
            * (counts.farField() + counts.orders() + counts.currents() + counts.nearField()),
        tables,
        summary,
        ComplexMatrix.ENTRY_BYTES * forecast.entries(),
        polarizations * counts.shelfBytes());
  }

  /** So many columns of complex values, of which some are not zero. */
  private static double complexes(int live, int all) {
    return 2 * (NUMBER * live + ZERO * (all - live));
  }

  /** The mean width of a column of given numbers, with its comma. */
  private static <T> double width(List<T> items, ToDoubleFunction<T> number) {
    int samples = Math.min(items.size(), MOST_SAMPLES);
    double sum = 0;
    for (long i = 0; i < samples; i++) {
      // The golden ratio falls in step with no grid.
      int index = (int) (samples == items.size() ? i : i * 0.6180339887 % 1 * items.size());
      sum += Double.toString(number.applyAsDouble(items.get(index))).length() + 1;
    }
    return sum / Math.max(1, samples);
  }

  /** The finished files of so many frequencies. */
  public double bytes(int frequencies, boolean report, boolean exported) {
    return frequencies * (tables + summary + (exported ? matrices : 0)) + (report ? REPORT : 0);
  }

  /** The most that a job adds to the disk on the way, with so many frequencies still to solve. */
  double peak(Job job, int frequencies) {
    // The summary is assembled from a copy of its runs, once the scratch file is gone.
    return bytes(frequencies, job.report(), job.matrices())
        + Math.max(frequencies > 0 ? scratch : 0, job.size() * summary);
  }
}

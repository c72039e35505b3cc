package io.echowidth.solver;

import io.echowidth.formulation.Formulation;
import io.echowidth.problem.Observation;
import io.echowidth.problem.Problem;
import io.echowidth.problem.UnsolvableException;
import io.echowidth.result.Solution;
import io.echowidth.store.RowCounts;
import io.echowidth.store.Shelf;
import java.util.Locale;

/**
 * The heap that a problem's results take beside its matrix. A limit is in bytes, or 0 for what is
 * free.
 *
 * @param solutions how many frequencies are held whole at once; 0 if their rows go to a file
 */
record ResultMemory(Problem problem, int threads, int solutions) {
  /** This much is part of {@link Memory#OVERHEAD}. */
  private static final double ALLOWANCE = 16 << 20;

  /** What stays of a response whose rows are in a file: its widths, its slots and its outline. */
  private static final double RESPONSE = 800;

  // The bytes of one row as records, and of what goes with it while its response is computed.
  private static final double FAR_ROW = 124;
  private static final double CURRENT_ROW = 180;
  private static final double NEAR_ROW = 236;
  private static final double ORDER_ROW = 124;
  private static final double FAR_WORK = 200;
  private static final double CURRENT_WORK = 200;
  private static final double NEAR_WORK = 200;

  /** What a finished frequency holds, if currents are reported at so many stations. */
  private double finished(double stations) {
    RowCounts rows = RowCounts.of(problem, stations);
    double whole =
        FAR_ROW * rows.farField() + CURRENT_ROW * rows.currents() + NEAR_ROW * rows.nearField();
    return polarizations()
        * (RESPONSE * (rows.incidences() + rows.echoes())
            + ORDER_ROW * rows.orders()
            + (solutions > 0 ? whole : 0));
  }

  /** What an interpolated sweep holds of a solved frequency, with the vector that is fitted. */
  static double ofSample(Solution solution) {
    double farRow = FAR_ROW + 4 * Double.BYTES;
    return solution.responses().stream()
        .mapToDouble(
            r -> RESPONSE + farRow * r.farField().size() + CURRENT_ROW * r.currents().size())
        .sum();
  }

  /** What all such frequencies may take: a quarter of the heap, and of a limit that was set. */
  static double roomForSamples(long limit) {
    return Math.min(heap(), limit > 0 ? (double) (limit - Memory.OVERHEAD) : heap()) / 4;
  }

  /** All that is needed at once, beyond the fixed overhead. */
  double bytes(double stations) {
    RowCounts rows = RowCounts.of(problem, stations);
    Observation observation = problem.observation();
    double one =
        FAR_WORK * observation.bistatic().size()
            + CURRENT_WORK * (rows.currents() > 0 ? stations : 0)
            + NEAR_WORK * observation.nearField().size();
    double full = rows.incidences() + (observation.monostaticCurrents() ? rows.echoes() : 0);
    int atOnce = Responder.sharesIncidences(polarizations() * full, threads) ? threads : 1;
    double shelf = solutions > 0 ? polarizations() * rows.shelfBytes() : 0;
    return Math.max(
        0, atOnce * one + shelf + Math.max(1, solutions) * finished(stations) - ALLOWANCE);
  }

  /** For one thread of a sweep, which knows nothing of the other frequencies. */
  ResultMemory ofLane() {
    return new ResultMemory(problem, 1, Math.min(1, solutions));
  }

  /** What those others take, if so many may wait for their turn. */
  double waiting(double stations, int backlog) {
    double rows = polarizations() * RowCounts.of(problem, stations).shelfBytes();
    double shelf = solutions > 0 ? 0 : Math.min(rows, Shelf.HEAP_BYTES);
    return Math.max(solutions, backlog) * (finished(stations) + shelf);
  }

  private int polarizations() {
    return problem.source().polarizations().size();
  }

  /** What to take from a limit before a mesh is solved; refuses if that leaves nothing. */
  double setAside(Formulation mesh, long limit) {
    // Listing the stations takes time, and there are at most about two to an unknown.
    double most = bytes(2.0 * mesh.unknowns());
    if (most == 0 || (limit == 0 && most < heap() && Memory.fits(most, 0))) {
      return 0;
    }
    double bytes = require(mesh.stations().size(), 0, limit);
    return limit > 0 ? bytes : 0;
  }

  /** Returns the {@link #bytes}, unless they do not fit beside a matrix. */
  double require(double stations, double matrixBytes, long limit) {
    double bytes = bytes(stations);
    if (bytes > 0 && !Memory.fits(matrixBytes + bytes, limit)) {
      throw refusal(
          bytes,
          "and the run "
              + text(Memory.OVERHEAD + matrixBytes + bytes)
              + " in all, but "
              + text((double) Memory.allowed(limit))
              + (limit > 0 ? " is the limit set" : " is available"));
    }
    if (bytes > heap()) {
      throw refusal(bytes, "but the Java heap (-Xmx) is limited to " + text(heap()));
    }
    return bytes;
  }

  /** The failure of a solve that had only what the results left of a limit. */
  static UnsolvableException beside(UnsolvableException failure, double bytes, long limit) {
    return new UnsolvableException(
        failure.getMessage()
            + ". The results take "
            + text(bytes)
            + " of the whole limit of "
            + text((double) limit),
        failure);
  }

  private UnsolvableException refusal(double bytes, String against) {
    String remedy =
        switch (solutions) {
          case 0 -> "Ask for fewer points or angles";
          case 1 -> "Ask for fewer incidences, angles or points at a time";
          default -> "Take the frequencies one by one with a Consumer, or ask for fewer results";
        };
    return new UnsolvableException(
        "the results need about "
            + text(bytes + ALLOWANCE)
            + " of memory, "
            + against
            + ". "
            + remedy);
  }

  private static double heap() {
    return (double) Runtime.getRuntime().maxMemory();
  }

  private static String text(double bytes) {
    return String.format(Locale.ROOT, "%,.1f MiB", bytes / (1 << 20));
  }
}

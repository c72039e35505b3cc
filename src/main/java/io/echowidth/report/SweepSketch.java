package io.echowidth.report;

import com.fasterxml.jackson.core.JsonGenerator;
import io.echowidth.io.results.Json;
import io.echowidth.problem.Complex;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.Observation;
import io.echowidth.problem.Problem;
import io.echowidth.result.Analysis;
import io.echowidth.result.FarField;
import io.echowidth.result.Response;
import io.echowidth.result.Run;
import io.echowidth.result.Solution;
import io.echowidth.result.Widths;
import io.echowidth.store.StoredAnalysis;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What every frequency of a sweep adds to the page: a few figures and the levels at some angles for
 * the line plots, and a row of the map over frequency and angle.
 */
final class SweepSketch {
  private static final int MOST_LINE_POINTS = 1500;
  private static final int MOST_ROWS = 300;
  private static final int MOST_COLUMNS = 361;
  private static final int MOST_CELLS = 150_000;
  private static final int MOST_CUT_POINTS = 80_000;
  private static final List<String> SOLVER_FIGURES = List.of("unknowns", "error", "seconds");
  private static final List<String> TRACE_FIGURES =
      List.of("peak", "backscatter", "scattering", "absorption", "conductance", "susceptance");

  private final Problem problem;
  private final List<Trace> traces;
  private final double[] frequencies;
  private final int linePoints;
  private final int rows;
  private final int columns;

  /** How many angles of each trace can be followed over frequency. */
  private final int cuts;

  SweepSketch(Problem problem, List<Trace> traces, List<String> notes) {
    this.problem = problem;
    this.traces = traces;
    frequencies = Thinning.sorted(problem.frequencies());
    linePoints = Math.min(frequencies.length, MOST_LINE_POINTS);
    rows = Math.min(frequencies.length, MOST_ROWS);
    columns = Math.min(MOST_COLUMNS, MOST_CELLS / (rows * traces.size()));
    cuts = Math.min(MOST_COLUMNS, MOST_CUT_POINTS / (linePoints * traces.size()));
    if (problem.period().isEmpty() && linePoints < frequencies.length) {
      notes.add(
          "Curves over frequency show the largest value in each of " + linePoints + " bands.");
    }
    if (problem.period().isEmpty()
        && (rows < frequencies.length
            || traces.stream().anyMatch(trace -> trace.angles() > columns))) {
      notes.add(
          "Each cell of the map over frequency and angle shows the largest value that falls in it.");
    }
  }

  private int columns(Trace trace) {
    return Math.min(columns, trace.angles());
  }

  private double[] angles(Trace trace) {
    Observation observation = problem.observation();
    return Thinning.sorted(trace.monostatic() ? observation.monostatic() : observation.bistatic());
  }

  /** The places among its angles whose own levels are kept, where the map has only the largest. */
  private IntStream cuts(Trace trace) {
    int stride = Thinning.stride(trace.angles(), cuts);
    return IntStream.iterate(0, i -> i < trace.angles(), i -> i + stride);
  }

  void writeHeading(JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("sweep");
    Json.strings(json, "solverFigures", SOLVER_FIGURES);
    Json.strings(json, "traceFigures", TRACE_FIGURES);
    Packed.PLACES.write(json, "lineFrequencies", Thinning.middles(frequencies, linePoints));
    Packed.PLACES.write(json, "mapFrequencies", Thinning.middles(frequencies, rows));
    json.writeArrayFieldStart("angles");
    for (Trace trace : traces) {
      json.writeString(Packed.PLACES.text(Thinning.middles(angles(trace), columns(trace))));
    }
    json.writeEndArray();
    json.writeArrayFieldStart("cutAngles");
    for (Trace trace : traces) {
      double[] all = angles(trace);
      json.writeString(Packed.PLACES.text(cuts(trace).mapToDouble(i -> all[i]).toArray()));
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  void write(StoredAnalysis results, DataOutput out) throws IOException {
    Analysis analysis = results.outline();
    Solution solution = analysis.solution();
    int rank = Arrays.binarySearch(frequencies, solution.frequency());
    List<Double> figures = new ArrayList<>();
    double unknowns = 0;
    double error = analysis.interpolationError().orElse(Double.NaN);
    double seconds = 0;
    for (int i = 0; i < solution.runs().size(); i++) {
      Run run = solution.runs().get(i);
      unknowns = Math.max(unknowns, run.unknowns());
      error = Thinning.larger(error, analysis.farFieldError(i).orElse(Double.NaN));
      seconds += run.seconds();
    }
    Collections.addAll(figures, unknowns, error, seconds);
    List<Double> row = new ArrayList<>();
    List<Double> atAngles = new ArrayList<>();
    for (Trace trace : traces) {
      List<FarField> pattern = trace.pattern(results);
      double[] cells = new double[columns(trace)];
      double peak = Double.NaN;
      for (int i = 0; i < pattern.size(); i++) {
        int cell = Thinning.stretch(i, cells.length, pattern.size());
        cells[cell] = Math.max(cells[cell], Trace.level(pattern.get(i), solution.frequency()));
        peak = Thinning.larger(peak, cells[cell]);
      }
      Arrays.stream(cells).forEach(row::add);
      cuts(trace).forEach(i -> atAngles.add(Trace.level(pattern.get(i), solution.frequency())));
      Collections.addAll(figures, peak, trace.backscatter(results));
      if (trace.kind() == Trace.Kind.ENVELOPE) {
        figures.addAll(Collections.nCopies(TRACE_FIGURES.size() - 2, Double.NaN));
      } else {
        addTotals(figures, trace.response(results), solution);
      }
    }
    figures.addAll(atAngles);
    Pool.writeRow(out, Thinning.stretch(rank, linePoints, frequencies.length), figures);
    Pool.writeRow(out, Thinning.stretch(rank, rows, frequencies.length), row);
  }

  private static void addTotals(List<Double> figures, Response response, Solution solution) {
    double perWavelength = solution.frequency() / FreeSpace.SPEED;
    Collections.addAll(
        figures,
        perWavelength * response.widths().map(Widths::scattering).orElse(Double.NaN),
        perWavelength * response.widths().map(Widths::absorption).orElse(Double.NaN),
        response.admittance().map(Complex::re).orElse(Double.NaN),
        response.admittance().map(Complex::im).orElse(Double.NaN));
  }
}

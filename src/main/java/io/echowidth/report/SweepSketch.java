package io.echowidth.report;

import com.fasterxml.jackson.core.JsonGenerator;
import io.echowidth.io.results.Json;
import io.echowidth.io.results.Totals;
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

/**
 * What every frequency of a sweep adds to the page: a few figures for the line plots, and a row of
 * the map over frequency and angle.
 */
final class SweepSketch {
  private static final int MOST_LINE_POINTS = 1500;
  private static final int MOST_ROWS = 300;
  private static final int MOST_COLUMNS = 361;
  private static final int MOST_CELLS = 150_000;
  private static final List<String> SOLVER_FIGURES = List.of("unknowns", "error", "seconds");
  private static final List<String> TRACE_FIGURES =
      List.of("peak", "backscatter", "scattering", "absorption", "conductance", "susceptance");

  private final Problem problem;
  private final List<Trace> traces;
  private final double[] frequencies;
  private final int linePoints;
  private final int rows;
  private final int columns;

  SweepSketch(Problem problem, List<Trace> traces, List<String> notes) {
    this.problem = problem;
    this.traces = traces;
    frequencies = Thinning.sorted(problem.frequencies());
    linePoints = Math.min(frequencies.length, MOST_LINE_POINTS);
    rows = Math.min(frequencies.length, MOST_ROWS);
    columns = Math.min(MOST_COLUMNS, MOST_CELLS / (rows * traces.size()));
    if (linePoints < frequencies.length) {
      notes.add(
          "Curves over frequency show the largest value in each of " + linePoints + " bands.");
    }
    if (rows < frequencies.length || traces.stream().anyMatch(trace -> trace.angles() > columns)) {
      notes.add(
          "Each cell of the map over frequency and angle shows the largest value that falls in it.");
    }
  }

  private int columns(Trace trace) {
    return Math.min(columns, trace.angles());
  }

  void writeHeading(JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("sweep");
    Json.strings(json, "solverFigures", SOLVER_FIGURES);
    Json.strings(json, "traceFigures", TRACE_FIGURES);
    Packed.PLACES.write(json, "lineFrequencies", Thinning.middles(frequencies, linePoints));
    Packed.PLACES.write(json, "mapFrequencies", Thinning.middles(frequencies, rows));
    json.writeArrayFieldStart("angles");
    Observation observation = problem.observation();
    for (Trace trace : traces) {
      List<Double> all = trace.monostatic() ? observation.monostatic() : observation.bistatic();
      json.writeString(Packed.PLACES.text(Thinning.middles(Thinning.sorted(all), columns(trace))));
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
    double error = Double.NaN;
    double seconds = 0;
    for (int i = 0; i < solution.runs().size(); i++) {
      Run run = solution.runs().get(i);
      unknowns = Math.max(unknowns, run.unknowns());
      error = Thinning.larger(error, analysis.farFieldError(i).orElse(Double.NaN));
      seconds += run.seconds();
    }
    Collections.addAll(figures, unknowns, error, seconds);
    List<Double> row = new ArrayList<>();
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
      figures.add(peak);
      addFigures(
          figures, trace.response(results), trace.count() == 1 ? pattern : List.of(), solution);
    }
    Pool.writeRow(out, Thinning.stretch(rank, linePoints, frequencies.length), figures);
    Pool.writeRow(out, Thinning.stretch(rank, rows, frequencies.length), row);
  }

  private static void addFigures(
      List<Double> figures, Response response, List<FarField> own, Solution solution) {
    double back = Double.NaN;
    for (FarField field : own) {
      if (Totals.isBackscatter(response, field)) {
        back = Trace.level(field, solution.frequency());
      }
    }
    double perWavelength = solution.frequency() / FreeSpace.SPEED;
    Collections.addAll(
        figures,
        back,
        perWavelength * response.widths().map(Widths::scattering).orElse(Double.NaN),
        perWavelength * response.widths().map(Widths::absorption).orElse(Double.NaN),
        response.admittance().map(Complex::re).orElse(Double.NaN),
        response.admittance().map(Complex::im).orElse(Double.NaN));
  }
}

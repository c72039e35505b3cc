package io.echowidth.report;

import com.fasterxml.jackson.core.JsonGenerator;
import io.echowidth.field.source.OwnPatterns;
import io.echowidth.geometry.Layout;
import io.echowidth.io.results.Json;
import io.echowidth.io.results.RunRecords;
import io.echowidth.io.results.Texts;
import io.echowidth.problem.Excitation;
import io.echowidth.problem.Point;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Settings;
import io.echowidth.result.Analysis;
import io.echowidth.result.Solution;
import io.echowidth.store.StoredAnalysis;
import io.echowidth.store.TotalPatterns;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Thins each frequency's results as they arrive, to shares of a fixed budget that depend on the
 * problem alone. The page is thus small whatever the sweep, and the same from shards as from one
 * run.
 */
public final class Sketcher {
  // The first byte of the sketches: one frequency, or several: plain, with radar pictures, or with
  // diffraction orders.
  static final int SINGLE = 0;
  static final int SWEEP = 1;
  static final int RADAR = 2;
  static final int PERIODIC = 3;

  private static final int MOST_FRAMES = 11;
  private static final int MOST_DETAILED_TRACES = 24;
  private static final int MOST_CURVE_POINTS = 4000;
  private static final int PATTERN_POINTS = 36_000;
  private static final int CURRENT_POINTS = 15_000;
  private static final int FIELD_POINTS = 100_000;
  private static final int MESH_NODES = 8000;

  /** A periodic body has a system for each direction. */
  private static final int MOST_RUNS = 12;

  private final String title;
  private final Problem problem;
  private final Layout layout;
  private final List<String> notes = new ArrayList<>();
  private final List<Trace> traces;

  /** The frequencies whose patterns, currents and fields are shown, by place in the sweep. */
  private final Set<Integer> frames;

  private final int patternPoints;
  private final int currentPoints;
  private final @Nullable FieldSketch field;
  private final @Nullable SweepSketch sweep;
  private final @Nullable RadarPlan radar;
  private final @Nullable SpatialSketch spatial;
  private final @Nullable OrderSketch orders;
  private final Optional<OwnPatterns> own;

  public Sketcher(String title, Problem problem, Layout layout) {
    this.title = title;
    this.problem = problem;
    this.layout = layout;
    traces = Trace.choose(problem, notes);
    int frequencies = problem.frequencies().size();
    boolean periodic = problem.period().isPresent();
    List<Point> points = problem.observation().nearField();
    int mostFrames =
        periodic && points.isEmpty()
            ? MOST_FRAMES
            : Math.min(MOST_FRAMES, MOST_DETAILED_TRACES / Math.max(1, traces.size()));
    frames = new HashSet<>(Thinning.spread(frequencies, mostFrames));
    if (frames.size() < frequencies) {
      notes.add(
          (periodic ? "Orders, curves over angle" : "Patterns")
              + ", currents and fields are shown at "
              + frames.size()
              + " of the "
              + frequencies
              + (traces.isEmpty() || periodic
                  ? " frequencies."
                  : " frequencies; the plots over frequency draw on all of them."));
    }
    int shares = frames.size() * Math.max(1, traces.size());
    patternPoints = Math.min(MOST_CURVE_POINTS, PATTERN_POINTS / shares);
    currentPoints = Math.min(MOST_CURVE_POINTS, CURRENT_POINTS / shares);
    field = points.isEmpty() ? null : new FieldSketch(points, FIELD_POINTS / shares, notes);
    sweep = frequencies > 1 && !traces.isEmpty() ? new SweepSketch(problem, traces, notes) : null;
    orders =
        periodic && problem.source() instanceof Excitation.PlaneWave wave
            ? new OrderSketch(problem, wave, frames.size(), notes)
            : null;
    spatial =
        traces.isEmpty()
            ? new SpatialSketch(problem.observation(), PATTERN_POINTS / shares, notes)
            : null;
    own =
        TotalPatterns.existFor(problem) ? Optional.of(new OwnPatterns(problem)) : Optional.empty();
    radar = RadarPlan.of(problem, layout.bounds(), traces, notes).orElse(null);
  }

  /** Writes what holds at every frequency. */
  public void writeHeading(DataOutputStream out) throws IOException {
    out.writeByte(
        radar != null ? RADAR : sweep == null ? SINGLE : orders != null ? PERIODIC : SWEEP);
    if (radar != null) {
      radar.write(out);
    }
    Texts.write(out, Page.object(this::writeSetting));
  }

  private void writeSetting(JsonGenerator json) throws IOException {
    json.writeStringField("title", title);
    Drawing.writeScene(json, problem, layout);
    // The page's formula for dBsm knows only the wavelength of free space.
    Json.number(
        json,
        "length",
        problem.background().isPresent()
            ? Double.NaN
            : problem.observation().length().orElse(Double.NaN));
    json.writeBooleanField("scattered", problem.observation().scatteredNearField());
    if (spatial != null) {
      spatial.writeHeading(json);
    }
    boolean automatic = problem.settings().method() == Settings.Method.AUTO;
    Json.number(json, "tolerance", automatic ? problem.settings().tolerance() : Double.NaN);
    Json.strings(json, "notes", notes);
    json.writeArrayFieldStart("objects");
    for (int body = 0; body < problem.bodies().size(); body++) {
      json.writeString(problem.label(body));
    }
    json.writeEndArray();
    json.writeArrayFieldStart("traces");
    for (Trace trace : traces) {
      json.writeStartObject();
      json.writeStringField("label", trace.label());
      json.writeBooleanField("monostatic", trace.monostatic());
      json.writeBooleanField("envelope", trace.kind() == Trace.Kind.ENVELOPE);
      json.writeNumberField("angles", trace.angles());
      json.writeEndObject();
    }
    json.writeEndArray();
    if (field != null) {
      field.writeHeading(json);
    }
    if (sweep != null) {
      sweep.writeHeading(json);
    }
    if (orders != null) {
      orders.writeHeading(json);
    }
  }

  /** Writes one frequency, whose place in the sweep is counted from 0. */
  public void write(int position, StoredAnalysis results, DataOutputStream out) throws IOException {
    Texts.write(
        out, frames.contains(position) ? Page.object(json -> writeFrame(json, results)) : "");
    if (radar != null) {
      int place =
          Collections.binarySearch(radar.frequencies(), problem.frequencies().get(position));
      if (place >= 0) {
        // Its negative place tells this row from those of the sweep's plots.
        Pool.writeRow(out, ~place, radar.echoes(results, traces));
      }
    }
    if (sweep != null) {
      sweep.write(results, out);
      if (orders != null) {
        orders.write(results.outline(), out);
      }
    }
  }

  private void writeFrame(JsonGenerator json, StoredAnalysis results) throws IOException {
    Analysis analysis = results.outline();
    Solution solution = analysis.solution();
    json.writeNumberField("frequency", solution.frequency());
    json.writeNumberField("nodes", solution.meshNodes().size());
    json.writeStringField(
        "mesh", Packed.points(Thinning.spread(solution.meshNodes(), MESH_NODES / frames.size())));
    if (spatial != null) {
      spatial.write(json, analysis.pattern3d());
    }
    int systems = solution.runs().size();
    if (orders != null) {
      orders.writeFrame(json, analysis);
      json.writeNumberField("systems", systems);
    }
    json.writeArrayFieldStart("runs");
    for (int run : Thinning.spread(systems, orders != null ? MOST_RUNS : systems)) {
      json.writeStartObject();
      RunRecords.writeSystem(json, analysis, run);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("traces");
    for (Trace trace : traces) {
      json.writeStartObject();
      CurveSketch.writePattern(json, trace, results, patternPoints, own);
      if (trace.kind() == Trace.Kind.ENVELOPE) {
        CurveSketch.writeCurrents(json, List.of(), currentPoints);
      } else {
        RunRecords.writeIncidence(json, results, trace.first());
        CurveSketch.writeCurrents(json, results.currents(trace.first()), currentPoints);
      }
      if (field != null && trace.kind() == Trace.Kind.SINGLE) {
        field.write(json, results.nearField(trace.first()));
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}

package io.echowidth.io.results;

import com.fasterxml.jackson.core.JsonGenerator;
import io.echowidth.problem.Polarization;
import io.echowidth.result.Analysis;
import io.echowidth.result.Diffraction;
import io.echowidth.result.Response;
import io.echowidth.result.Run;
import io.echowidth.result.Solution;
import io.echowidth.result.Widths;
import io.echowidth.store.StoredAnalysis;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;

/** Writes the entries of the summary's {@code runs}, each preceded by a comma. */
public final class RunRecords {
  private RunRecords() {}

  static void write(StoredAnalysis results, Map<String, String> matrices, OutputStream out)
      throws IOException {
    Analysis analysis = results.outline();
    Solution solution = analysis.solution();
    for (int i = 0; i < solution.runs().size(); i++) {
      Run run = solution.runs().get(i);
      Writer text = indenting(out).append(",\n");
      try (JsonGenerator json = Json.indented(text)) {
        json.writeStartObject();
        json.writeNumberField("frequency_hz", solution.frequency());
        writeSystem(json, analysis, i);
        if (matrices.containsKey(run.fields())) {
          json.writeStringField("matrix", matrices.get(run.fields()));
        }
        writeIncidences(json, i, results);
        json.writeEndObject();
      }
    }
  }

  /** Passes text on as it comes, at the depth of the summary's runs. All of it is ASCII. */
  private static Writer indenting(OutputStream out) {
    return new Writer() {
      @Override
      public void write(char[] text, int from, int count) throws IOException {
        out.write(
            new String(text, from, count).replace("\n", "\n    ").getBytes(StandardCharsets.UTF_8));
      }

      @Override
      public void flush() {}

      @Override
      public void close() {}
    };
  }

  /** Writes the members that describe a linear system. */
  public static void writeSystem(JsonGenerator json, Analysis analysis, int index)
      throws IOException {
    Run run = analysis.solution().runs().get(index);
    json.writeStringField("fields", run.fields());
    json.writeStringField("method", run.method());
    json.writeStringField("scheme", run.scheme());
    json.writeNumberField("unknowns", run.unknowns());
    Json.number(json, "error_estimate", run.errorEstimate().orElse(Double.NaN));
    Json.number(json, "far_field_error", analysis.farFieldError(index).orElse(Double.NaN));
    Json.number(json, "condition_number", 1 / run.reciprocalCondition());
    json.writeStringField("linear", analysis.linear(index).name().toLowerCase(Locale.ROOT));
    json.writeNumberField("iterations", analysis.iterations(index));
    json.writeNumberField("passes", run.passes());
    json.writeNumberField("seconds", run.seconds());
    json.writeNumberField("fill_seconds", run.fillSeconds());
    json.writeNumberField("solve_seconds", run.solveSeconds());
  }

  private static void writeIncidences(JsonGenerator json, int place, StoredAnalysis results)
      throws IOException {
    Run run = results.outline().solution().runs().get(place);
    OptionalDouble only = direction(results.outline(), place);
    List<Response> responses = results.outline().solution().responses();
    List<Integer> served = new ArrayList<>();
    for (int i = 0; i < responses.size(); i++) {
      Response response = responses.get(i);
      Polarization polarization = response.polarization();
      boolean excites =
          (polarization.tm() != 0 && run.fields().contains("TM"))
              || (polarization.te() != 0 && run.fields().contains("TE"));
      if (excites && !response.monostatic() && (only.isEmpty() || only.equals(response.phi()))) {
        served.add(i);
      }
    }
    if (!served.isEmpty()) {
      writeIncidence(json, results, served.getFirst());
    }
    long each =
        responses.stream()
            .filter(one -> one.polarization().equals(responses.getFirst().polarization()))
            .count();
    json.writeArrayFieldStart("incidences");
    for (int index : served) {
      json.writeStartObject();
      if (each > 1 && responses.get(index).phi().isEmpty()) {
        json.writeNumberField("source", index % each + 1);
      }
      writeIncidence(json, results, index);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** The one φ that a run of a periodic body serves. Each distinct φ has as many runs, in turn. */
  private static OptionalDouble direction(Analysis analysis, int run) {
    Solution solution = analysis.solution();
    if (solution.responses().isEmpty() || analysis.diffraction(0).isEmpty()) {
      return OptionalDouble.empty();
    }
    List<OptionalDouble> all = solution.responses().stream().map(Response::phi).distinct().toList();
    return all.get(run / (solution.runs().size() / all.size()));
  }

  /** Writes the members that describe an incident field and its totals. */
  public static void writeIncidence(JsonGenerator json, StoredAnalysis results, int index)
      throws IOException {
    Analysis analysis = results.outline();
    Response response = analysis.solution().responses().get(index);
    json.writeStringField("polarization", response.polarization().label());
    json.writeNumberField("theta_inc_deg", response.theta());
    Json.number(json, "phi_inc_deg", response.phi().orElse(Double.NaN));
    if (response.widths().isPresent()) {
      Widths widths = response.widths().get();
      Json.number(json, "scattering_width_m", widths.scattering());
      Json.number(json, "absorption_width_m", widths.absorption());
      Json.number(json, "extinction_width_m", widths.extinction());
    }
    if (analysis.blockageWidth(index).isPresent()) {
      Json.number(json, "blockage_width_re", analysis.blockageWidth(index).get().re());
      Json.number(json, "blockage_width_im", analysis.blockageWidth(index).get().im());
    }
    if (analysis.diffraction(index).isPresent()) {
      Diffraction diffraction = analysis.diffraction(index).get();
      Json.number(json, "reflectance", diffraction.reflectance());
      Json.number(json, "transmittance", diffraction.transmittance());
      Json.number(json, "absorptance", diffraction.absorptance());
    }
    if (analysis.energyImbalance(index).isPresent()) {
      Json.number(json, "energy_imbalance", analysis.energyImbalance(index).getAsDouble());
    }
    if (results.hasNearField(index)) {
      Json.number(
          json, "near_field_error_v_per_m", analysis.nearFieldError(index).orElse(Double.NaN));
    }
    if (response.admittance().isPresent()) {
      Json.number(json, "admittance_re", response.admittance().get().re());
      Json.number(json, "admittance_im", response.admittance().get().im());
    }
  }
}

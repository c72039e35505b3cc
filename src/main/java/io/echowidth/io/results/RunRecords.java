package io.echowidth.io.results;

import com.fasterxml.jackson.core.JsonGenerator;
import io.echowidth.problem.Polarization;
import io.echowidth.result.Response;
import io.echowidth.result.Run;
import io.echowidth.result.Solution;
import io.echowidth.result.Widths;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes the entries of the summary's {@code runs}, each preceded by a comma. */
public final class RunRecords {
  private RunRecords() {}

  static void write(Solution solution, Map<String, String> matrices, OutputStream out)
      throws IOException {
    for (Run run : solution.runs()) {
      StringWriter text = new StringWriter().append(",\n");
      try (JsonGenerator json = Json.indented(text)) {
        json.writeStartObject();
        json.writeNumberField("frequency_hz", solution.frequency());
        writeSystem(json, run);
        if (matrices.containsKey(run.fields())) {
          json.writeStringField("matrix", matrices.get(run.fields()));
        }
        writeIncidences(json, run, solution.responses());
        json.writeEndObject();
      }
      out.write(text.toString().replace("\n", "\n    ").getBytes(StandardCharsets.UTF_8));
    }
  }

  /** Writes the members that describe a linear system. */
  public static void writeSystem(JsonGenerator json, Run run) throws IOException {
    json.writeStringField("fields", run.fields());
    json.writeStringField("method", run.method());
    json.writeStringField("scheme", run.scheme());
    json.writeNumberField("unknowns", run.unknowns());
    Json.number(json, "error_estimate", run.errorEstimate().orElse(Double.NaN));
    Json.number(json, "condition_number", 1 / run.reciprocalCondition());
    json.writeNumberField("passes", run.passes());
    json.writeNumberField("seconds", run.seconds());
    json.writeNumberField("fill_seconds", run.fillSeconds());
    json.writeNumberField("solve_seconds", run.solveSeconds());
  }

  private static void writeIncidences(JsonGenerator json, Run run, List<Response> responses)
      throws IOException {
    List<Response> served = new ArrayList<>();
    for (Response response : responses) {
      Polarization polarization = response.polarization();
      boolean excites =
          (polarization.tm() != 0 && run.fields().contains("TM"))
              || (polarization.te() != 0 && run.fields().contains("TE"));
      if (excites && !response.monostatic()) {
        served.add(response);
      }
    }
    if (!served.isEmpty()) {
      writeIncidence(json, served.getFirst());
    }
    json.writeArrayFieldStart("incidences");
    for (Response response : served) {
      json.writeStartObject();
      writeIncidence(json, response);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Writes the members that describe an incident field and its totals. */
  public static void writeIncidence(JsonGenerator json, Response response) throws IOException {
    json.writeStringField("polarization", response.polarization().label());
    json.writeNumberField("theta_inc_deg", response.theta());
    Json.number(json, "phi_inc_deg", response.phi().orElse(Double.NaN));
    if (response.widths().isPresent()) {
      Widths widths = response.widths().get();
      Json.number(json, "scattering_width_m", widths.scattering());
      Json.number(json, "absorption_width_m", widths.absorption());
      Json.number(json, "extinction_width_m", widths.extinction());
    }
    if (response.admittance().isPresent()) {
      Json.number(json, "admittance_re", response.admittance().get().re());
      Json.number(json, "admittance_im", response.admittance().get().im());
    }
  }
}

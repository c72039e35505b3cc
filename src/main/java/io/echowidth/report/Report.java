package io.echowidth.report;

import com.fasterxml.jackson.core.JsonGenerator;
import io.echowidth.Echowidth;
import io.echowidth.io.results.Json;
import io.echowidth.io.results.Texts;
import io.echowidth.io.results.Totals;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Writes the page of a finished run from what a {@link Sketcher} kept of it. */
public final class Report {
  private Report() {}

  public static void write(DataInputStream sketches, Totals totals, OutputStream page)
      throws IOException {
    Page.write(
        page,
        "report",
        json -> {
          json.writeStringField("version", Echowidth.version());
          writeSketches(json, sketches, totals.frequencies());
          writeTotals(json, totals);
        });
  }

  private static void writeSketches(JsonGenerator json, DataInputStream in, int frequencies)
      throws IOException {
    int kind = in.readByte();
    RadarPictures radar = kind == Sketcher.RADAR ? new RadarPictures(RadarPlan.read(in)) : null;
    OrderSweep orders = kind == Sketcher.PERIODIC ? new OrderSweep() : null;
    json.writeFieldName("setting");
    json.writeRawValue(Texts.read(in));
    Pool lines = new Pool();
    Pool map = new Pool();
    json.writeArrayFieldStart("frames");
    for (int i = 0; i < frequencies; i++) {
      String frame = Texts.read(in);
      if (!frame.isEmpty()) {
        json.writeRawValue(frame);
      }
      if (kind != Sketcher.SINGLE) {
        Pool.Row row = Pool.readRow(in);
        if (row.place() < 0) {
          if (radar != null) {
            radar.add(~row.place(), row.values());
          }
          row = Pool.readRow(in);
        }
        lines.add(row);
        map.add(Pool.readRow(in));
      }
      if (orders != null) {
        orders.add(in);
      }
    }
    json.writeEndArray();
    lines.write(json, "lines");
    map.write(json, "map");
    if (orders != null) {
      orders.write(json);
    }
    if (radar != null && radar.isComplete()) {
      radar.write(json);
    }
  }

  private static void writeTotals(JsonGenerator json, Totals totals) throws IOException {
    Json.strings(json, "warnings", totals.warnings());
    json.writeObjectFieldStart("totals");
    json.writeNumberField("frequencies", totals.frequencies());
    json.writeNumberField("interpolated", totals.interpolated());
    json.writeNumberField("unknowns", totals.unknowns());
    Json.number(json, "error", totals.error().orElse(Double.NaN));
    json.writeNumberField("seconds", totals.seconds());
    writeLargest(json, "peak", totals.peaks());
    writeLargest(json, "backscatter", totals.backscatter());
    json.writeEndObject();
  }

  private static void writeLargest(JsonGenerator json, String key, List<Totals.Peak> peaks)
      throws IOException {
    if (!peaks.isEmpty()) {
      Totals.Peak peak = Collections.max(peaks, Comparator.comparingDouble(Totals.Peak::level));
      json.writeObjectFieldStart(key);
      json.writeStringField("polarization", peak.polarization());
      json.writeNumberField("width", peak.width());
      json.writeNumberField("frequency", peak.frequency());
      json.writeNumberField("phi", peak.phi());
      json.writeEndObject();
    }
  }
}

package io.echowidth.report;

import com.fasterxml.jackson.core.JsonGenerator;
import io.echowidth.io.results.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** Puts data, styles, the plotting library and the scripts into one file. */
final class Page {
  private static final String LIBRARY = "/META-INF/resources/webjars/echarts/5.3.1/";
  private static final List<String> NOTICES = List.of("NOTICE", "LICENSE", "licenses/LICENSE-d3");
  private static final List<String> SCRIPTS =
      List.of(
          "common",
          "charts",
          "colours",
          "geometry",
          "strata",
          "grading",
          "solids",
          "shading",
          "pattern",
          "currents",
          "field",
          "sweep",
          "orders",
          "efficiency",
          "radar",
          "spatial",
          "page");

  /** Writes the members of a JSON object. */
  interface Members {
    void write(JsonGenerator json) throws IOException;
  }

  private Page() {}

  static String object(Members members) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = Json.compact(text)) {
      json.writeStartObject();
      members.write(json);
      json.writeEndObject();
    }
    return text.toString();
  }

  /** What a page starts with, by which the product knows its own. */
  static String opening(String kind) {
    return "<!DOCTYPE html>\n<!-- Echowidth " + kind + " -->\n";
  }

  static void write(OutputStream out, String kind, Members data) throws IOException {
    text(out, opening(kind));
    copy(out, "page.html");
    text(out, "<style>\n");
    copy(out, "page.css");
    text(out, "</style>\n<script id=\"data\" type=\"application/json\">");
    // With no '<' in it, nothing that a user named can end the element.
    text(out, object(data).replace("<", "\\u003c"));
    text(out, "</script>\n<script id=\"licences\" type=\"text/plain\">\n");
    for (String notice : NOTICES) {
      copy(out, LIBRARY + notice);
    }
    text(out, "</script>\n<script>");
    copy(out, LIBRARY + "dist/echarts.min.js");
    text(out, "\n</script>\n<script>\n'use strict';\n");
    for (String script : SCRIPTS) {
      copy(out, script + ".js");
    }
    text(out, "</script>\n");
  }

  private static void text(OutputStream out, String text) throws IOException {
    out.write(text.getBytes(StandardCharsets.UTF_8));
  }

  private static void copy(OutputStream out, String resource) throws IOException {
    try (InputStream in = Page.class.getResourceAsStream(resource)) {
      Objects.requireNonNull(in, resource).transferTo(out);
    }
  }
}

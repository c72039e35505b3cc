package io.echowidth.io.results;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes summary.json, streaming its runs from the part that holds them. */
final class Summary {
  static final String FILE = "summary.json";
  private static final int FORMAT = 1;

  private Summary() {}

  /** Lists the given files, which lie beside the runs. */
  static void write(Path target, Job job, Totals totals, List<Path> files, Path runs)
      throws IOException {
    try (Writer out = Files.newBufferedWriter(target);
        Reader entries = Files.newBufferedReader(runs)) {
      write(out, job, totals, files, entries);
    }
  }

  static void write(Writer out, Job job, Totals totals, List<Path> files, Reader entries)
      throws IOException {
    try (JsonGenerator json = Json.indented(out)) {
      json.writeStartObject();
      json.writeStringField("product", Manifest.PRODUCT);
      json.writeStringField("version", job.version());
      json.writeNumberField("format", FORMAT);
      json.writeStringField("problem", job.title());
      if (!job.fingerprint().isEmpty()) {
        json.writeStringField("fingerprint", job.fingerprint());
      }
      if (!job.shard().isWhole()) {
        json.writeStringField("shard", job.shard().index() + "/" + job.shard().count());
      }
      json.writeObjectFieldStart("crc32");
      for (Path file : files) {
        json.writeStringField(file.getFileName().toString(), Manifest.checksum(file));
      }
      json.writeEndObject();
      Json.strings(json, "warnings", totals.warnings());
      if (totals.isFitted()) {
        json.writeObjectFieldStart("interpolation");
        json.writeNumberField("solved", totals.frequencies() - totals.interpolated());
        json.writeNumberField("interpolated", totals.interpolated());
        Json.number(json, "error_estimate", totals.error().orElse(Double.NaN));
        json.writeEndObject();
      }
      json.writeArrayFieldStart("runs");
      json.flush();
      // Passes over the comma before the first entry.
      if (entries.read() >= 0) {
        entries.transferTo(out);
        out.write("\n  ");
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }
}

package io.echowidth.io.results;

import io.echowidth.parallel.Workers;
import io.echowidth.problem.Problem;
import io.echowidth.result.Analysis;
import io.echowidth.store.HeldAnalysis;
import io.echowidth.store.StoredAnalysis;
import io.echowidth.store.TotalPatterns;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a directory of results would hold, in memory. The writers of the files make it, so it has
 * whatever they have.
 *
 * @param tables by the names of their files, less the extension
 * @param summary the text of summary.json, which lists no files
 */
public record HeldResults(Map<String, ColumnTable> tables, String summary) {
  /** Takes one analysis for each of the problem's frequencies. */
  public static HeldResults of(
      String version,
      String title,
      Problem problem,
      TotalPatterns patterns,
      List<Analysis> analyses) {
    try {
      return write(
          Job.of(version, title, problem, Shard.WHOLE, false, false), problem, patterns, analyses);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private static HeldResults write(
      Job job, Problem problem, TotalPatterns patterns, List<Analysis> analyses)
      throws IOException {
    Map<String, ColumnTable> named = new LinkedHashMap<>();
    Map<Part, OutputStream> parts = new EnumMap<>(Part.class);
    for (Part part : job.parts()) {
      if (part.isTable()) {
        ColumnTable table = new ColumnTable();
        named.put(part.file().replace(".csv", ""), table);
        parts.put(part, table);
      }
    }
    Tables tables =
        new Tables(
            problem,
            patterns,
            part -> parts.getOrDefault(part, OutputStream.nullOutputStream()),
            new Workers(1));
    ByteArrayOutputStream runs = new ByteArrayOutputStream();
    ByteArrayOutputStream digests = new ByteArrayOutputStream();
    tables.writeHeadings();
    Totals.writeHeading(problem.notices(), digests);
    for (Analysis analysis : analyses) {
      StoredAnalysis stored = new HeldAnalysis(analysis);
      tables.write(stored);
      RunRecords.write(stored, Map.of(), runs);
      Totals.writeDigest(stored, digests);
    }
    Totals totals = Totals.read(new ByteArrayInputStream(digests.toByteArray()), job.size());
    StringWriter summary = new StringWriter();
    Summary.write(
        summary, job, totals, List.of(), new StringReader(runs.toString(StandardCharsets.UTF_8)));
    return new HeldResults(Collections.unmodifiableMap(named), summary.toString());
  }
}

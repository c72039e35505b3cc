package io.echowidth.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.echowidth.Echowidth;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LongSweepTest {
  private static final String OBSERVE =
      "observe: {bistatic: [0, 90], monostatic: [10, 20], near_field: {points: [[0, 1]]}}\n";

  @TempDir Path directory;

  private Path problem(String name, int frequencies) throws IOException {
    String sweep = "frequency: {from: 200 MHz, to: 400 MHz, points: " + frequencies + "}";
    return Files.writeString(directory.resolve(name), Invocation.STRIP + OBSERVE + sweep);
  }

  /** Timings differ from run to run, and so does the checksum of the report that shows them. */
  private static Map<String, String> repeatable(Path results) throws IOException {
    Map<String, String> files = Invocation.contents(results);
    files.keySet().removeIf(name -> name.startsWith("shard-"));
    files.computeIfPresent(
        "report.html", (_, text) -> text.substring(0, text.indexOf("\"frames\"")));
    files.computeIfPresent(
        "summary.json", (_, text) -> text.replaceAll("(seconds|html)\": .*", ""));
    return files;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 7})
  void mergedShardsAreTheWholeSweep(int shards) throws IOException {
    Path file = problem("sweep.yaml", 5);
    Path whole = directory.resolve("whole");
    Path parts = directory.resolve("parts");
    Invocation.of("solve", file, "-o", whole, "--export-matrix").succeeds();
    for (int i = 1; i <= shards; i++) {
      Invocation.of("solve", file, "-o", parts, "--export-matrix", "--shard", i + "/" + shards)
          .succeeds();
    }
    Invocation.of("merge", parts).succeeds();
    assertThat(repeatable(parts)).hasSize(15).isEqualTo(repeatable(whole));
  }

  private Path grating(String name, String solver) throws IOException {
    return Files.writeString(
        directory.resolve(name),
        """
        frequency: {from: 200 MHz, to: 400 MHz, points: 12}
        period: 0.7
        strata: [{below: -0.2, material: {index: 1.5}}]
        objects: [{circle: {radius: 0.1}, material: {epsilon: 3-0.1j}}]
        excitation: {plane_wave: {polarization: 30, phi: [60, 90]}}
        """
            + solver);
  }

  @Test
  void aPeriodicSweepIsTheSameMergedResumedOrAmongOtherFiles()
      throws IOException, InterruptedException {
    Path file = grating("rods.yaml", "");
    Path whole = directory.resolve("whole");
    String closing = Invocation.of("solve", file, "-o", whole, "--threads", 1).succeeds().out();

    Path parts = directory.resolve("parts");
    Invocation.of("solve", file, "-o", parts, "--threads", 1, "--shard", "1/2").succeeds();
    Invocation.of("solve", file, "-o", parts, "--threads", 1, "--shard", "2/2").succeeds();
    assertThat(Invocation.of("merge", parts).succeeds().out())
        .contains(closing.substring(closing.indexOf("reflectance"), closing.indexOf("results")));
    assertThat(repeatable(parts)).containsKey("orders.csv").isEqualTo(repeatable(whole));

    Path out = directory.resolve("out");
    File table = out.resolve(".echowidth-partial/orders.csv").toFile();
    Process run = Invocation.start(List.of(), "solve", file, "-o", out, "--threads", 1);
    try {
      while (run.isAlive() && table.length() < 2500) {
        Thread.sleep(2);
      }
    } finally {
      run.destroyForcibly().waitFor();
    }
    Invocation.of("solve", file, "-o", out, "--threads", 1, "--resume").succeeds();
    assertThat(repeatable(out)).isEqualTo(repeatable(whole));

    Path other = grating("fit.yaml", "solver: {sweep: interpolate}");
    Path both = directory.resolve("both");
    assertThat(Invocation.of("solve", file, other, "-o", both, "--threads", 1).succeeds().err())
        .contains("every frequency is solved in spite of sweep: interpolate");
    assertThat(repeatable(both.resolve("rods.results"))).isEqualTo(repeatable(whole));
    assertThat(both.resolve("fit.results/orders.csv"))
        .hasSameBinaryContentAs(whole.resolve("orders.csv"));
  }

  private Path interpolated(boolean echoesOnly) throws IOException {
    return Files.writeString(
        directory.resolve("fit.yaml"),
        """
        frequency: {from: 100 MHz, to: 900 MHz, points: 120}
        objects: [{circle: {radius: 0.2}, material: {epsilon: 3-0.1j}}]
        excitation: {plane_wave: {polarization: [TM, TE]%s}}
        observe: {%smonostatic: [10, 20]}
        solver: {sweep: interpolate}
        """
            .formatted(echoesOnly ? "" : ", phi: 0", echoesOnly ? "" : "bistatic: [0, 90], "));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anInterpolatedSweepMergesAndResumesToTheSameTables(boolean echoesOnly)
      throws IOException, InterruptedException {
    Path file = interpolated(echoesOnly);
    Path whole = directory.resolve("whole");
    assertThat(Invocation.of("solve", file, "-o", whole).succeeds().out())
        .containsPattern(
            "solved +\\d\\d, "
                + (echoesOnly ? "\\d+ of them for one polarization" : "which alone have currents"));
    assertThat(whole.resolve("summary.json")).content().contains("\"interpolated\": ");

    Path parts = directory.resolve("parts");
    Invocation.of("solve", file, "-o", parts, "--shard", "1/2").succeeds();
    Invocation.of("solve", file, "-o", parts, "--shard", "2/2").succeeds();
    Invocation.of("merge", parts).succeeds();
    assertThat(repeatable(parts)).isEqualTo(repeatable(whole));

    Path out = directory.resolve("out");
    Process run = Invocation.start(List.of(), "solve", file, "-o", out);
    try {
      while (run.isAlive() && samples(out).size() < 6) {
        Thread.sleep(2);
      }
    } finally {
      run.destroyForcibly().waitFor();
    }
    // Whatever a power cut leaves of a sample is solved again.
    Files.writeString(samples(out).getFirst(), "cut short by a power failure");
    Invocation.of("solve", file, "-o", out, "--resume").succeeds();
    assertThat(repeatable(out)).isEqualTo(repeatable(whole));
  }

  private static List<Path> samples(Path results) throws IOException {
    Path staging = results.resolve(".echowidth-partial");
    try (Stream<Path> files = Files.exists(staging) ? Files.list(staging) : Stream.empty()) {
      return files.filter(file -> file.getFileName().toString().startsWith("sample-")).toList();
    }
  }

  @Test
  void mergeNamesWhatIsWrong() throws IOException {
    Path file = problem("sweep.yaml", 6);
    Path parts = directory.resolve("parts");
    Invocation.of("merge", directory).fails(2, "no finished shard");
    Invocation.of("solve", file, "-o", parts, "--shard", "1/6").succeeds();
    Invocation.of("solve", file, "-o", parts, "--shard", "5/6").succeeds();
    Invocation.of("solve", problem("other.yaml", 7), "-o", parts, "--shard", "6/6").succeeds();
    Invocation.of("merge", parts)
        .fails(
            2, "missing shards, of 6: 2-4,6", "shard-6-of-6 does not match", "different problem");
    assertThat(Invocation.contents(parts)).hasSize(3);
  }

  @Test
  void mergeRefusesAShardThatHasChanged() throws IOException {
    Path parts = directory.resolve("parts");
    Invocation.of("solve", problem("sweep.yaml", 2), "-o", parts, "--shard", "1/1").succeeds();
    Path table = parts.resolve("shard-1-of-1/far_field.csv");
    Files.writeString(table, Files.readString(table).replace("4.0E8", "5.0E8"));
    Invocation.of("merge", parts).fails(2, "shard-1-of-1", "has changed");
    assertThat(Invocation.contents(parts)).hasSize(1);
  }

  @Test
  void aKilledRunResumesToTheSameTables() throws IOException, InterruptedException {
    Path file = problem("sweep.yaml", 150);
    Path out = directory.resolve("out");
    Invocation.of("solve", problem("earlier.yaml", 2), "-o", out).succeeds();
    Map<String, String> earlier = Invocation.contents(out);
    Process run = Invocation.start(List.of(), "solve", file, "-o", out);
    try {
      awaitResults(run, out);
    } finally {
      run.destroyForcibly().waitFor();
    }
    assertThat(Invocation.contents(out)).containsAllEntriesOf(earlier);
    Invocation.of("solve", problem("other.yaml", 151), "-o", out, "--resume")
        .fails(2, "different problem");
    Invocation.of("solve", file, "-o", out, "--max-memory", "1M").fails(3, "limit");
    assertThat(Invocation.of("solve", file, "-o", out, "--resume").succeeds().err())
        .contains("resuming after");
    Invocation.of("solve", file, "-o", directory.resolve("whole")).succeeds();
    assertThat(repeatable(out)).isEqualTo(repeatable(directory.resolve("whole")));
    assertThat(Invocation.of("solve", file, "-o", out, "--resume").out()).contains("are complete");
  }

  @Test
  void anInterruptedRunMentionsResume() throws IOException, InterruptedException {
    Path out = directory.resolve("out");
    Process run =
        Invocation.process(List.of(), "solve", problem("sweep.yaml", 5000), "-o", out)
            .redirectOutput(directory.resolve("log").toFile())
            .start();
    try {
      awaitResults(run, out);
    } finally {
      run.destroy();
      run.waitFor();
    }
    assertThat(Files.readString(directory.resolve("log"))).containsOnlyOnce("kept for --resume");
  }

  private static void awaitResults(Process run, Path out) throws InterruptedException {
    File growing = out.resolve(".echowidth-partial/currents.csv").toFile();
    while (run.isAlive() && growing.length() < 10_000) {
      Thread.sleep(1);
    }
  }

  @Test
  void theFinishedResultsOfAnotherReleaseAreLeftAsTheyAre(@TempDir Path place) throws IOException {
    Path file =
        Files.writeString(place.resolve("old.yaml"), Invocation.STRIP + "wavelength: [1, 2]");
    Path summary = place.resolve("old/summary.json");
    Invocation.of("solve", file, "-o", place.resolve("old")).succeeds();
    String older = Files.readString(summary).replace('"' + Echowidth.version() + '"', "\"0.0.1\"");
    Files.writeString(summary, older);
    Invocation.of("solve", file, "-o", place.resolve("old"), "--resume").succeeds();
    assertThat(summary).hasContent(older).content().contains("0.0.1");
  }
}

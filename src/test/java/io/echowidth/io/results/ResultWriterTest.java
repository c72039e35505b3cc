package io.echowidth.io.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.echowidth.Echowidth;
import io.echowidth.Options;
import io.echowidth.field.source.OwnPatterns;
import io.echowidth.problem.Observation;
import io.echowidth.problem.Point;
import io.echowidth.problem.Problem;
import io.echowidth.result.Analysis;
import io.echowidth.result.Solution;
import io.echowidth.solver.FrequencyAnalysis;
import io.echowidth.store.HeldAnalysis;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultWriterTest {
  private static final Problem PROBLEM =
      Echowidth.parse(
          """
          wavelength: [1, 2, 3, 4]
          objects: [{polyline: [[0, 0], [1, 0]]}]
          excitation: {plane_wave: {polarization: TM, phi: 90}}
          observe: {bistatic: [0, 90]}
          solver: {method: classic}
          """);
  private static final List<Analysis> SOLUTIONS = Echowidth.analyze(PROBLEM, Options.DEFAULT);
  private static final Job JOB = Job.of("1", "strip", PROBLEM, Shard.WHOLE, false, false);

  @TempDir Path directory;

  /** Goes on to the given number of frequencies, and says how many were there already. */
  private static int write(Path results, int frequencies) throws IOException {
    try (ResultWriter writer = new ResultWriter(results, JOB)) {
      assertThat(writer.resume()).isTrue();
      int found = writer.done();
      writer.begin(PROBLEM, new OwnPatterns(PROBLEM), _ -> {}, 1);
      while (writer.done() < frequencies) {
        writer.append(new HeldAnalysis(SOLUTIONS.get(writer.done())), _ -> {});
      }
      if (frequencies == SOLUTIONS.size()) {
        writer.finish((_, _, _) -> {});
      }
      return found;
    }
  }

  @Test
  void resumingSurvivesAnyDamageToTheUnfinishedFiles() throws IOException {
    Path whole = directory.resolve("whole");
    write(whole, 4);
    SplittableRandom random = new SplittableRandom(1);
    Set<Integer> salvaged = new HashSet<>();
    for (int trial = 0; trial < 60; trial++) {
      Path results = directory.resolve("trial" + trial);
      write(results, 3);
      List<Path> files = ResultDirectory.list(results.resolve(ResultDirectory.STAGING));
      Path victim = files.get(random.nextInt(files.size()));
      byte[] bytes = Files.readAllBytes(victim);
      byte[] cut = Arrays.copyOf(bytes, random.nextInt(bytes.length / 2, bytes.length + 1));
      // A power cut can leave a file short, or long and ending in zeros.
      Files.write(victim, Arrays.copyOf(cut, random.nextBoolean() ? cut.length : 2 * bytes.length));
      salvaged.add(write(results, 4));
      // The summary holds the checksum of every table.
      assertThat(results.resolve(Summary.FILE)).hasSameBinaryContentAs(whole.resolve(Summary.FILE));
    }
    assertThat(salvaged).contains(1, 2);
  }

  @Test
  void theNextRunCompletesAnInterruptedPublication() throws IOException {
    write(directory, 4);
    String summary = Files.readString(directory.resolve(Summary.FILE));
    Path staging = Files.createDirectory(directory.resolve(ResultDirectory.STAGING));
    for (String name : List.of(Summary.FILE, "currents.csv")) {
      Files.move(directory.resolve(name), staging.resolve(name));
    }
    try (ResultWriter writer = new ResultWriter(directory, JOB)) {
      assertThat(writer.resume()).isFalse();
    }
    assertThat(directory.resolve(Summary.FILE)).hasContent(summary);
    assertThat(ResultDirectory.list(directory)).hasSize(3);
  }

  @Test
  void oneRunAtATimeHoldsADirectory() throws IOException {
    try (ResultWriter _ = new ResultWriter(directory, JOB)) {
      assertThatThrownBy(() -> write(directory, 4)).hasMessageContaining("another run is writing");
    }
    assertThat(write(directory, 4)).isZero();
  }

  @Test
  void theFingerprintSeesEveryNearFieldPoint() {
    Set<String> fingerprints = new HashSet<>();
    for (double y : new double[] {1, 1, Math.nextUp(1.0)}) {
      Observation near = PROBLEM.observation().withNearField(List.of(new Point(0, y)));
      Problem problem = PROBLEM.toBuilder().observe(near).build();
      fingerprints.add(Job.of("1", "", problem, Shard.WHOLE, false, false).fingerprint());
    }
    assertThat(fingerprints).hasSize(2);
  }

  @Test
  void warningsSayAtWhichFrequenciesTheyArose() throws IOException {
    ByteArrayOutputStream digests = new ByteArrayOutputStream();
    Totals.writeHeading(List.of("a notice"), digests);
    List<List<String>> each =
        List.of(List.of("all"), List.of("all", "some"), List.of("all", "some", "one"));
    for (int i = 0; i < each.size(); i++) {
      Totals.writeDigest(
          new HeldAnalysis(
              new FrequencyAnalysis(
                  new Solution((i + 1) * 1e9, List.of(), List.of(), List.of(), each.get(i)),
                  List.of(),
                  List.of(),
                  List.of(),
                  List.of(),
                  Map.of(),
                  List.of(),
                  List.of(),
                  List.of())),
          digests);
    }
    assertThat(Totals.read(new ByteArrayInputStream(digests.toByteArray()), 3).warnings())
        .containsExactly(
            "a notice", "all", "at 2 GHz (first of 2 frequencies): some", "at 3 GHz: one");
  }
}

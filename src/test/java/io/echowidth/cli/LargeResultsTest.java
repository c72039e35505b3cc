package io.echowidth.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.echowidth.Echowidth;
import io.echowidth.Options;
import io.echowidth.Scatterer;
import io.echowidth.field.source.OwnPatterns;
import io.echowidth.io.results.Job;
import io.echowidth.io.results.ResultWriter;
import io.echowidth.io.results.Shard;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.Problem;
import io.echowidth.problem.UnsolvableException;
import io.echowidth.result.Analysis;
import io.echowidth.result.FarField;
import io.echowidth.result.NearField;
import io.echowidth.result.Response;
import io.echowidth.store.HeldAnalysis;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Results against the memory and the disk. */
class LargeResultsTest {
  private static final Options TIGHT = Options.DEFAULT.withThreads(2).withMaxMemory(200 << 20);

  @TempDir Path directory;

  private static String disc(String frequency, int incidences, int angles) {
    return """
        %s
        objects: [{circle: {radius: 0.2}}]
        excitation: {plane_wave: {polarization: TM, phi: {from: 0, to: 360, points: %d}}}
        solver: {tolerance: 0.01}
        observe:
          bistatic: {from: 0, to: 360, points: %d}
        """
        .formatted(frequency, incidences, angles);
  }

  private Path file(String text) throws IOException {
    return Files.writeString(directory.resolve("problem.yaml"), text);
  }

  private Path out() {
    return directory.resolve("out");
  }

  @Test
  void resultsManyTimesTheHeapAreWritten() throws IOException, InterruptedException {
    // As records, these rows would take 100 MB.
    String near =
        "  near_field: {x: {from: 1, to: 2, points: 20}, y: {from: 1, to: 2, points: 10}}";
    Path file = file(disc("wavelength: 1", 600, 1000) + near);
    Process run = Invocation.start(List.of("-Xmx32m"), "solve", file, "-o", out(), "--threads", 2);
    try {
      assertThat(run.waitFor(3, TimeUnit.MINUTES)).isTrue();
    } finally {
      run.destroyForcibly();
    }
    assertThat(run.exitValue()).isZero();
    try (var lines = Files.lines(out().resolve("far_field.csv"))) {
      assertThat(lines.count()).isEqualTo(600_001);
    }
  }

  @Test
  void rowsOfSeveralPagesAreThoseOfAFew() {
    String text =
        """
        wavelength: 1
        objects: [{circle: {radius: 0.2}}]
        excitation: {plane_wave: {polarization: 30, phi: 10}}
        observe:
          bistatic: {from: 0, to: 180, points: %1$d}
          near_field: {x: {from: 1, to: 2, points: %1$d}, y: [1]}
        solver: {method: classic}
        """;
    Response few =
        Echowidth.solve(Echowidth.parse(text.formatted(5))).getFirst().responses().getFirst();
    Response many =
        Echowidth.solve(Echowidth.parse(text.formatted(20_001))).getFirst().responses().getFirst();
    for (int i = 0; i < 5; i++) {
      FarField far = many.farField().get(5000 * i);
      assertThat(far.tm().minus(few.farField().get(i).tm()).abs()).isLessThan(1e-10);
      assertThat(far.te().minus(few.farField().get(i).te()).abs()).isLessThan(1e-10);
      NearField near = many.nearField().get(5000 * i);
      assertThat(near.ez().minus(few.nearField().get(i).ez()).abs()).isLessThan(1e-10);
      assertThat(near.ex().minus(few.nearField().get(i).ex()).abs()).isLessThan(1e-10);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "classic"})
  void streamedResultsAreThoseOfTheLibrary(String method) throws IOException {
    // A polarization angle adds two systems, here through the scratch file.
    Path file =
        file(
            """
            wavelength: [1, 2]
            objects: [{circle: {radius: 0.2}}]
            excitation: {plane_wave: {polarization: [30, TE], phi: {from: 0, to: 90, points: 30}}}
            observe:
              bistatic: {from: 0, to: 360, points: 600}
              monostatic: [10, 20]
              near_field: {x: {from: 1, to: 2, points: 9}, y: {from: 1, to: 2, points: 9}}
            solver: {method: %s}
            """
                .formatted(method));
    Invocation.of("solve", file, "-o", out(), "--no-report").succeeds();
    Problem problem = Echowidth.read(file);
    Path whole = directory.resolve("whole");
    try (ResultWriter writer =
        new ResultWriter(whole, Job.of("1", "", problem, Shard.WHOLE, false, false))) {
      writer.begin(problem, new OwnPatterns(problem), _ -> {}, 1);
      for (Analysis analysis : Echowidth.analyze(problem, Options.DEFAULT)) {
        writer.append(new HeldAnalysis(analysis), _ -> {});
      }
      writer.finish((_, _, _) -> {});
    }
    assertThat(out().toFile().list()).containsExactlyInAnyOrder(whole.toFile().list());
    for (String table : List.of("far_field.csv", "currents.csv", "near_field.csv")) {
      assertThat(firstDifference(out().resolve(table), whole.resolve(table))).isEmpty();
    }
  }

  /** The command may choose other kernels than the library, and they round differently. */
  private static String firstDifference(Path one, Path other) throws IOException {
    List<String> left = Files.readAllLines(one);
    List<String> right = Files.readAllLines(other);
    assertThat(left.size()).isEqualTo(right.size());
    for (int row = 0; row < left.size(); row++) {
      String[] a = left.get(row).split(",", -1);
      String[] b = right.get(row).split(",", -1);
      for (int i = 0; i < a.length; i++) {
        if (!a[i].equals(b[i])
            && !(Math.abs(Double.parseDouble(a[i]) - Double.parseDouble(b[i])) < 1e-8)) {
          return left.get(row) + " against " + right.get(row);
        }
      }
    }
    return "";
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{circle: {radius: 3}} | polarization: TM, phi: [0, 10, 20] | bistatic: [0]",
        "{circle: {radius: 1}, material: {epsilon: 2}} | polarization: TE, phi: 0, theta: 50 | monostatic: [5]",
        "{circle: {radius: 0.2}} | polarization: [TE, 30] | monostatic: {from: 0, to: 90, points: 700}",
        "{circle: {radius: 0.2}} | polarization: TM, phi: {from: 0, to: 9, points: 70} | bistatic: [0]",
        "{circle: {radius: 0.2}} | polarization: TE, phi: 0 | near_field: {x: {from: 1, to: 2, points: 30}, y: {from: 1, to: 2, step: 0.1}}"
      })
  void checkStatesTheSizeOfTheOutput(String parts) throws IOException {
    Path file =
        file(
            """
            wavelength: [1, 1.5, 4]
            objects: [%s]
            excitation: {plane_wave: {%s}}
            observe: {%s}
            """
                .formatted((Object[]) parts.split("\\|", -1)));
    String facts = Invocation.of("check", file, "--json").succeeds().out();
    double stated = Double.parseDouble(facts.replaceAll("(?s).*\"output_bytes\": (\\d+).*", "$1"));
    Invocation.of("solve", file, "-o", out(), "--no-report").succeeds();
    double written = Invocation.contents(out()).values().stream().mapToInt(String::length).sum();
    double report = 1.3e6;
    assertThat(stated - report).isCloseTo(written, withinPercentage(25));
  }

  @Test
  void aRunBeyondTheDiskIsRefusedAndCostsNoEarlierResult() throws IOException {
    Invocation.of("solve", file(disc("wavelength: 1", 2, 2)), "-o", out()).succeeds();
    Map<String, String> earlier = Invocation.contents(out());
    Path file = file(disc("frequency: {from: 1e8, to: 3e8, points: 10000}", 10_000, 100_000));
    assertThat(Invocation.of("check", file).succeeds().out())
        .containsPattern("output +about .* TiB");
    Invocation.of("solve", file, "-o", out()).fails(3, "of disk space", "is free in " + out());
    assertThat(Invocation.contents(out())).isEqualTo(earlier);
  }

  @Test
  void oneResponseCountsAgainstTheCommandsLimit() throws IOException {
    String near =
        "  near_field: {x: {from: 1, to: 2, points: 600}, y: {from: 1, to: 2, points: 600}}";
    Path file = file(disc("wavelength: 1", 2, 2) + near);
    Invocation.of("solve", file, "-o", out(), "--max-memory", "200M").fails(3, "the results need");
    Invocation.of("check", file, "--max-memory", "200M").fails(3, "the results need");
  }

  @Test
  void wholeSolutionsCountAgainstTheLibrarysLimit() {
    Problem problem = Echowidth.parse(disc("wavelength: 1", 2000, 2000));
    assertThat(Echowidth.check(problem, Options.DEFAULT).memoryBytes()).isGreaterThan(700L << 20);
    assertThatThrownBy(() -> Echowidth.solve(problem, TIGHT))
        .isInstanceOf(UnsolvableException.class)
        .hasMessageContainingAll("the results need", "200.0 MiB is the limit set");
    try (Scatterer scatterer = new Scatterer(problem, FreeSpace.SPEED, TIGHT)) {
      assertThatThrownBy(scatterer::solve).hasMessageContaining("the results need");
    }
  }

  @Test
  void aSweepCountsWholeOnlyIfItIsKept() {
    Problem problem = Echowidth.parse(disc("wavelength: {from: 1, to: 2, points: 12}", 50, 1000));
    assertThatThrownBy(() -> Echowidth.solve(problem, TIGHT)).hasMessageContaining("Consumer");
    List<Double> frequencies = new ArrayList<>();
    Echowidth.solve(problem, TIGHT, solution -> frequencies.add(solution.frequency()));
    assertThat(frequencies).isEqualTo(problem.frequencies());
  }
}

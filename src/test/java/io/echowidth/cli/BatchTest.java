package io.echowidth.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
  @TempDir Path directory;

  private Path problem(String name, String wavelength) throws IOException {
    return Files.writeString(
        directory.resolve(name), Invocation.STRIP + "wavelength: " + wavelength);
  }

  @Test
  void eachFileGetsTheTablesOfItsOwnCommand() throws IOException {
    Path[] files = {problem("a.yaml", "1"), problem("b.yaml", "[1, 2, 3]"), problem("c.yaml", "2")};
    Path out = directory.resolve("out");
    Invocation batch =
        Invocation.of("solve", files[0], files[1], "--threads=2", files[2], "-o", out).succeeds();
    assertThat(batch.out()).containsSubsequence("a.yaml", "c.yaml", "b.yaml: 3 frequencies");
    for (Path file : files) {
      Path alone = directory.resolve("alone");
      Invocation.of("solve", file, "-o", alone, "--threads", 1).succeeds();
      Path results = out.resolve(file.getFileName().toString().replace("yaml", "results"));
      assertThat(results.resolve("far_field.csv"))
          .hasSameTextualContentAs(alone.resolve("far_field.csv"));
      assertThat(results.resolve("report.html")).exists();
    }
  }

  @Test
  void badFilesAreNamedAndDoNotStopTheRest() throws IOException {
    Path out = directory.resolve("out");
    Path bad = problem("bad.yaml", "-1");
    Path huge = problem("huge.yaml", "1e-9");
    Path absent = directory.resolve("absent.yaml");
    Invocation.of("solve", bad, huge, absent, problem("good.yaml", "1"), "-o", out)
        .fails(
            2, "error: " + bad, "error: " + huge + ": ", "error: " + absent, "3 of 4 files failed");
    assertThat(Invocation.contents(out)).containsOnlyKeys("good.results");
  }

  @Test
  void aFileWithoutRoomBesideOthersRunsAlone() throws IOException {
    Path out = directory.resolve("out");
    Invocation.of(
            "solve",
            problem("a.yaml", "1"),
            problem("b.yaml", "2"),
            "-o",
            out,
            "--threads",
            2,
            "--max-memory",
            "200M")
        .succeeds();
    assertThat(Invocation.contents(out)).containsOnlyKeys("a.results", "b.results");
  }

  @Test
  void filesOfOneNameAreRefusedBeforeAnythingIsWritten() throws IOException {
    Path out = directory.resolve("out");
    Invocation.of("solve", problem("a.yaml", "1"), problem("a.json", "2"), "-o", out)
        .fails(2, "would both write", "a.results");
    assertThat(out).doesNotExist();
  }
}

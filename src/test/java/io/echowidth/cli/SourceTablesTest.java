package io.echowidth.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tables of the further sources, as the command writes, shards and interpolates them. */
class SourceTablesTest {
  @TempDir Path directory;

  private Path problem(String text) throws IOException {
    return Files.writeString(
        directory.resolve("p.yaml"), "objects: [{circle: {radius: 0.1}}]\n" + text);
  }

  @Test
  void aDipolesShardsMergeIntoTheTableOfOneRun() throws IOException {
    Path file =
        problem(
            """
            wavelength: [1, 2, 3]
            excitation: {dipole: {position: [0.3, 0], moment: [1, 0, 1]}}
            observe: {pattern_3d: {theta: [40, 90], phi: [0, 90]}}
            """);
    Invocation.of("check", file).succeeds();
    Invocation.of("solve", file, "-o", directory.resolve("whole")).succeeds();
    for (String shard : List.of("1/2", "2/2")) {
      Invocation.of("solve", file, "-o", directory.resolve("parts"), "--shard", shard).succeeds();
    }
    Invocation.of("merge", directory.resolve("parts")).succeeds();
    assertThat(Files.readAllLines(directory.resolve("parts/pattern_3d.csv")))
        .hasSize(1 + 3 * 4)
        .startsWith("frequency_hz,theta_deg,phi_deg,e_theta_re,e_theta_im,e_phi_re,e_phi_im")
        .isEqualTo(Files.readAllLines(directory.resolve("whole/pattern_3d.csv")));
    Invocation.of("solve", file, "-o", directory.resolve("more"), "--export-matrix")
        .fails(2, "its own matrix");
  }

  @Test
  void numberedSourcesInADispersiveMediumAreInterpolatedWithTheirTotals() throws IOException {
    String text =
        """
        frequency: {from: 0.2 GHz, to: 0.6 GHz, points: 81}
        background: {epsilon: 2, poles: [{lorentz: {delta: 1, resonance: 2 GHz, damping: 0}}]}
        excitation: {line_source: {polarization: TM, positions: [[0.3, 0], [0, 0.2]]}}
        observe: {bistatic: 30}
        """;
    List<List<String>> tables = new ArrayList<>();
    for (String sweep : List.of("every", "interpolate")) {
      Path out = directory.resolve(sweep);
      Invocation.of("solve", problem(text + "solver: {sweep: " + sweep + "}"), "-o", out)
          .succeeds();
      tables.add(Files.readAllLines(out.resolve("far_field.csv")));
    }
    assertThat(directory.resolve("interpolate/summary.json"))
        .content()
        .contains("interpolated", "\"source\": 2");
    List<String> titles = List.of(tables.getFirst().getFirst().split(",", -1));
    for (int row = 1; row <= 2 * 81; row++) {
      String[] every = tables.getFirst().get(row).split(",", -1);
      String[] fitted = tables.getLast().get(row).split(",", -1);
      assertThat(fitted[titles.indexOf("source")]).isEqualTo(row % 2 == 1 ? "1" : "2");
      int total = titles.indexOf("total_tm_re");
      assertThat(Double.parseDouble(fitted[total]))
          .isCloseTo(Double.parseDouble(every[total]), within(0.05));
    }
  }
}

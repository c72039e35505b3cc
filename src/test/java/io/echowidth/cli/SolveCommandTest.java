package io.echowidth.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.echowidth.Echowidth;
import io.echowidth.problem.Complex;
import io.echowidth.result.NearField;
import io.echowidth.result.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolveCommandTest {
  private static final String NEAR =
      "observe: {bistatic: [90, 270], near_field: {points: [[0, 1]]}}";

  @TempDir Path directory;

  private Path out() {
    return directory.resolve("out");
  }

  private Invocation solve(String text, String... options) throws IOException {
    Path file = Files.writeString(directory.resolve("problem.yaml"), text);
    return Invocation.of(
        Stream.concat(Stream.of("solve", file, "-o", out()), Arrays.stream(options)).toArray());
  }

  private static String strip(String more) {
    return Invocation.STRIP + "wavelength: 1\n" + more;
  }

  private List<Map<String, String>> rows(String table) throws IOException {
    List<String> lines = Files.readAllLines(out().resolve(table));
    String[] columns = lines.getFirst().split(",", -1);
    List<Map<String, String>> rows = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", -1);
      assertThat(cells).hasSameSizeAs(columns);
      rows.add(
          IntStream.range(0, cells.length)
              .boxed()
              .collect(Collectors.toMap(i -> columns[i], i -> cells[i])));
    }
    return rows;
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(Objects.requireNonNull(row.get(column)));
  }

  private static void assertHolds(Map<String, String> row, String name, Complex expected) {
    Complex written = new Complex(number(row, name + "_re"), number(row, name + "_im"));
    assertThat(written.minus(expected).abs()).as(name).isLessThan(1e-11);
  }

  @Test
  void thePeakOfASweepIsTheLargestInWavelengthsAndIsNamedOnce() throws IOException {
    // In metres, a thin wire's echo is largest at the lowest frequency; in wavelengths, the
    // highest.
    String text =
        """
        frequency: [100 MHz, 300 MHz]
        objects: [{circle: {radius: 0.01}}]
        excitation: {plane_wave: {polarization: TM}}
        observe: {monostatic: [0, 180]}
        """;
    assertThat(solve(text).succeeds().out())
        .contains("at phi = 0, 300 MHz, in backscatter")
        .containsOnlyOnce("backscatter");
  }

  @Test
  void tablesHoldWhatTheLibraryComputes() throws IOException {
    String text = strip(NEAR.replace("[[0, 1]]", "[[0.3, 1]]"));
    assertThat(solve(text).succeeds().out()).contains("unknowns", "peak", "backscatter", "report");
    List<Response> responses = Echowidth.solve(Echowidth.parse(text)).getFirst().responses();
    for (int i = 0; i < 2; i++) {
      Map<String, String> far = rows("far_field.csv").get(2 * i);
      assertThat(far).containsEntry("polarization", i == 0 ? "TM" : "TE");
      assertHolds(far, "f_tm", responses.get(i).farField().getFirst().tm());
      assertHolds(far, "f_te", responses.get(i).farField().getFirst().te());
      NearField near = responses.get(i).nearField().getFirst();
      Map.of(
              "ex", near.ex(), "ey", near.ey(), "ez", near.ez(), "hx", near.hx(), "hy", near.hy(),
              "hz", near.hz())
          .forEach(check(rows("near_field.csv").get(i)));
    }
    assertHolds(rows("currents.csv").getFirst(), "jz", responses.get(0).currents().getFirst().jz());
    assertHolds(rows("currents.csv").getLast(), "jt", responses.get(1).currents().getLast().jt());
    assertThat(out().resolve("summary.json"))
        .content()
        .contains("\"format\": 1", "\"method\": \"classic\"", "\"extinction_width_m\": ");
  }

  private static BiConsumer<String, Complex> check(Map<String, String> row) {
    return (name, value) -> assertHolds(row, name, value);
  }

  @Test
  void aWidePlateHasItsPhysicalOpticsCrossSection() throws IOException {
    solve(Invocation.STRIP + "wavelength: 0.2\nobserve: {bistatic: 90, length: 3}").succeeds();
    double area = 3;
    assertThat(number(rows("far_field.csv").getFirst(), "rcs_dbsm"))
        .isCloseTo(10 * Math.log10(4 * Math.PI * area * area / (0.2 * 0.2)), within(0.2));
  }

  @Test
  void aSourceHasNoEchoWidthButAnAdmittance() throws IOException {
    String feed = "voltage_source: {polarization: TE, position: [0, 0]}}";
    solve(strip("").replaceAll("plane_wave.*", feed)).succeeds();
    assertThat(rows("far_field.csv").getFirst())
        .containsEntry("phi_inc_deg", "")
        .containsEntry("echo_width_m", "");
    assertThat(out().resolve("summary.json")).content().contains("\"admittance_re\": ");
  }

  @Test
  void aWarningIsShownOnceAndKeptInTheSummary() throws IOException {
    String covered =
        strip("").replace("]]}]", "]]}, {circle: {radius: 0.1}}, {circle: {radius: 0.15}}]");
    List<String> shown = solve(covered).succeeds().err().lines().toList();
    assertThat(shown).isNotEmpty().doesNotHaveDuplicates();
    for (String line : shown) {
      assertThat(out().resolve("summary.json")).content().contains(line.replace("warning: ", ""));
    }
  }

  @Test
  void eachSystemExportsItsMatrix() throws IOException {
    solve(Invocation.STRIP + "wavelength: [1, 2]", "--export-matrix", "--no-report").succeeds();
    Map<String, String> files = Invocation.contents(out());
    assertThat(files)
        .containsKeys("matrix-1-te.npy", "matrix-2-tm.npy", "matrix-2-te.npy")
        .doesNotContainKey("report.html");
    assertThat(files.get("matrix.npy"))
        .startsWith("\u0093NUMPY\1\0v\0{'descr': '<c16', 'fortran_order': True, 'shape': (12, 12)")
        .hasSize(128 + 16 * 12 * 12);
  }

  @Test
  void staleTablesGoAndOtherFilesStay() throws IOException {
    solve(strip(NEAR), "--export-matrix").succeeds();
    Files.writeString(out().resolve("notes.txt"), "mine");
    Files.writeString(out().resolve("matrix.npy"), "now mine");
    solve(strip(""), "--no-report").succeeds();
    assertThat(Invocation.contents(out()))
        .containsOnlyKeys(
            "far_field.csv", "currents.csv", "summary.json", "notes.txt", "matrix.npy");
  }

  @ParameterizedTest
  @ValueSource(strings = {"far_field.csv", "summary.json", "report.html"})
  void foreignAndEditedFilesAreNeverOverwritten(String name) throws IOException {
    Files.writeString(Files.createDirectory(out()).resolve(name), "{\"crc32\": {}}");
    solve(strip("")).fails(2, name, "will not be overwritten");
    assertThat(Invocation.contents(out())).isEqualTo(Map.of(name, "{\"crc32\": {}}"));
    Files.delete(out().resolve(name));
    solve(strip("")).succeeds();
    Files.writeString(out().resolve(name), "mine");
    Map<String, String> before = Invocation.contents(out());
    solve(strip("")).fails(2, "will not be overwritten");
    assertThat(Invocation.contents(out())).isEqualTo(before);
  }

  @Test
  void aFailedRunLeavesEverythingAsItWas() throws IOException {
    solve(Invocation.STRIP + "wavelength: 1e-7").fails(3, "memory");
    assertThat(out()).doesNotExist();
    solve(strip(NEAR)).succeeds();
    Map<String, String> before = Invocation.contents(out());
    solve(strip(""), "--max-memory", "10M").fails(3, "limit");
    solve(strip("frequncy: 3")).fails(2, "problem.yaml:5");
    assertThat(Invocation.contents(out())).isEqualTo(before);
  }

  @Test
  void aPlaceThatCannotHoldResultsIsFoundBeforeTheSolve() throws IOException {
    Files.writeString(out(), "a file");
    solve(Invocation.STRIP + "wavelength: 1e-7").fails(2, "is a file");
    Invocation.of("solve", directory.resolve("problem.yaml"), "-o", out().resolve("below"))
        .fails(2, "cannot write in");
  }
}

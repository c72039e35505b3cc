package io.echowidth.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the readers have to say reaches the terminal. */
class InputAdviceTest {
  @TempDir Path directory;

  private Path problem(String objects) throws IOException {
    return Files.writeString(
        directory.resolve("p.yaml"),
        "wavelength: 9\nexcitation: {line_source: {polarization: TM, position: [3, 3]}}\nobjects: "
            + objects);
  }

  @Test
  void listsTheCornersThatSmoothKeeps() throws IOException {
    Files.writeString(directory.resolve("a.dat"), "0 0\n1 0\n0 1");
    assertThat(Invocation.of("check", problem("{file: a.dat, smooth: true}")).succeeds().err())
        .startsWith("note: ")
        .contains("smooth keeps the corners at (0, 0), (1, 0), (0, 1)");
  }

  @Test
  void showsTheAdviceThatMendsARefusedDrawing() throws IOException {
    String tags =
        "0 SECTION 2 ENTITIES 0 LWPOLYLINE 10 -0.01 20 0 10 1 20 0 10 0 20 1 10 0 20 -0.01 0 ENDSEC";
    Files.writeString(directory.resolve("a.dxf"), tags.replace(' ', '\n'));
    Invocation.of("check", problem("{file: a.dxf, material: {epsilon: 2}}"))
        .fails(2, "closed: true closes it");
    Invocation.of("check", problem("{file: a.dxf, material: {epsilon: 2}, closed: true}"))
        .succeeds();
  }

  @Test
  void writesTheReportOfAProblemWithoutObjects() throws IOException {
    Invocation.of("solve", problem("[]"), "-o", directory.resolve("out")).succeeds();
    assertThat(directory.resolve("out/report.html")).isNotEmptyFile();
  }
}

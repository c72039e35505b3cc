package io.echowidth.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.echowidth.Echowidth;
import io.echowidth.Options;
import io.echowidth.field.source.OwnPatterns;
import io.echowidth.geometry.arrangement.Arrangement;
import io.echowidth.io.results.Job;
import io.echowidth.io.results.ResultWriter;
import io.echowidth.io.results.Shard;
import io.echowidth.problem.Complex;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.Point;
import io.echowidth.problem.Polarization;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Settings;
import io.echowidth.result.Analysis;
import io.echowidth.result.Current;
import io.echowidth.result.FarField;
import io.echowidth.result.Response;
import io.echowidth.result.Run;
import io.echowidth.result.Solution;
import io.echowidth.solver.FrequencyAnalysis;
import io.echowidth.store.HeldAnalysis;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens reports in headless Chromium, where there is one, and works every control. */
class ReportTest {
  private static final String NAME = "</script><img src=x onerror=alert(1)>";

  @TempDir Path directory;

  private Path report(Problem problem, IntFunction<Analysis> analyses) throws IOException {
    Job job = Job.of("1", NAME, problem, Shard.WHOLE, true, false);
    Sketcher sketcher = new Sketcher(NAME, problem, Arrangement.of(problem));
    try (ResultWriter writer = new ResultWriter(directory.resolve("out"), job)) {
      writer.begin(problem, new OwnPatterns(problem), sketcher::writeHeading, 2);
      while (writer.done() < job.size()) {
        HeldAnalysis analysis = new HeldAnalysis(analyses.apply(writer.done()));
        writer.append(analysis, out -> sketcher.write(writer.done(), analysis, out));
      }
      writer.finish(Report::write);
    }
    return directory.resolve("out/report.html");
  }

  private Path report(String text) throws IOException {
    Problem problem = Echowidth.parse(text);
    return report(problem, Echowidth.analyze(problem, Options.DEFAULT)::get);
  }

  /** What the probe script found. */
  private String browse(Path report) throws IOException, InterruptedException {
    return Browser.probe(report, "probe.html", directory);
  }

  @Test
  void aSweepHasEveryPictureAndNamesStayText() throws IOException, InterruptedException {
    Path report =
        report(
            """
            wavelength: [1, 2, 1.5]
            objects:
              - {name: "%s", circle: {radius: 0.3}, material: {impedance: 0.5}}
            excitation: {plane_wave: {polarization: [TM, 30], phi: 180, theta: 60}}
            observe:
              bistatic: {from: 0, to: 360, step: 10}
              monostatic: [0, 45, 90]
              near_field: {x: {from: -1, to: 1, points: 9}, y: {from: -1, to: 1, points: 7}}
            solver: {method: classic}
            """
                .formatted(NAME));
    assertThat(report).content().doesNotContain(NAME);
    assertThat(browse(report))
        .contains("plots: 9", "heading: &lt;/script&gt;&lt;img", "TM cross-polarized: ")
        .containsPattern("Total near field: \\|Ez\\| = [\\d.]+ V/m")
        .containsPattern("Total near field has labels: 0 \\| .* \\| total \\|Ez\\| \\(V/m\\)")
        .containsPattern("over frequency and angle has labels: (-?\\d+ \\| ){3,}echo width")
        .containsPattern("Current magnitude: object &lt;/script.*A/m")
        .containsPattern("over frequency and angle: [-\\d.]+ dB re λ.*MHz");
  }

  @Test
  void theRadarPicturesShowTwoThinWiresWhereTheyAre() throws IOException, InterruptedException {
    Path report =
        report(
            """
            units: mm
            frequency: {from: 6 GHz, to: 12 GHz, points: 61}
            objects:
              - circle: {center: [1000, 500], radius: 0.2}
              - circle: {center: [1200, 380], radius: 0.05}
            excitation: {plane_wave: {polarization: TM}}
            observe: {monostatic: {from: 0, to: 60, step: 1}}
            """);
    String found = browse(report);
    // The resolution is 25 mm, a bin 5 mm and a pixel 4 mm. The range is seen from the +x axis.
    assertThat(numbers(found, "range peaks"))
        .containsExactly(new double[] {-1200, -1000}, within(3.0));
    assertThat(numbers(found, "image peaks"))
        .containsExactly(new double[] {1200, 380, 1000, 500}, within(3.0));
    assertThat(found).contains("ISAR image has labels").doesNotContain("Ghosts");
  }

  private static double[] numbers(String found, String name) {
    String line = found.lines().filter(each -> each.startsWith(name)).findFirst().orElseThrow();
    return Arrays.stream(line.substring(name.length() + 1).split(",", -1))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  @Test
  void aSourceOverGroundShowsItsPatternAndLoosePoints() throws IOException, InterruptedException {
    Path report =
        report(
            """
            wavelength: 1
            ground_plane: true
            objects: [{circle: {radius: 0.3}}]
            excitation: {line_source: {polarization: TE, position: [0, 1]}}
            observe: {bistatic: {from: 0, to: 180, step: 5}, near_field: {points: [[1, 1], [0, 2]]}}
            solver: {method: classic}
            """);
    assertThat(browse(report))
        .contains("plots: 6")
        .containsPattern("Far-field pattern: .*TE with the source: .* dB.*TE scattered: .* dB");
  }

  @Test
  void aDipoleShowsItsPatternRoundAndAlongTheAxis() throws IOException, InterruptedException {
    Path report =
        report(
            """
            wavelength: [1, 2]
            background: {index: 2}
            excitation: {dipole: {position: [0, 0], moment: [0, 0, 1]}}
            observe: {pattern_3d: {theta: [30, 90], phi: {from: 0, to: 360, step: 30}}}
            """);
    // Broadside |rE| is k·η/4π, which is η0/2 at the shorter wavelength whatever the index.
    assertThat(browse(report))
        .containsPattern("Pattern round the axis: .*whole: 45.5 dB")
        .contains("Pattern along the axis");
  }

  @Test
  void aGradedLayerShowsItsGradingAndWhereSStarts() throws IOException, InterruptedException {
    Path report =
        report(
            """
            wavelength: 1
            objects:
              - layer: {line: [[1, 0], [0, 0]], thickness: 0.04}
                material: {epsilon: {from: 1, to: 5}}
                rotate: 90
                translate: [2, 1]
              - {polyline: [[3, 1], [3, 2]], material: {resistance: {from: 0, to: 400}}}
            excitation: {plane_wave: {polarization: TM, phi: 30}}
            observe: {bistatic: [20, 30, 40]}
            solver: {method: classic}
            """);
    assertThat(browse(report))
        .contains("Geometry hides: mesh nodes;", "s = 0 at 2.00,2.00 towards -90")
        .contains("1 | 2 | 3 | 4 | 5 | Re ε", "0 | 100 | 200 | 300 | 400 | |R|")
        .contains("Echo width, polar has waves: 1", "Echo width has waves: 1");
  }

  @Test
  void theTileAndThePlotShowThePeakOfTheTable() throws IOException, InterruptedException {
    // The peak is partly cross-polarized, and of an incidence that has no curve of its own.
    Problem problem =
        Echowidth.parse(
            """
            wavelength: 1
            objects: [{polyline: [[-0.2, 0], [0.2, 0]]}]
            excitation: {plane_wave: {polarization: 20, phi: [0, 90, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14]}}
            observe: {bistatic: {from: 0, to: 180, step: 10}}
            solver: {method: classic}
            """);
    List<Analysis> analyses = Echowidth.analyze(problem, Options.DEFAULT);
    double peak =
        analyses.getFirst().solution().responses().stream()
            .flatMap(response -> response.farField().stream())
            .mapToDouble(field -> 10 * Math.log10(field.echoWidth().orElseThrow()))
            .max()
            .orElseThrow();
    String level = String.format(Locale.ROOT, "%.2f", peak);
    assertThat(browse(report(problem, analyses::get)))
        .contains("Echo width has top: " + level)
        .contains("tiles: Peak echo width, in backscatter " + Double.parseDouble(level) + " dB")
        .doesNotContain("Largest backscatter");
  }

  @Test
  void aLongBodysReportStaysSmallAndKeepsItsStrongestCurrent()
      throws IOException, InterruptedException {
    Problem problem =
        Echowidth.parse(
            """
            wavelength: 1
            objects: [{polyline: [[0, 0], [25000, 0]]}]
            excitation: {plane_wave: {polarization: TM, phi: 0}}
            observe: {bistatic: {from: 0, to: 360, points: 100000}}
            """);
    List<FarField> pattern =
        problem.observation().bistatic().stream()
            .map(phi -> new FarField(phi, Complex.ONE, Complex.ZERO, OptionalDouble.of(1 + phi)))
            .toList();
    List<Current> currents =
        IntStream.range(0, 250_000).mapToObj(ReportTest::flatButForOneCurrent).toList();
    Path report = report(problem, _ -> analysis(FreeSpace.SPEED, pattern, currents));
    assertThat(Files.size(report)).isLessThan(1_300_000);
    assertThat(browse(report))
        .contains("Current magnitude has top: 7.00", "s = 0 at 0.00,0.00 towards 0");
  }

  private static Current flatButForOneCurrent(int i) {
    double s = (i + 0.5) / 10;
    Complex jz = Complex.of(i == 123_456 ? 7 : 1);
    return new Current(0, s, new Point(s, 0), jz, Complex.ZERO, Complex.ZERO, Complex.ZERO);
  }

  @Test
  void aLargeSweepStaysSmallAndKeepsItsPeak() throws IOException, InterruptedException {
    Problem problem =
        Echowidth.parse(
            """
            frequency: {from: 1 GHz, to: 2 GHz, points: 1600}
            objects: [{circle: {radius: 1}}]
            excitation: {plane_wave: {polarization: TM, phi: 0}}
            observe: {bistatic: {from: 0, to: 200, step: 0.5}}
            """);
    Path report = report(problem, position -> flatButForOneSpike(problem, position));
    assertThat(Files.size(report)).isLessThan(2_000_000);
    assertThat(browse(report))
        .contains("map peak: 30.00", "line peak: 30.00", "notes: 3", "at 50: 3.01");
  }

  private static Analysis flatButForOneSpike(Problem problem, int position) {
    double frequency = problem.frequencies().get(position);
    List<FarField> pattern = new ArrayList<>();
    for (double phi : problem.observation().bistatic()) {
      double width =
          (position == 777 && phi == 33.5 ? 1000 : phi == 50 ? 2 : 1) * FreeSpace.SPEED / frequency;
      pattern.add(new FarField(phi, Complex.ONE, Complex.ZERO, OptionalDouble.of(width)));
    }
    return analysis(frequency, pattern, List.of());
  }

  private static Analysis analysis(
      double frequency, List<FarField> pattern, List<Current> currents) {
    Response response =
        new Response(
            Polarization.TM,
            90,
            OptionalDouble.of(0),
            false,
            pattern,
            currents,
            List.of(),
            Optional.empty(),
            Optional.empty());
    Run run = new Run("TM", "auto", "none", 1, OptionalDouble.of(1e-5), 1, 1, 1, 0, 0);
    return new FrequencyAnalysis(
        new Solution(frequency, List.of(run), List.of(response), List.of(), List.of()),
        List.of(Settings.Linear.DENSE),
        List.of(0),
        List.of(run.errorEstimate()),
        List.of(OptionalDouble.empty()),
        Map.of(),
        List.of(),
        List.of(Optional.empty()),
        List.of(OptionalDouble.empty()));
  }
}

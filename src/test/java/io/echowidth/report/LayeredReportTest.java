package io.echowidth.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.echowidth.Echowidth;
import io.echowidth.Options;
import io.echowidth.field.source.OwnPatterns;
import io.echowidth.geometry.arrangement.Arrangement;
import io.echowidth.io.results.Job;
import io.echowidth.io.results.ResultWriter;
import io.echowidth.io.results.Shard;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Polarization;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Settings;
import io.echowidth.result.Analysis;
import io.echowidth.result.Diffraction;
import io.echowidth.result.Order;
import io.echowidth.result.Response;
import io.echowidth.result.Run;
import io.echowidth.result.Solution;
import io.echowidth.solver.FrequencyAnalysis;
import io.echowidth.store.HeldAnalysis;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reads colours and values off the pages of problems with strata or a period. */
class LayeredReportTest {
  @TempDir Path directory;

  private Path preview(String text) throws IOException {
    Problem problem = Echowidth.parse(text);
    Path page = directory.resolve("drawing.html");
    Preview.write(page, "drawing", problem, Arrangement.of(problem), List.of());
    return page;
  }

  /** The tables get no rows, which would be gigabytes for a large sweep. */
  private Path report(Problem problem, IntFunction<Analysis> analyses) throws IOException {
    Job job = Job.of("1", "grating", problem, Shard.WHOLE, true, false);
    Sketcher sketcher = new Sketcher("grating", problem, Arrangement.of(problem));
    try (ResultWriter writer = new ResultWriter(directory.resolve("out"), job)) {
      writer.begin(problem, new OwnPatterns(problem), sketcher::writeHeading, 2);
      while (writer.done() < job.size()) {
        int position = writer.done();
        writer.append(
            new HeldAnalysis(analysis(problem.frequencies().get(position), List.of())),
            out -> sketcher.write(position, new HeldAnalysis(analyses.apply(position)), out));
      }
      writer.finish(Report::write);
    }
    return directory.resolve("out/report.html");
  }

  private Path report(String text) throws IOException {
    Problem problem = Echowidth.parse(text);
    return report(problem, Echowidth.analyze(problem, Options.DEFAULT)::get);
  }

  private String ask(Path page, String questions) throws IOException, InterruptedException {
    Files.writeString(
        page, "<script>const asked = [" + questions + "];</script>", StandardOpenOption.APPEND);
    return Browser.probe(page, "cell-probe.html", directory);
  }

  @Test
  void aGrooveCutsAFilmASlabAndTheFloor() throws IOException, InterruptedException {
    Path page =
        preview(
            """
            wavelength: 1
            strata:
              - {below: 0, material: {epsilon: 9}}
              - {below: -0.0001, material: {epsilon: 3}}
              - {below: -0.4, material: pec}
            objects:
              - {rectangle: {center: [0, -0.35], size: [0.4, 0.7]}, material: vacuum}
              - circle: {center: [0.7, -0.3], radius: 0.2}
            excitation: {plane_wave: {polarization: TM, phi: 60}}
            """);
    String questions =
        """
        ['legend', 'Geometry'], ['hover', 'Geometry', -0.6, -0.2],
        ...[[-0.6, -0.2], [0.05, -0.2], [0.05, -0.55], [-0.6, -0.55], [0.35, -0.55], [0.7, -0.3]]
            .map(point => ['colour', 'Geometry', ...point])
        """;
    assertThat(ask(page, questions))
        .contains("ε = 9 | ε = 3 | PEC floor", "stratum 2: ε = 3", "399.9 mm thick")
        .contains("-0.6 -0.2: #f6c79a", "0.05 -0.2: #ffffff", "0.05 -0.55: #ffffff")
        .contains("-0.6 -0.55: #c3cad3", "0.35 -0.55: #c3cad3", "0.7 -0.3: #8792a0")
        .contains("Thin strata are drawn thicker");
  }

  @Test
  void laterObjectsReplaceEarlierOnesInEveryCopy() throws IOException, InterruptedException {
    Path page =
        preview(
            """
            wavelength: 1
            period: 1
            objects:
              - rectangle: {center: [0, 0.2], size: [1, 0.4]}
                material: {epsilon: {real: "3 + 2*x"}}
              - {circle: {center: [0.5, 0.2], radius: 0.15}, material: {epsilon: 7}}
              - rectangle: {center: [0, 0.7], size: [1, 0.2]}
            excitation: {plane_wave: {polarization: TM, phi: 60}}
            """);
    String questions =
        """
        ['hover', 'Geometry', 1.25, 0.2],
        ...[[-0.45, 0.2], [-0.55, 0.2], [0.55, 0.2], [-1.05, 0.7], [1.05, 0.7], [1.05, 0.52]]
            .map(point => ['colour', 'Geometry', ...point])
        """;
    assertThat(ask(page, questions))
        .contains("object 1ε = 3.5μ = 1x = 1.2")
        .contains("-0.45 0.2: #9cc7ee", "-0.55 0.2: #9cc7ee", " 0.55 0.2: #9cc7ee")
        .contains("-1.05 0.7: #8792a0", " 1.05 0.7: #8792a0", "1.05 0.52: #ffffff");
  }

  @Test
  void bareGlassShowsFresnelsEfficiencies() throws IOException, InterruptedException {
    Path page =
        report(
            """
            frequency: [200 MHz, 100 MHz]
            period: 0.5
            strata: [{below: 0, material: {epsilon: 3}}]
            excitation: {plane_wave: {polarization: [TM, TE], phi: [90, 30]}}
            """);
    // At Brewster's angle, 30° from the surface, TM reflects a quarter and TE nothing.
    String questions =
        """
        ['rays', 'TM', '30°'], ['table'],
        ['curve', 'Efficiency over angle', 'reflectance', 90],
        ['curve', 'Efficiency over angle', 'transmitted 0', 30, 'TE'],
        ['curve', 'Efficiency over frequency', 'reflectance', 100, '30°'],
        ['hover', 'Efficiency over frequency and angle', 120, 40]
        """;
    assertThat(ask(page, questions))
        .contains("0.750 at 240.0, 0.250 at 150.0", "transmittance – 0.75 1 |")
        .contains("reflectance 90: 0.072", "30 TE: 1.000", "100 30°: 0.250")
        .containsPattern("TM reflectance: 0.25\\d*100 MHz, from φ = 30°")
        .doesNotContain("Echo width", "Over frequency");
  }

  @Test
  void strataHaveNoRadarPictures() {
    Problem problem =
        Echowidth.parse(
            """
            frequency: {from: 1 GHz, to: 2 GHz, points: 16}
            strata: [{below: 0, material: {epsilon: 9}}]
            objects: [{circle: {center: [0, -1], radius: 0.1}}]
            excitation: {plane_wave: {polarization: TM}}
            observe: {monostatic: [80, 90, 100]}
            """);
    List<String> notes = new ArrayList<>();
    List<Trace> traces = Trace.choose(problem, notes);
    assertThat(RadarPlan.of(problem, Arrangement.of(problem).bounds(), traces, notes)).isEmpty();
    assertThat(notes).singleElement().asString().contains("no radar pictures with strata");
  }

  @Test
  void aLargeSweepStaysSmallAndKeepsAnOrderThatPeaksOnce()
      throws IOException, InterruptedException {
    Problem problem =
        Echowidth.parse(
            """
            frequency: {from: 1000 MHz, to: 2999 MHz, points: 2000}
            period: 5
            objects: [{circle: {radius: 1}}]
            excitation: {plane_wave: {polarization: [TM, TE], phi: {from: 45, to: 135, step: 0.5}}}
            """);
    Path page =
        report(
            problem,
            position ->
                analysis(
                    problem.frequencies().get(position),
                    Collections.nCopies(2 * 181, hundredOrders(position == 777 ? 0.5 : 0.001))));
    assertThat(Files.size(page)).isLessThan(3_000_000);
    String questions =
        """
        ['curve', 'Efficiency over frequency', 'reflected 37', 1.777],
        ['curve', 'Efficiency over frequency', 'reflected 37', 1.778]
        """;
    assertThat(ask(page, questions))
        .contains("1.777: 0.500", "1.778: 0.001", "The 6 strongest of the 100 orders");
  }

  private static Optional<Diffraction> hundredOrders(double ofOrder37) {
    List<Order> orders = new ArrayList<>();
    for (int m = -50; m < 50; m++) {
      orders.add(
          new Order(false, m, 90 - m, Complex.ONE, Complex.ZERO, m == 37 ? ofOrder37 : 0.002));
    }
    return Optional.of(new Diffraction(orders, 0.1));
  }

  private static Analysis analysis(double frequency, List<Optional<Diffraction>> diffractions) {
    Response response =
        new Response(
            Polarization.TM,
            90,
            OptionalDouble.of(90),
            false,
            List.of(),
            List.of(),
            List.of(),
            Optional.empty(),
            Optional.empty());
    Run run = new Run("TM", "auto", "none", 1, OptionalDouble.of(1e-5), 1, 1, 1, 0, 0);
    List<Response> responses = Collections.nCopies(diffractions.size(), response);
    List<OptionalDouble> unknown = Collections.nCopies(responses.size(), OptionalDouble.empty());
    return new FrequencyAnalysis(
        new Solution(frequency, List.of(run), responses, List.of(), List.of()),
        List.of(Settings.Linear.DENSE),
        List.of(0),
        List.of(run.errorEstimate()),
        unknown,
        Map.of(),
        List.of(),
        diffractions,
        unknown);
  }
}

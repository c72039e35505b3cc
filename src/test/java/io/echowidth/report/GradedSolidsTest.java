package io.echowidth.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.echowidth.Echowidth;
import io.echowidth.geometry.arrangement.Arrangement;
import io.echowidth.problem.Point;
import io.echowidth.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reads the pixels and the tooltips of the maps of ε and μ, and holds them to the expressions. */
class GradedSolidsTest {
  private static final String WAVE =
      """
      excitation: {plane_wave: {polarization: TM, phi: 90}}
      observe: {bistatic: [90]}
      """;

  private static final String RING =
      """
      wavelength: 1
      objects:
        - circle: {radius: 1.005}
          material: {epsilon: {real: "3 + x + ((hypot(x, y) - 1)/0.005)^2"}}
        - {circle: {radius: 1}, material: vacuum}
      """;

  @TempDir Path directory;

  private Path draw(String text) throws IOException {
    Problem problem = Echowidth.parse(text + WAVE);
    Path page = directory.resolve("page.html");
    Preview.write(page, "graded", problem, Arrangement.of(problem), List.of());
    return page;
  }

  /** Looks at spots in the page's units, each magnified so many times unless that is zero. */
  private String look(Path page, int zoom, List<Point> spots)
      throws IOException, InterruptedException {
    List<List<Double>> pairs = spots.stream().map(spot -> List.of(spot.x(), spot.y())).toList();
    String script = "<script>const SPOTS = " + pairs + ", ZOOM = " + zoom + ";</script>";
    Files.writeString(page, script, StandardOpenOption.APPEND);
    return Browser.probe(page, "map-probe.html", directory);
  }

  private static double number(String found, String key) {
    String line = found.lines().filter(each -> each.startsWith(key)).findFirst().orElseThrow();
    return Double.parseDouble(line.substring(key.length()));
  }

  /** A colour is good to a pixel and a shade, and the value behind it to a thousandth. */
  private static void assertShows(
      String found, String part, List<Point> spots, double range, DoubleBinaryOperator exact) {
    for (int i = 0; i < spots.size(); i++) {
      double value = exact.applyAsDouble(spots.get(i).x(), spots.get(i).y());
      assertThat(number(found, part + " drawn at " + i + ": "))
          .as("%s drawn at %s", part, spots.get(i))
          .isCloseTo(value, within(0.02 * range));
      assertThat(number(found, part + " held at " + i + ": "))
          .as("%s held at %s", part, spots.get(i))
          .isCloseTo(value, within(0.001 * range));
    }
  }

  private static Point polar(double radius, double angle) {
    return new Point(radius * Math.cos(angle), radius * Math.sin(angle));
  }

  @Test
  void aPlacedBodyShowsEachPartThatVaries() throws IOException, InterruptedException {
    Path page =
        draw(
            """
            units: mm
            frequency: [2 GHz, 3 GHz]
            background: {epsilon: 2}
            objects:
              - rectangle: {size: [20, 10]}
                scale: 2
                rotate: 90
                translate: [50, 30]
                material:
                  epsilon: {real: "3 + sin(x/4)", imag: "-y^2/25"}
                  mu: {real: "2 + x*y/50", imag: "-0.25"}
                  conductivity: 0.1
            """);
    List<Point> spots = List.of(new Point(50, 30), new Point(43, 47), new Point(58, 16));
    String found = look(page, 0, spots);
    double conduction = 0.1 / (2 * Math.PI * 2e9 * 8.8541878e-12);
    assertShows(found, "Re ε", spots, 2, (_, y) -> 3 + Math.sin((y - 30) / 8));
    assertShows(found, "Im ε", spots, 1, (x, _) -> -(x - 50) * (x - 50) / 100 - conduction);
    assertShows(found, "Re μ", spots, 2, (x, y) -> 2 + (y - 30) * (50 - x) / 200);
    assertThat(found)
        .contains("offers: Re ε, Im ε, Re μ;", "starts with: Re ε", "relative to free space")
        .contains("scale: 2 | 2.5 | 3 | 3.5 | 4 | Re ε", "| Im ε at 2 GHz")
        .containsPattern("hover at 0: object 1ε = [23][.\\d]* − 0.899j at 2 GHzμ = 2 − 0.25j");
  }

  @Test
  void whatCoversASolidHidesItsMap() throws IOException, InterruptedException {
    // The root is not finite outside the circle.
    Path page =
        draw(
            """
            wavelength: 1
            ground_plane: true
            objects:
              - circle: {radius: 1}
                translate: [0, 0.5]
                material: {epsilon: 4, mu: {real: "1 + sqrt(1 - x^2 - y^2)"}}
              - {circle: {center: [0.5, 0.5], radius: 0.2}}
              - {circle: {center: [-0.5, 0.5], radius: 0.2}, material: vacuum}
              - {circle: {center: [0, 1], radius: 0.2}, material: {epsilon: 9}}
            """);
    List<Point> spots =
        List.of(
            new Point(0, 0.5),
            new Point(0.95, 0.5),
            new Point(-0.7, 0.03),
            new Point(0.5, 0.5),
            new Point(-0.5, 0.5),
            new Point(0, 1),
            new Point(0, -0.04),
            new Point(0.9, 1.4));
    String found = look(page, 0, spots);
    assertShows(
        found,
        "Re μ",
        spots.subList(0, 3),
        1,
        (x, y) -> 1 + Math.sqrt(1 - x * x - (y - 0.5) * (y - 0.5)));
    for (int i = 3; i < spots.size(); i++) {
      assertThat(found).contains("Re μ drawn at " + i + ": nothing");
    }
    assertThat(found).contains("offers: ;");
  }

  @Test
  void aThinRingIsDrawnWider() throws IOException, InterruptedException {
    String found = look(draw(RING), 0, List.of(polar(1.011, 1), polar(0.994, 4)));
    assertThat(number(found, "Re ε drawn at 0: ")).isCloseTo(4 + Math.cos(1), within(0.1));
    assertThat(number(found, "Re ε drawn at 1: ")).isCloseTo(3 + Math.cos(4), within(0.1));
    assertThat(found).contains("drawn wider").containsPattern("hover at 0: object 1ε = 4\\.[45]");
  }

  @Test
  void zoomingShowsTheGradingAcrossAThinRing() throws IOException, InterruptedException {
    List<Point> spots = List.of(polar(1.001, 1), polar(1.004, 2.5), polar(1.0025, 4));
    assertShows(
        look(draw(RING), 100, spots),
        "Re ε",
        spots,
        3,
        (x, y) -> 3 + x + Math.pow((Math.hypot(x, y) - 1) / 0.005, 2));
  }

  @Test
  void aLayerShowsItsProfile() throws IOException, InterruptedException {
    Path page =
        draw(
            """
            wavelength: 1
            objects:
              - layer: {line: [[-1, 0], [1, 0]], thickness: 0.05}
                material: {epsilon: {from: 1, to: 5-0.5j, power: 2}}
            """);
    List<Point> spots = List.of(new Point(-0.9, 0), new Point(0.1, 0.01), new Point(0.95, -0.01));
    String found = look(page, 0, spots);
    assertShows(found, "Re ε", spots, 4, (x, _) -> 1 + (x + 1) * (x + 1));
    assertShows(found, "Im ε", spots, 0.5, (x, _) -> -(x + 1) * (x + 1) / 8);
  }

  @Test
  void manyDetailedSolidsStaySmallAndSayThatTheyAreRough()
      throws IOException, InterruptedException {
    String rods =
        IntStream.range(0, 200)
            .mapToObj(i -> "[" + 3 * (i % 20) + ", " + 3 * (i / 20) + "]")
            .map(place -> "  - {circle: {radius: 1}, translate: " + place + ", material: MEDIUM}\n")
            .collect(Collectors.joining("", "wavelength: 1\nobjects:\n", ""));
    long plain = Files.size(draw(rods.replace("MEDIUM", "{epsilon: 2}")));
    Path page = draw(rods.replace("MEDIUM", "{epsilon: {real: '3 + sin(30*x*y)'}}"));
    assertThat(Files.size(page) - plain).isLessThan(300_000);
    assertThat(look(page, 0, List.of())).contains("their maps are rough");
  }
}

package io.echowidth.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.echowidth.problem.Complex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the command tells of strata and periodic bodies. */
class LayeredResultsTest {
  private static final String GLASS =
      """
      units: nm
      wavelength: 600
      period: 200
      strata: [{below: 0, material: {index: 1.5}}]
      excitation: {plane_wave: {polarization: [TM, TE], phi: 90}}
      """;

  private static final String PIPE =
      """
      wavelength: 1
      strata: [{below: 0, material: {epsilon: 4-0.4j}}]
      objects: [{circle: {center: [0, -0.3], radius: 0.1}}]
      excitation: {plane_wave: {polarization: TM, phi: 60}}
      """;

  @TempDir Path directory;

  private Path file(String text) throws IOException {
    return Files.writeString(directory.resolve("p.yaml"), text);
  }

  private Path out() {
    return directory.resolve("out");
  }

  private String solve(String text) throws IOException {
    return Invocation.of("solve", file(text), "-o", out(), "--no-report").succeeds().out();
  }

  private String summary() throws IOException {
    return Files.readString(out().resolve("summary.json"));
  }

  private static List<Double> values(String json, String key) {
    return Pattern.compile('"' + key + "\": ([-+.\\dE]+)")
        .matcher(json)
        .results()
        .map(found -> Double.valueOf(found.group(1)))
        .toList();
  }

  @Test
  void glassReflectsFourPercent() throws IOException {
    assertThat(solve(GLASS))
        .containsPattern("reflectance +TM  0.04\\s+TE  0.04\\s")
        .containsPattern("transmittance +TM  0.96\\s")
        .containsPattern("absorptance +TM  0\\s")
        .doesNotContain("width", "backscatter");
    assertThat(summary()).contains("energy_imbalance").doesNotContain("_width");
  }

  @Test
  void eachDirectionOnALossySlabIsARunWithAirysShares() throws IOException {
    String closing =
        solve(
            """
            wavelength: 1
            period: 0.4
            objects: [{rectangle: {size: [0.4, 0.3]}, material: {index: 2-0.1j}}]
            excitation: {plane_wave: {polarization: [TM, TE], phi: [90, 40]}}
            solver: {tolerance: 1e-7}
            """);
    assertThat(closing).containsPattern("reflectance +TM  0\\.\\d+ to 0\\.\\d+");
    String[] runs = summary().split("\"frequency_hz\"", -1);
    assertThat(runs).hasSize(5);
    for (int run = 0; run < 4; run++) {
      String json = runs[run + 1];
      double phi = run < 2 ? 90 : 40;
      // Once in the run, and once in its only incidence.
      assertThat(values(json, "phi_inc_deg")).containsExactly(phi, phi);
      Complex epsilon = new Complex(3.99, -0.4);
      Complex normal = epsilon.minus(Complex.of(Math.pow(Math.cos(Math.toRadians(phi)), 2))).sqrt();
      Complex inside = json.contains("\"TM\"") ? normal : normal.over(epsilon);
      Complex outside = Complex.of(Math.sin(Math.toRadians(phi)));
      Complex face = outside.minus(inside).over(outside.plus(inside));
      Complex pass = normal.times(new Complex(0, -2 * Math.PI * 0.3)).exp();
      Complex echoes = Complex.ONE.minus(face.times(face).times(pass).times(pass));
      double reflected = face.times(Complex.ONE.minus(pass.times(pass))).over(echoes).absSquared();
      double passed = pass.times(Complex.ONE.minus(face.times(face))).over(echoes).absSquared();
      assertThat(values(json, "reflectance").getFirst()).isCloseTo(reflected, within(1e-6));
      assertThat(values(json, "transmittance").getFirst()).isCloseTo(passed, within(1e-6));
      assertThat(values(json, "absorptance").getFirst())
          .isCloseTo(1 - reflected - passed, within(1e-6));
    }
  }

  @Test
  void ordersAndFarFieldsReplaceEachOther() throws IOException {
    solve(GLASS);
    assertThat(Invocation.contents(out())).containsKey("orders.csv");
    assertThat(solve(PIPE)).contains("peak echo width").doesNotContain("reflectance");
    assertThat(Invocation.contents(out()))
        .containsOnlyKeys("far_field.csv", "currents.csv", "summary.json");
    assertThat(values(summary(), "energy_imbalance").getFirst()).isCloseTo(0, within(1e-4));
    solve(GLASS);
    assertThat(Invocation.contents(out()))
        .containsOnlyKeys("orders.csv", "currents.csv", "summary.json");
  }

  @Test
  void checkTellsOfStrataAndPeriod() throws IOException {
    assertThat(Invocation.of("check", file(GLASS)).succeeds().out())
        .containsPattern("strata +1, below y = 0 m\\s+period +200 nm");
    String json = Invocation.of("check", file(GLASS), "--json").succeeds().out();
    assertThat(values(json, "strata")).containsExactly(1.0);
    assertThat(values(json, "period_m").getFirst()).isCloseTo(2e-7, withinPercentage(1e-9));
    assertThat(Invocation.of("check", file(PIPE), "--json").succeeds().out())
        .doesNotContain("period");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{index: 1.5}", "{index: 1.5-0.1j}", "pec"})
  void theForecastCountsOrders(String bottom) throws IOException {
    String problem =
        """
        wavelength: [1, 0.5]
        period: 3.1
        excitation: {plane_wave: {polarization: TM, phi: [50, 65, 80]}}
        solver: {tolerance: 1e-2}
        """
            + ("strata: [{below: 0, material: " + bottom + "}]");
    String facts = Invocation.of("check", file(problem), "--json").succeeds().out();
    solve(problem);
    double rows = Files.readAllLines(out().resolve("orders.csv")).size() - 1;
    double written = Invocation.contents(out()).values().stream().mapToInt(String::length).sum();
    double report = 1.3e6;
    assertThat(values(facts, "output_rows").getFirst()).isCloseTo(rows, withinPercentage(10));
    assertThat(values(facts, "output_bytes").getFirst() - report)
        .isCloseTo(written, withinPercentage(25));
  }
}

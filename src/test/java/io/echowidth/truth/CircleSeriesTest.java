package io.echowidth.truth;

import static org.assertj.core.api.Assertions.assertThat;

import io.echowidth.field.Pattern;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Material;
import org.junit.jupiter.api.Test;

class CircleSeriesTest {
  // Kishk and Kildal's first example, summed independently with SciPy.
  @Test
  void reproducesTheAnisotropicCircle() {
    Material tensor =
        new Material.Impedance(
            new Complex(0.5, 0.1),
            new Complex(0.3, 0.6),
            new Complex(0.3, 0.5),
            new Complex(0.7, -0.3),
            false);
    Pattern side = new CircleSeries(2 * Math.PI, 45).core(tensor, 3).pattern(45, 180, 90);
    Pattern expected =
        new Pattern(
            new Complex(0.7975412007, -0.2823562576), new Complex(-0.4127369889, 0.0388207510));
    assertThat(Math.sqrt(side.minus(expected).power())).isLessThan(2e-10);
  }

  @Test
  void aLayerOfTheCoresMaterialChangesNothing() {
    Material glass = Material.dielectric(new Complex(4, -1), new Complex(2, -0.1));
    Pattern whole = new CircleSeries(1, 50).core(glass, 0.9).pattern(30, 10, 77);
    Pattern parts = new CircleSeries(1, 50).core(glass, 0.4).layer(glass, 0.9).pattern(30, 10, 77);
    assertThat(whole.minus(parts).power()).isLessThan(1e-26 * whole.power());
  }

  @Test
  void aShellOfNoResistanceIsAConductor() {
    Pattern solid = new CircleSeries(1, 70).core(Material.PEC, 0.7).pattern(30, 10, 77);
    Pattern shell =
        new CircleSeries(1, 70)
            .core(Material.VACUUM, 0.7)
            .shell(Complex.of(1e-6))
            .pattern(30, 10, 77);
    assertThat(solid.minus(shell).power()).isLessThan(1e-13 * solid.power());
  }
}

package io.echowidth.field.radiation;

import static org.assertj.core.api.Assertions.assertThat;

import io.echowidth.field.Component;
import io.echowidth.field.Field;
import io.echowidth.geometry.panel.Panel;
import io.echowidth.green.GroundPlane;
import io.echowidth.green.OpenSpace;
import io.echowidth.green.Wave;
import io.echowidth.material.Medium;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Point;
import io.echowidth.special.simd.KernelChoice;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The multipole field against direct sums. */
class SurfaceFieldTest {
  private static final int PANELS = 12;

  /** Random series on a zigzag, whose panels grow from a thousandth of the longest. */
  private static List<PanelCurrent> currents(double size, SplittableRandom random) {
    List<PanelCurrent> currents = new ArrayList<>();
    Point start = new Point(0, 0.1 * size);
    for (int i = 0; i < PANELS; i++) {
      double length = size * Math.pow(1000, (i + 1.0) / PANELS - 1);
      Point end =
          new Point(start.x() + 0.8 * length, start.y() + (i % 2 == 0 ? -0.1 : 0.6) * length);
      PanelCurrent current = new PanelCurrent(Panel.straight(start, end), 30);
      for (Component component : Component.values()) {
        for (int degree = 0; degree < 30; degree++) {
          current.add(
              component,
              degree,
              random.nextGaussian() / (1 + degree * degree),
              random.nextGaussian() / (1 + degree * degree));
        }
      }
      currents.add(current);
      start = end;
    }
    return currents;
  }

  @ParameterizedTest
  @CsvSource({"1e-5, 0, 90, false", "10, 0, 90, true", "10, 0.5, 50, false", "4, 1e6, 90, true"})
  void agreesWithTheDirectSumUpToThePanels(double size, double loss, double theta, boolean ground) {
    Wave wave =
        Wave.of(
            3e8, theta, ground ? GroundPlane.INSTANCE : OpenSpace.INSTANCE, KernelChoice.best());
    SplittableRandom random = new SplittableRandom(3);
    List<PanelCurrent> currents = currents(size, random);
    SurfaceField field =
        new SurfaceField(wave, new Medium(new Complex(2, -loss), Complex.ONE), currents, ground);
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < 8000; i++) {
      Panel panel = currents.get(random.nextInt(PANELS)).panel();
      Point foot = panel.point(random.nextDouble(-1, 1));
      double distance =
          i % 4 == 0
              ? panel.length() * Math.pow(10, -6 * random.nextDouble())
              : 4 * size * random.nextDouble();
      points.add(new Point(foot.x() - distance * random.nextDouble(), foot.y() + distance));
    }
    List<Field> fast = field.at(points);
    List<Field> direct = field.directlyAt(points.subList(0, 600));
    double typical = direct.stream().mapToDouble(SurfaceFieldTest::norm).average().orElseThrow();
    double worst =
        IntStream.range(0, direct.size())
            .mapToDouble(
                i ->
                    norm(fast.get(i).plus(direct.get(i).times(Complex.ONE.negate())))
                        / (norm(direct.get(i)) + typical))
            .max()
            .orElseThrow();
    assertThat(worst).isPositive().isLessThan(1e-8);
  }

  private static double norm(Field field) {
    return Stream.of(field.ex(), field.ey(), field.ez(), field.hx(), field.hy(), field.hz())
        .mapToDouble(Complex::abs)
        .sum();
  }
}

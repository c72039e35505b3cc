package io.echowidth.field.radiation;

import static org.assertj.core.api.Assertions.assertThat;

import io.echowidth.field.Pattern;
import io.echowidth.field.VectorArray;
import io.echowidth.geometry.spatial.Affine;
import io.echowidth.green.GroundPlane;
import io.echowidth.green.OpenSpace;
import io.echowidth.green.Wave;
import io.echowidth.parallel.Workers;
import io.echowidth.problem.Point;
import io.echowidth.special.simd.KernelChoice;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FarFieldTableTest {
  @ParameterizedTest
  @CsvSource({"1e-3, 1e-3, 90", "3, 2, 50", "400, 0, 90", "30, 200, 70"})
  void agreesWithTheDirectSum(double width, double height, double theta) {
    Wave wave = Wave.of(3e8, theta, OpenSpace.INSTANCE, KernelChoice.best());
    SplittableRandom random = new SplittableRandom(1);
    int count = 1500;
    PointCurrents currents = new PointCurrents(wave, count, false);
    for (int i = 0; i < count; i++) {
      // Crowded towards one end, as at a corner.
      currents.addPoint(5 + width * Math.pow(random.nextDouble(), 4), height * random.nextDouble());
      currents.add(
          random.nextInt(VectorArray.COMPONENTS), random.nextGaussian(), random.nextGaussian());
    }
    Function<Point, Pattern> table = new FarFieldTable(currents).sampled(new Workers(2));
    DirectFarField direct = new DirectFarField(currents);
    double typical = wave.wavenumber() / 4 * Math.sqrt(count);
    for (int i = 0; i < 200; i++) {
      double angle = i < 4 ? i * Math.PI / 2 : random.nextDouble(2 * Math.PI);
      Point unit = new Point(Math.cos(angle), Math.sin(angle));
      assertThat(Math.sqrt(table.apply(unit).minus(direct.at(unit)).power()))
          .isLessThan(1e-11 * typical);
    }
  }

  /** Three clouds, two of which lie far closer to each other than to the third. */
  @ParameterizedTest
  @CsvSource({
    "0.01, 3, false",
    "2, 2000, false",
    "2, 2000, true",
    "0.01, 40, true",
    "20, 30, true"
  })
  void itsMeanPowerIsThatOfTheDirectSums(double size, double distance, boolean ground) {
    Wave wave =
        Wave.of(3e8, 70, ground ? GroundPlane.INSTANCE : OpenSpace.INSTANCE, KernelChoice.best());
    SplittableRandom random = new SplittableRandom(2);
    PointCurrents currents = new PointCurrents(wave, 150, false);
    for (int i = 0; i < 150; i++) {
      double offset = distance * Math.pow(i % 3 / 2.0, 4);
      currents.addPoint(
          0.8 * offset + size * random.nextDouble(), 0.6 * offset + size * random.nextDouble());
      currents.add(
          random.nextInt(VectorArray.COMPONENTS), random.nextGaussian(), random.nextGaussian());
    }
    FarFieldSum sum = new FarFieldSum(currents);
    DirectFarField direct = new DirectFarField(currents);
    FarFieldTable table = new FarFieldTable(currents);
    double mean =
        sum.allRound().stream()
            .mapToDouble(phi -> wave.background().farField(direct::at, Affine.unit(phi)).power())
            .average()
            .orElseThrow();
    assertThat(table.meanPower(new Workers(1)) / mean - 1).isBetween(-1e-10, 1e-10);
    Point unit = Affine.unit(33);
    assertThat(table.sampled(new Workers(1)).apply(unit).minus(direct.at(unit)).power())
        .isLessThan(1e-20 * mean);
  }
}

package io.echowidth.special;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.echowidth.problem.Complex;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class HankelTest {
  @Test
  void matchesHighPrecisionValuesAllRoundThePlane() {
    for (double[] row : ReferenceTable.rows("hankel.csv")) {
      Complex z = new Complex(row[0], row[1]);
      List<Complex> values = List.of(Hankel.j0(z), Hankel.j1(z), Hankel.h0(z), Hankel.h1(z));
      for (int i = 0; i < 4; i++) {
        Complex expected = new Complex(row[2 + 2 * i], row[3 + 2 * i]);
        double envelope = i < 2 && z.abs() > 2 ? 0.5 / Math.sqrt(z.abs()) : 0;
        assertThat(values.get(i).minus(expected).abs())
            .as("function %d at %s", i, z)
            .isLessThan(3e-14 * Math.max(expected.abs(), envelope));
      }
    }
  }

  @Test
  void satisfiesTheWronskian() {
    SplittableRandom random = new SplittableRandom(5);
    for (int i = 0; i < 1000; i++) {
      double x = Math.pow(10, random.nextDouble(-12, 5));
      // J0 Y1 − J1 Y0 = −2/(πx)
      double wronskian = Hankel.j0(x) * Hankel.h1(x).im() - Hankel.j1(x) * Hankel.h0(x).im();
      assertThat(wronskian).isCloseTo(2 / (Math.PI * x), withinPercentage(3e-12));
    }
  }

  @Test
  void hasTheLimitsAtZero() {
    assertThat(Hankel.j0(0)).isEqualTo(1);
    assertThat(Hankel.j1(0)).isZero();
    assertThat(Hankel.h0(0)).isEqualTo(new Complex(1, Double.POSITIVE_INFINITY));
  }
}

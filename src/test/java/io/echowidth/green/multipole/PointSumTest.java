package io.echowidth.green.multipole;

import static org.assertj.core.api.Assertions.assertThat;

import io.echowidth.parallel.Workers;
import io.echowidth.problem.Complex;
import io.echowidth.special.Green;
import io.echowidth.special.GreenBatch;
import io.echowidth.special.Kernels;
import io.echowidth.special.simd.KernelChoice;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The multipole sum against direct ones. */
class PointSumTest {
  private static final int SOURCES = 2500;
  private static final int TARGETS = 1500;

  /** On a star, with a third of the points crowding towards one place over six decades. */
  private static DiscTree.Items scatter(
      int count, double size, double blur, SplittableRandom random) {
    DiscTree.Items items = new DiscTree.Items(count);
    for (int i = 0; i < count; i++) {
      double share = i % 3 == 0 ? Math.pow(10, -6 * random.nextDouble()) : 1;
      double angle = 2 * Math.PI * random.nextDouble() * share;
      double radius = size * (1 + 0.3 * Math.sin(5 * angle) + blur * share * random.nextGaussian());
      items.x()[i] = radius * Math.cos(angle) - size;
      items.y()[i] = radius * Math.sin(angle);
    }
    return items;
  }

  private static DiscTree.Items copy(DiscTree.Items items) {
    return new DiscTree.Items(
        items.x().clone(), items.y().clone(), items.radius().clone(), items.weight().clone());
  }

  @ParameterizedTest
  @CsvSource({
    "1e-6, 1, 0, 12",
    "1e-6, 1, 0, 28",
    "0.3, 1, 0, 20",
    "3, 1, 0, 8",
    "3, 1, 0, 30",
    "40, 1, 0, 12",
    "40, 1, 0, 25",
    "300, 1, 0, 18",
    "40, 1, -0.02, 20",
    "10, 1, -1, 20",
    "5, 0, -1, 25",
    "30, -1, -0.1, 20"
  })
  void holdsTheAccuracyAskedFor(double wavelengths, double re, double im, double nepers) {
    Complex wavenumber = new Complex(re, im).times(2 * Math.PI);
    Kernels kernels = KernelChoice.best();
    SplittableRandom random = new SplittableRandom(Double.hashCode(wavelengths + nepers));
    DiscTree.Items sources = scatter(SOURCES, wavelengths, 0, random);
    DiscTree.Items targets = scatter(TARGETS, wavelengths, 0.2, random);
    List<double[]> strengths =
        Stream.generate(() -> random.doubles(SOURCES, -1, 1).toArray()).limit(4).toList();
    Complex[][] fast = new Complex[TARGETS][PointSum.KINDS];
    new PointSum(wavenumber, nepers, kernels, copy(sources), strengths)
        .at(
            copy(targets),
            (points, rows, size) -> {
              for (int i = 0; i < points.length; i++) {
                for (int kind = 0; kind < PointSum.KINDS; kind++) {
                  int at = 2 * (PointSum.KINDS + kind) * size + i;
                  fast[points[i]][kind] = new Complex(rows[at], rows[at + size]);
                }
              }
            },
            new Workers(2));
    Green green = kernels.green(wavenumber.re(), wavenumber.im());
    GreenBatch batch = new GreenBatch(SOURCES);
    double worst = 0;
    for (int target = 0; target < TARGETS; target += 7) {
      double x = targets.x()[target];
      double y = targets.y()[target];
      Arrays.setAll(
          batch.distanceSquared,
          i -> i < SOURCES ? Math.pow(x - sources.x()[i], 2) + Math.pow(y - sources.y()[i], 2) : 1);
      green.valuesAndGradients(batch, SOURCES);
      for (int kind = 0; kind < PointSum.KINDS; kind++) {
        Complex sum = Complex.ZERO;
        // In a lossy medium the error is set against a source about a radian away.
        double squares = im == 0 ? 0 : 0.01 * (kind == 0 ? 1 : wavenumber.absSquared());
        for (int i = 0; i < SOURCES; i++) {
          Complex kernel =
              kind == 0
                  ? new Complex(batch.valueRe[i], batch.valueIm[i])
                  : new Complex(batch.gradientRe[i], batch.gradientIm[i])
                      .times(kind == 1 ? x - sources.x()[i] : y - sources.y()[i]);
          sum = sum.plus(kernel.times(new Complex(strengths.get(2)[i], strengths.get(3)[i])));
          squares += kernel.absSquared();
        }
        worst = Math.max(worst, sum.minus(fast[target][kind]).abs() / Math.sqrt(squares));
      }
    }
    assertThat(worst).isPositive().isLessThan(Math.exp(-nepers));
  }
}

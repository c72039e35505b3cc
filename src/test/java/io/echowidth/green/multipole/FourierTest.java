package io.echowidth.green.multipole;

import static org.assertj.core.api.Assertions.assertThat;

import io.echowidth.problem.Complex;
import io.echowidth.special.Kernels;
import io.echowidth.special.simd.KernelChoice;
import java.util.List;
import java.util.SplittableRandom;
import org.assertj.core.data.Offset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FourierTest {
  @ParameterizedTest
  @ValueSource(ints = {64, 128, 192, 320, 384, 2048, 2560, 12288})
  void sumsTheSeriesAndTakesItBack(int size) {
    for (Kernels kernels : List.of(Kernels.scalar(), KernelChoice.best())) {
      assertThat(Fourier.sizeFor(size - 1)).isEqualTo(size);
      Fourier fourier = new Fourier(size, kernels);
      Series series = new Series(size / 2 - 1, 1);
      double[] harmonics = series.allocate();
      SplittableRandom random = new SplittableRandom(size);
      for (int i = 0; i < series.terms(); i++) {
        harmonics[i] = random.nextGaussian();
        harmonics[series.stride() + i] = random.nextGaussian();
      }
      double[] values = new double[2 * size];
      fourier.synthesize(series, harmonics, values, new double[2 * size]);
      for (int trial = 0; trial < 20; trial++) {
        int place = random.nextInt(size);
        Complex sum = Complex.ZERO;
        for (int i = 0; i < series.terms(); i++) {
          double angle =
              2
                  * Math.PI
                  * Math.floorMod((i - series.order()) * fourier.direction(place), size)
                  / size;
          sum =
              sum.plus(
                  Complex.cis(angle)
                      .times(new Complex(harmonics[i], harmonics[series.stride() + i])));
        }
        assertThat(sum.minus(new Complex(values[place], values[size + place])).abs())
            .isLessThan(1e-11);
        assertThat(Math.abs(fourier.direction(place) - fourier.direction(place ^ Fourier.OPPOSITE)))
            .isEqualTo(size / 2);
      }
      double[] back = series.allocate();
      fourier.analyze(values, series, back, new double[2 * size]);
      assertThat(back).containsExactly(harmonics, Offset.offset(1e-13));
    }
  }
}

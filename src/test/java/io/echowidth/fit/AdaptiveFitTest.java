package io.echowidth.fit;

import static org.assertj.core.api.Assertions.assertThat;

import io.echowidth.problem.Complex;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AdaptiveFitTest {
  private static final double TOLERANCE = 1e-4;
  private static final double[] EVEN = IntStream.rangeClosed(100, 900).asDoubleStream().toArray();

  private record Outcome(int samples, int uncovered, double error) {}

  private static Outcome fit(double[] points, DoubleFunction<Complex> function) {
    DoubleFunction<double[]> exact =
        x -> new double[] {function.apply(x).re(), function.apply(x).im()};
    Set<Integer> sampled = new HashSet<>();
    List<Band> bands = new ArrayList<>();
    AdaptiveFit fit = new AdaptiveFit(points, TOLERANCE, 0, points.length - 1);
    while (!fit.wanted().isEmpty()) {
      sampled.addAll(fit.wanted());
      bands.addAll(
          fit.take(
              fit.wanted().stream().map(place -> List.of(exact.apply(points[place]))).toList()));
    }

    int uncovered = 0;
    double error = 0;
    double size = 0;
    for (int i = 0; i < points.length; i++) {
      int place = i;
      size += function.apply(points[i]).absSquared();
      Optional<Band> band = bands.stream().filter(each -> each.covers(place)).findFirst();
      if (band.isEmpty()) {
        uncovered++;
      } else if (!sampled.contains(i)) {
        error += Math.pow(Vectors.distance(band.get().at(0, points[i]), exact.apply(points[i])), 2);
      }
    }
    return new Outcome(sampled.size(), uncovered, Math.sqrt(error / size));
  }

  /** An echo, with a peak of height 1 beside it. */
  private static DoubleFunction<Complex> resonance(double centre, double halfWidth) {
    return x ->
        Complex.cis(x / 40).plus(Complex.of(halfWidth).over(new Complex(halfWidth, x - centre)));
  }

  @Test
  void findsAResonanceBetweenItsSamples() {
    Random random = new Random(5);
    for (int trial = 0; trial < 30; trial++) {
      double halfWidth = Math.pow(10, -2 * random.nextDouble());
      Outcome outcome = fit(EVEN, resonance(100 + 800 * random.nextDouble(), halfWidth));
      assertThat(outcome.error()).isLessThan(TOLERANCE / 10);
      assertThat(outcome.uncovered()).isZero();
      assertThat(outcome.samples()).isLessThan(50);
    }
  }

  @Test
  void givesUpWhereAResonanceIsBarelySeen() {
    assertThat(fit(EVEN, resonance(433.4, 3e-4)).uncovered()).isEqualTo(EVEN.length);
  }

  @Test
  void samplesAFrequencyThatWasAddedToAnEvenList() {
    double[] points =
        DoubleStream.concat(DoubleStream.of(EVEN), DoubleStream.of(433.5)).sorted().toArray();
    assertThat(fit(points, resonance(433.5, 1e-9)).error()).isLessThan(TOLERANCE);
  }

  @Test
  void isNotFooledByAnEchoThatEvenSamplesAlias() {
    Outcome outcome = fit(EVEN, x -> Complex.cis(2 * Math.PI * x / 25).plus(Complex.of(2)));
    assertThat(outcome.error()).isLessThan(TOLERANCE);
    assertThat(outcome.uncovered()).isZero();
  }

  @Test
  void splitsABandThatNeedsManySamples() {
    double[] points = IntStream.rangeClosed(1, 2000).asDoubleStream().toArray();
    Outcome outcome = fit(points, x -> Complex.cis(x / 6).plus(Complex.cis(-x / 7)));
    assertThat(outcome.samples()).isBetween(161, 500);
    assertThat(outcome.uncovered()).isZero();
    assertThat(outcome.error()).isLessThan(TOLERANCE);
  }

  @Test
  void coversNothingOfNoise() {
    double[] points = IntStream.rangeClosed(1, 80).asDoubleStream().toArray();
    assertThat(fit(points, x -> Complex.cis(1e3 * x * x * x)).uncovered()).isEqualTo(points.length);
  }

  @Test
  void fitsAFieldThatVanishes() {
    Outcome outcome = fit(EVEN, _ -> Complex.ZERO);
    assertThat(outcome.uncovered()).isZero();
    assertThat(outcome.samples()).isLessThan(20);
  }
}

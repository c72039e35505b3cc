package io.echowidth.exterior;

import io.echowidth.problem.Complex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleBiFunction;

/**
 * Chooses perfectly matched discrete layers. A linear element of the complex length 2/(j·q), with
 * its mass at its middle, reflects nothing at its start, and leaves (q − p)/(q + p) of a wave
 * exp(−j·p·x). So each q goes where the echo is still the strongest (Leja's order).
 */
final class MatchedLayers {
  private static final int MOST = 120;

  /** The least angle of a q from either axis, which keeps the corners' equations regular. */
  private static final double OFF_AXIS = 0.05;

  /** The samples in each stretch of a spectrum. */
  private static final int SAMPLES = 60;

  private final List<Complex> spectrum = new ArrayList<>();
  private final List<Double> logs = new ArrayList<>();

  /** A wave to absorb, with the logarithm of its echo if nothing did. */
  void add(Complex wavenumber, double log) {
    spectrum.add(wavenumber);
    logs.add(log);
  }

  /**
   * The waves of a uniform medium, along a Sommerfeld path that passes its branch point at a
   * distance.
   *
   * @param furthest the largest wavenumber along the wall
   * @param echo the logarithm of the echo, given that wavenumber and the one across the wall
   */
  void addPath(
      Complex wavenumber,
      double distance,
      double furthest,
      ToDoubleBiFunction<Double, Complex> echo) {
    double branch = Math.max(distance, Math.min(furthest, Math.abs(wavenumber.re())));
    DoubleConsumer sample =
        along -> {
          Complex path = new Complex(along, distance * Math.min(1, along / branch));
          Complex root = wavenumber.minus(path).times(wavenumber.plus(path)).sqrt();
          Complex across = root.im() > 0 ? root.negate() : root;
          add(across, echo.applyAsDouble(along, across));
        };
    for (int i = 0; i <= SAMPLES; i++) {
      // Geometrically away from the branch point, on either side.
      double share = (double) i / SAMPLES;
      sample.accept(
          branch + distance / 4 - distance / 4 * Math.pow(1 + 4 * branch / distance, share));
      sample.accept(
          branch
              - distance / 4
              + distance / 4 * Math.pow(1 + 4 * Math.max(branch, furthest) / distance, share));
    }
  }

  /** Waves that run to the wall without fading, between two wavenumbers. */
  void addGuided(double from, double to) {
    for (int i = 0; i <= SAMPLES; i++) {
      add(Complex.of(from * Math.pow(to / from, (double) i / SAMPLES)), 0);
    }
  }

  /** The lengths that bring every echo under exp(−nepers), from the shortest. */
  List<Complex> lengths(double nepers) {
    double[] echoes = logs.stream().mapToDouble(Double::doubleValue).toArray();
    List<Complex> lengths = new ArrayList<>();
    while (lengths.size() < MOST) {
      int worst = 0;
      for (int i = 1; i < echoes.length; i++) {
        worst = echoes[i] > echoes[worst] ? i : worst;
      }
      if (echoes[worst] < -nepers && !lengths.isEmpty()) {
        break;
      }
      Complex wave = spectrum.get(worst);
      Complex matched =
          Complex.cis(Math.clamp(wave.arg(), OFF_AXIS - Math.PI / 2, -OFF_AXIS)).times(wave.abs());
      lengths.add(Complex.of(2).over(Complex.J.times(matched)));
      for (int i = 0; i < echoes.length; i++) {
        echoes[i] +=
            Math.log(
                matched.minus(spectrum.get(i)).absSquared()
                    / matched.plus(spectrum.get(i)).absSquared());
      }
    }
    lengths.sort(Comparator.comparingDouble(Complex::absSquared));
    return lengths;
  }
}

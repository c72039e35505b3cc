package io.echowidth.field.radiation;

import io.echowidth.field.Field;
import io.echowidth.field.Pattern;
import io.echowidth.field.VectorArray;
import io.echowidth.geometry.spatial.Affine;
import io.echowidth.green.Arrival;
import io.echowidth.green.BareWave;
import io.echowidth.green.Stack;
import io.echowidth.green.Wave;
import io.echowidth.parallel.Workers;
import io.echowidth.problem.Complex;
import io.echowidth.quadrature.GaussLegendre;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The far field of currents in strata. By reciprocity it is −k/4 times their product with the bare
 * field of a wave from that direction.
 */
final class LayeredFarField {
  private static final int NODES = 16;

  /** The relative accuracy of the power. */
  private static final double ACCURACY = 1e-11;

  /** The halvings of a rule at a critical angle or a resonance of the strata. */
  private static final int DEEPEST = 12;

  private final PointCurrents currents;
  private final Stack stack;
  private final Wave wave;

  /** The points at each height, which share a field but for its phase. */
  private final Map<Double, int[]> rows = new LinkedHashMap<>();

  private final boolean tm;
  private final boolean te;

  LayeredFarField(PointCurrents currents, Stack stack) {
    this.currents = currents;
    this.stack = stack;
    wave = currents.wave;
    IntStream.range(0, currents.count)
        .boxed()
        .collect(Collectors.groupingBy(i -> currents.y[i], LinkedHashMap::new, Collectors.toList()))
        .forEach((y, points) -> rows.put(y, points.stream().mapToInt(i -> i).toArray()));
    tm = wave.isOblique() || currents.present[VectorArray.EZ] || currents.present[VectorArray.HX];
    te = wave.isOblique() || currents.present[VectorArray.HZ] || currents.present[VectorArray.EX];
  }

  /** In a direction in degrees; zero below the horizon. */
  Pattern at(double phi) {
    if (!wave.background().faces(Affine.unit(phi))) {
      return Pattern.ZERO;
    }
    return new Pattern(
        tm ? test(new Arrival(phi, Complex.ONE, Complex.ZERO)) : Complex.ZERO,
        te ? test(new Arrival(phi, Complex.ZERO, Complex.ONE)) : Complex.ZERO);
  }

  private Complex test(Arrival arrival) {
    BareWave bare = new BareWave(stack, wave, arrival);
    double[] cos = new double[currents.count];
    double[] sin = new double[currents.count];
    Arrays.setAll(cos, i -> -bare.kx() * currents.x[i]);
    wave.kernels().cis(cos, cos, sin, currents.count);
    Complex sum = Complex.ZERO;
    for (Map.Entry<Double, int[]> row : rows.entrySet()) {
      Field field = bare.at(row.getKey());
      // The wave that comes back runs the other way along z, which turns the transverse parts
      // round.
      Complex[] tested = {
        field.ex().negate(),
        field.ey().negate(),
        field.ez(),
        field.hx().negate(),
        field.hy().negate(),
        field.hz()
      };
      for (int component = 0; component < tested.length; component++) {
        if (tested[component].absSquared() > 0) {
          sum = sum.plus(tested[component].times(moment(component, row.getValue(), cos, sin)));
        }
      }
    }
    return sum.times(-wave.wavenumber() / 4);
  }

  private Complex moment(int component, int[] points, double[] cos, double[] sin) {
    double[] re = currents.re(component);
    double[] im = currents.im(component);
    double real = 0;
    double imaginary = 0;
    for (int i : points) {
      real += re[i] * cos[i] - im[i] * sin[i];
      imaginary += re[i] * sin[i] + im[i] * cos[i];
    }
    return new Complex(real, imaginary);
  }

  /**
   * The integral of |F|² over the upper half plane in degrees, which takes about so many nodes if
   * it is smooth.
   */
  double power(double nodes, Workers workers) {
    int count = (int) (nodes / NODES) + 1;
    double step = 180.0 / count;
    double[] parts = new double[count];
    workers.forEach(count, () -> i -> parts[i] = gauss(i * step, step));
    double allowed = ACCURACY * Arrays.stream(parts).sum();
    workers.forEach(count, () -> i -> parts[i] = adaptive(i * step, step, parts[i], allowed, 0));
    return Arrays.stream(parts).sum();
  }

  private double adaptive(double from, double width, double whole, double allowed, int depth) {
    double first = gauss(from, width / 2);
    double second = gauss(from + width / 2, width / 2);
    // Two halves are far better than the whole: their error is about the square of its relative
    // one.
    double change = Math.abs(first + second - whole);
    if (!(change > allowed && change > Math.sqrt(ACCURACY) / 100 * whole) || depth == DEEPEST) {
      return first + second;
    }
    return adaptive(from, width / 2, first, allowed, depth + 1)
        + adaptive(from + width / 2, width / 2, second, allowed, depth + 1);
  }

  private double gauss(double from, double width) {
    GaussLegendre rule = GaussLegendre.of(NODES);
    double sum = 0;
    for (int i = 0; i < NODES; i++) {
      sum += rule.weight(i) * width / 2 * at(from + width * (1 + rule.node(i)) / 2).power();
    }
    return sum;
  }
}

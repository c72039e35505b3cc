package io.echowidth.truth;

import io.echowidth.problem.Complex;
import io.echowidth.problem.Point;
import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;

/**
 * Flat layers below y = 0 at θ = 90, for a wavelength of 1: Fresnel's and Airy's formulas, and
 * Sommerfeld's integral.
 *
 * @param permittivities from the top layer down to the half space
 * @param thicknesses of all but that half space
 */
public record FlatLayers(List<Complex> permittivities, List<Double> thicknesses) {
  private static final double K = 2 * Math.PI;

  private static Complex normal(Complex epsilon, Complex along) {
    Complex root = epsilon.times(K * K).minus(along.times(along)).sqrt();
    return root.im() > 0 ? root.negate() : root;
  }

  /** Of Ez for TM or of Hz for TE, at y = 0, for a wavenumber along x. */
  public Complex reflection(boolean te, Complex along) {
    Complex reflection = Complex.ZERO;
    for (int layer = permittivities.size() - 1; layer >= 0; layer--) {
      Complex below = permittivities.get(layer);
      Complex above = layer == 0 ? Complex.ONE : permittivities.get(layer - 1);
      Complex upper = normal(above, along).over(te ? above : Complex.ONE);
      Complex lower = normal(below, along).over(te ? below : Complex.ONE);
      Complex fresnel = upper.minus(lower).over(upper.plus(lower));
      Complex echo =
          layer == thicknesses.size()
              ? Complex.ZERO
              : reflection.times(
                  normal(below, along).times(new Complex(0, -2 * thicknesses.get(layer))).exp());
      reflection = fresnel.plus(echo).over(Complex.ONE.plus(fresnel.times(echo)));
    }
    return reflection;
  }

  /**
   * The axial field of a line source above the layers, whose own is H0(kR), at another height above
   * them.
   */
  public Complex lineField(boolean te, Point source, Point point) {
    double step = 0.04;
    double lift = 0.4;
    Complex sum = Complex.ZERO;
    int count = (int) ((K + 30 / Math.abs(point.y() - source.y())) / step);
    for (int i = -count; i <= count; i++) {
      double tanh = Math.tanh(i * step / 3);
      Complex along = new Complex(i * step, lift * tanh);
      Complex across = normal(Complex.ONE, along);
      Complex direct = across.times(new Complex(0, -Math.abs(point.y() - source.y()))).exp();
      Complex mirrored =
          across.times(new Complex(0, -point.y() - source.y())).exp().times(reflection(te, along));
      Complex weight = new Complex(step, step * lift * (1 - tanh * tanh) / 3).over(across);
      sum =
          sum.plus(
              direct
                  .plus(mirrored)
                  .times(along.times(new Complex(0, source.x() - point.x())).exp())
                  .times(weight));
    }
    return sum.times(1 / Math.PI);
  }

  /** As the value of the key {@code strata}. */
  public String text() {
    StringJoiner text = new StringJoiner(", ", "[", "]");
    double top = 0;
    for (int layer = 0; layer < permittivities.size(); layer++) {
      text.add("{below: %s, material: {epsilon: %s}}".formatted(top, permittivities.get(layer)));
      top -= layer < thicknesses.size() ? thicknesses.get(layer) : 0;
    }
    return text.toString();
  }

  /** One to three layers of glass, soil and metal. */
  public static FlatLayers random(SplittableRandom random) {
    List<Complex> media =
        List.of(
            Complex.of(2.25),
            Complex.of(6),
            new Complex(9, -0.9),
            new Complex(-11.7, -1.26),
            Complex.of(1.1));
    int count = random.nextInt(1, 4);
    return new FlatLayers(
        random.ints(count, 0, media.size()).mapToObj(media::get).toList(),
        random.doubles(count - 1L, -1.5, 0).mapToObj(power -> Math.pow(10, power)).toList());
  }
}

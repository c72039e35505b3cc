package io.echowidth.truth;

import io.echowidth.problem.Complex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * The far field of a circle whose ε and μ vary with the radius, for a wavelength of 1. Maxwell's
 * equations are integrated outwards for each harmonic, as (Ez, Hz, Eφ, Hφ) by Runge and Kutta.
 *
 * @param core the radius of a conductor in the middle, or 0
 * @param theta in degrees
 */
public record RadialIntegration(
    DoubleFunction<Complex> epsilon,
    DoubleFunction<Complex> mu,
    double core,
    double radius,
    double theta) {
  private static final double K = 2 * Math.PI;

  /** In radians or nepers; the error goes as its fourth power. */
  private static final double STEP = 0.012;

  /** F_tm and F_te in each direction, for a TM wave from phi and then for a TE wave. */
  public List<List<Complex>> patterns(double phi, List<Double> directions) {
    double across = K * Math.sin(Math.toRadians(theta));
    int top = (int) (across * radius + 5 * Math.cbrt(across * radius)) + 8;
    Cylinder[] outside = Cylinder.upTo(top, Complex.of(across * radius));
    List<Complex[][]> responses =
        IntStream.rangeClosed(0, top).mapToObj(m -> response(m, outside[m], across)).toList();
    List<List<Complex>> patterns = List.of(new ArrayList<>(), new ArrayList<>());
    for (int from = 0; from < 2; from++) {
      for (double direction : directions) {
        for (int to = 0; to < 2; to++) {
          Complex sum = Complex.ZERO;
          for (int m = -top; m <= top; m++) {
            // A mirror turns m round, and with it the sign of the cross terms.
            double sign = (m % 2 == 0 ? 1 : -1) * (m < 0 && from != to ? -1 : 1);
            sum =
                sum.plus(
                    responses
                        .get(Math.abs(m))[to][from]
                        .times(Complex.cis(m * Math.toRadians(direction - phi)))
                        .times(sign));
          }
          patterns.get(from).add(sum);
        }
      }
    }
    return patterns;
  }

  /** The outgoing amplitudes over the standing ones. */
  private Complex[][] response(int m, Cylinder outside, double across) {
    Complex[][] inner = integrate(m);
    Complex[][] axial = {{inner[0][0], inner[1][0]}, {inner[0][1], inner[1][1]}};
    Complex[][] round = {{inner[0][2], inner[1][2]}, {inner[0][3], inner[1][3]}};
    Complex[][] ratio = Small.times(round, Small.inverse(axial));
    Complex minus = Complex.ONE.negate();
    Complex[][] response =
        Small.times(
            Small.inverse(
                Small.blend(Complex.ONE, ratio, minus, free(m, outside.slopeH(), across))),
            Small.blend(Complex.ONE, free(m, outside.slopeJ(), across), minus, ratio));
    return Small.blend(
        outside.logJ().minus(outside.logH()).exp(), response, Complex.ZERO, response);
  }

  /** (Eφ, Hφ) over (Ez, Hz) of a wave in free space. */
  private Complex[][] free(int m, Complex slope, double across) {
    Complex twist = Complex.of(-axial() * m / (radius * across * across));
    Complex turn = slope.times(new Complex(0, K / across));
    return new Complex[][] {{twist, turn}, {turn.negate(), twist}};
  }

  private double axial() {
    return K * Math.cos(Math.toRadians(theta));
  }

  /** Two regular solutions. Whatever else they start with fades on the way out. */
  private Complex[][] integrate(int m) {
    Complex[][] pair = {unit(1), unit(core > 0 ? 3 : 0)};
    for (double r = core > 0 ? core : radius * Math.exp(-14.0 / Math.max(1, m)); r < radius; ) {
      double index = Math.sqrt(epsilon.apply(r).times(mu.apply(r)).abs());
      double next = Math.min(radius, r + STEP / ((m + 1) / r + K * (1 + index) + steepness(r)));
      pair[0] = normalized(step(m, r, next - r, pair[0]));
      pair[1] = step(m, r, next - r, pair[1]);
      Complex overlap = Complex.ZERO;
      for (int i = 0; i < 4; i++) {
        overlap = overlap.minus(pair[0][i].conjugate().times(pair[1][i]));
      }
      pair[1] = normalized(plus(pair[1], overlap, pair[0]));
      r = next;
    }
    return pair;
  }

  private double steepness(double r) {
    return epsilon.apply(r).minus(epsilon.apply(r - 1e-6)).abs() / 1e-6 / epsilon.apply(r).abs();
  }

  private Complex[] step(int m, double r, double h, Complex[] y) {
    Complex[] first = slope(m, r, y);
    Complex[] second = slope(m, r + h / 2, plus(y, Complex.of(h / 2), first));
    Complex[] third = slope(m, r + h / 2, plus(y, Complex.of(h / 2), second));
    Complex[] fourth = slope(m, r + h, plus(y, Complex.of(h), third));
    return plus(
        plus(y, Complex.of(h / 6), plus(first, Complex.ONE, fourth)),
        Complex.of(h / 3),
        plus(second, Complex.ONE, third));
  }

  private Complex[] slope(int m, double r, Complex[] y) {
    Complex electric = epsilon.apply(r).times(K);
    Complex magnetic = mu.apply(r).times(K);
    Complex er = y[1].times(m / r).minus(y[3].times(axial())).over(electric);
    Complex hr = y[2].times(axial()).minus(y[0].times(m / r)).over(magnetic);
    return new Complex[] {
      er.times(axial()).plus(magnetic.times(y[3])).times(Complex.J),
      hr.times(axial()).minus(electric.times(y[2])).times(Complex.J),
      er.times(m / r).minus(magnetic.times(y[1])).times(Complex.J).minus(y[2].times(1 / r)),
      hr.times(m / r).plus(electric.times(y[0])).times(Complex.J).minus(y[3].times(1 / r))
    };
  }

  private static Complex[] unit(int component) {
    return IntStream.range(0, 4)
        .mapToObj(i -> Complex.of(i == component ? 1 : 0))
        .toArray(Complex[]::new);
  }

  private static Complex[] plus(Complex[] y, Complex factor, Complex[] other) {
    Complex[] sum = new Complex[4];
    Arrays.setAll(sum, i -> y[i].plus(other[i].times(factor)));
    return sum;
  }

  private static Complex[] normalized(Complex[] y) {
    double size =
        Math.sqrt(y[0].absSquared() + y[1].absSquared() + y[2].absSquared() + y[3].absSquared());
    return plus(y, Complex.of(1 / size - 1), y);
  }
}

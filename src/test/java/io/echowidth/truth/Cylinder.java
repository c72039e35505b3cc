package io.echowidth.truth;

import io.echowidth.problem.Complex;

/**
 * Bessel and Hankel functions of one order, as logarithms and logarithmic derivatives so that
 * nothing overflows. They come from an integral and from recurrences, and share no code with the
 * product.
 */
record Cylinder(Complex logJ, Complex slopeJ, Complex logH, Complex slopeH) {

  /** Orders 0 to {@code top} at an argument in the lower half plane. */
  static Cylinder[] upTo(int top, Complex z) {
    Complex[] down = new Complex[top + 1];
    Complex ratio = Complex.ZERO;
    for (int n = top + 60 + (int) (1.1 * z.abs()); n >= 0; n--) {
      // J(n+1)/J(n)
      Complex inverse = Complex.of(2.0 * (n + 1)).over(z).minus(ratio);
      ratio = Complex.ONE.over(inverse.abs() == 0 ? Complex.of(1e-17) : inverse);
      down[Math.min(n, top)] = ratio;
    }
    Complex first = laplace(0, z);
    Complex logH =
        log(first.times(Complex.of(2 / Math.PI).over(z).sqrt()))
            .plus(new Complex(z.im(), Math.PI / 4 - z.re()));

    Complex up = Complex.J.times(laplace(1, z)).over(first);
    Cylinder[] orders = new Cylinder[top + 1];
    for (int n = 0; n <= top; n++) {
      Complex pole = Complex.of(n).over(z);
      Complex wronskian = new Complex(0, -2 / Math.PI).over(z.times(down[n].minus(up)));
      orders[n] =
          new Cylinder(log(wronskian).minus(logH), pole.minus(down[n]), logH, pole.minus(up));
      logH = logH.plus(log(up));
      up = Complex.of(2.0 * (n + 1)).over(z).minus(Complex.ONE.over(up));
    }
    return orders;
  }

  // ∫ exp(−u)·(u·(1 − ju/2z))^(n − ½) du / Γ(n + ½), by the trapezoidal rule in ln u.
  private static Complex laplace(int order, Complex z) {
    Complex sum = Complex.ZERO;
    double step = 0.125;
    for (int i = -760; i <= 34; i++) {
      double u = Math.exp(i * step);
      Complex root = Complex.ONE.minus(new Complex(0, u / 2).over(z)).times(u).sqrt();
      sum = sum.plus((order == 0 ? Complex.ONE.over(root) : root.times(2)).times(u * Math.exp(-u)));
    }
    return sum.times(step / Math.sqrt(Math.PI));
  }

  private static Complex log(Complex value) {
    return new Complex(Math.log(value.abs()), value.arg());
  }
}

package io.echowidth.special;

import io.echowidth.problem.Complex;

/** The plain loops that define what the vector ones compute. */
final class ScalarPatternLoops implements PatternLoops {
  static final PatternLoops INSTANCE = new ScalarPatternLoops();

  @Override
  public void split(double[] data, int imaginary, int from, int pairs, Pass pass) {
    for (int i = 0; i < pairs; i++) {
      int j = i & pass.mask();
      int a = from + 2 * i - j;
      int b = a + pass.half();
      double re = data[a] - data[b];
      double im = data[a + imaginary] - data[b + imaginary];
      data[a] += data[b];
      data[a + imaginary] += data[b + imaginary];
      data[b] = re * pass.re()[j] - im * pass.im()[j];
      data[b + imaginary] = re * pass.im()[j] + im * pass.re()[j];
    }
  }

  @Override
  public void join(double[] data, int imaginary, int from, int pairs, Pass pass) {
    for (int i = 0; i < pairs; i++) {
      int j = i & pass.mask();
      int a = from + 2 * i - j;
      int b = a + pass.half();
      double re = data[b] * pass.re()[j] - data[b + imaginary] * pass.im()[j];
      double im = data[b] * pass.im()[j] + data[b + imaginary] * pass.re()[j];
      data[b] = data[a] - re;
      data[b + imaginary] = data[a + imaginary] - im;
      data[a] += re;
      data[a + imaginary] += im;
    }
  }

  @Override
  public void multiplyAdd(
      double[] a, double[] bRe, double[] bIm, int flip, double[] sum, int count) {
    for (int i = 0; i < count; i++) {
      sum[i] += a[i] * bRe[i ^ flip] - a[count + i] * bIm[i ^ flip];
      sum[count + i] += a[i] * bIm[i ^ flip] + a[count + i] * bRe[i ^ flip];
    }
  }

  @Override
  public void convolve(double[] kernel, double[] in, int terms, double[] out, int count) {
    for (int m = 0; m < count; m++) {
      double re = 0;
      double im = 0;
      for (int n = 0, at = m + terms - 1; n < terms; n++, at--) {
        re += kernel[at] * in[n] - kernel[kernel.length / 2 + at] * in[in.length / 2 + n];
        im += kernel[at] * in[in.length / 2 + n] + kernel[kernel.length / 2 + at] * in[n];
      }
      out[m] = re;
      out[count + m] = im;
    }
  }

  @Override
  public void nextRatios(double[] rows, double[] factors, double[] ratios, int at, int size) {
    Complex a = new Complex(factors[0], factors[1]);
    Complex b = new Complex(factors[2], factors[3]);
    for (int i = 0; i < size; i++) {
      Complex above = new Complex(ratios[at + 2 * size + i], ratios[at + 3 * size + i]);
      Complex ratio =
          Complex.ONE.over(
              Complex.ONE.minus(a.times(above).times(rows[i] * rows[i])).plus(Complex.of(TINY)));
      Complex sum =
          b.times(ratio).times(new Complex(rows[size + i], rows[2 * size + i])).times(rows[i]);
      ratios[at + i] = ratio.re();
      ratios[at + size + i] = ratio.im();
      rows[size + i] = 1 + sum.re();
      rows[2 * size + i] = sum.im();
    }
  }

  @Override
  public void nextHarmonics(
      double factor,
      double[] ratios,
      int at,
      double[] steps,
      double[] table,
      int from,
      int to,
      int imaginary,
      int size) {
    for (int i = 0; i < size; i++) {
      double re = factor * (ratios[at + i] * steps[i] - ratios[at + size + i] * steps[size + i]);
      double im = factor * (ratios[at + i] * steps[size + i] + ratios[at + size + i] * steps[i]);
      table[to + i] = re * table[from + i] - im * table[from + imaginary + i];
      table[to + imaginary + i] = re * table[from + imaginary + i] + im * table[from + i];
    }
  }
}

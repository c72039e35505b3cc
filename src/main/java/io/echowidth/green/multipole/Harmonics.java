package io.echowidth.green.multipole;

import io.echowidth.problem.Complex;
import io.echowidth.special.Kernels;
import io.echowidth.special.PatternLoops;
import java.util.Arrays;

/**
 * The harmonics of some points about a centre, as a table. With it sources become an outgoing
 * series, and an incoming series becomes a field. It is scratch space for one thread.
 */
public final class Harmonics {
  /** Orders beyond the table at which the ratios start, from zero. */
  private static final int LEAD = 4;

  private final Complex wavenumber;
  private final Kernels kernels;
  private final PatternLoops loops;
  private Series series = new Series(0, 1);
  private int size;

  /** One more than the series' order, for derivatives. */
  private int top;

  /** A row for the real part of each harmonic from −top to top, then the imaginary parts. */
  private double[] table = {};

  private double[] moments = {};
  private double[] weights = {};
  private double[] offsets = {};
  private double[] rows = {};
  private double[] ratios = {};
  private double[] steps = {};
  private double[] sines = {};

  public Harmonics(Complex wavenumber, Kernels kernels) {
    this.wavenumber = wavenumber;
    this.kernels = kernels;
    loops = kernels.patternLoops();
  }

  /** The length of a row of values at the points, which is padded. */
  public int size() {
    return size;
  }

  /** Takes so many points from {@code from} on, about a centre, for series of one layout. */
  public void place(
      Series layout, double[] x, double[] y, int from, int count, double centreX, double centreY) {
    series = layout;
    size = Kernels.padded(count);
    top = layout.order() + 1;
    table = room(table, 2 * width() * size);
    offsets = room(offsets, 2 * size);
    rows = room(rows, 3 * size);
    steps = room(steps, 2 * size);
    for (int i = 0; i < size; i++) {
      offsets[i] = i < count ? x[from + i] - centreX : 0;
      offsets[size + i] = i < count ? y[from + i] - centreY : 0;
      rows[i] = Math.sqrt(offsets[i] * offsets[i] + offsets[size + i] * offsets[size + i]);
    }
    tabulateRatios();
    tabulateOrderZero();
    tabulate(1);
    tabulate(-1);
  }

  private int width() {
    return 2 * top + 1;
  }

  /**
   * With z = kρ, the ratio q(n) = (2n/z)·Jn/J(n−1) is 1/(1 − z²·q(n+1)/(4n(n+1))), which is stable
   * downwards for any z. The sum of jⁿ·Jn/J0 is taken on the way.
   */
  private void tabulateRatios() {
    int first = top + LEAD;
    ratios = room(ratios, 2 * (first + 2) * size);
    Arrays.fill(ratios, 2 * (first + 1) * size, 2 * (first + 2) * size, 0);
    Arrays.fill(rows, size, 2 * size, 1);
    Arrays.fill(rows, 2 * size, 3 * size, 0);
    Complex square = wavenumber.times(wavenumber);
    double[] factors = new double[4];
    for (int n = first; n > 0; n--) {
      double share = 0.25 / n / (n + 1);
      factors[0] = share * square.re();
      factors[1] = share * square.im();
      factors[2] = -2 * (n + 1) * share * wavenumber.im();
      factors[3] = 2 * (n + 1) * share * wavenumber.re();
      loops.nextRatios(rows, factors, ratios, 2 * n * size, size);
    }
  }

  /** By exp(jz) = J0 + 2·Σ jⁿ·Jn. */
  private void tabulateOrderZero() {
    double[] cos = steps;
    sines = room(sines, size);
    for (int i = 0; i < size; i++) {
      cos[i] = wavenumber.re() * rows[i];
    }
    kernels.cis(cos, cos, sines, size);
    for (int i = 0; i < size; i++) {
      double a = 2 * rows[size + i] - 1;
      double b = 2 * rows[2 * size + i];
      double gain =
          (wavenumber.im() == 0 ? 1 : Math.exp(-wavenumber.im() * rows[i])) / (a * a + b * b);
      table[top * size + i] = gain * (cos[i] * a + sines[i] * b);
      table[(width() + top) * size + i] = gain * (sines[i] * a - cos[i] * b);
    }
  }

  /** Harmonic ±n is the one before times q(n)·jk·(x ∓ jy)/2n, over the scale. */
  private void tabulate(int sense) {
    double factorRe = -wavenumber.im() / (2 * series.scale());
    double factorIm = wavenumber.re() / (2 * series.scale());
    for (int i = 0; i < size; i++) {
      steps[i] = factorRe * offsets[i] + sense * factorIm * offsets[size + i];
      steps[size + i] = factorIm * offsets[i] - sense * factorRe * offsets[size + i];
    }
    for (int n = 1; n <= top; n++) {
      int row = (top + sense * n) * size;
      loops.nextHarmonics(
          1.0 / n,
          ratios,
          2 * n * size,
          steps,
          table,
          row - sense * size,
          row,
          width() * size,
          size);
    }
  }

  /** The outgoing series of a unit source at the first point. */
  double[] ofFirstPoint() {
    double[] harmonics = series.allocate();
    for (int i = 0; i < series.terms(); i++) {
      harmonics[i] = table[(i + 1) * size];
      harmonics[series.stride() + i] = table[(width() + i + 1) * size];
    }
    return harmonics;
  }

  /** Sums the harmonics with each of an even number of rows of real strengths, zero when padded. */
  public void project(double[] strengths, int count) {
    moments = room(moments, 2 * width() * count);
    kernels.panelLoops().dots(count, 2 * width(), size, strengths, table, moments, 0, 2 * width());
  }

  /** Adds to an outgoing series that of line sources: a projected row times a factor. */
  public void addSources(int row, Complex factor, double[] harmonics) {
    addShifted(row, 0, factor, harmonics);
  }

  /** The same for the derivatives of those sources, along a complex vector, by their own place. */
  public void addDipoles(int row, Complex alongX, Complex alongY, double[] harmonics) {
    Complex x = alongX.times(Complex.J).times(wavenumber).times(0.5);
    Complex y = alongY.times(wavenumber).times(0.5);
    addShifted(row, -1, x.plus(y), harmonics);
    addShifted(row, 1, x.minus(y), harmonics);
  }

  private void addShifted(int row, int shift, Complex factor, double[] harmonics) {
    int start = 2 * width() * row + 1 + shift;
    int turn = series.order() + (shift < 0 ? 1 : 0);
    addScaled(
        moments,
        start,
        width(),
        factor.times(rescaling(-1, shift)),
        harmonics,
        0,
        series.stride(),
        turn);
    addScaled(
        moments,
        start + turn,
        width(),
        factor.times(rescaling(1, shift)),
        harmonics,
        turn,
        series.stride(),
        series.terms() - turn);
  }

  /** The scale to the power |n + shift| − |n|, on one side of zero. */
  private double rescaling(int side, int shift) {
    return shift == 0 ? 1 : side == shift ? series.scale() : 1 / series.scale();
  }

  private static void addScaled(
      double[] from,
      int start,
      int fromStride,
      Complex factor,
      double[] to,
      int at,
      int toStride,
      int count) {
    double factorRe = factor.re();
    double factorIm = factor.im();
    for (int i = 0; i < count; i++) {
      double re = from[start + i];
      double im = from[start + fromStride + i];
      to[at + i] += factorRe * re - factorIm * im;
      to[at + toStride + i] += factorRe * im + factorIm * re;
    }
  }

  /**
   * Writes the field of each incoming series at the points, as the rows of {@link
   * PointSum.Receiver}.
   */
  void evaluate(double[][] incoming, int channels, double[] fields) {
    int inner = 2 * width();
    int count = 2 * PointSum.KINDS * channels;
    weights = room(weights, count * inner);
    Arrays.fill(weights, 0, count * inner, 0);
    Complex half = wavenumber.times(0.5);
    for (int channel = 0; channel < channels; channel++) {
      int row = 2 * PointSum.KINDS * channel;
      weigh(incoming[channel], 0, Complex.ONE, row);
      for (int shift = -1; shift <= 1; shift += 2) {
        weigh(incoming[channel], shift, half.times(Complex.J), row + 2);
        weigh(incoming[channel], shift, half.times(-shift), row + 4);
      }
    }
    // The real part of a product is (re, −im) against the table, and the imaginary part (im, re).
    for (int at = 0; at < count * inner; at += 2 * inner) {
      for (int i = 0; i < width(); i++) {
        weights[at + width() + i] = -weights[at + inner + i];
        weights[at + inner + width() + i] = weights[at + i];
      }
    }
    kernels.panelLoops().product(count, inner, size, weights, 0, table, 0, fields, 0);
  }

  private void weigh(double[] harmonics, int shift, Complex factor, int row) {
    int inner = 2 * width();
    int at = row * inner + 1 + shift;
    int turn = series.order() + (shift < 0 ? 1 : 0);
    addScaled(
        harmonics,
        0,
        series.stride(),
        factor.times(rescaling(-1, shift)),
        weights,
        at,
        inner,
        turn);
    addScaled(
        harmonics,
        turn,
        series.stride(),
        factor.times(rescaling(1, shift)),
        weights,
        at + turn,
        inner,
        series.terms() - turn);
  }

  static double[] room(double[] array, int length) {
    return array.length >= length ? array : new double[length + length / 4];
  }
}

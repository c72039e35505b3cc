package io.echowidth.green.multipole;

import io.echowidth.problem.Complex;
import io.echowidth.special.Green;
import io.echowidth.special.GreenBatch;
import io.echowidth.special.Kernels;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;

/** The functions by which patterns are multiplied in one medium. Several threads may use it. */
public final class Translations {
  /** A function of direction, at the places of a {@link Fourier}, or turned by π if flipped. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Factor(double[] re, double[] im, int flip) {}

  final Truncation truncation;
  final Kernels kernels;
  private final Complex wavenumber;
  private final Green green;
  private final Map<Integer, Fourier> transforms = new ConcurrentHashMap<>();
  private final Queue<Workspace> idle = new ConcurrentLinkedQueue<>();

  public Translations(Truncation truncation, Kernels kernels) {
    this.truncation = truncation;
    this.kernels = kernels;
    wavenumber = truncation.wavenumber();
    green = kernels.green(wavenumber.re(), wavenumber.im());
  }

  /** One that can hold the harmonics up to an order. */
  Fourier fourier(int order) {
    return transforms.computeIfAbsent(
        Fourier.sizeFor(2 * order + 1), size -> new Fourier(size, kernels));
  }

  /** Runs a task with a workspace that no other thread has meanwhile. */
  void withWorkspace(Consumer<Workspace> task) {
    Workspace work = borrow();
    task.accept(work);
    giveBack(work);
  }

  Workspace borrow() {
    return Objects.requireNonNullElseGet(idle.poll(), () -> new Workspace(wavenumber, kernels));
  }

  void giveBack(Workspace work) {
    idle.add(work);
  }

  /** The pattern exp(jk·u·r) of a point, in the scratch space. */
  Factor shift(double x, double y, Fourier fourier, Workspace work) {
    double[] re = work.buffer(Workspace.COS, fourier.size);
    double[] im = work.buffer(Workspace.SIN, fourier.size);
    project(wavenumber.re() * x, wavenumber.re() * y, fourier.cos, fourier.sin, re);
    kernels.cis(re, re, im, fourier.size);
    for (int i = 0; i < fourier.size && wavenumber.im() != 0; i++) {
      double gain = Math.exp(-wavenumber.im() * (x * fourier.cos[i] + y * fourier.sin[i]));
      re[i] *= gain;
      im[i] *= gain;
    }
    return new Factor(re, im, 0);
  }

  private static void project(double x, double y, double[] cos, double[] sin, double[] into) {
    for (int i = 0; i < cos.length; i++) {
      into[i] = x * cos[i] + y * sin[i];
    }
  }

  /** The harmonics of that pattern, as the kernel between a small disc and its half. */
  double[] shiftKernel(double x, double y, Disc whole, Disc half, Workspace work) {
    Series layout = Convolution.kernelLayout(whole.series(), half.series(), whole.series().scale());
    work.harmonics.place(layout, new double[] {x}, new double[] {y}, 0, 1, 0, 0);
    return work.harmonics.ofFirstPoint();
  }

  /** The translation between small discs, for a target at (x, y) from the source. */
  Convolution convolution(double x, double y, Disc source, Disc target) {
    Series layout =
        Convolution.kernelLayout(
            source.series(), target.series(), truncation.scale(Math.hypot(x, y)));
    return Convolution.across(
        source.series(), target.series(), layout, outgoingWaves(x, y, layout, false));
  }

  /** The translation between others, with the harmonics up to an order. */
  Factor translation(double x, double y, int order, Fourier fourier, Workspace work) {
    return factor(outgoingWaves(x, y, new Series(order, 1), false), order, fourier, work);
  }

  /** The harmonics of {@link #shift} up to an order below k·r, for a real k. */
  Factor truncatedShift(double x, double y, int order, Fourier fourier, Workspace work) {
    return factor(outgoingWaves(-x, -y, new Series(order, 1), true), order, fourier, work);
  }

  private static Factor factor(double[] harmonics, int order, Fourier fourier, Workspace work) {
    int size = fourier.size;
    double[] values = work.buffer(Workspace.SOURCE, 2 * size);
    fourier.synthesize(
        new Series(order, 1), harmonics, values, work.buffer(Workspace.SPARE, 2 * size));
    return new Factor(Arrays.copyOf(values, size), Arrays.copyOfRange(values, size, 2 * size), 0);
  }

  /**
   * (−j)^|l|·H|l|(kD)·exp(−jlφ)/4j times scale^|l|, by the recurrence, which is stable upwards. The
   * regular part has J in place of H/4j.
   */
  private double[] outgoingWaves(double x, double y, Series layout, boolean regular) {
    int order = layout.order();
    int stride = layout.stride();
    double scale = layout.scale();
    double distance = Math.hypot(x, y);
    GreenBatch batch = new GreenBatch(1);
    batch.distanceSquared[0] = distance * distance;
    green.valuesAndGradients(batch, 1);
    Complex first =
        new Complex(batch.gradientRe[0], batch.gradientIm[0])
            .times(-distance * scale)
            .over(wavenumber);
    Complex step = Complex.of(2 * scale).over(wavenumber.times(distance));
    double[] cos = new double[order + 1];
    double[] sin = new double[order + 1];
    double angle = Math.atan2(y, x);
    Arrays.setAll(cos, l -> l * angle);
    kernels.cis(cos, cos, sin, order + 1);
    double[] harmonics = layout.allocate();
    // With the factor (−j)^l taken in, h(l + 1) = −j·l·step·h(l) + scale²·h(l − 1).
    double re = batch.valueRe[0];
    double im = batch.valueIm[0];
    double nextRe = first.im();
    double nextIm = -first.re();
    for (int l = 0; l <= order; l++) {
      // J is −4 times the imaginary part of H/4j, which the factor turns from side to side.
      double a = !regular ? re : l % 2 == 0 ? -4 * im : 0;
      double b = !regular ? im : l % 2 == 0 ? 0 : 4 * re;
      harmonics[order + l] = a * cos[l] + b * sin[l];
      harmonics[stride + order + l] = b * cos[l] - a * sin[l];
      harmonics[order - l] = a * cos[l] - b * sin[l];
      harmonics[stride + order - l] = b * cos[l] + a * sin[l];
      double afterRe = (l + 1) * (step.re() * nextIm + step.im() * nextRe) + scale * scale * re;
      double afterIm = (l + 1) * (step.im() * nextIm - step.re() * nextRe) + scale * scale * im;
      re = nextRe;
      im = nextIm;
      nextRe = afterRe;
      nextIm = afterIm;
    }
    return harmonics;
  }

  /** Adds the values of a series times a factor to some sums. */
  static void addProduct(
      Series series,
      double[] harmonics,
      Factor factor,
      Fourier fourier,
      double[] sums,
      Workspace work) {
    double[] values = work.buffer(Workspace.SOURCE, 2 * fourier.size);
    fourier.synthesize(series, harmonics, values, work.buffer(Workspace.SPARE, 2 * fourier.size));
    work.loops.multiplyAdd(values, factor.re, factor.im, factor.flip, sums, fourier.size);
  }
}

package io.echowidth.green.multipole;

import java.util.ArrayList;
import java.util.List;

/**
 * A step between two small discs: out(m) = Σ kernel(m − n)·in(n), term by term, on scaled series.
 *
 * <p>The scales leave on each term a power s^(|a| + |b| − |c|), where c is one of m, n and m − n,
 * and a and b are the other two. For either sign of c that is a product of a power in a and a power
 * in b. So the step is two plain convolutions with factors before and after, or one if s is 1.
 */
final class Convolution {
  /** Which of the three orders has the sign that parts the two convolutions. */
  private enum Pivot {
    OUTPUT,
    INPUT,
    KERNEL
  }

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Term(double[] before, double[] kernel, double[] after) {}

  private final Series in;
  private final Series out;
  private final List<Term> terms = new ArrayList<>();

  private Convolution(
      Series in,
      double inRatio,
      Series out,
      double outRatio,
      Series layout,
      double[] kernel,
      Pivot pivot) {
    this.in = in;
    this.out = out;
    double scale = layout.scale();
    for (int side : scale == 1 ? new int[] {0} : new int[] {1, -1}) {
      // With m = n + l, the pivot is the sum of the other two once one of them changes its sign.
      double[] before =
          factors(
              in.order(),
              inRatio,
              scale,
              pivot == Pivot.KERNEL ? -side : side,
              pivot == Pivot.INPUT);
      double[] within =
          factors(
              layout.order(), 1, scale, pivot == Pivot.INPUT ? -side : side, pivot == Pivot.KERNEL);
      double[] after = factors(out.order(), outRatio, scale, side, pivot == Pivot.OUTPUT);
      int length = in.terms() - 1 + out.stride();
      double[] weighted = new double[2 * length];
      for (int i = 0; i < layout.terms(); i++) {
        weighted[i] = within[i] * kernel[i];
        weighted[length + i] = within[i] * kernel[layout.stride() + i];
      }
      terms.add(new Term(before, weighted, after));
    }
  }

  /** The layout of the kernel between two series, for a scale. */
  static Series kernelLayout(Series one, Series other, double scale) {
    return new Series(one.order() + other.order(), scale);
  }

  /** From a half to its disc, given the harmonics of the half's centre at the disc's scale. */
  static Convolution upward(Series half, Series whole, double[] kernel) {
    Series layout = kernelLayout(half, whole, whole.scale());
    return new Convolution(
        half, half.scale() / whole.scale(), whole, 1, layout, kernel, Pivot.OUTPUT);
  }

  /** The reverse, given those of the opposite point. */
  static Convolution downward(Series whole, Series half, double[] kernel) {
    Series layout = kernelLayout(half, whole, whole.scale());
    return new Convolution(
        whole, 1, half, half.scale() / whole.scale(), layout, kernel, Pivot.INPUT);
  }

  /** From an outgoing to an incoming series, given the Hankel functions at a scale of their own. */
  static Convolution across(Series source, Series target, Series layout, double[] kernel) {
    return new Convolution(
        source,
        source.scale() / layout.scale(),
        target,
        target.scale() / layout.scale(),
        layout,
        kernel,
        Pivot.KERNEL);
  }

  /** ratio^|n|, times scale^(2|n|) where n is against a side; a pivot is dropped there instead. */
  private static double[] factors(int order, double ratio, double scale, int side, boolean pivot) {
    double[] factors = new double[2 * order + 1];
    factors[order] = pivot && side < 0 ? 0 : 1;
    int with = side < 0 ? -1 : 1;
    double againstRatio = side == 0 ? ratio : pivot ? 0 : ratio * scale * scale;
    double along = 1;
    double against = 1;
    for (int n = 1; n <= order; n++) {
      along = flushed(along * ratio);
      against = flushed(against * againstRatio);
      factors[order + with * n] = along;
      factors[order - with * n] = against;
    }
    return factors;
  }

  /** Subnormal numbers are slow, and a term this small is lost in any sum. */
  private static double flushed(double factor) {
    return factor < 1e-200 ? 0 : factor;
  }

  /** Adds the result for one series. */
  void apply(double[] from, double[] to, Workspace work) {
    double[] scaled = work.buffer(Workspace.SOURCE, 2 * in.stride());
    double[] sums = work.buffer(Workspace.SPARE, 2 * out.stride());
    for (Term term : terms) {
      for (int i = 0; i < in.terms(); i++) {
        scaled[i] = term.before[i] * from[i];
        scaled[scaled.length / 2 + i] = term.before[i] * from[in.stride() + i];
      }
      work.loops.convolve(term.kernel, scaled, in.terms(), sums, out.stride());
      for (int i = 0; i < out.terms(); i++) {
        to[i] += term.after[i] * sums[i];
        to[out.stride() + i] += term.after[i] * sums[out.stride() + i];
      }
    }
  }
}

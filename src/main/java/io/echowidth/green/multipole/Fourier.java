package io.echowidth.green.multipole;

import io.echowidth.problem.Complex;
import io.echowidth.special.Kernels;
import io.echowidth.special.PatternLoops;
import io.echowidth.special.PatternLoops.Pass;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The transform between a pattern's harmonics and its values in equally spaced directions. The
 * values lie in an order of its own, in which every butterfly works on whole vectors: three passes
 * leave eight independent transforms, which are then interleaved. Several threads may use it.
 */
final class Fourier {
  /** A direction and its opposite have places that differ in this bit. */
  static final int OPPOSITE = Kernels.PAD;

  private static final int WAYS = Kernels.PAD;

  /** The values that pass through all their last stages together, within the first-level cache. */
  private static final int BLOCK = 1024;

  final int size;

  /** Of the direction at each place. */
  final double[] cos;

  final double[] sin;

  private final Kernels kernels;
  private final PatternLoops loops;
  private final int odd;
  private final int block;
  private final List<Pass> first = new ArrayList<>();
  private final List<Pass> wide = new ArrayList<>();
  private final List<Pass> narrow = new ArrayList<>();
  private final double[] oddMatrix;
  private final Pass oddTwiddles;

  /** The size must come from {@link #sizeFor}. */
  Fourier(int size, Kernels kernels) {
    this.size = size;
    this.kernels = kernels;
    loops = kernels.patternLoops();
    odd = size >> Integer.numberOfTrailingZeros(size);
    int run = size / odd;
    block = Math.min(BLOCK, run);
    for (int half = size / 2; half >= size / WAYS; half /= 2) {
      double step = 0.5 / half;
      first.add(turns(half, i -> i * step));
    }
    for (int half = run / 2; half >= WAYS; half /= 2) {
      double step = 0.5 / half;
      (half < block ? narrow : wide).add(turns(half, i -> (i & -WAYS) * step));
    }
    oddTwiddles =
        turns(odd == 1 ? 0 : size, i -> Math.floorDiv(i, run) * (double) (i % run & -WAYS) / size);
    oddMatrix = new double[4 * odd * odd];
    for (int row = 0; row < odd; row++) {
      for (int column = 0; column < odd; column++) {
        Complex root = Complex.cis(2 * Math.PI * (row * column % odd) / odd);
        oddMatrix[2 * odd * row + column] = root.re();
        oddMatrix[2 * odd * row + odd + column] = -root.im();
        oddMatrix[2 * odd * (odd + row) + column] = root.im();
        oddMatrix[2 * odd * (odd + row) + odd + column] = root.re();
      }
    }
    Pass directions = turns(size, place -> (double) direction(place) / size);
    cos = directions.re();
    sin = directions.im();
  }

  /** The least size of at least so many: 64 times a power of two, or three or five times that. */
  static int sizeFor(int least) {
    int best = Integer.MAX_VALUE;
    for (int odd = 1; odd <= 5; odd += 2) {
      int size = odd * WAYS * WAYS;
      while (size < least) {
        size = Math.multiplyExact(size, 2);
      }
      best = Math.min(best, size);
    }
    return best;
  }

  /** The angle at a place is this many times 2π/size. */
  int direction(int place) {
    int vectors = size / odd / WAYS;
    int vector = place / WAYS;
    int reversed = Integer.reverse(vector % vectors) >>> Integer.numberOfLeadingZeros(vectors - 1);
    return place % WAYS + WAYS * (vector / vectors + odd * reversed);
  }

  private Pass turns(int count, IntToDoubleFunction share) {
    double[] re = new double[count];
    double[] im = new double[count];
    for (int i = 0; i < count; i++) {
      double turn = share.applyAsDouble(i);
      re[i] = 2 * Math.PI * (turn - Math.rint(turn));
    }
    kernels.cis(re, re, im, count);
    return new Pass(count, re, im);
  }

  /** Writes the values of a series. Both they and the spare array take twice the size. */
  void synthesize(Series series, double[] harmonics, double[] values, double[] spare) {
    Arrays.fill(spare, 0, 2 * size, 0);
    int order = series.order();
    for (int part = 0; part < 2; part++) {
      int zero = part * series.stride() + order;
      System.arraycopy(harmonics, zero, spare, part * size, order + 1);
      System.arraycopy(harmonics, zero - order, spare, (part + 1) * size - order, order);
    }
    rescale(series, spare);
    for (Pass pass : first) {
      for (int from = 0; from < size; from += 2 * pass.half()) {
        loops.split(spare, size, from, pass.half(), pass);
      }
    }
    interleave(spare, values, 0);
    interleave(spare, values, size);
    if (odd > 1) {
      mixOdd(values, spare);
      twiddleOdd(spare, values);
    }
    for (Pass pass : wide) {
      loops.split(values, size, 0, size / 2, pass);
    }
    for (int from = 0; from < size; from += block) {
      for (Pass pass : narrow) {
        loops.split(values, size, from, block / 2, pass);
      }
    }
  }

  /**
   * Adds the harmonics of some values, which it overwrites. If the series is scaled it must be an
   * incoming one, since only that is multiplied by the powers of its scale.
   */
  void analyze(double[] values, Series series, double[] harmonics, double[] spare) {
    for (int from = 0; from < size; from += block) {
      for (int i = narrow.size() - 1; i >= 0; i--) {
        loops.join(values, size, from, block / 2, narrow.get(i));
      }
    }
    for (Pass pass : wide.reversed()) {
      loops.join(values, size, 0, size / 2, pass);
    }
    if (odd > 1) {
      twiddleOdd(values, spare);
      mixOdd(spare, values);
    }
    separate(values, spare, 0);
    separate(values, spare, size);
    for (int i = first.size() - 1; i >= 0; i--) {
      for (int from = 0; from < size; from += 2 * first.get(i).half()) {
        loops.join(spare, size, from, first.get(i).half(), first.get(i));
      }
    }
    rescale(series, spare);
    // The transposed transform has the sign of the first, so harmonic n lies at −n.
    for (int part = 0; part < 2; part++) {
      int zero = part * series.stride() + series.order();
      addReversed(spare, part * size, harmonics, zero, series.order() + 1);
      addReversed(
          spare,
          (part + 1) * size - series.order(),
          harmonics,
          zero + series.order(),
          series.order());
    }
  }

  private void addReversed(double[] from, int start, double[] to, int last, int count) {
    double weight = 1.0 / size;
    for (int i = 0; i < count; i++) {
      to[last - i] += weight * from[start + i];
    }
  }

  private void rescale(Series series, double[] wrapped) {
    double power = 1;
    for (int n = 1; n <= series.order() && series.scale() < 1; n++) {
      power *= series.scale();
      wrapped[n] *= power;
      wrapped[size - n] *= power;
      wrapped[size + n] *= power;
      wrapped[2 * size - n] *= power;
    }
  }

  private void mixOdd(double[] from, double[] to) {
    kernels.panelLoops().product(2 * odd, 2 * odd, size / odd, oddMatrix, 0, from, 0, to, 0);
  }

  private void twiddleOdd(double[] from, double[] to) {
    Arrays.fill(to, 0, 2 * size, 0);
    loops.multiplyAdd(from, oddTwiddles.re(), oddTwiddles.im(), 0, to, size);
  }

  /** The three passes leave their eight transforms in bit-reversed order. */
  private void interleave(double[] from, double[] to, int start) {
    int run = size / WAYS;
    for (int i = start, at = start; i < start + run; i++, at += WAYS) {
      to[at] = from[i];
      to[at + 1] = from[i + 4 * run];
      to[at + 2] = from[i + 2 * run];
      to[at + 3] = from[i + 6 * run];
      to[at + 4] = from[i + run];
      to[at + 5] = from[i + 5 * run];
      to[at + 6] = from[i + 3 * run];
      to[at + 7] = from[i + 7 * run];
    }
  }

  private void separate(double[] from, double[] to, int start) {
    int run = size / WAYS;
    for (int i = start, at = start; i < start + run; i++, at += WAYS) {
      to[i] = from[at];
      to[i + 4 * run] = from[at + 1];
      to[i + 2 * run] = from[at + 2];
      to[i + 6 * run] = from[at + 3];
      to[i + run] = from[at + 4];
      to[i + 5 * run] = from[at + 5];
      to[i + 3 * run] = from[at + 6];
      to[i + 7 * run] = from[at + 7];
    }
  }
}

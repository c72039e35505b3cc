package io.echowidth.green.multipole;

import io.echowidth.special.Green;
import io.echowidth.special.GreenBatch;
import io.echowidth.special.Kernels;
import io.echowidth.special.PanelLoops;
import java.util.Arrays;
import java.util.List;

/**
 * Adds the sources of some leaves to the sums at the points of one, directly. One thread uses it.
 */
final class NearSum {
  /** The values of G in one batch, which then stays in the first-level cache. */
  private static final int BATCH = 512;

  private final Green green;
  private final PanelLoops loops;
  private final DiscTree.Items sources;
  private final double[][] strengths;
  private GreenBatch batch = new GreenBatch(BATCH);
  private double[] gaps = {};
  private double[] kernel = {};
  private double[] weights = {};
  private double[] product = {};

  NearSum(Green green, Kernels kernels, DiscTree.Items sources, double[][] strengths) {
    this.green = green;
    this.sources = sources;
    this.strengths = strengths;
    loops = kernels.panelLoops();
  }

  /** The rows are those of {@link PointSum.Receiver}. */
  void add(List<Disc> leaves, DiscTree.Items points, Disc target, double[] rows) {
    int size = Kernels.padded(target.to() - target.from());
    int each = Math.max(1, BATCH / size);
    for (Disc leaf : leaves) {
      for (int from = leaf.from(); from < leaf.to(); from += each) {
        add(from, Math.min(each, leaf.to() - from), points, target, size, rows);
      }
    }
  }

  private void add(
      int from, int count, DiscTree.Items points, Disc target, int size, double[] rows) {
    int length = count * size;
    if (batch.capacity() < length) {
      batch = new GreenBatch(length);
    }
    gaps = Harmonics.room(gaps, 2 * length);
    kernel = Harmonics.room(kernel, 2 * length);
    product = Harmonics.room(product, strengths.length * size);
    for (int i = 0; i < count; i++) {
      separate(points.x(), target, sources.x()[from + i], i * size, size);
      separate(points.y(), target, sources.y()[from + i], length + i * size, size);
    }
    loops.sumOfProducts(gaps, 0, 0, 1, length, length, batch.distanceSquared, 0, length);
    green.valuesAndGradients(batch, length);
    for (int i = 0; i < count; i++) {
      leaveOut(sources.radius()[from + i], i * size, size);
    }
    weigh(from, count);
    for (int kind = 0; kind < PointSum.KINDS; kind++) {
      if (kind == 0) {
        System.arraycopy(batch.valueRe, 0, kernel, 0, length);
        System.arraycopy(batch.valueIm, 0, kernel, length, length);
      } else {
        loops.multiply(gaps, (kind - 1) * length, batch.gradientRe, 0, kernel, 0, length);
        loops.multiply(gaps, (kind - 1) * length, batch.gradientIm, 0, kernel, length, length);
      }
      loops.product(strengths.length, 2 * count, size, weights, 0, kernel, 0, product, 0);
      for (int row = 0; row < strengths.length; row += 2) {
        accumulate(product, row * size, rows, (PointSum.KINDS * row + 2 * kind) * size, 2 * size);
      }
    }
  }

  /** The padding repeats the last point. */
  private void separate(double[] coordinates, Disc target, double source, int at, int size) {
    int count = target.to() - target.from();
    for (int i = 0; i < count; i++) {
      gaps[at + i] = coordinates[target.from() + i] - source;
    }
    Arrays.fill(gaps, at + count, at + size, gaps[at + count - 1]);
  }

  private void leaveOut(double radius, int at, int size) {
    for (int i = at; i < at + size; i++) {
      if (batch.distanceSquared[i] <= radius * radius) {
        batch.valueRe[i] = 0;
        batch.valueIm[i] = 0;
        batch.gradientRe[i] = 0;
        batch.gradientIm[i] = 0;
      }
    }
  }

  /**
   * The real part of a product is (re, −im) against the kernel, and the imaginary part (im, re).
   */
  private void weigh(int from, int count) {
    weights = Harmonics.room(weights, 2 * count * strengths.length);
    for (int row = 0; row < strengths.length; row += 2) {
      for (int i = 0, at = 2 * count * row; i < count; i++, at++) {
        weights[at] = strengths[row][from + i];
        weights[at + count] = -strengths[row + 1][from + i];
        weights[at + 2 * count] = strengths[row + 1][from + i];
        weights[at + 3 * count] = strengths[row][from + i];
      }
    }
  }

  private static void accumulate(double[] from, int start, double[] to, int at, int count) {
    for (int i = 0; i < count; i++) {
      to[at + i] += from[start + i];
    }
  }
}

package io.echowidth.special.simd;

import static io.echowidth.special.simd.VectorMath.LANES;
import static io.echowidth.special.simd.VectorMath.SPECIES;

import io.echowidth.problem.Complex;
import io.echowidth.special.GreenBatch;
import io.echowidth.special.PanelLoops;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;

/**
 * The panel loops in the Vector API. Lanes are added up in a fixed order, because that of {@code
 * reduceLanes} changes once a method is compiled, and results must repeat to the bit.
 */
final class VectorPanelLoops implements PanelLoops {
  static final PanelLoops INSTANCE = new VectorPanelLoops();
  private static final VectorMask<Double> ODD = VectorMask.fromLong(SPECIES, 0xAA);
  private static final VectorShuffle<Double> ONES = exchanging(1);
  private static final VectorShuffle<Double> TWOS = exchanging(2);
  private static final VectorShuffle<Double> FOURS = exchanging(4);

  /** Exchanges the lanes that lie so far apart. */
  private static VectorShuffle<Double> exchanging(int distance) {
    int[] sources = new int[LANES];
    for (int lane = 0; lane < LANES; lane++) {
      sources[lane] = (lane ^ distance) % LANES;
    }
    return VectorShuffle.fromArray(SPECIES, sources, 0);
  }

  /** One of the six vector loops as a step on a batch's spare room, for {@link WarmUp}. */
  record Exercise(int loop) implements Step {
    @Override
    public void run(GreenBatch batch, int from, int to) {
      double[] in = batch.distanceSquared;
      double[] out = batch.valueRe;
      switch (loop) {
        case 0 -> productTile(to / LANES, 1, 3, 0, in, 0, in, 0, out, 0);
        case 1 -> twoDots(in, 0, in, 0, in, 0, to, out, 0, 1);
        case 2 -> legendreColumn(in, 0, LANES, to / LANES, out);
        case 3 -> INSTANCE.sumOfProducts(in, 0, 0, 1, 0, 0, out, 0, to);
        case 4 -> dotsTile(to, 3, in, 0, in, 0, out, 0, 4);
        default -> INSTANCE.multiply(in, 0, in, 0, out, 0, to);
      }
    }
  }

  @Override
  public Complex dot(double[] aRe, double[] aIm, double[] bRe, double[] bIm, int count) {
    double[] sums = new double[4];
    int whole = SPECIES.loopBound(count);
    twoDots(aRe, 0, aIm, 0, bRe, 0, whole, sums, 0, 1);
    twoDots(aRe, 0, aIm, 0, bIm, 0, whole, sums, 2, 1);
    double re = sums[0] - sums[3];
    double im = sums[1] + sums[2];
    for (int i = whole; i < count; i++) {
      re += aRe[i] * bRe[i] - aIm[i] * bIm[i];
      im += aRe[i] * bIm[i] + aIm[i] * bRe[i];
    }
    return new Complex(re, im);
  }

  @Override
  public void dots(
      int aRows,
      int bRows,
      int inner,
      double[] a,
      double[] b,
      double[] c,
      int cStart,
      int cStride) {
    for (int row = 0; row < aRows; row += 2) {
      for (int column = 0; column < bRows; column += 4) {
        dotsTile(
            inner,
            bRows - 1 - column,
            a,
            row * inner,
            b,
            column * inner,
            c,
            cStart + row * cStride + column,
            cStride);
      }
    }
  }

  /** Two rows of a by four of b; a last, short tile repeats its final row of b. */
  private static void dotsTile(
      int inner,
      int last,
      double[] a,
      int aAt,
      double[] b,
      int bAt,
      double[] c,
      int cAt,
      int cStride) {
    int second = Math.min(1, last);
    int third = Math.min(2, last);
    int fourth = Math.min(3, last);
    int secondAt = bAt + second * inner;
    int thirdAt = bAt + third * inner;
    int fourthAt = bAt + fourth * inner;
    DoubleVector upper0 = DoubleVector.zero(SPECIES);
    DoubleVector upper1 = upper0;
    DoubleVector upper2 = upper0;
    DoubleVector upper3 = upper0;
    DoubleVector lower0 = upper0;
    DoubleVector lower1 = upper0;
    DoubleVector lower2 = upper0;
    DoubleVector lower3 = upper0;
    for (int i = 0; i < inner; i += LANES) {
      DoubleVector upper = DoubleVector.fromArray(SPECIES, a, aAt + i);
      DoubleVector lower = DoubleVector.fromArray(SPECIES, a, aAt + inner + i);
      DoubleVector factor = DoubleVector.fromArray(SPECIES, b, bAt + i);
      upper0 = upper.fma(factor, upper0);
      lower0 = lower.fma(factor, lower0);
      factor = DoubleVector.fromArray(SPECIES, b, secondAt + i);
      upper1 = upper.fma(factor, upper1);
      lower1 = lower.fma(factor, lower1);
      factor = DoubleVector.fromArray(SPECIES, b, thirdAt + i);
      upper2 = upper.fma(factor, upper2);
      lower2 = lower.fma(factor, lower2);
      factor = DoubleVector.fromArray(SPECIES, b, fourthAt + i);
      upper3 = upper.fma(factor, upper3);
      lower3 = lower.fma(factor, lower3);
    }
    // The even lanes gather an upper sum, and the odd ones a lower.
    upper0 = upper0.blend(lower0, ODD).add(lower0.blend(upper0, ODD).rearrange(ONES));
    upper1 = upper1.blend(lower1, ODD).add(lower1.blend(upper1, ODD).rearrange(ONES));
    upper2 = upper2.blend(lower2, ODD).add(lower2.blend(upper2, ODD).rearrange(ONES));
    upper3 = upper3.blend(lower3, ODD).add(lower3.blend(upper3, ODD).rearrange(ONES));
    if (LANES > 2) {
      upper0 = upper0.add(upper0.rearrange(TWOS));
      upper1 = upper1.add(upper1.rearrange(TWOS));
      upper2 = upper2.add(upper2.rearrange(TWOS));
      upper3 = upper3.add(upper3.rearrange(TWOS));
    }
    if (LANES > 4) {
      upper0 = upper0.add(upper0.rearrange(FOURS));
      upper1 = upper1.add(upper1.rearrange(FOURS));
      upper2 = upper2.add(upper2.rearrange(FOURS));
      upper3 = upper3.add(upper3.rearrange(FOURS));
    }
    c[cAt] = upper0.lane(0);
    c[cAt + second] = upper1.lane(0);
    c[cAt + third] = upper2.lane(0);
    c[cAt + fourth] = upper3.lane(0);
    c[cAt + cStride] = upper0.lane(1);
    c[cAt + cStride + second] = upper1.lane(1);
    c[cAt + cStride + third] = upper2.lane(1);
    c[cAt + cStride + fourth] = upper3.lane(1);
  }

  private static void twoDots(
      double[] first,
      int firstAt,
      double[] second,
      int secondAt,
      double[] shared,
      int sharedAt,
      int count,
      double[] out,
      int outAt,
      int outStride) {
    DoubleVector one = DoubleVector.zero(SPECIES);
    DoubleVector two = one;
    for (int i = 0; i < count; i += LANES) {
      DoubleVector factor = DoubleVector.fromArray(SPECIES, shared, sharedAt + i);
      one = DoubleVector.fromArray(SPECIES, first, firstAt + i).fma(factor, one);
      two = DoubleVector.fromArray(SPECIES, second, secondAt + i).fma(factor, two);
    }
    // The even lanes gather the first sum, and the odd ones the second.
    DoubleVector both = one.blend(two, ODD).add(two.blend(one, ODD).rearrange(ONES));
    if (LANES > 2) {
      both = both.add(both.rearrange(TWOS));
    }
    if (LANES > 4) {
      both = both.add(both.rearrange(FOURS));
    }
    out[outAt] = both.lane(0);
    out[outAt + outStride] = both.lane(1);
  }

  @Override
  public void product(
      int rows,
      int inner,
      int columns,
      double[] a,
      int aStart,
      double[] b,
      int bStart,
      double[] c,
      int cStart) {
    // A last, short tile repeats its final row or vector, which spares more loops to compile.
    for (int row = 0; row < rows; row += 4) {
      for (int column = 0; column < columns; column += 2 * LANES) {
        productTile(
            inner,
            columns,
            rows - 1 - row,
            Math.min(LANES, columns - LANES - column),
            a,
            aStart + row * inner,
            b,
            bStart + column,
            c,
            cStart + row * columns + column);
      }
    }
  }

  /** Four rows by two vectors: eight sums keep both multipliers busy. */
  private static void productTile(
      int inner,
      int columns,
      int lastRow,
      int right,
      double[] a,
      int aAt,
      double[] b,
      int bAt,
      double[] c,
      int cAt) {
    int second = Math.min(1, lastRow);
    int third = Math.min(2, lastRow);
    int fourth = Math.min(3, lastRow);
    DoubleVector left0 = DoubleVector.zero(SPECIES);
    DoubleVector left1 = left0;
    DoubleVector left2 = left0;
    DoubleVector left3 = left0;
    DoubleVector right0 = left0;
    DoubleVector right1 = left0;
    DoubleVector right2 = left0;
    DoubleVector right3 = left0;
    int secondAt = aAt + second * inner;
    int thirdAt = aAt + third * inner;
    int fourthAt = aAt + fourth * inner;
    for (int i = 0; i < inner; i++) {
      DoubleVector near = DoubleVector.fromArray(SPECIES, b, bAt + i * columns);
      DoubleVector far = DoubleVector.fromArray(SPECIES, b, bAt + i * columns + right);
      DoubleVector factor = DoubleVector.broadcast(SPECIES, a[aAt + i]);
      left0 = factor.fma(near, left0);
      right0 = factor.fma(far, right0);
      factor = DoubleVector.broadcast(SPECIES, a[secondAt + i]);
      left1 = factor.fma(near, left1);
      right1 = factor.fma(far, right1);
      factor = DoubleVector.broadcast(SPECIES, a[thirdAt + i]);
      left2 = factor.fma(near, left2);
      right2 = factor.fma(far, right2);
      factor = DoubleVector.broadcast(SPECIES, a[fourthAt + i]);
      left3 = factor.fma(near, left3);
      right3 = factor.fma(far, right3);
    }
    left0.intoArray(c, cAt);
    right0.intoArray(c, cAt + right);
    left1.intoArray(c, cAt + second * columns);
    right1.intoArray(c, cAt + second * columns + right);
    left2.intoArray(c, cAt + third * columns);
    right2.intoArray(c, cAt + third * columns + right);
    left3.intoArray(c, cAt + fourth * columns);
    right3.intoArray(c, cAt + fourth * columns + right);
  }

  @Override
  public void sumOfProducts(
      double[] from, int a, int b, double sign, int c, int d, double[] to, int toStart, int count) {
    DoubleVector signs = DoubleVector.broadcast(SPECIES, sign);
    for (int i = 0; i < count; i += LANES) {
      DoubleVector first =
          DoubleVector.fromArray(SPECIES, from, a + i)
              .mul(DoubleVector.fromArray(SPECIES, from, b + i));
      DoubleVector.fromArray(SPECIES, from, c + i)
          .mul(DoubleVector.fromArray(SPECIES, from, d + i))
          .fma(signs, first)
          .intoArray(to, toStart + i);
    }
  }

  @Override
  public void multiply(
      double[] a, int aStart, double[] b, int bStart, double[] to, int toStart, int count) {
    for (int i = 0; i < count; i += LANES) {
      DoubleVector.fromArray(SPECIES, a, aStart + i)
          .mul(DoubleVector.fromArray(SPECIES, b, bStart + i))
          .intoArray(to, toStart + i);
    }
  }

  @Override
  public void legendre(double[] nodes, int count, int terms, double[] table) {
    for (int i = 0; i < count; i += LANES) {
      legendreColumn(nodes, i, count, terms, table);
    }
  }

  /** P(n+1) = (1 + c)·u·P(n) − c·P(n−1) with c = n/(n + 1); each step waits for one fma only. */
  private static void legendreColumn(double[] nodes, int at, int count, int terms, double[] table) {
    DoubleVector u = DoubleVector.fromArray(SPECIES, nodes, at);
    DoubleVector below = DoubleVector.zero(SPECIES);
    DoubleVector value = DoubleVector.broadcast(SPECIES, 1.0);
    for (int n = 0; n < terms; n++) {
      value.intoArray(table, n * count + at);
      double keep = n / (n + 1.0);
      DoubleVector grown = u.mul(DoubleVector.broadcast(SPECIES, 1 + keep));
      DoubleVector above = grown.fma(value, below.mul(DoubleVector.broadcast(SPECIES, -keep)));
      below = value;
      value = above;
    }
  }
}

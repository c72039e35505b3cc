package io.echowidth.special.simd;

import static io.echowidth.special.simd.VectorMath.LANES;
import static io.echowidth.special.simd.VectorMath.SPECIES;

import io.echowidth.problem.Complex;
import io.echowidth.special.GreenBatch;
import io.echowidth.special.PanelLoops;
import jdk.incubator.vector.DoubleVector;

/** The panel loops in the Vector API. */
final class VectorPanelLoops implements PanelLoops {
  static final PanelLoops INSTANCE = new VectorPanelLoops();

  /** One of the seven vector loops as a step on a batch's spare room, for {@link WarmUp}. */
  record Exercise(int loop) implements Step {
    @Override
    public void run(GreenBatch batch, int from, int to) {
      double[] in = batch.distanceSquared;
      double[] out = batch.valueRe;
      switch (loop) {
        case 0 -> productTile(to / LANES, 1, 3, 0, in, 0, in, 0, out, 0);
        case 1 -> VectorDots.twoDots(in, 0, in, 0, in, 0, to, out, 0, 1);
        case 2 -> legendreColumn(in, 0, LANES, to / LANES, out);
        case 3 -> INSTANCE.sumOfProducts(in, 0, 0, 1, 0, 0, out, 0, to);
        case 4 -> VectorDots.dotsTile(to, 3, in, 0, in, 0, out, 0, 4);
        case 5 -> {
          if (VectorDots.HAS_SQUARES) {
            VectorDots.dotsSquare(to, in, 0, in, 0, out, 0, 4);
          }
        }
        default -> INSTANCE.multiply(in, 0, in, 0, out, 0, to);
      }
    }
  }

  @Override
  public Complex dot(double[] aRe, double[] aIm, double[] bRe, double[] bIm, int count) {
    double[] sums = new double[4];
    int whole = SPECIES.loopBound(count);
    VectorDots.twoDots(aRe, 0, aIm, 0, bRe, 0, whole, sums, 0, 1);
    VectorDots.twoDots(aRe, 0, aIm, 0, bIm, 0, whole, sums, 2, 1);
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
    VectorDots.dots(aRows, bRows, inner, a, b, c, cStart, cStride);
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

package io.echowidth.special;

import io.echowidth.problem.Complex;
import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The panel loops in the Vector API. Lanes are added up in a fixed order, because that of {@code
 * reduceLanes} changes once a method is compiled, and results must repeat to the bit.
 */
final class VectorPanelLoops implements PanelLoops {
  private static final VectorSpecies<Double> SPECIES =
      DoubleVector.SPECIES_PREFERRED.length() > Kernels.PAD
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  private static final PanelLoops INSTANCE = new VectorPanelLoops();
  private static final ThreadLocal<double[]> SPILL =
      ThreadLocal.withInitial(() -> new double[2 * LANES]);

  static PanelLoops instance() {
    return INSTANCE;
  }

  /** One of the five vector loops as a step on a batch's spare room, for {@link WarmUp}. */
  record Exercise(int loop) implements Step {
    @Override
    public void run(GreenBatch batch, int from, int to) {
      double[] in = batch.distanceSquared;
      double[] out = batch.valueRe;
      switch (loop) {
        case 0 -> productOfFour(to / LANES, 1, 1, 2, 3, in, 0, in, 0, out, 0);
        case 1 -> twoDots(in, 0, in, 0, in, 0, to, out);
        case 2 -> nextLegendre(in, to, 0, out, 2 * to);
        case 3 -> INSTANCE.sumOfProducts(in, 0, 0, 1, 0, 0, out, 0, to);
        default -> INSTANCE.multiply(in, 0, in, 0, out, 0, to);
      }
    }
  }

  @Override
  public Complex dot(double[] aRe, double[] aIm, double[] bRe, double[] bIm, int count) {
    double[] spill = SPILL.get();
    int whole = SPECIES.loopBound(count);
    twoDots(aRe, 0, aIm, 0, bRe, 0, whole, spill);
    double re = sum(spill, 0);
    double im = sum(spill, LANES);
    twoDots(aRe, 0, aIm, 0, bIm, 0, whole, spill);
    im += sum(spill, 0);
    re -= sum(spill, LANES);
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
    double[] spill = SPILL.get();
    for (int row = 0; row < aRows; row += 2) {
      for (int column = 0; column < bRows; column++) {
        twoDots(a, row * inner, a, (row + 1) * inner, b, column * inner, inner, spill);
        c[cStart + row * cStride + column] = sum(spill, 0);
        c[cStart + (row + 1) * cStride + column] = sum(spill, LANES);
      }
    }
  }

  private static void twoDots(
      double[] first,
      int firstAt,
      double[] second,
      int secondAt,
      double[] shared,
      int sharedAt,
      int count,
      double[] spill) {
    DoubleVector one = DoubleVector.zero(SPECIES);
    DoubleVector two = one;
    for (int i = 0; i < count; i += LANES) {
      DoubleVector factor = DoubleVector.fromArray(SPECIES, shared, sharedAt + i);
      one = DoubleVector.fromArray(SPECIES, first, firstAt + i).fma(factor, one);
      two = DoubleVector.fromArray(SPECIES, second, secondAt + i).fma(factor, two);
    }
    one.intoArray(spill, 0);
    two.intoArray(spill, LANES);
  }

  private static double sum(double[] spill, int start) {
    double even = spill[start];
    double odd = spill[start + 1];
    for (int lane = 2; lane < LANES; lane += 2) {
      even += spill[start + lane];
      odd += spill[start + lane + 1];
    }
    return even + odd;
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
    // A last, short group repeats its final row, which spares a second loop to compile.
    for (int row = 0; row < rows; row += 4) {
      int second = Math.min(1, rows - 1 - row);
      int third = Math.min(2, rows - 1 - row);
      int fourth = Math.min(3, rows - 1 - row);
      for (int column = 0; column < columns; column += LANES) {
        productOfFour(
            inner,
            columns,
            second,
            third,
            fourth,
            a,
            aStart + row * inner,
            b,
            bStart + column,
            c,
            cStart + row * columns + column);
      }
    }
  }

  private static void productOfFour(
      int inner,
      int columns,
      int second,
      int third,
      int fourth,
      double[] a,
      int aAt,
      double[] b,
      int bAt,
      double[] c,
      int cAt) {
    DoubleVector one = DoubleVector.zero(SPECIES);
    DoubleVector two = one;
    DoubleVector three = one;
    DoubleVector four = one;
    int secondAt = aAt + second * inner;
    int thirdAt = aAt + third * inner;
    int fourthAt = aAt + fourth * inner;
    for (int i = 0; i < inner; i++) {
      DoubleVector factor = DoubleVector.fromArray(SPECIES, b, bAt + i * columns);
      one = DoubleVector.broadcast(SPECIES, a[aAt + i]).fma(factor, one);
      two = DoubleVector.broadcast(SPECIES, a[secondAt + i]).fma(factor, two);
      three = DoubleVector.broadcast(SPECIES, a[thirdAt + i]).fma(factor, three);
      four = DoubleVector.broadcast(SPECIES, a[fourthAt + i]).fma(factor, four);
    }
    one.intoArray(c, cAt);
    two.intoArray(c, cAt + second * columns);
    three.intoArray(c, cAt + third * columns);
    four.intoArray(c, cAt + fourth * columns);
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
    Arrays.fill(table, 0, count, 1);
    if (terms > 1) {
      System.arraycopy(nodes, 0, table, count, count);
    }
    for (int n = 2; n < terms; n++) {
      nextLegendre(nodes, count, (n - 1.0) / n, table, n * count);
    }
  }

  // P(n) = u·P(n−1) + keep·(u·P(n−1) − P(n−2))
  private static void nextLegendre(double[] nodes, int count, double keep, double[] table, int at) {
    DoubleVector keeps = DoubleVector.broadcast(SPECIES, keep);
    for (int i = 0; i < count; i += LANES) {
      DoubleVector raised =
          DoubleVector.fromArray(SPECIES, nodes, i)
              .mul(DoubleVector.fromArray(SPECIES, table, at - count + i));
      raised
          .sub(DoubleVector.fromArray(SPECIES, table, at - 2 * count + i))
          .fma(keeps, raised)
          .intoArray(table, at + i);
    }
  }
}

package io.echowidth.special.simd;

import static io.echowidth.special.simd.VectorMath.LANES;
import static io.echowidth.special.simd.VectorMath.SPECIES;

import io.echowidth.special.PanelLoops;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;

/**
 * Products of rows in the Vector API. Lanes are added up in a fixed order, because that of {@code
 * reduceLanes} changes once a method is compiled, and results must repeat to the bit.
 */
final class VectorDots {
  /** Sixteen sums need the 32 registers that come with eight lanes. */
  static final boolean HAS_SQUARES = LANES == 8;

  private static final VectorMask<Double> ODD = VectorMask.fromLong(SPECIES, 0xAA);
  private static final VectorMask<Double> ODD_PAIRS = VectorMask.fromLong(SPECIES, 0xCC);
  private static final VectorMask<Double> UPPER_HALF = VectorMask.fromLong(SPECIES, 0xF0);
  private static final VectorShuffle<Double> ONES = exchanging(1);
  private static final VectorShuffle<Double> TWOS = exchanging(2);
  private static final VectorShuffle<Double> FOURS = exchanging(4);

  private VectorDots() {}

  /** Exchanges the lanes that lie so far apart. */
  private static VectorShuffle<Double> exchanging(int distance) {
    int[] sources = new int[LANES];
    for (int lane = 0; lane < LANES; lane++) {
      sources[lane] = (lane ^ distance) % LANES;
    }
    return VectorShuffle.fromArray(SPECIES, sources, 0);
  }

  /** As {@link PanelLoops#dots}. */
  static void dots(
      int aRows,
      int bRows,
      int inner,
      double[] a,
      double[] b,
      double[] c,
      int cStart,
      int cStride) {
    int squareRows = HAS_SQUARES ? aRows & -4 : 0;
    int squareColumns = bRows & -4;
    for (int row = 0; row < squareRows; row += 4) {
      for (int column = 0; column < squareColumns; column += 4) {
        dotsSquare(
            inner, a, row * inner, b, column * inner, c, cStart + row * cStride + column, cStride);
      }
    }
    for (int row = 0; row < aRows; row += 2) {
      for (int column = row < squareRows ? squareColumns : 0; column < bRows; column += 4) {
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

  /** Four rows of a by four of b, which spares a third of the loads of two tiles. */
  static void dotsSquare(
      int inner, double[] a, int aAt, double[] b, int bAt, double[] c, int cAt, int cStride) {
    DoubleVector sum00 = DoubleVector.zero(SPECIES);
    DoubleVector sum01 = sum00;
    DoubleVector sum02 = sum00;
    DoubleVector sum03 = sum00;
    DoubleVector sum10 = sum00;
    DoubleVector sum11 = sum00;
    DoubleVector sum12 = sum00;
    DoubleVector sum13 = sum00;
    DoubleVector sum20 = sum00;
    DoubleVector sum21 = sum00;
    DoubleVector sum22 = sum00;
    DoubleVector sum23 = sum00;
    DoubleVector sum30 = sum00;
    DoubleVector sum31 = sum00;
    DoubleVector sum32 = sum00;
    DoubleVector sum33 = sum00;
    for (int i = 0; i < inner; i += LANES) {
      DoubleVector column0 = DoubleVector.fromArray(SPECIES, b, bAt + i);
      DoubleVector column1 = DoubleVector.fromArray(SPECIES, b, bAt + inner + i);
      DoubleVector column2 = DoubleVector.fromArray(SPECIES, b, bAt + 2 * inner + i);
      DoubleVector column3 = DoubleVector.fromArray(SPECIES, b, bAt + 3 * inner + i);
      DoubleVector row = DoubleVector.fromArray(SPECIES, a, aAt + i);
      sum00 = row.fma(column0, sum00);
      sum01 = row.fma(column1, sum01);
      sum02 = row.fma(column2, sum02);
      sum03 = row.fma(column3, sum03);
      row = DoubleVector.fromArray(SPECIES, a, aAt + inner + i);
      sum10 = row.fma(column0, sum10);
      sum11 = row.fma(column1, sum11);
      sum12 = row.fma(column2, sum12);
      sum13 = row.fma(column3, sum13);
      row = DoubleVector.fromArray(SPECIES, a, aAt + 2 * inner + i);
      sum20 = row.fma(column0, sum20);
      sum21 = row.fma(column1, sum21);
      sum22 = row.fma(column2, sum22);
      sum23 = row.fma(column3, sum23);
      row = DoubleVector.fromArray(SPECIES, a, aAt + 3 * inner + i);
      sum30 = row.fma(column0, sum30);
      sum31 = row.fma(column1, sum31);
      sum32 = row.fma(column2, sum32);
      sum33 = row.fma(column3, sum33);
    }
    // Each step halves the vectors, until every lane holds one whole sum.
    sum00 = sum00.blend(sum01, ODD).add(sum01.blend(sum00, ODD).rearrange(ONES));
    sum02 = sum02.blend(sum03, ODD).add(sum03.blend(sum02, ODD).rearrange(ONES));
    sum10 = sum10.blend(sum11, ODD).add(sum11.blend(sum10, ODD).rearrange(ONES));
    sum12 = sum12.blend(sum13, ODD).add(sum13.blend(sum12, ODD).rearrange(ONES));
    sum20 = sum20.blend(sum21, ODD).add(sum21.blend(sum20, ODD).rearrange(ONES));
    sum22 = sum22.blend(sum23, ODD).add(sum23.blend(sum22, ODD).rearrange(ONES));
    sum30 = sum30.blend(sum31, ODD).add(sum31.blend(sum30, ODD).rearrange(ONES));
    sum32 = sum32.blend(sum33, ODD).add(sum33.blend(sum32, ODD).rearrange(ONES));
    sum00 = sum00.blend(sum02, ODD_PAIRS).add(sum02.blend(sum00, ODD_PAIRS).rearrange(TWOS));
    sum10 = sum10.blend(sum12, ODD_PAIRS).add(sum12.blend(sum10, ODD_PAIRS).rearrange(TWOS));
    sum20 = sum20.blend(sum22, ODD_PAIRS).add(sum22.blend(sum20, ODD_PAIRS).rearrange(TWOS));
    sum30 = sum30.blend(sum32, ODD_PAIRS).add(sum32.blend(sum30, ODD_PAIRS).rearrange(TWOS));
    sum00 = sum00.blend(sum10, UPPER_HALF).add(sum10.blend(sum00, UPPER_HALF).rearrange(FOURS));
    sum20 = sum20.blend(sum30, UPPER_HALF).add(sum30.blend(sum20, UPPER_HALF).rearrange(FOURS));
    c[cAt] = sum00.lane(0);
    c[cAt + 1] = sum00.lane(1);
    c[cAt + 2] = sum00.lane(2);
    c[cAt + 3] = sum00.lane(3);
    c[cAt + cStride] = sum00.lane(4);
    c[cAt + cStride + 1] = sum00.lane(5);
    c[cAt + cStride + 2] = sum00.lane(6);
    c[cAt + cStride + 3] = sum00.lane(7);
    c[cAt + 2 * cStride] = sum20.lane(0);
    c[cAt + 2 * cStride + 1] = sum20.lane(1);
    c[cAt + 2 * cStride + 2] = sum20.lane(2);
    c[cAt + 2 * cStride + 3] = sum20.lane(3);
    c[cAt + 3 * cStride] = sum20.lane(4);
    c[cAt + 3 * cStride + 1] = sum20.lane(5);
    c[cAt + 3 * cStride + 2] = sum20.lane(6);
    c[cAt + 3 * cStride + 3] = sum20.lane(7);
  }

  /** Two rows of a by four of b; a last, short tile repeats its final row of b. */
  static void dotsTile(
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

  static void twoDots(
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
}

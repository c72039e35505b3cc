package io.echowidth.special.simd;

import static io.echowidth.special.simd.VectorMath.LANES;
import static io.echowidth.special.simd.VectorMath.SPECIES;

import io.echowidth.special.PatternLoops;
import jdk.incubator.vector.DoubleVector;

/** The loops of the multipole method in the Vector API. */
final class VectorPatternLoops implements PatternLoops {
  static final PatternLoops INSTANCE = new VectorPatternLoops();

  @Override
  public void split(double[] data, int imaginary, int from, int pairs, Pass pass) {
    loopSplit(data, imaginary, from, pairs, pass.half(), pass.mask(), pass.re(), pass.im());
  }

  private static void loopSplit(
      double[] data,
      int imaginary,
      int from,
      int pairs,
      int half,
      int mask,
      double[] cos,
      double[] sin) {
    for (int i = 0; i < pairs; i += LANES) {
      int j = i & mask;
      int a = from + 2 * i - j;
      DoubleVector aRe = DoubleVector.fromArray(SPECIES, data, a);
      DoubleVector aIm = DoubleVector.fromArray(SPECIES, data, a + imaginary);
      DoubleVector bRe = DoubleVector.fromArray(SPECIES, data, a + half);
      DoubleVector bIm = DoubleVector.fromArray(SPECIES, data, a + half + imaginary);
      DoubleVector wRe = DoubleVector.fromArray(SPECIES, cos, j);
      DoubleVector wIm = DoubleVector.fromArray(SPECIES, sin, j);
      DoubleVector re = aRe.sub(bRe);
      DoubleVector im = aIm.sub(bIm);
      aRe.add(bRe).intoArray(data, a);
      aIm.add(bIm).intoArray(data, a + imaginary);
      re.mul(wRe).sub(im.mul(wIm)).intoArray(data, a + half);
      re.fma(wIm, im.mul(wRe)).intoArray(data, a + half + imaginary);
    }
  }

  @Override
  public void join(double[] data, int imaginary, int from, int pairs, Pass pass) {
    loopJoin(data, imaginary, from, pairs, pass.half(), pass.mask(), pass.re(), pass.im());
  }

  private static void loopJoin(
      double[] data,
      int imaginary,
      int from,
      int pairs,
      int half,
      int mask,
      double[] cos,
      double[] sin) {
    for (int i = 0; i < pairs; i += LANES) {
      int j = i & mask;
      int a = from + 2 * i - j;
      DoubleVector bRe = DoubleVector.fromArray(SPECIES, data, a + half);
      DoubleVector bIm = DoubleVector.fromArray(SPECIES, data, a + half + imaginary);
      DoubleVector wRe = DoubleVector.fromArray(SPECIES, cos, j);
      DoubleVector wIm = DoubleVector.fromArray(SPECIES, sin, j);
      DoubleVector re = bRe.mul(wRe).sub(bIm.mul(wIm));
      DoubleVector im = bRe.fma(wIm, bIm.mul(wRe));
      DoubleVector aRe = DoubleVector.fromArray(SPECIES, data, a);
      DoubleVector aIm = DoubleVector.fromArray(SPECIES, data, a + imaginary);
      aRe.add(re).intoArray(data, a);
      aIm.add(im).intoArray(data, a + imaginary);
      aRe.sub(re).intoArray(data, a + half);
      aIm.sub(im).intoArray(data, a + half + imaginary);
    }
  }

  @Override
  public void multiplyAdd(
      double[] a, double[] bRe, double[] bIm, int flip, double[] sum, int count) {
    loopMultiplyAdd(a, bRe, bIm, flip, sum, count);
  }

  private static void loopMultiplyAdd(
      double[] a, double[] bRe, double[] bIm, int flip, double[] sum, int count) {
    for (int i = 0; i < count; i += LANES) {
      DoubleVector re = DoubleVector.fromArray(SPECIES, a, i);
      DoubleVector im = DoubleVector.fromArray(SPECIES, a, count + i);
      DoubleVector wRe = DoubleVector.fromArray(SPECIES, bRe, i ^ flip);
      DoubleVector wIm = DoubleVector.fromArray(SPECIES, bIm, i ^ flip);
      re.fma(wRe, DoubleVector.fromArray(SPECIES, sum, i)).sub(im.mul(wIm)).intoArray(sum, i);
      re.fma(wIm, im.fma(wRe, DoubleVector.fromArray(SPECIES, sum, count + i)))
          .intoArray(sum, count + i);
    }
  }

  @Override
  public void convolve(double[] kernel, double[] in, int terms, double[] out, int count) {
    for (int m = 0; m < count; m += LANES) {
      loopConvolve(kernel, in, terms, out, m, count);
    }
  }

  private static void loopConvolve(
      double[] kernel, double[] in, int terms, double[] out, int m, int count) {
    int kernelIm = kernel.length / 2;
    int inIm = in.length / 2;
    int last = m + terms - 1;
    DoubleVector reRe = DoubleVector.zero(SPECIES);
    DoubleVector reIm = reRe;
    DoubleVector imRe = reRe;
    DoubleVector imIm = reRe;
    for (int n = 0; n < terms; n++) {
      DoubleVector re = DoubleVector.fromArray(SPECIES, kernel, last - n);
      DoubleVector im = DoubleVector.fromArray(SPECIES, kernel, kernelIm + last - n);
      DoubleVector factor = DoubleVector.broadcast(SPECIES, in[n]);
      reRe = re.fma(factor, reRe);
      imRe = im.fma(factor, imRe);
      factor = DoubleVector.broadcast(SPECIES, in[inIm + n]);
      reIm = re.fma(factor, reIm);
      imIm = im.fma(factor, imIm);
    }
    reRe.sub(imIm).intoArray(out, m);
    reIm.add(imRe).intoArray(out, count + m);
  }

  @Override
  public void nextRatios(double[] rows, double[] factors, double[] ratios, int at, int size) {
    loopRatios(rows, factors[0], factors[1], ratios, at, size);
    loopSums(rows, factors[2], factors[3], ratios, at, size);
  }

  private static void loopRatios(
      double[] rows, double factorRe, double factorIm, double[] ratios, int at, int size) {
    DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
    DoubleVector tiny = DoubleVector.broadcast(SPECIES, TINY);
    DoubleVector aRe = DoubleVector.broadcast(SPECIES, factorRe);
    DoubleVector aIm = DoubleVector.broadcast(SPECIES, factorIm);
    for (int i = 0; i < size; i += LANES) {
      DoubleVector distance = DoubleVector.fromArray(SPECIES, rows, i);
      DoubleVector square = distance.mul(distance);
      DoubleVector aboveRe = DoubleVector.fromArray(SPECIES, ratios, at + 2 * size + i);
      DoubleVector aboveIm = DoubleVector.fromArray(SPECIES, ratios, at + 3 * size + i);
      DoubleVector re = square.fma(aIm.mul(aboveIm).sub(aRe.mul(aboveRe)), one).add(tiny);
      DoubleVector im = square.mul(aRe.fma(aboveIm, aIm.mul(aboveRe)));
      DoubleVector inverse = one.div(re.fma(re, im.mul(im)));
      re.mul(inverse).intoArray(ratios, at + i);
      im.mul(inverse).intoArray(ratios, at + size + i);
    }
  }

  private static void loopSums(
      double[] rows, double factorRe, double factorIm, double[] ratios, int at, int size) {
    DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
    DoubleVector bRe = DoubleVector.broadcast(SPECIES, factorRe);
    DoubleVector bIm = DoubleVector.broadcast(SPECIES, factorIm);
    for (int i = 0; i < size; i += LANES) {
      DoubleVector distance = DoubleVector.fromArray(SPECIES, rows, i);
      DoubleVector ratioRe = DoubleVector.fromArray(SPECIES, ratios, at + i);
      DoubleVector ratioIm = DoubleVector.fromArray(SPECIES, ratios, at + size + i);
      DoubleVector sumRe = DoubleVector.fromArray(SPECIES, rows, size + i);
      DoubleVector sumIm = DoubleVector.fromArray(SPECIES, rows, 2 * size + i);
      DoubleVector re = ratioRe.mul(sumRe).sub(ratioIm.mul(sumIm));
      DoubleVector im = ratioRe.fma(sumIm, ratioIm.mul(sumRe));
      bRe.mul(re).sub(bIm.mul(im)).fma(distance, one).intoArray(rows, size + i);
      bRe.fma(im, bIm.mul(re)).mul(distance).intoArray(rows, 2 * size + i);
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
    loopHarmonics(factor, ratios, at, steps, table, from, to, imaginary, size);
  }

  private static void loopHarmonics(
      double factor,
      double[] ratios,
      int at,
      double[] steps,
      double[] table,
      int from,
      int to,
      int imaginary,
      int size) {
    DoubleVector factors = DoubleVector.broadcast(SPECIES, factor);
    for (int i = 0; i < size; i += LANES) {
      DoubleVector ratioRe = DoubleVector.fromArray(SPECIES, ratios, at + i).mul(factors);
      DoubleVector ratioIm = DoubleVector.fromArray(SPECIES, ratios, at + size + i).mul(factors);
      DoubleVector stepRe = DoubleVector.fromArray(SPECIES, steps, i);
      DoubleVector stepIm = DoubleVector.fromArray(SPECIES, steps, size + i);
      DoubleVector re = ratioRe.mul(stepRe).sub(ratioIm.mul(stepIm));
      DoubleVector im = ratioRe.fma(stepIm, ratioIm.mul(stepRe));
      DoubleVector lastRe = DoubleVector.fromArray(SPECIES, table, from + i);
      DoubleVector lastIm = DoubleVector.fromArray(SPECIES, table, from + imaginary + i);
      re.mul(lastRe).sub(im.mul(lastIm)).intoArray(table, to + i);
      re.fma(lastIm, im.mul(lastRe)).intoArray(table, to + imaginary + i);
    }
  }
}

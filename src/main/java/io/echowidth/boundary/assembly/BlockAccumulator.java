package io.echowidth.boundary.assembly;

import io.echowidth.boundary.space.PanelBasis;
import io.echowidth.problem.Complex;
import java.util.List;

/** Turns the moments of one pair of elements into entries for a sink. One thread uses it. */
final class BlockAccumulator {
  private final EntrySink sink;
  private double[] re = new double[0];
  private double[] im = new double[0];

  /** One source function's moments against each test polynomial: plain, then for derivatives. */
  private double[] column = new double[0];

  BlockAccumulator(EntrySink sink) {
    this.sink = sink;
  }

  /** Adds {@code sign} times an operator's block for two bases; {@code same} if on one element. */
  void add(
      PanelBasis test,
      int testTerms,
      PanelBasis source,
      List<FieldOperators.Term> terms,
      int sign,
      boolean same,
      PanelPairIntegrals moments) {
    re = PanelPairIntegrals.room(re, test.count);
    im = PanelPairIntegrals.room(im, test.count);
    if (isPolynomials(test) && isPolynomials(source)) {
      addAxial(test, source, terms.getFirst().factor().times(sign), same, moments);
      return;
    }
    column = PanelPairIntegrals.room(column, 2 * testTerms);
    for (int g = 0; g < source.count; g++) {
      if (!sink.wants(source.unknown[g])) {
        continue;
      }
      for (int f = 0; f < test.count; f++) {
        re[f] = 0;
        im[f] = 0;
      }
      for (int t = 0; t < terms.size(); t++) {
        FieldOperators.Term term = terms.get(t);
        if (moments.start(term.kernel()) >= 0) {
          applySource(term, source, g, sign * moments.sign(term.kernel()), testTerms, moments);
          test.applyAll(term.testDerived(), column, 0, re);
          test.applyAll(term.testDerived(), column, testTerms, im);
        }
      }
      sink.add(test, source.unknown[g], re, im, same);
    }
  }

  private static boolean isPolynomials(PanelBasis basis) {
    return basis.component().isAxial() && basis.own == basis.count;
  }

  /** These axial functions are the polynomials themselves, and meet only through G. */
  private void addAxial(
      PanelBasis test,
      PanelBasis source,
      Complex factor,
      boolean same,
      PanelPairIntegrals moments) {
    int start = moments.start(PanelPairIntegrals.PLAIN);
    for (int g = 0; g < source.count; g++) {
      if (sink.wants(source.unknown[g])) {
        scale(factor, moments, start + g * moments.sourceStride, test.count);
        sink.add(test, source.unknown[g], re, im, same);
      }
    }
  }

  private void scale(Complex factor, PanelPairIntegrals moments, int start, int count) {
    double[] values = moments.values;
    for (int m = 0, at = start; m < count; m++, at += moments.testStride) {
      re[m] = factor.re() * values[at] - factor.im() * values[at + moments.block];
      im[m] = factor.re() * values[at + moments.block] + factor.im() * values[at];
    }
  }

  private void applySource(
      FieldOperators.Term term,
      PanelBasis source,
      int g,
      int sign,
      int testTerms,
      PanelPairIntegrals moments) {
    boolean derived = term.sourceDerived();
    int start = moments.start(term.kernel());
    int high = start + (derived ? source.slope[g] : source.high[g]) * moments.sourceStride;
    int low = start + source.low[g] * moments.sourceStride;
    double highWeight = sign * (derived ? source.slopeWeight[g] : source.highWeight[g]);
    double lowWeight = derived ? 0 : sign * source.lowWeight[g];
    double factorRe = term.factor().re();
    double factorIm = term.factor().im();
    double[] values = moments.values;
    int block = moments.block;
    for (int m = 0, at = 0; m < testTerms; m++, at += moments.testStride) {
      double real = highWeight * values[high + at] + lowWeight * values[low + at];
      double imaginary =
          highWeight * values[high + at + block] + lowWeight * values[low + at + block];
      column[m] = factorRe * real - factorIm * imaginary;
      column[testTerms + m] = factorRe * imaginary + factorIm * real;
    }
  }
}

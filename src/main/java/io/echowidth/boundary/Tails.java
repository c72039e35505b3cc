package io.echowidth.boundary;

import io.echowidth.problem.Complex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Estimates the error of a far-field value from the terms that each panel leaves out. Dropping a
 * function changes the value by about A·x·y, where A is its diagonal entry, x its coefficient in
 * the solution and y that in the adjoint solution. The last terms kept, and their decay, give the
 * rest.
 */
final class Tails {
  private static final double SAFETY = 3;
  private static final double SLOWEST = 0.85;

  /** A steeper fall is not believed, since a slower one may be hiding beneath it. */
  private static final double FASTEST = 0.01;

  /** Beside a corner the terms fall only algebraically, whatever the first few suggest. */
  private static final double AT_CORNER = 0.4;

  /** The amplitude below which a corner counts as nearly flat. */
  private static final double WEAK = 0.05;

  private final Features features;
  private final List<Element> elements = new ArrayList<>();
  private final double[] diagonalRe;
  private final double[] diagonalIm;

  /** A solution and the adjoint solution for one value. */
  static final class Pair {
    final BoundaryCurrents direct;
    final BoundaryCurrents adjoint;

    Pair(BoundaryCurrents direct, BoundaryCurrents adjoint) {
      this.direct = direct;
      this.adjoint = adjoint;
    }
  }

  Tails(Features features, Space space, double[] diagonalRe, double[] diagonalIm) {
    this.features = features;
    this.diagonalRe = diagonalRe;
    this.diagonalIm = diagonalIm;
    for (Element element : space.elements()) {
      if (element.piece() != null) {
        elements.add(element);
      }
    }
  }

  int pieces() {
    return elements.size();
  }

  /** Adds the L2 error of some values, whose own L2 norm is {@code norm}, to an estimate. */
  void measure(List<Pair> pairs, double norm, Estimate estimate) {
    double scale = features.regions().wave().wavenumber() / 4 / norm;
    double[] shares = new double[elements.size()];
    double[] decays = new double[elements.size()];
    Complex[] coherent = new Complex[pairs.size()];
    Arrays.fill(coherent, Complex.ZERO);
    double incoherent = 0;
    for (int e = 0; e < elements.size(); e++) {
      Element element = elements.get(e);
      Piece piece = Objects.requireNonNull(element.piece());
      int width = piece.degree() < 4 ? 1 : 2;
      double last = size(element, pairs, 0, width);
      double before = piece.degree() < 4 ? 0 : size(element, pairs, 2, 4);
      double measured = before > 0 ? last / before : piece.degree() < 4 ? AT_CORNER : 0;
      decays[e] = Math.clamp(measured, FASTEST, SLOWEST);
      double factor =
          SAFETY
              * scale
              * Math.max(decays[e] / (1 - decays[e]), cornerTail(element, piece, pairs, last));
      shares[e] = factor * last;
      incoherent += shares[e] * shares[e];
      for (int p = 0; p < pairs.size(); p++) {
        for (Basis basis : element.bases()) {
          for (int back = 0; back < width; back++) {
            coherent[p] = coherent[p].plus(term(basis, back, pairs.get(p)).times(factor));
          }
        }
      }
    }
    double together = 0;
    for (Complex sum : coherent) {
      together += sum.absSquared();
    }
    estimate.include(
        Math.sqrt(Math.max(together, incoherent)), scale * rounding(pairs), shares, decays);
  }

  /** The least that a corner at either end leaves out, over the size of the last terms. */
  private double cornerTail(Element element, Piece piece, List<Pair> pairs, double last) {
    double start = piece.from() == 0 ? features.start(piece.edge()).amplitude() : 0;
    double end = piece.to() == 1 ? features.end(piece.edge()).amplitude() : 0;
    double tail = AT_CORNER / (1 - AT_CORNER);
    if (Math.max(start, end) > WEAK || last == 0) {
      return tail;
    }
    // At a nearly flat vertex the last terms are mostly the smooth wave's, and the singular part is
    // the amplitude times a logarithm times the current or charge there.
    double whole = Math.hypot(size(element, pairs, 0, piece.degree()), meanCharge(element, pairs));
    return Math.min(
        tail, 4 * (start * start + end * end) * whole / Math.pow(piece.degree(), 4) / last);
  }

  /** The like of {@link #size} for the mean slope of the transverse currents, which is shared. */
  private double meanCharge(Element element, List<Pair> pairs) {
    double squares = 0;
    for (Pair pair : pairs) {
      double sum = 0;
      for (Basis basis : element.bases()) {
        double diagonal = Math.hypot(diagonalRe[basis.unknown[0]], diagonalIm[basis.unknown[0]]);
        sum += 4 * diagonal * meanSlope(basis, pair.direct) * meanSlope(basis, pair.adjoint);
      }
      squares += sum * sum;
    }
    return Math.sqrt(squares);
  }

  private static double meanSlope(Basis basis, BoundaryCurrents solution) {
    double re = 0;
    double im = 0;
    for (int f = basis.own; f < basis.count; f++) {
      re += basis.slopeWeight[f] * solution.re[basis.unknown[f]];
      im += basis.slopeWeight[f] * solution.im[basis.unknown[f]];
    }
    return Math.sqrt(re * re + im * im);
  }

  /** The L2 norm over the pairs of the summed sizes of some terms, counted back from the last. */
  private double size(Element element, List<Pair> pairs, int from, int to) {
    double squares = 0;
    for (Pair pair : pairs) {
      double sum = 0;
      for (Basis basis : element.bases()) {
        for (int back = from; back < to; back++) {
          sum += Math.sqrt(term(basis, back, pair).absSquared());
        }
      }
      squares += sum * sum;
    }
    return Math.sqrt(squares);
  }

  private Complex term(Basis basis, int back, Pair pair) {
    return back < basis.own ? term(basis.unknown[basis.own - 1 - back], pair) : Complex.ZERO;
  }

  private Complex term(int unknown, Pair pair) {
    return new Complex(diagonalRe[unknown], diagonalIm[unknown])
        .times(new Complex(pair.direct.re[unknown], pair.direct.im[unknown]))
        .times(new Complex(pair.adjoint.re[unknown], pair.adjoint.im[unknown]));
  }

  /** Each entry is rounded, and moves the value in proportion to its own term. */
  private double rounding(List<Pair> pairs) {
    double squares = 0;
    for (Pair pair : pairs) {
      double sum = 0;
      for (int i = 0; i < diagonalRe.length; i++) {
        sum += Math.sqrt(term(i, pair).absSquared());
      }
      squares += sum * sum;
    }
    return Math.ulp(1.0) * Math.sqrt(squares);
  }
}

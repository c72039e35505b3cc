package io.echowidth.boundary.estimate;

import io.echowidth.boundary.assembly.BoundaryMatrix;
import io.echowidth.boundary.assembly.Diagonal;
import io.echowidth.boundary.mesh.MeshCriteria;
import io.echowidth.boundary.mesh.Piece;
import io.echowidth.boundary.space.Element;
import io.echowidth.boundary.space.PanelBasis;
import io.echowidth.boundary.space.WireHarmonics;
import io.echowidth.boundary.topology.EdgeCondition;
import io.echowidth.linalg.ComplexVector;
import io.echowidth.problem.Complex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/**
 * Estimates the error of a far-field value from the terms that each panel leaves out. Dropping a
 * function changes the value by about A·x·y, where A is its diagonal entry, x its coefficient in
 * the solution and y that in the adjoint solution. The last terms kept, and their decay, give the
 * rest.
 */
final class TruncationError {
  /** The factor on the extrapolated terms; by trial, and HonestyTest holds the error under it. */
  private static final double SAFETY = 3;

  /** Caps the measured decay, so that the geometric sum stays finite. */
  private static final double SLOWEST = 0.85;

  /** A steeper fall is not believed, since a slower one may be hiding beneath it. */
  private static final double FASTEST = 0.01;

  /** Beside a corner the terms fall only algebraically, whatever the first few suggest. */
  private static final double AT_CORNER = 0.4;

  /** The amplitude below which a corner counts as nearly flat. */
  private static final double WEAK = 0.05;

  /** Keeps the tail finite where the energy at a corner is not. */
  private static final double LEAST_EXPONENT = 0.01;

  private final MeshCriteria criteria;
  private final List<Element> elements = new ArrayList<>();
  private final Diagonal diagonal;

  /** A solution and the adjoint solution for one value. */
  record Pair(ComplexVector direct, ComplexVector adjoint) {}

  /**
   * What one panel leaves out.
   *
   * @param error its size
   * @param decay the ratio of the last terms to the ones before
   * @param factors the error over each term, counted back from the last
   */
  private record Tail(double error, double decay, List<Double> factors) {}

  /** The absolute L2 error of some values, with each piece's own error and its decay. */
  static final class Measure {
    final double[] shares;
    final double[] decays;
    double total;

    private Measure(int pieces) {
      shares = new double[pieces];
      decays = new double[pieces];
    }
  }

  TruncationError(BoundaryMatrix matrix) {
    criteria = matrix.criteria();
    diagonal = matrix.diagonal();
    for (Element element : matrix.space().elements()) {
      if (element.piece() != null) {
        elements.add(element);
      }
    }
  }

  int pieces() {
    return elements.size();
  }

  /** The error of yᵀ·b over some pairs. */
  Measure measure(List<Pair> pairs) {
    Measure measure = new Measure(elements.size());
    Complex[] coherent = new Complex[pairs.size()];
    Arrays.fill(coherent, Complex.ZERO);
    double incoherent = 0;
    for (int e = 0; e < elements.size(); e++) {
      Element element = elements.get(e);
      Tail tail = tail(element, pairs);
      measure.decays[e] = tail.decay();
      measure.shares[e] = tail.error();
      incoherent += measure.shares[e] * measure.shares[e];
      for (int p = 0; p < pairs.size(); p++) {
        for (PanelBasis basis : bases(element)) {
          for (int back = 0; back < tail.factors().size(); back++) {
            coherent[p] =
                coherent[p].plus(term(basis, back, pairs.get(p)).times(tail.factors().get(back)));
          }
        }
      }
    }
    double together = 0;
    for (Complex sum : coherent) {
      together += sum.absSquared();
    }
    measure.total = Math.sqrt(Math.max(together, incoherent));
    return measure;
  }

  /**
   * A right-hand side whose solution is about as large as the error of this one: the last terms'
   * own columns, in proportion to those left out.
   */
  ComplexVector residual(ComplexVector solution) {
    ComplexVector residual = new ComplexVector(diagonal.size());
    for (Element element : elements) {
      Tail tail = tail(element, List.of(new Pair(solution, solution)));
      // On the panel itself the missing terms count to first order.
      double factor = Math.max(tail.factors().getFirst(), SAFETY * Math.sqrt(tail.decay()));
      for (PanelBasis basis : bases(element)) {
        for (int back = 0; back < Math.min(basis.ranked.length, width(element)); back++) {
          int unknown = basis.ranked[basis.ranked.length - 1 - back];
          residual.add(unknown, diagonal.get(unknown).times(solution.get(unknown)).times(factor));
        }
      }
    }
    return residual;
  }

  /** A current that is truly zero leaves nothing out; it holds only the others' error. */
  private List<PanelBasis> bases(Element element) {
    EdgeCondition wall =
        criteria.regions().walls().get(Objects.requireNonNull(element.piece()).edge());
    return wall.isCombined()
        ? element.bases().stream().filter(basis -> !wall.isAuxiliary(basis.component())).toList()
        : element.bases();
  }

  /** How many terms count as the last: two, since symmetry may make every other one vanish. */
  private int width(Element element) {
    return isTerse(Objects.requireNonNull(element.piece())) ? 1 : 2;
  }

  /** Whether it has too few terms to show their decay, and nothing else is known of that. */
  private boolean isTerse(Piece piece) {
    return piece.degree() < 4 && !criteria.isThinWire(piece.edge());
  }

  private Tail tail(Element element, List<Pair> pairs) {
    Piece piece = Objects.requireNonNull(element.piece());
    double last = size(element, pairs, 0, width(element));
    double before = piece.degree() < 4 ? 0 : size(element, pairs, 2, 4);
    double measured = before > 0 ? last / before : isTerse(piece) ? AT_CORNER : 0;
    double decay = Math.clamp(measured, FASTEST, SLOWEST);
    if (piece.harmonic()) {
      return wireTail(element, piece, pairs, decay);
    }
    double factor = SAFETY * Math.max(decay / (1 - decay), cornerTail(element, piece, pairs, last));
    return new Tail(factor * last, decay, Collections.nCopies(width(element), factor));
  }

  /**
   * Half of what a wire's harmonics leave out: the part of each beyond its polynomials, and the
   * third. Symmetry may silence the second, so the third is judged from the others too.
   */
  private Tail wireTail(Element element, Piece piece, List<Pair> pairs, double decay) {
    double fall = criteria.wires().fall(piece.edge());
    List<Double> factors = new ArrayList<>();
    double error = 0;
    for (int back = 0; back < WireHarmonics.COUNT; back++) {
      int function = WireHarmonics.COUNT - 1 - back;
      double third = Math.pow(fall, 2 * (3 - WireHarmonics.order(function)));
      double rest = back < width(element) ? Math.max(third, decay / (1 - decay)) : third;
      for (PanelBasis basis : element.bases()) {
        rest += WireHarmonics.lost(function, basis.component().isAxial(), piece.degree());
      }
      factors.add(SAFETY * rest / 2);
      error += factors.getLast() * size(element, pairs, back, back + 1);
    }
    return new Tail(error, decay, factors);
  }

  /** The least that a corner at either end leaves out, over the size of the last terms. */
  private double cornerTail(Element element, Piece piece, List<Pair> pairs, double last) {
    double start = piece.from() == 0 ? criteria.start(piece.edge()).amplitude() : 0;
    double end = piece.to() == 1 ? criteria.end(piece.edge()).amplitude() : 0;
    double tail = AT_CORNER / (1 - AT_CORNER);
    if (Math.max(start, end) > WEAK || last == 0) {
      // Terms that fall as n^(−4ν − 1) add up to p/(8ν) times the last two. That is an asymptotic
      // law, so it takes only half of the safety factor.
      double lowest =
          Math.min(
              piece.from() == 0 ? criteria.start(piece.edge()).lowest() : Double.MAX_VALUE,
              piece.to() == 1 ? criteria.end(piece.edge()).lowest() : Double.MAX_VALUE);
      return Math.max(tail, piece.degree() / (16 * Math.max(lowest, LEAST_EXPONENT)));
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
      for (PanelBasis basis : bases(element)) {
        double entry = diagonal.get(basis.unknown[0]).abs();
        sum += 4 * entry * meanSlope(basis, pair.direct) * meanSlope(basis, pair.adjoint);
      }
      squares += sum * sum;
    }
    return Math.sqrt(squares);
  }

  private static double meanSlope(PanelBasis basis, ComplexVector solution) {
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
      for (PanelBasis basis : bases(element)) {
        for (int back = from; back < to; back++) {
          sum += Math.sqrt(term(basis, back, pair).absSquared());
        }
      }
      squares += sum * sum;
    }
    return Math.sqrt(squares);
  }

  private Complex term(PanelBasis basis, int back, Pair pair) {
    if (back >= basis.ranked.length) {
      return Complex.ZERO;
    }
    int unknown = basis.ranked[basis.ranked.length - 1 - back];
    return diagonal
        .guarded(unknown)
        .times(pair.direct.get(unknown))
        .times(pair.adjoint.get(unknown));
  }

  /** The change in yᵀ·b for a relative change of 1 in every entry: Σ |A·x·y|. */
  double sensitivity(List<Pair> pairs) {
    double squares = 0;
    for (Pair pair : pairs) {
      double sum = 0;
      for (int i = 0; i < diagonal.size(); i++) {
        sum += diagonal.magnitude(i) * pair.direct.abs(i) * pair.adjoint.abs(i);
      }
      squares += sum * sum;
    }
    return Math.sqrt(squares);
  }
}

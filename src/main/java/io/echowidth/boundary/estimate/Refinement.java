package io.echowidth.boundary.estimate;

import io.echowidth.boundary.mesh.GapAlignment;
import io.echowidth.boundary.mesh.LegendreDegree;
import io.echowidth.boundary.mesh.MeshCriteria;
import io.echowidth.boundary.mesh.Piece;
import io.echowidth.boundary.topology.Corner;
import io.echowidth.quadrature.QuadratureOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Improves a mesh where the estimate puts the error: a higher degree where the terms fall fast,
 * more layers at a corner, and shorter panels elsewhere. Each by enough to meet the target in one
 * step.
 */
final class Refinement {
  /** Terms that fall more slowly than this ask for a cut in three; by trial. */
  private static final double SLOW = 0.7;

  /** The most layers that one pass adds at a corner. */
  private static final int MOST_LAYERS = 8;

  /** A pass aims this far under its target, so that one more is seldom needed; by trial. */
  private static final double MARGIN = 2.5;

  /** Pieces' errors add partly in phase (the 1-norm) and partly in power (the 2-norm). */
  private static final double NORM = 1.5;

  /** About the unknowns of one more layer at a corner, against which a higher degree is weighed. */
  private static final int LAYER_COST = 7;

  /** Terms that fall by this factor every two degrees are best met by a higher degree; by trial. */
  private static final double FAST = 0.35;

  /** The fall of a corner's error with each degree on a panel one layer away from it. */
  private static final double LAYER_RATE =
      2 * Math.log(QuadratureOrder.ellipse((1 + Piece.GRADING) / (1 - Piece.GRADING), 0));

  private final MeshCriteria criteria;
  private final List<Piece> finer = new ArrayList<>();

  private Refinement(MeshCriteria criteria) {
    this.criteria = criteria;
  }

  static List<Piece> refine(
      MeshCriteria criteria, List<Piece> pieces, Estimate estimate, double target) {
    double limit = limit(estimate, pieces.size(), target / MARGIN / estimate.truncation());
    Refinement refinement = new Refinement(criteria);
    for (int i = 0; i < pieces.size(); i++) {
      if (estimate.share(i) > limit) {
        refinement.improve(pieces.get(i), Math.log(estimate.share(i) / limit), estimate.decay(i));
      } else {
        refinement.finer.add(pieces.get(i));
      }
    }
    return GapAlignment.align(criteria, refinement.finer);
  }

  /** The cap on every share that brings their total down by a factor. */
  private static double limit(Estimate estimate, int count, double factor) {

    double[] shares =
        IntStream.range(0, count)
            .mapToDouble(i -> Math.pow(estimate.share(i), NORM))
            .sorted()
            .toArray();
    double left = Math.pow(factor, NORM) * Arrays.stream(shares).sum();
    int kept = 0;
    for (; kept < count - 1 && shares[kept] * (count - kept) < left; kept++) {
      left -= shares[kept];
    }
    return Math.pow(left / (count - kept), 1 / NORM);
  }

  /** Aims to divide a piece's error by exp(nepers). */
  private void improve(Piece piece, double nepers, double decay) {
    int degree = piece.degree();
    int raised = degree + (int) Math.ceil(2 * nepers / -Math.log(Math.min(decay, FAST)));
    boolean atStart = piece.from() == 0 && criteria.start(piece.edge()).isSingular();
    boolean atEnd = piece.to() == 1 && criteria.end(piece.edge()).isSingular();
    // At a corner r^ν the error falls as the degree to the power −4ν, which for a small gain is
    // cheapest.
    double exponent =
        Math.min(
            atStart ? criteria.start(piece.edge()).exponent() : 1,
            atEnd ? criteria.end(piece.edge()).exponent() : 1);
    int algebraic =
        (int)
            Math.min(
                LegendreDegree.HOPELESS, Math.ceil(degree * Math.exp(nepers / (4 * exponent))));
    if (degree < 4 || !criteria.canCut(piece)) {
      finer.add(piece.withDegree(Math.max(degree, Math.min(degree < 4 ? 6 : 12, raised))));
    } else if ((atStart || atEnd)
        && algebraic <= Math.min(criteria.topDegree(), degree + LAYER_COST)) {
      finer.add(piece.withDegree(algebraic));
    } else if (atStart || atEnd) {
      double middle = atStart && atEnd ? piece.parameter(0) : atStart ? piece.to() : piece.from();
      if (atStart) {
        grade(piece, piece.from(), middle, criteria.start(piece.edge()), nepers);
      }
      if (atEnd) {
        grade(piece, piece.to(), middle, criteria.end(piece.edge()), nepers);
      }
    } else if (decay <= FAST && raised <= criteria.mostDegree()) {
      finer.add(piece.withDegree(raised));
    } else {
      int parts = decay > SLOW && nepers > 5 ? 3 : 2;
      int each =
          Math.min(
              criteria.topDegree(),
              decay <= FAST ? raised * 2 / 3 + 1 : degree + (int) Math.ceil(nepers / 3));
      for (int i = 0; i < parts; i++) {
        double from = i == 0 ? piece.from() : piece.parameter(2.0 * i / parts - 1);
        double to = i == parts - 1 ? piece.to() : piece.parameter(2.0 * (i + 1) / parts - 1);
        finer.add(criteria.piece(piece.edge(), from, to, each));
      }
    }
  }

  /** Covers the parameters from a corner to {@code far} with layers that shrink towards it. */
  private void grade(Piece piece, double near, double far, Corner corner, double nepers) {
    double perLayer = -2 * Math.min(1, corner.exponent()) * Math.log(Piece.GRADING);
    int layers = Math.min(MOST_LAYERS, (int) Math.ceil((nepers + 1) / perLayer));
    int inner = Math.min(piece.degree(), 6);
    List<Piece> graded = new ArrayList<>();
    double outer = far;
    for (int layer = 0; ; layer++) {
      Piece rest = between(piece, near, outer, Math.max(inner, piece.degree() >> layer));
      if (layer == layers || !criteria.canCut(rest)) {
        graded.add(rest);
        break;
      }
      double cut = near + Piece.GRADING * (outer - near);
      int degree =
          rest.degree() + (int) Math.ceil(Math.max(0, nepers - layer * perLayer) / LAYER_RATE);
      graded.add(between(piece, cut, outer, Math.min(criteria.mostDegree(), degree)));
      outer = cut;
    }
    finer.addAll(near < far ? graded.reversed() : graded);
  }

  private Piece between(Piece piece, double one, double other, int degree) {
    return criteria.piece(piece.edge(), Math.min(one, other), Math.max(one, other), degree);
  }
}

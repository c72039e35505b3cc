package io.echowidth.boundary.mesh;

import io.echowidth.boundary.topology.EdgeCondition;
import io.echowidth.formulation.Context;
import io.echowidth.formulation.Fields;
import io.echowidth.geometry.curve.Curve;
import io.echowidth.geometry.panel.Panel;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;

/**
 * Makes the first mesh from a model of the error, aiming to meet the tolerance without refinement.
 * Each panel gets the degree that its waves, its bends and nearby corners and sources ask for, and
 * is cut where that would be too high.
 */
public final class Mesher {
  /** A panel whose tangent has a zero within this Bernstein ellipse is cut; by trial. */
  private static final double LEAST_ELLIPSE = 1.6;

  /** So is one with a singular point within this ellipse, if its degree would be high. */
  private static final double NEAR_ELLIPSE = 1.9;

  /** The degrees that a corner may add to a panel, before a further layer is cheaper. */
  private static final int CORNER_DEGREES = 3;

  /** The further degrees that a nearby singular point may add, before a cut is cheaper. */
  private static final int NEARBY_DEGREES = 6;

  /** The degree of a panel too short to cut. */
  private static final int UNCUT_DEGREE = 8;

  /** A panel under this share of tolerance·scale cannot change the far field. */
  private static final double NEGLIGIBLE = 0.01;

  /** See {@link #slack}, which is BASE_SLACK + rate·ln(1 + phase). */
  private static final double BASE_SLACK = 0.6;

  /** The rate for TM, where a conductor shorts out a grazing wave. */
  private static final double TM_SLACK = 0.65;

  /** The rate otherwise. */
  private static final double TE_SLACK = 0.3;

  /** Less for a backscatter or a few directions, which are far weaker than a whole pattern. */
  private static final double BACKSCATTER_PENALTY = 0.2;

  /** However loose the tolerance, the terms must fall this far for the estimate to trust them. */
  private static final double LEAST_NEPERS = 1.9;

  /**
   * No panel but a thin wire's bends more than a third of a circle, so that its shape is simple.
   */
  private static final double MOST_BEND = 0.45;

  /** The error estimate compares the last two terms with the two before. */
  private static final int LEAST_DEGREE = 4;

  private final MeshCriteria criteria;
  private final double nepers;
  private final BitSet loopEdges = new BitSet();
  private final NarrowGaps gaps;
  private final LocalDegreeModel localDegrees;
  private final List<Piece> pieces = new ArrayList<>();

  private Mesher(MeshCriteria criteria) {
    this.criteria = criteria;
    nepers = nepers(criteria);
    gaps = new NarrowGaps(criteria.regions());
    localDegrees = new LocalDegreeModel(criteria, nepers);
  }

  private static double nepers(MeshCriteria criteria) {
    return criteria.nepers() - Math.log(criteria.contrast()) / 2;
  }

  public static List<Piece> mesh(MeshCriteria criteria) {
    Mesher mesher = new Mesher(criteria);
    criteria.loops().forEach(loop -> mesher.loopEdges.set(loop.own().edge()));
    List<EdgeCondition> walls = criteria.regions().walls();
    for (int edge = 0; edge < walls.size(); edge++) {
      if (walls.get(edge).isActive()) {
        mesher.meshEdge(edge, walls.get(edge).edge().curve());
      }
    }
    return GapAlignment.align(criteria, mesher.pieces);
  }

  /**
   * Whether a mesh made for one excitation is near enough to another's for the estimate to hold.
   */
  public static boolean isFitStart(MeshCriteria wanted, MeshCriteria present, List<Piece> pieces) {
    if (wanted.tolerance() < present.tolerance() || !wanted.warnings().equals(present.warnings())) {
      return false;
    }
    for (int region : wanted.regions().graded().keySet()) {
      if (!present.regions().sourcesIn(region).containsAll(wanted.regions().sourcesIn(region))
          || !new HashSet<>(present.observedIn(region)).containsAll(wanted.observedIn(region))) {
        return false;
      }
    }
    if (pieces.stream()
        .anyMatch(
            piece ->
                piece.harmonic() && !wanted.wires().suitsHarmonics(piece.edge(), nepers(wanted)))) {
      return false;
    }
    if (wanted.regions().sources().equals(present.regions().sources())) {
      return true;
    }
    Mesher mesher = new Mesher(wanted);
    for (Piece piece : pieces) {
      double phase = wanted.wavenumber(piece.edge()) * piece.panel().length() / 2;
      if (present.isThinWire(piece.edge())
          && (!wanted.isThinWire(piece.edge())
              || wanted.wires().terms(piece.edge(), mesher.nepers - BASE_SLACK) > piece.degree())) {
        return false;
      }
      if (wanted.canCut(piece)
          && mesher.localDegrees.nearby(piece, phase).terms() > 1.5 * piece.degree() + 2) {
        return false;
      }
    }
    return true;
  }

  /** About the unknowns of {@link #mesh}, from the lengths alone. */
  public static double roughUnknowns(MeshCriteria criteria) {
    double perPhase =
        criteria.topDegree()
            / LegendreDegree.phase(
                criteria.topDegree(), criteria.nepers() - slack(criteria, criteria.topDegree()));
    List<EdgeCondition> walls = criteria.regions().walls();
    double unknowns = 0;
    for (int edge = 0; edge < walls.size(); edge++) {
      double phase = criteria.wavenumber(edge) * walls.get(edge).edge().curve().length() / 2;
      double ends =
          (criteria.start(edge).amplitude() + criteria.end(edge).amplitude()) * criteria.nepers();
      unknowns +=
          walls.get(edge).currents().size() * (perPhase * phase + 2 + ends * criteria.nepers() / 2);
    }
    return unknowns;
  }

  /**
   * The nepers by which the bounds of {@link LegendreDegree} overstate the error on a panel of this
   * phase: only grazing waves vary as fast along a wall as they assume. The constants are by trial,
   * so that few problems need a second mesh.
   */
  private static double slack(MeshCriteria criteria, double phase) {
    Context context = criteria.regions().context();
    double rate = context.fields() == Fields.TM ? TM_SLACK : TE_SLACK;
    boolean whole = context.problem().observation().bistatic().size() > 30;
    return Math.min(
        criteria.nepers() - LEAST_NEPERS,
        BASE_SLACK + (whole ? rate : rate - BACKSCATTER_PENALTY) * Math.log(1 + phase));
  }

  private void meshEdge(int edge, Curve curve) {
    if (criteria.isThinWire(edge)) {
      int terms = criteria.wires().terms(edge, nepers - BASE_SLACK);
      // One more degree costs harmonics no unknown.
      pieces.add(
          criteria.wires().suitsHarmonics(edge, nepers)
              ? criteria.piece(edge, 0, 1, terms + 1).withHarmonic(true)
              : criteria.piece(edge, 0, 1, terms));
      return;
    }
    double phase = criteria.wavenumber(edge) * curve.length() / 2;
    int count =
        (int)
            Math.ceil(
                phase
                    / LegendreDegree.phase(
                        criteria.topDegree() - 1, nepers - slack(criteria, criteria.topDegree())));
    // A loop takes over the function between the first two pieces of its own edge.
    count = Math.max(count, loopEdges.get(edge) ? 2 : 1);
    double from = 0;
    for (int i = 1; i <= count; i++) {
      double to = i == count ? 1 : curve.parameterAt(curve.length() * i / count);
      fit(edge, from, to);
      from = to;
    }
  }

  private void fit(int edge, double from, double to) {
    Piece piece = criteria.piece(edge, from, to, 0);
    Panel panel = piece.panel();
    boolean cuttable = criteria.canCut(piece);
    double clear = LegendreDegree.smoothness(panel);
    // At a cusp no panel is ever smooth; there the cutting stops once the panel no longer matters.
    boolean matters =
        panel.length() > NEGLIGIBLE * criteria.tolerance() * criteria.start(edge).scale();
    if (cuttable
        && matters
        && (!panel.isFaithful()
            || panel.bend() > MOST_BEND
            || clear < LEAST_ELLIPSE
            || gaps.narrows(piece))) {
      cut(piece, 0);
      return;
    }
    double speed = (panel.topSpeed() + panel.length() / 2) / 2;
    double phase = criteria.wavenumber(edge) * speed + 3 * panel.bend();
    int smooth =
        matters
            ? LegendreDegree.terms(phase, clear, nepers - slack(criteria, phase) + shortness(piece))
            : 2;
    boolean atStart = from == 0 && criteria.start(edge).isSingular();
    boolean atEnd = to == 1 && criteria.end(edge).isSingular();
    // The error estimate reads the decay of the last terms, and trusts it less beside a corner.
    smooth += atStart || atEnd || smooth < LEAST_DEGREE ? 1 : 0;
    int forStart = atStart ? localDegrees.touchingTerms(criteria.start(edge), panel) : 0;
    int forEnd = atEnd ? localDegrees.touchingTerms(criteria.end(edge), panel) : 0;
    int affordable =
        Math.min(criteria.topDegree(), Math.max(smooth, LEAST_DEGREE) + CORNER_DEGREES);
    LocalDegreeModel.Nearby nearby = localDegrees.nearby(piece, phase);
    int degree = Math.max(Math.max(smooth, nearby.terms()), Math.max(forStart, forEnd));
    if (cuttable && Math.max(forStart, forEnd) > affordable) {
      double step = 2 * Piece.GRADING;
      if (forStart > affordable && forEnd > affordable) {
        cut(piece, step - 1, 1 - step);
      } else {
        cut(piece, forStart > affordable ? step - 1 : 1 - step);
      }
    } else if (cuttable
        && nearby.terms() > affordable + NEARBY_DEGREES
        && nearby.clear() < NEAR_ELLIPSE) {
      cut(piece, Math.clamp(nearby.foot(), -0.6, 0.6));
    } else if (cuttable && degree > criteria.mostDegree()) {
      cut(piece, 0);
    } else {
      pieces.add(
          piece.withDegree(Math.clamp(degree, 2, cuttable ? criteria.mostDegree() : UNCUT_DEGREE)));
    }
  }

  private void cut(Piece piece, double... at) {
    double from = piece.from();
    for (double u : at) {
      fit(piece.edge(), from, piece.parameter(u));
      from = piece.parameter(u);
    }
    fit(piece.edge(), from, piece.to());
  }

  /** The change in the nepers asked of a panel for being a small part of the body; not positive. */
  private double shortness(Piece piece) {
    return Math.min(0, Math.log(piece.panel().length() / criteria.start(piece.edge()).scale()) / 4);
  }
}

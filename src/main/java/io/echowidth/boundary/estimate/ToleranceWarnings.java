package io.echowidth.boundary.estimate;

import io.echowidth.boundary.mesh.MeshCriteria;
import io.echowidth.boundary.mesh.Piece;
import io.echowidth.boundary.topology.Corner;
import io.echowidth.boundary.topology.MediumRegions;
import io.echowidth.formulation.Places;
import io.echowidth.geometry.Vertex;
import io.echowidth.linalg.Iterations;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;

/** Words why a tolerance is missed: the cause, its place and the remedy. */
final class ToleranceWarnings {
  /** An amplification above this, on a body of ordinary size and contrast, is a resonance. */
  private static final double RESONANT = 1e4;

  /** Below this exponent, a corner holds too much energy within the shortest panel there can be. */
  private static final double TOO_SINGULAR = 0.45;

  private final MeshCriteria criteria;
  private final MediumRegions regions;
  private final List<Piece> pieces;

  ToleranceWarnings(MeshCriteria criteria, List<Piece> pieces) {
    this.criteria = criteria;
    this.pieces = pieces;
    regions = criteria.regions();
  }

  /** For the largest part of an error. */
  String of(Estimate estimate, double integrals) {
    double contacts = estimate.contacts().error();
    double largest =
        Math.max(
            Math.max(estimate.truncation(), integrals), Math.max(contacts, criteria.unresolved()));
    Piece worst = pieces.get(estimate.worstPiece());
    if (estimate.iteration() > largest) {
      return ofIteration(estimate);
    }
    if (estimate.volumes().total() + estimate.volumes().rounding() > largest) {
      return estimate.volumes().worst().orElseThrow().obstacle();
    }
    if (estimate.exteriorRounding().error() > largest) {
      return estimate.exteriorRounding().cause();
    }
    if (estimate.exterior() > largest) {
      return "the strata hold a wave that is too slow, or too close to its cut-off, to be led away; add the loss of the real"
          + " material, or ask for less accuracy";
    }
    if (largest == criteria.unresolved()) {
      return criteria.unresolvedCause();
    }
    if (largest == contacts) {
      Vertex vertex = regions.context().layout().vertices().get(estimate.contacts().vertex());
      return "the current through the point contact at "
          + place(vertex)
          + " depends on the contact's real size; give a sheet its thickness, or let the bodies"
          + " overlap by the width of the contact";
    }
    if (largest == integrals) {
      return ofRounding(estimate.amplification(), worst);
    }
    return ofTruncation(worst);
  }

  static String ofIteration(Estimate estimate) {
    return estimate.stall() > 0
        ? Iterations.stalled(estimate.stall())
        : "the iteration cannot reduce its residual below rounding; use linear: direct, or ask for less accuracy";
  }

  /** For a resonance whose distance from the frequency is in doubt. */
  String ofMode(Estimate mode) {
    if (mode.truncation() > 1 && criteria.cornerNear(pieces.get(mode.worstPiece())).isPresent()) {
      return ofTruncation(pieces.get(mode.worstPiece()));
    }
    return ofResonance(body(pieces.get(mode.worstPiece())));
  }

  static String ofResonance(String body) {
    return "the frequency lies within the numerical error of a resonance of "
        + body
        + ", so the result may be wrong by any amount; add the loss of the real material, or move"
        + " the frequency slightly";
  }

  private String ofRounding(double amplification, Piece worst) {
    String magnified = String.format(Locale.ROOT, "magnifies rounding %.0e times", amplification);
    return amplification * criteria.strength() > RESONANT
        ? "a sharp resonance, a thin gap or a deep null of "
            + body(worst)
            + " "
            + magnified
            + ", and double precision runs out; add the loss of the real material, move the"
            + " frequency slightly, or ask for less accuracy"
        : body(worst)
            + " scatters so faintly, for its small size or contrast, that it "
            + magnified
            + "; ask for less accuracy";
  }

  private String ofTruncation(Piece worst) {
    OptionalInt near = criteria.cornerNear(worst);
    if (near.isEmpty()) {
      return "the currents on "
          + body(worst)
          + " near "
          + Places.of(worst.panel().point(0))
          + " vary too fast to resolve; look there for a narrow gap, a sharp bend, a source or a"
          + " surface wave of little loss, or ask for less accuracy";
    }
    Vertex vertex = regions.context().layout().vertices().get(near.getAsInt());
    Corner corner = criteria.corner(near.getAsInt());
    if (corner.cusp()) {
      return "the field concentrates without limit in the cusp at "
          + place(vertex)
          + "; let the bodies overlap or leave a gap of the real size, or ask for less accuracy";
    }
    String where = "the field at the corner at " + place(vertex);
    if (corner.plasmonic()) {
      return where
          + " is too singular to converge, as a negative epsilon or mu makes it; round the corner"
          + " to its real radius, or add loss";
    }
    return corner.lowest() < TOO_SINGULAR
        ? where
            + " is too singular to converge; round the corner, give a sheet its thickness, or let"
            + " bodies that touch at a point overlap"
        : where
            + " needs shorter panels than its coordinates have digits for; move the body nearer"
            + " to the origin, round the corner, or ask for less accuracy";
  }

  private String body(Piece piece) {
    return "object "
        + regions.context().problem().label(regions.walls().get(piece.edge()).edge().body());
  }

  private String place(Vertex vertex) {
    List<String> labels =
        vertex.arms().stream()
            .map(arm -> regions.wall(arm).edge().body())
            .distinct()
            .sorted()
            .map(regions.context().problem()::label)
            .toList();
    return Places.of(vertex.position())
        + (labels.size() == 1 ? " of object " : " of objects ")
        + String.join(" and ", labels);
  }
}

package io.echowidth.boundary.estimate;

import io.echowidth.boundary.assembly.Absorption;
import io.echowidth.boundary.assembly.BoundaryMatrix;
import io.echowidth.boundary.mesh.MeshCriteria;
import io.echowidth.boundary.mesh.Piece;
import io.echowidth.boundary.space.Element;
import io.echowidth.boundary.topology.MediumRegions;
import io.echowidth.linalg.ComplexVector;
import io.echowidth.parallel.Workers;
import java.util.List;

/** How near to resonance a mode can come, which its losses and its radiation limit. */
final class ModeDamping {
  /** About the error of a mode whose damping is asked for. */
  private static final double ROUGH_MODE = 1e-2;

  /**
   * A mode with more of its norm than this at the tips of corners belongs to them; cavities have 1
   * %.
   */
  private static final double CONFINED = 0.5;

  /**
   * Currents whose field has this share of its energy in the triangles' last terms are no mode; by
   * trial.
   */
  private static final double UNRESOLVED = 0.03;

  /** See {@link #isOfBasis}. Such vectors lose a quarter of σ or more in the loads; by trial. */
  private static final double LEAST_OF_BASIS = 0.3;

  private static final double LOAD_MARGIN = 3;

  private final BoundaryMatrix matrix;
  private final MediumRegions regions;
  private final VolumeErrors.Terms terms;

  ModeDamping(BoundaryMatrix matrix, VolumeErrors.Terms terms) {
    this.matrix = matrix;
    this.terms = terms;
    regions = matrix.criteria().regions();
  }

  /** The power that its currents lose and radiate; infinite if they cannot resonate at all. */
  double of(NearestMode mode) {
    ComplexVector shape = mode.shape();
    if (shareAtTips(shape) > CONFINED
        || (mode.isInVolumes() && terms.roughness(shape) > UNRESOLVED)) {
      return Double.POSITIVE_INFINITY;
    }
    Workers alone = new Workers(1);
    Absorption absorption = new Absorption(matrix, ROUGH_MODE);
    double radiated =
        matrix
            .exterior()
            .map(exterior -> -exterior.solve(shape, List.of()).inflow())
            .orElseGet(() -> matrix.radiators(shape, List.of()).power(regions.wave(), alone));
    double lost =
        radiated
            + absorption.of(List.of(shape), alone).getFirst()
            + absorption.behindConductors(shape);
    return (regions.hasCondensed() && isOfBasis(mode))
        ? Math.max(lost, LOAD_MARGIN * matrix.condensed().power(shape))
        : lost;
  }

  /**
   * The loads of condensed regions put mass matrices into the system, whose least singular values
   * are about 1.5/p². Only those may count the loads as damping: a true mode's loss there is its
   * error.
   */
  private boolean isOfBasis(NearestMode mode) {
    int degree = matrix.space().elements().stream().mapToInt(Element::terms).max().orElseThrow();
    return mode.distance() * degree * degree > LEAST_OF_BASIS;
  }

  /**
   * The share of a vector's norm that lies at the tips of corners, where the field is static. The
   * two faces of a sharp tip nearly cancel, but without a negative ε or μ nothing rings there.
   */
  private double shareAtTips(ComplexVector shape) {
    MeshCriteria criteria = matrix.criteria();
    double atTips = 0;
    double all = 0;
    for (Element element : matrix.space().elements()) {
      double squares =
          element
              .unknowns()
              .mapToDouble(i -> matrix.diagonal().magnitude(i) * shape.get(i).absSquared())
              .sum();
      Piece piece = element.piece();
      all += squares;
      if (piece != null
          && criteria.cornerNear(piece).stream()
              .mapToObj(criteria::corner)
              .anyMatch(
                  corner -> !corner.plasmonic() && piece.panel().length() < corner.scale() / 10)) {
        atTips += squares;
      }
    }

    return atTips / all;
  }
}

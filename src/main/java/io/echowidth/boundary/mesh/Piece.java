package io.echowidth.boundary.mesh;

import io.echowidth.geometry.panel.Panel;
import io.echowidth.geometry.spatial.SpatialIndex;
import java.util.List;

/**
 * A stretch of an edge between two values of its parameter, with the degree p of its currents: p
 * for transverse ones and p − 1 for axial ones.
 *
 * @param harmonic whether it is half of a thin wire whose currents are held to the lowest
 *     harmonics. Any refinement frees them
 */
public record Piece(int edge, double from, double to, int degree, Panel panel, boolean harmonic) {
  /** The highest {@link MeshCriteria#topDegree}. */
  public static final int TOP_DEGREE = 48;

  /** The ratio of the geometric mesh at a corner: near (√2 − 1)², the best for hp refinement. */
  public static final double GRADING = 0.15;

  /** Over the boxes of some pieces' panels. */
  static SpatialIndex index(List<Piece> pieces) {
    return new SpatialIndex(pieces.stream().map(piece -> piece.panel.bounds()).toList());
  }

  public Piece withDegree(int value) {
    return new Piece(edge, from, to, value, panel, harmonic && value == degree);
  }

  public Piece withHarmonic(boolean value) {
    return new Piece(edge, from, to, degree, panel, value);
  }

  /** The edge's parameter at a value of the panel's. */
  public double parameter(double u) {
    return from + (to - from) * (1 + u) / 2;
  }
}

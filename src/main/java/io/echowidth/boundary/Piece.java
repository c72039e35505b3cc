package io.echowidth.boundary;

import io.echowidth.mesh.Panel;

/**
 * A stretch of an edge between two values of its parameter, with the degree p of its currents: p
 * for transverse ones and p − 1 for axial ones.
 */
record Piece(int edge, double from, double to, int degree, Panel panel) {
  static final int TOP_DEGREE = 48;

  /** The length of a panel at a corner over the distance to the far end of its neighbour. */
  static final double GRADING = 0.15;

  Piece withDegree(int value) {
    return new Piece(edge, from, to, value, panel);
  }

  /** The edge's parameter at a value of the panel's. */
  double parameter(double u) {
    return from + (to - from) * (1 + u) / 2;
  }
}

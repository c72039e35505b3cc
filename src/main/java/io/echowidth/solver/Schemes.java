package io.echowidth.solver;

import io.echowidth.formulation.Scheme;
import io.echowidth.geometry.Layout;
import io.echowidth.problem.Problem;

/** Picks the scheme for a problem. */
final class Schemes {
  private Schemes() {}

  static Scheme choose(Problem problem, Layout layout) {
    throw new UnsupportedOperationException();
  }
}

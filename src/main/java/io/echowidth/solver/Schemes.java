package io.echowidth.solver;

import io.echowidth.boundary.BoundaryScheme;
import io.echowidth.classic.cell.LayerScheme;
import io.echowidth.classic.segment.ClassicScheme;
import io.echowidth.field.source.Illumination;
import io.echowidth.formulation.Scheme;
import io.echowidth.geometry.Layout;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Settings;

/** Picks the scheme for a problem. */
final class Schemes {
  private Schemes() {}

  static Scheme choose(Problem problem, Layout layout) {
    boolean classic = problem.settings().method() == Settings.Method.CLASSIC;
    if (classic && Illumination.of(problem.source()).hasGap()) {
      throw new InvalidProblemException(
          "a voltage_source with a width needs method: auto; with method: classic"
              + " leave the width out, since the gap is one segment wide");
    }
    if (LayerScheme.isNeeded(problem, layout)) {
      return new LayerScheme();
    }
    if (classic) {
      return new ClassicScheme();
    }
    return new BoundaryScheme();
  }
}

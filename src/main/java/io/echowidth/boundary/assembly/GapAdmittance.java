package io.echowidth.boundary.assembly;

import io.echowidth.boundary.mesh.Piece;
import io.echowidth.boundary.space.Element;
import io.echowidth.boundary.topology.FedStretch;
import io.echowidth.boundary.topology.MediumRegions;
import io.echowidth.field.radiation.PanelCurrent;
import io.echowidth.field.source.GapField;
import io.echowidth.linalg.ComplexVector;
import io.echowidth.problem.Complex;
import io.echowidth.problem.FreeSpace;
import io.echowidth.quadrature.GaussLegendre;
import java.util.Objects;

/** The mean current over a gap, weighted as its field is, over what is impressed there. */
public final class GapAdmittance {
  private static final int FURTHER_POINTS = 12;

  private GapAdmittance() {}

  /** In SI units, for a gap of one polarization. */
  public static Complex of(GapField gap, BoundaryMatrix matrix, ComplexVector solution) {
    Complex impressed = gap.tm().abs() > 0 ? gap.tm() : gap.te();
    return current(gap, matrix, solution).over(impressed.times(gap.width() * FreeSpace.IMPEDANCE));
  }

  /** The size of the integral of the gap's field times η0·J. */
  public static double reaction(GapField gap, BoundaryMatrix matrix, ComplexVector solution) {
    return current(gap, matrix, solution).abs()
        * (gap.tm().abs() > 0 ? gap.tm().abs() : gap.te().abs() / gap.width());
  }

  private static Complex current(GapField gap, BoundaryMatrix matrix, ComplexVector solution) {
    MediumRegions regions = matrix.criteria().regions();
    FedStretch stretch = regions.stretch(gap);
    boolean axial = gap.tm().abs() > 0;
    Complex sum = Complex.ZERO;
    for (FedStretch.Leg leg : stretch.legs()) {
      for (double from = leg.from(); from < leg.to(); ) {
        Element element = matrix.space().elementAt(leg.edge(), Math.nextUp(from)).orElseThrow();
        Piece piece = Objects.requireNonNull(element.piece());
        PanelCurrent current = element.netCurrent(regions.walls().get(leg.edge()), solution);
        double to = Math.min(leg.to(), piece.to());
        double share = (to - from) / (piece.to() - piece.from());
        int points = piece.degree() + FURTHER_POINTS;
        GaussLegendre rule = GaussLegendre.of(points);
        for (int i = 0; i < points; i++) {
          double t = from + (to - from) * (1 + rule.node(i)) / 2;
          double u = 2 * (t - piece.from()) / (piece.to() - piece.from()) - 1;
          Complex along =
              axial
                  ? current.at(u).jz().times(gap.axialProfile(stretch.distance(leg, t)))
                  : current.at(u).jt().times(leg.sense());
          sum = sum.plus(along.times(share * rule.weight(i) * piece.panel().speed(u)));
        }
        from = to;
      }
    }
    return sum;
  }
}

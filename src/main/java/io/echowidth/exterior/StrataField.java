package io.echowidth.exterior;

import io.echowidth.field.VectorArray;
import io.echowidth.field.radiation.PointCurrents;
import io.echowidth.linalg.ComplexVector;
import io.echowidth.problem.Complex;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One solution in the strata round a cell. */
final class StrataField implements ExteriorField {
  /**
   * The factor on the extrapolated terms and on the echo; by trial, and StrataTest holds the error
   * under it.
   */
  private static final double SAFETY = 2;

  private static final double SLOWEST = 0.85;
  private static final double FASTEST = 0.01;

  private final StrataExterior exterior;
  private final ComplexVector solution;
  private final ComplexVector currents;

  /** At each node, the u and the a of the part that leaves. */
  private final ComplexVector values;

  private final ComplexVector fluxes;
  private final double inflow;
  private @Nullable List<double[]> tails;

  StrataField(
      StrataExterior exterior,
      StrataExterior.Bare bare,
      ComplexVector currents,
      ComplexVector solution) {
    this.exterior = exterior;
    this.solution = solution;
    this.currents = currents;
    values = new ComplexVector(exterior.nodes.size());
    fluxes = new ComplexVector(exterior.nodes.size());
    double power = 0;
    for (int i = 0; i < exterior.nodes.size(); i++) {
      StrataExterior.Node node = exterior.nodes.get(i);
      int[] own = node.contact().unknowns();
      for (int f = 0; f < own.length; f++) {
        if (own[f] >= 0) {
          values.re[i] += node.contact().values()[f][node.index()] * solution.re[own[f]];
          values.im[i] += node.contact().values()[f][node.index()] * solution.im[own[f]];
        }
      }
      WallRule rule = node.rule();
      Complex drive = rule.drive(currents, node.index());
      fluxes.add(i, drive.plus(bare.drives().get(i)).plus(values.get(i).times(rule.load)).negate());
      Complex total = values.get(i).plus(bare.values().get(i));
      power +=
          rule.weights[node.index()]
              * total.conjugate().times(drive.plus(total.times(rule.load))).re();
    }
    inflow = power;
  }

  @Override
  public double inflow() {
    return inflow;
  }

  @Override
  public PointCurrents radiators(int room) {
    PointCurrents points =
        new PointCurrents(exterior.surround.wave, exterior.nodes.size() + room, false);
    for (int i = 0; i < exterior.nodes.size(); i++) {
      StrataExterior.Node node = exterior.nodes.get(i);
      WallRule rule = node.rule();
      double weight = rule.weights[node.index()];
      points.addPoint(node.point().x(), node.point().y());
      // Along t = −τ, Mt = Ez and Jt = −Hz.
      points.add(rule.electric ? VectorArray.EZ : VectorArray.HZ, fluxes.get(i), -weight);
      int first = rule.electric ? VectorArray.HX : VectorArray.EX;
      double along = rule.electric ? -weight : weight;
      points.add(first, values.get(i), along * rule.wall.side().alongX);
      points.add(first + 1, values.get(i), along * rule.wall.side().alongY);
    }
    return points;
  }

  private synchronized List<double[]> tails() {
    if (tails == null) {
      tails =
          exterior.cells.parts.stream()
              .map(
                  part -> part.rectangle().tails(exterior.surround.electric, solution, part.ends()))
              .toList();
    }
    return tails;
  }

  /**
   * Matched layers err only by their echo, which is the product of the two fields at the grid's
   * end.
   */
  @Override
  public double errorWith(ExteriorField adjoint) {
    List<double[]> own = tails();
    List<double[]> other = ((StrataField) adjoint).tails();
    double error = 0;
    for (int i = 0; i < own.size(); i++) {
      double last = own.get(i)[0] * other.get(i)[0];
      double before = own.get(i)[1] * other.get(i)[1];
      double decay = before > 0 ? Math.clamp(last / before, FASTEST, SLOWEST) : FASTEST;
      error += last * decay / (1 - decay) + own.get(i)[2] * other.get(i)[2];
    }
    return SAFETY * error;
  }

  @Override
  public Rounding roundingWith(ExteriorField adjoint) {
    double[] rounding = exterior.rounding();
    double error = 0;
    for (int i = 0; i < rounding.length; i++) {
      error += rounding[i] * currents.abs(i) * ((StrataField) adjoint).currents.abs(i);
    }
    return new Rounding(
        SAFETY * error,
        "leading the strata's slow waves away magnifies rounding; add the loss of the real material, or ask for less accuracy");
  }
}

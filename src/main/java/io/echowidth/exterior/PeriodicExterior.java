package io.echowidth.exterior;

import io.echowidth.field.Pattern;
import io.echowidth.geometry.Cell;
import io.echowidth.green.Arrival;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.ComplexVector;
import io.echowidth.linalg.NativeResult;
import io.echowidth.parallel.Workers;
import io.echowidth.problem.Complex;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The neighbours of a periodic cell, and the strata above and below it, for one direction of
 * incidence.
 */
final class PeriodicExterior implements Exterior {
  private final Surround surround;
  private final double kx;
  private final double sine;
  private final Lid top;
  private final List<Lid> lids;
  private final NativeResult<ComplexMatrix> negated =
      new NativeResult<>(_ -> assemble(), ComplexMatrix::close);

  PeriodicExterior(Surround surround, double tolerance) {
    this.surround = surround;
    Arrival arrival =
        surround
            .context
            .illumination()
            .sources()
            .getFirst()
            .arrivals(surround.wave, surround.cell.box())
            .getFirst();
    kx = arrival.kx(surround.wave);
    sine = Math.sin(Math.toRadians(arrival.phi()));
    // What is left out would have to come back to matter, unless fields are observed beyond the
    // lids.
    double nepers =
        2
            - Math.log(tolerance)
                / (surround.context.problem().observation().nearField().isEmpty() ? 2 : 1);
    top = new Lid(surround, Cell.Side.TOP, kx, nepers);
    boolean open =
        surround.stack.layerAt(surround.cell.box().minY()) < surround.stack.media().size();
    lids = open ? List.of(top, new Lid(surround, Cell.Side.BOTTOM, kx, nepers)) : List.of(top);
  }

  @Override
  public int[] unknowns() {
    return surround.unknowns;
  }

  @Override
  public Complex blochPhase(double periods) {
    return Complex.cis(-kx * surround.cell.width() * periods);
  }

  @Override
  public void factor(Workers workers) {
    negated.prepare(workers);
  }

  private ComplexMatrix assemble() {
    ComplexMatrix matrix = ComplexMatrix.allocate(unknowns().length, unknowns().length);
    for (boolean electric : surround.electric) {
      for (WallPanel wall : surround.walls) {
        new WallRule(surround, wall, wall.low(), wall.high(), wall.degree() + 1, electric)
            .addLocal((row, column, value) -> matrix.add(row, column, value, 0));
      }
      link(electric, matrix);
    }
    lids.forEach(lid -> lid.subtract(matrix));
    return matrix;
  }

  /** On the sides the flux passes on, so u = −(g(left) + g(right)/α)/2Y for the Bloch phase α. */
  private void link(boolean electric, ComplexMatrix matrix) {
    List<WallPanel> rights = surround.on(Cell.Side.RIGHT);
    for (WallPanel left : surround.on(Cell.Side.LEFT)) {
      for (WallPanel right : rights) {
        double from = Math.max(left.low(), right.low());
        double to = Math.min(left.high(), right.high());
        if (to > from) {
          int nodes = Math.max(left.degree(), right.degree()) + 1;
          List<WallRule> rules =
              Stream.of(left, right)
                  .map(wall -> new WallRule(surround, wall, from, to, nodes, electric))
                  .toList();
          double load = rules.getFirst().load + rules.getLast().load;
          for (int i = 0; i < 4; i++) {
            addProducts(
                rules.get(i / 2),
                rules.get(i % 2),
                blochPhase(i / 2 - i % 2).times(-1 / load),
                matrix);
          }
        }
      }
    }
  }

  private static void addProducts(
      WallRule test, WallRule source, Complex factor, ComplexMatrix matrix) {
    for (int f = 0; f < test.places.length; f++) {
      for (int h = 0; h < source.places.length; h++) {
        double product = test.integral(test.drives[f], source.drives[h]);
        matrix.add(test.places[f], source.places[h], factor.re() * product, factor.im() * product);
      }
    }
  }

  @Override
  public ComplexMatrix negatedOperator() {
    return negated.get();
  }

  @Override
  public double bytes() {
    return ComplexMatrix.ENTRY_BYTES * Math.pow(unknowns().length, 2)
        + lids.stream().mapToDouble(Lid::bytes).sum();
  }

  @Override
  public void test(List<Arrival> waves, ComplexVector into) {
    ComplexVector own = new ComplexVector(unknowns().length);
    Pattern value = new RayleighField(surround, lids, own, waves, sine).value(top, top.specular());
    for (int field = 0; field < surround.electric.length; field++) {
      top.addTest(top.specular(), field, surround.electric[field] ? value.tm() : value.te(), own);
    }
    surround.spread(own, into);
  }

  @Override
  public ExteriorField solve(ComplexVector currents, List<Arrival> waves) {
    return new RayleighField(surround, lids, surround.own(currents), waves, sine);
  }

  @Override
  public void addOrders(Supplier<Complex> weights, ComplexVector into) {
    ComplexVector own = new ComplexVector(unknowns().length);
    for (Lid lid : lids) {
      for (int m = 0; m < lid.terms.size(); m++) {
        for (int field = 0;
            field < surround.electric.length && lid.terms.get(m).outlet().isPresent();
            field++) {
          lid.addRow(
              m, lid.terms.get(m).order(), surround.electric[field], weights.get().negate(), own);
        }
      }
    }
    surround.spread(own, into);
  }

  @Override
  public void close() {
    negated.close();
  }
}

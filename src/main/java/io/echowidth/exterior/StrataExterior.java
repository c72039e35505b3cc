package io.echowidth.exterior;

import io.echowidth.field.Field;
import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.green.Arrival;
import io.echowidth.green.BareWave;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.ComplexVector;
import io.echowidth.linalg.NativeResult;
import io.echowidth.linalg.frontal.Dissection;
import io.echowidth.linalg.frontal.FrontalFactors;
import io.echowidth.parallel.Workers;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The strata round a cell. Its unknown is the field less the bare one, which only leaves. */
final class StrataExterior implements Exterior {
  /**
   * A node on the walls, for one field.
   *
   * @param index its place in the contact's rule
   */
  record Node(GridCells.Contact contact, int index, Point point) {
    WallRule rule() {
      return contact.rule();
    }
  }

  /** The bare field's u and a + Y·u at each node. */
  record Bare(ComplexVector values, ComplexVector drives) {}

  final Surround surround;
  final GridCells cells;
  final List<Node> nodes = new ArrayList<>();
  private final Dissection tree;
  private final NativeResult<FrontalFactors> factors;
  private double @Nullable [] rounding;

  StrataExterior(Surround surround, double tolerance) {
    this.surround = surround;
    BackwardWaves.requireNone(surround, -Math.log(tolerance));
    cells = new GridCells(surround, new StrataGrid(surround, tolerance));
    tree = new Dissection(cells, cells.interior);
    factors =
        new NativeResult<>(workers -> new FrontalFactors(tree, workers), FrontalFactors::close);
    Bounds box = surround.cell.box();
    for (GridCells.Part part : cells.parts) {
      for (GridCells.Contact contact : part.contacts()) {
        for (int i = 0; i < contact.rule().size(); i++) {
          double along = contact.rule().coordinates[i];
          Point point =
              switch (contact.rule().wall.side()) {
                case TOP -> new Point(along, box.maxY());
                case BOTTOM -> new Point(along, box.minY());
                case LEFT -> new Point(box.minX(), along);
                case RIGHT -> new Point(box.maxX(), along);
              };
          nodes.add(new Node(contact, i, point));
        }
      }
    }
  }

  @Override
  public int[] unknowns() {
    return surround.unknowns;
  }

  @Override
  public void factor(Workers workers) {
    factors.prepare(workers);
  }

  private FrontalFactors factors() {
    return factors.get();
  }

  @Override
  public ComplexMatrix negatedOperator() {
    return factors().complement();
  }

  /**
   * For each wall unknown, the size of its diagonal entry times the entries' relative rounding.
   * That shows in the operator's asymmetry, as it is symmetric in exact arithmetic.
   */
  synchronized double[] rounding() {
    if (rounding == null) {
      ComplexMatrix operator = factors().complement();
      double[] sizes = new double[operator.rows()];
      Arrays.setAll(sizes, i -> Math.hypot(operator.re(i, i), operator.im(i, i)));
      double squares = 0;
      for (int j = 0; j < sizes.length; j++) {
        for (int i = j + 1; i < sizes.length; i++) {
          double re = operator.re(i, j) - operator.re(j, i);
          double im = operator.im(i, j) - operator.im(j, i);
          squares += sizes[i] * sizes[j] > 0 ? (re * re + im * im) / (sizes[i] * sizes[j]) : 0;
        }
      }
      double relative = Math.sqrt(squares / sizes.length);
      rounding = Arrays.stream(sizes).map(size -> relative * size).toArray();
    }
    return rounding;
  }

  @Override
  public double bytes() {
    return tree.bytes();
  }

  private Bare bare(List<Arrival> waves) {
    Bare bare = new Bare(new ComplexVector(nodes.size()), new ComplexVector(nodes.size()));
    for (Arrival arrival : waves) {
      BareWave wave = new BareWave(surround.stack, surround.wave, arrival);
      Map<Double, Field> byHeight = new HashMap<>();
      for (int i = 0; i < nodes.size(); i++) {
        Node node = nodes.get(i);
        WallRule rule = node.rule();
        Field field = byHeight.computeIfAbsent(node.point.y(), wave::at);
        Complex phase = Complex.cis(-wave.kx() * node.point.x());
        Complex value = Surround.value(field, rule.electric).times(phase);
        bare.values.add(i, value);
        bare.drives.add(
            i,
            Surround.flux(field, rule.wall.side(), rule.electric)
                .times(phase)
                .plus(value.times(rule.load)));
      }
    }
    return bare;
  }

  /** The loads of a bare field, carried forward through the factors. */
  private ComplexMatrix forward(Bare bare, boolean lit) {
    ComplexMatrix column = ComplexMatrix.allocate(cells.interior + unknowns().length, 1);
    for (int i = 0; i < nodes.size() && lit; i++) {
      Node node = nodes.get(i);
      int[] own = node.contact.unknowns();
      for (int f = 0; f < own.length; f++) {
        double weight = -node.rule().weights[node.index] * node.contact.values()[f][node.index];
        if (own[f] >= 0) {
          column.add(own[f], 0, weight * bare.drives.re[i], weight * bare.drives.im[i]);
        }
      }
    }
    if (lit) {
      factors().forward(column);
    }
    return column;
  }

  @Override
  public void test(List<Arrival> waves, ComplexVector into) {
    Bare bare = bare(waves);
    ComplexVector own = new ComplexVector(unknowns().length);
    for (int i = 0; i < nodes.size(); i++) {
      nodes.get(i).rule().test(nodes.get(i).index, bare.values.get(i), own);
    }
    try (ComplexMatrix column = forward(bare, true)) {
      for (int i = 0; i < own.re.length; i++) {
        own.add(
            i, new Complex(-column.re(cells.interior + i, 0), -column.im(cells.interior + i, 0)));
      }
    }
    surround.spread(own, into);
  }

  @Override
  public ExteriorField solve(ComplexVector currents, List<Arrival> waves) {
    Bare bare = bare(waves);
    ComplexVector own = surround.own(currents);
    try (ComplexMatrix column = forward(bare, !waves.isEmpty())) {
      column.setColumn(0, cells.interior, own.re, own.im, own.re.length);
      factors().backward(column);
      return new StrataField(this, bare, own, ComplexVector.of(column, 0));
    }
  }

  @Override
  public void close() {
    factors.close();
  }
}

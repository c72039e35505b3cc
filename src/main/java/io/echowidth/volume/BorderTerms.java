package io.echowidth.volume;

import io.echowidth.field.Component;
import io.echowidth.geometry.panel.Panel;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.quadrature.GaussLegendre;
import io.echowidth.quadrature.Legendre;
import io.echowidth.volume.mesh.BorderArc;
import io.echowidth.volume.mesh.Triangle;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Ties one axial field u to the currents along one side of a triangle. They give it a value φ and a
 * flux λ, and Y is the admittance of the load beyond.
 *
 * <p>On an outline the form gains Y·(u − φ)·(u′ − φ′) + λ·(u′ − φ′/2) + λ′·(u − φ/2). On a slit,
 * with the jump d = u(right) − u(left) − φ, the mean ū and a multiplier m, it gains Y·d·d′ + m·d′ +
 * m′·d + λ·ū′ + λ′·ū.
 */
final class BorderTerms {
  /** One unknown's part in a quantity, at the nodes. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Trace(int row, double[] values) {
    Trace times(double factor) {
      return new Trace(row, Arrays.stream(values).map(value -> factor * value).toArray());
    }
  }

  private final AxialEquations equations;
  private final VolumeSpace space;
  private final Triangle triangle;
  private final int side;
  private final BorderArc segment;
  private final List<BorderCurrent> currents;
  private final GaussLegendre rule;

  /** A slit's terms belong to the triangle on its right. */
  static boolean belongTo(Triangle triangle, int side) {
    return triangle
        .segment(side)
        .filter(
            segment ->
                segment.border() != BorderArc.GROUND
                    && !(segment.along().isSlit() && triangle.isLeftOf(side)))
        .isPresent();
  }

  /** The currents' unknowns are numbered as the region's equations have them. */
  BorderTerms(
      AxialEquations equations,
      VolumeSpace space,
      Triangle triangle,
      int side,
      List<BorderCurrent> currents) {
    this.equations = equations;
    this.space = space;
    this.triangle = triangle;
    this.side = side;
    this.currents = currents;
    segment = triangle.segment(side).orElseThrow();
    rule =
        GaussLegendre.of(
            Math.max(space.degree, segment.along().degree())
                + 1
                + Math.min(6, segment.along().panel().terms() - 2));
  }

  /** How many multipliers it has for all fields. */
  int multipliers() {
    return segment.along().isSlit() ? (space.degree - 1) * equations.count() : 0;
  }

  /** Those that it has beyond its own triangle's and its multipliers. */
  IntStream furtherUnknowns() {
    IntStream own = currents.stream().mapToInt(BorderCurrent::unknown);
    if (!segment.along().isSlit()) {
      return own;
    }
    return IntStream.concat(
        own,
        IntStream.range(0, equations.count())
            .flatMap(
                field ->
                    Arrays.stream(
                        onSide(
                            triangle.neighbour(side).orElseThrow(),
                            triangle.sideInNeighbour(side),
                            field)))
            .filter(unknown -> unknown != VolumeSpace.NONE));
  }

  /** In the order of {@link TriangleBasis#trace}. */
  private int[] onSide(Triangle some, int itsSide, int field) {
    int[] all = space.unknowns(space.numberOf(some));
    return IntStream.rangeClosed(0, space.degree)
        .map(
            n ->
                all[
                    field * space.size
                        + (n < 2
                            ? (itsSide + n) % 3
                            : TriangleBasis.ofSide(space.degree, itsSide, n - 2))])
        .toArray();
  }

  /** Adds to a cell, given its row of each unknown. */
  void add(ComplexMatrix cell, IntUnaryOperator rowOf, int firstMultiplier) {
    Panel panel = segment.along().panel();
    double share = (segment.parameter(1) - segment.parameter(-1)) / 2;
    double[] plain = atNodes(i -> share * rule.weight(i));
    int facing = triangle.isLeftOf(side) ? -1 : 1;
    for (int field = 0; field < equations.count(); field++) {
      boolean electric = equations.isElectric(field);
      double load = equations.load(triangle.centre(), space.extent, electric);
      double[] loaded =
          atNodes(i -> load * plain[i] * panel.speed(segment.parameter(rule.node(i))));
      List<Trace> own = field(triangle, side, field, rowOf);
      List<Trace> value =
          scaled(
              currents(electric ? Component.MT : Component.JT, rowOf), electric ? facing : -facing);
      List<Trace> flux = currents(electric ? Component.JZ : Component.MZ, rowOf);
      List<Trace> mismatch = joined(own, scaled(value, -1));
      if (segment.along().isSlit()) {
        List<Trace> other =
            field(
                triangle.neighbour(side).orElseThrow(),
                triangle.sideInNeighbour(side),
                field,
                rowOf);
        mismatch = joined(mismatch, scaled(other, -1));
        int first = firstMultiplier + field * (space.degree - 1);
        addBothWays(multipliers(first, rowOf), mismatch, atNodes(rule::weight), cell);
        addBothWays(flux, scaled(joined(own, other), 0.5), plain, cell);
      } else {
        addBothWays(flux, joined(own, scaled(value, -0.5)), plain, cell);
      }
      addBothWays(mismatch, scaled(mismatch, 0.5), loaded, cell);
    }
  }

  private double[] atNodes(IntToDoubleFunction value) {
    return IntStream.range(0, rule.size()).mapToDouble(value).toArray();
  }

  private List<Trace> field(Triangle some, int itsSide, int field, IntUnaryOperator rowOf) {
    int sense = some.isLeftOf(itsSide) ? 1 : -1;
    List<double[]> values =
        IntStream.range(0, rule.size())
            .mapToObj(i -> TriangleBasis.trace(space.degree, sense * rule.node(i)))
            .toList();
    int[] unknowns = onSide(some, itsSide, field);
    return IntStream.range(0, unknowns.length)
        .filter(n -> unknowns[n] != VolumeSpace.NONE)
        .mapToObj(n -> new Trace(rowOf.applyAsInt(unknowns[n]), atNodes(i -> values.get(i)[n])))
        .toList();
  }

  private List<Trace> currents(Component component, IntUnaryOperator rowOf) {
    List<double[]> polynomials =
        IntStream.range(0, rule.size())
            .mapToObj(
                i -> Legendre.values(segment.parameter(rule.node(i)), segment.along().degree() + 1))
            .toList();
    return currents.stream()
        .filter(current -> current.component() == component)
        .map(
            current ->
                new Trace(
                    rowOf.applyAsInt(current.unknown()),
                    atNodes(i -> current.at(polynomials.get(i)))))
        .toList();
  }

  /** Over k, so that their entries are of the size of the triangle's own. */
  private List<Trace> multipliers(int first, IntUnaryOperator rowOf) {
    return IntStream.range(0, space.degree - 1)
        .mapToObj(
            n ->
                new Trace(
                    rowOf.applyAsInt(first + n),
                    atNodes(
                        i ->
                            Legendre.values(rule.node(i), n + 1)[n]
                                / equations.wave().wavenumber())))
        .toList();
  }

  private static List<Trace> scaled(List<Trace> traces, double factor) {
    return traces.stream().map(trace -> trace.times(factor)).toList();
  }

  private static List<Trace> joined(List<Trace> one, List<Trace> other) {
    return Stream.concat(one.stream(), other.stream()).toList();
  }

  private static void addBothWays(
      List<Trace> one, List<Trace> other, double[] weights, ComplexMatrix cell) {
    for (Trace first : one) {
      for (Trace second : other) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
          sum += weights[i] * first.values[i] * second.values[i];
        }
        cell.add(first.row, second.row, sum, 0);
        cell.add(second.row, first.row, sum, 0);
      }
    }
  }
}

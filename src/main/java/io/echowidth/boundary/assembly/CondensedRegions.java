package io.echowidth.boundary.assembly;

import io.echowidth.boundary.space.Element;
import io.echowidth.boundary.space.FunctionSpace;
import io.echowidth.boundary.space.PanelBasis;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.ComplexVector;
import io.echowidth.parallel.Workers;
import io.echowidth.problem.Complex;
import io.echowidth.volume.BorderCurrent;
import io.echowidth.volume.CondensedOperator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The regions without a Green's function, as parts of the boundary matrix. */
public final class CondensedRegions implements AutoCloseable {
  private final List<CondensedOperator> operators;
  private final FunctionSpace space;

  CondensedRegions(List<CondensedOperator> operators, FunctionSpace space) {
    this.operators = operators;
    this.space = space;
  }

  /** The currents of an element as they radiate in such a region. */
  static List<BorderCurrent> currents(int region, Element element) {
    List<BorderCurrent> currents = new ArrayList<>();
    for (PanelBasis basis : element.bases()) {
      int sign = basis.current.signIn(region);
      for (int f = 0; f < basis.count && sign != 0; f++) {
        currents.add(
            new BorderCurrent(
                basis.unknown[f],
                basis.component(),
                basis.high[f],
                sign * basis.highWeight[f],
                basis.low[f],
                sign * basis.lowWeight[f]));
      }
    }
    return currents;
  }

  /** The power that some currents give them and the loads beyond their borders. */
  public double power(ComplexVector currents) {
    double[] power = {0};
    addSome(
        IntStream.range(0, space.unknowns()).toArray(),
        _ -> true,
        (row, column, re, im) ->
            power[0] +=
                space.rowSign(row)
                    * currents
                        .get(row)
                        .conjugate()
                        .times(new Complex(re, im))
                        .times(currents.get(column))
                        .re());
    return power[0];
  }

  /** Gives all their entries, on both sides of the diagonal. */
  void addAll(Workers workers, SurfaceTerms.Sink sink) {
    for (CondensedOperator region : operators) {
      region.factor(workers);
      add(region, IntStream.range(0, region.unknowns().length).toArray(), _ -> true, sink);
    }
  }

  /** Gives those of some rows and columns. */
  void addSome(int[] rows, IntPredicate columns, SurfaceTerms.Sink sink) {
    for (CondensedOperator region : operators) {
      add(
          region,
          Arrays.stream(rows)
              .map(row -> Arrays.binarySearch(region.unknowns(), row))
              .filter(place -> place >= 0)
              .toArray(),
          columns,
          sink);
    }
  }

  private static void add(
      CondensedOperator region, int[] places, IntPredicate columns, SurfaceTerms.Sink sink) {
    if (places.length == 0) {
      return;
    }
    ComplexMatrix negated = region.negatedOperator();
    int[] unknowns = region.unknowns();
    double[] values = new double[2 * places.length];
    for (int j = 0; j < unknowns.length; j++) {
      if (columns.test(unknowns[j])) {
        negated.gather(j, places, values);
        for (int i = 0; i < places.length; i++) {
          sink.add(unknowns[places[i]], unknowns[j], -values[2 * i], -values[2 * i + 1]);
        }
      }
    }
  }

  double bytes() {
    return operators.stream().mapToDouble(CondensedOperator::bytes).sum();
  }

  @Override
  public void close() {
    operators.forEach(CondensedOperator::close);
  }
}

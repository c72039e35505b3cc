package io.echowidth.volume;

import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.frontal.CellSum;
import io.echowidth.problem.Point;
import io.echowidth.volume.mesh.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A region's equations, a triangle at a time. The unknowns are those of the space, then the
 * multipliers of the slits, and last the currents of the borders, which are kept.
 */
final class VolumeCells implements CellSum {
  private record Side(BorderTerms terms, int firstMultiplier) {}

  /** How many unknowns come before the kept ones. */
  final int interior;

  /** What the borders call the kept ones, in ascending order. */
  final int[] kept;

  /** Those of each border, with the numbers that they have here. */
  final List<List<BorderCurrent>> currents;

  private final AxialEquations equations;
  private final VolumeSpace space;
  private final List<List<Side>> sides = new ArrayList<>();
  private final int[][] unknowns;

  /** With the currents on each border. */
  VolumeCells(AxialEquations equations, VolumeSpace space, List<List<BorderCurrent>> currents) {
    this.equations = equations;
    this.space = space;
    kept =
        currents.stream()
            .flatMap(List::stream)
            .mapToInt(BorderCurrent::unknown)
            .sorted()
            .distinct()
            .toArray();
    int multipliers = 0;
    for (Triangle triangle : space.triangles) {
      for (int side = 0; side < 3; side++) {
        multipliers +=
            BorderTerms.belongTo(triangle, side)
                ? new BorderTerms(equations, space, triangle, side, List.of()).multipliers()
                : 0;
      }
    }
    interior = space.count() + multipliers;
    this.currents =
        currents.stream().map(own -> own.stream().map(this::renumbered).toList()).toList();
    unknowns = new int[space.triangles.size()][];
    int next = space.count();
    for (int t = 0; t < unknowns.length; t++) {
      Triangle triangle = space.triangles.get(t);
      IntStream all =
          Arrays.stream(space.unknowns(t)).filter(unknown -> unknown != VolumeSpace.NONE);
      sides.add(new ArrayList<>());
      for (int side = 0; side < 3; side++) {
        if (BorderTerms.belongTo(triangle, side)) {
          BorderTerms terms =
              new BorderTerms(
                  equations,
                  space,
                  triangle,
                  side,
                  this.currents.get(triangle.segment(side).orElseThrow().border()));
          sides.getLast().add(new Side(terms, next));
          all =
              IntStream.concat(
                  all,
                  IntStream.concat(
                      terms.furtherUnknowns(), IntStream.range(next, next + terms.multipliers())));
          next += terms.multipliers();
        }
      }
      unknowns[t] = all.sorted().distinct().toArray();
    }
  }

  private BorderCurrent renumbered(BorderCurrent current) {
    return new BorderCurrent(
        interior + Arrays.binarySearch(kept, current.unknown()),
        current.component(),
        current.high(),
        current.highWeight(),
        current.low(),
        current.lowWeight());
  }

  @Override
  public int count() {
    return unknowns.length;
  }

  @Override
  public int[] unknowns(int cell) {
    return unknowns[cell];
  }

  @Override
  public Point centre(int cell) {
    return space.triangles.get(cell).centre();
  }

  @Override
  public void fill(int cell, ComplexMatrix into) {
    IntUnaryOperator rowOf = unknown -> Arrays.binarySearch(unknowns[cell], unknown);
    int[] rows = Arrays.stream(space.unknowns(cell)).map(rowOf).toArray();
    double[] signs = space.signs(cell);
    try (ComplexMatrix own = ComplexMatrix.allocate(rows.length, rows.length)) {
      new TriangleForm(equations, BasisTables.of(space.degree), space.triangles.get(cell))
          .fill(own);
      double[] values = new double[2 * rows.length];
      double[] column = new double[2 * into.rows()];
      for (int j = 0; j < rows.length; j++) {
        if (rows[j] >= 0) {
          own.read(j, 0, values);
          place(values, rows, signs, signs[j], column);
          into.write(rows[j], 0, column);
        }
      }
    }
    sides.get(cell).forEach(side -> side.terms.add(into, rowOf, side.firstMultiplier));
  }

  private static void place(
      double[] values, int[] rows, double[] signs, double sign, double[] column) {
    for (int i = 0; i < rows.length; i++) {
      if (rows[i] >= 0) {
        column[2 * rows[i]] = sign * signs[i] * values[2 * i];
        column[2 * rows[i] + 1] = sign * signs[i] * values[2 * i + 1];
      }
    }
  }
}

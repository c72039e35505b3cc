package io.echowidth.exterior;

import io.echowidth.geometry.Cell;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.frontal.CellSum;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Point;
import io.echowidth.volume.AxialFactors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The equations of a {@link StrataGrid}, a rectangle at a time. The walls' currents come last, and
 * are kept.
 */
final class GridCells implements CellSum {
  /**
   * Where a rectangle meets a wall's panel, for one field.
   *
   * @param unknowns those of the rectangle's functions along the wall, or −1
   * @param values of those functions at the rule's nodes
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Contact(WallRule rule, int[] unknowns, double[][] values) {}

  /** With the functions that lie at the ends of the grid; see {@link GridRectangle#tails}. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Part(GridRectangle rectangle, Point centre, int[] ends, List<Contact> contacts) {}

  final List<Part> parts = new ArrayList<>();

  /** How many unknowns come before the kept ones. */
  final int interior;

  private final Surround surround;
  private final StrataGrid grid;
  private final int[][] unknowns;

  GridCells(Surround surround, StrataGrid grid) {
    this.surround = surround;
    this.grid = grid;
    Map<Long, Integer> numbers = new HashMap<>();
    int width = grid.columns.stream().mapToInt(step -> step.size).sum();
    for (int j = 0, firstY = 0; j < grid.rows.size(); firstY += grid.rows.get(j++).size - 1) {
      for (int i = 0, firstX = 0;
          i < grid.columns.size();
          firstX += grid.columns.get(i++).size - 1) {
        if (!grid.isInCell(grid.columns.get(i), grid.rows.get(j))) {
          add(i, j, (long) firstY * width + firstX, width, numbers);
        }
      }
    }
    interior = numbers.size() * surround.electric.length;
    unknowns = parts.stream().map(this::unknownsOf).toArray(int[][]::new);
  }

  private void add(int i, int j, long first, int width, Map<Long, Integer> numbers) {
    GridStep column = grid.columns.get(i);
    GridStep row = grid.rows.get(j);
    int fields = surround.electric.length;
    Optional<Complex> law = surround.stack.floor().filter(_ -> j == 0);
    List<Complex> floor = new ArrayList<>();
    int[] own = new int[column.size * row.size * fields];
    for (int field = 0; field < fields; field++) {
      // The floor's admittance for Ez and its impedance for Hz; where that is infinite the field is
      // zero.
      boolean electric = surround.electric[field];
      Complex share =
          law.map(value -> electric ? value : Complex.ONE.minus(value)).orElse(Complex.ZERO);
      boolean vanishes = share.equals(Complex.ONE);
      floor.add(vanishes ? Complex.ZERO : share.over(Complex.ONE.minus(share)));
      for (int f = 0; f < column.size * row.size; f++) {
        int number =
            numbers.computeIfAbsent(
                first + (long) (f / column.size) * width + f % column.size, _ -> numbers.size());
        own[f * fields + field] = (vanishes && f < column.size) ? -1 : number * fields + field;
      }
    }
    AxialFactors factors =
        AxialFactors.of(surround.wave, surround.context.fields(), grid.media.get(j));
    GridRectangle rectangle = new GridRectangle(column, row, factors, own, floor);
    int[] ends = {
      i == 0 ? 0 : i == grid.columns.size() - 1 ? column.size - 1 : -1,
      (j == 0 && law.isEmpty()) ? 0 : j == grid.rows.size() - 1 ? row.size - 1 : -1
    };
    List<Contact> contacts = new ArrayList<>();
    for (Cell.Side side : Cell.Side.values()) {
      // The cell lies to the right of τ.
      int x = i + side.alongY;
      int y = j - side.alongX;
      if (x >= 0
          && x < grid.columns.size()
          && y >= 0
          && y < grid.rows.size()
          && grid.isInCell(grid.columns.get(x), grid.rows.get(y))) {
        surround.on(side).forEach(wall -> addContacts(rectangle, wall, contacts));
      }
    }
    parts.add(new Part(rectangle, new Point(i, j), ends, contacts));
  }

  private void addContacts(GridRectangle rectangle, WallPanel wall, List<Contact> into) {
    GridStep along = wall.isUpright() ? rectangle.row() : rectangle.column();
    double from = Math.max(along.from, wall.low());
    double to = Math.min(along.to, wall.high());
    int end =
        (wall.side() == Cell.Side.TOP || wall.side() == Cell.Side.RIGHT)
            ? 0
            : (wall.isUpright() ? rectangle.column() : rectangle.row()).size - 1;
    for (int field = 0; field < surround.electric.length && to > from; field++) {
      WallRule rule =
          new WallRule(
              surround,
              wall,
              from,
              to,
              Math.max(along.size, wall.degree()) + 2,
              surround.electric[field]);
      int[] own = new int[along.size];
      double[][] values = new double[along.size][rule.size()];
      for (int f = 0; f < own.length; f++) {
        own[f] =
            rectangle
                .unknowns()[
                wall.isUpright() ? rectangle.place(end, f, field) : rectangle.place(f, end, field)];
      }
      for (int node = 0; node < rule.size(); node++) {
        double[] there = along.values(rule.coordinates[node]);
        for (int f = 0; f < own.length; f++) {
          values[f][node] = there[f];
        }
      }
      into.add(new Contact(rule, own, values));
    }
  }

  private int[] unknownsOf(Part part) {
    IntStream kept =
        part.contacts.stream()
            .flatMapToInt(contact -> Arrays.stream(contact.rule.places))
            .map(place -> interior + place);
    return IntStream.concat(
            Arrays.stream(part.rectangle.unknowns()).filter(unknown -> unknown >= 0), kept)
        .sorted()
        .distinct()
        .toArray();
  }

  @Override
  public int count() {
    return parts.size();
  }

  @Override
  public int[] unknowns(int cell) {
    return unknowns[cell];
  }

  @Override
  public Point centre(int cell) {
    return parts.get(cell).centre;
  }

  @Override
  public void fill(int cell, ComplexMatrix into) {
    IntUnaryOperator rowOf = unknown -> Arrays.binarySearch(unknowns[cell], unknown);
    Part part = parts.get(cell);
    part.rectangle.fill(
        surround.electric, Arrays.stream(part.rectangle.unknowns()).map(rowOf).toArray(), into);
    for (Contact contact : part.contacts) {
      WallRule rule = contact.rule;
      int[] own = Arrays.stream(contact.unknowns).map(rowOf).toArray();
      int[] kept =
          Arrays.stream(rule.places).map(place -> rowOf.applyAsInt(interior + place)).toArray();
      rule.addLocal(
          (row, column, value) ->
              into.add(
                  rowOf.applyAsInt(interior + row), rowOf.applyAsInt(interior + column), value, 0));
      for (int f = 0; f < own.length; f++) {
        for (int h = 0; h < own.length && own[f] >= 0; h++) {
          if (own[h] >= 0) {
            into.add(
                own[f], own[h], rule.load * rule.integral(contact.values[f], contact.values[h]), 0);
          }
        }
        for (int h = 0; h < kept.length && own[f] >= 0; h++) {
          double product = rule.integral(contact.values[f], rule.drives[h]);
          into.add(own[f], kept[h], product, 0);
          into.add(kept[h], own[f], product, 0);
        }
      }
    }
  }
}

package io.echowidth.boundary.assembly;

import io.echowidth.boundary.space.Element;
import io.echowidth.boundary.space.PanelBasis;
import io.echowidth.boundary.topology.MediumRegions;
import io.echowidth.linalg.ComplexMatrix;
import java.util.Arrays;
import java.util.function.IntFunction;

/** Picks a block's entries out of those of pairs of elements. One thread uses it. */
final class BlockGatherer implements EntrySink {
  private final MediumRegions regions;
  private final IntFunction<RegionOperator> operators;
  private final PairAssembler pairs;

  /** One more than each unknown's place in the block, or zero. */
  private final int[] rowPlace;

  private final int[] columnPlace;
  private int[] rows = {};
  private int[] columns = {};

  /** The block in the making, in the layout of a matrix; arrays are quicker to add to. */
  private double[] entries = new double[0];

  /** The parts of the entries of the matrix's diagonal, by the block's rows. */
  private Diagonal diagonal = new Diagonal(0);

  /** Whether the present pair's entries are wanted as they are, and transposed. */
  private boolean direct;

  private boolean transposed;

  BlockGatherer(MediumRegions regions, IntFunction<RegionOperator> operators, int unknowns) {
    this.regions = regions;
    this.operators = operators;
    pairs = new PairAssembler(regions.wave(), this);
    rowPlace = new int[unknowns];
    columnPlace = new int[unknowns];
  }

  /** Starts a block of distinct rows and distinct columns. */
  void begin(int[] someRows, int[] someColumns) {
    number(rows, rowPlace, 0);
    number(columns, columnPlace, 0);
    rows = someRows;
    columns = someColumns;
    number(rows, rowPlace, 1);
    number(columns, columnPlace, 1);
    entries = PanelPairIntegrals.room(entries, 2 * rows.length * columns.length);
    Arrays.fill(entries, 0, 2 * rows.length * columns.length, 0);
    diagonal = new Diagonal(rows.length);
  }

  private static void number(int[] unknowns, int[] places, int step) {
    for (int i = 0; i < unknowns.length; i++) {
      places[unknowns[i]] = step * (i + 1);
    }
  }

  boolean hasColumn(int unknown) {
    return columnPlace[unknown] > 0;
  }

  /** Adds one region's entries between two elements, both ways round. */
  void addBothWays(int region, Element one, Element other) {
    direct = true;
    transposed = true;
    integrate(region, one, other);
  }

  /** Adds those of them whose rows lie on the first, which is not the other. */
  void addOneWay(int region, Element test, Element source) {
    direct = test.number() > source.number();
    transposed = !direct;
    integrate(region, test, source);
  }

  /** The later element is the test element, as in the dense fill. */
  private void integrate(int region, Element one, Element other) {
    RegionOperator operator = operators.apply(region);
    int first = operator.placeOf(one);
    int second = operator.placeOf(other);
    pairs.add(operator, Math.max(first, second), Math.min(first, second));
  }

  void addSurfaceTerms(Element element) {
    SurfaceTerms.add(regions, element, this::addLocal);
  }

  /** The same as {@link #add}, for a part of an entry that counts towards the diagonal. */
  void addLocal(int row, int column, double re, double im) {
    add(row, column, re, im);
    if (row == column && rowPlace[row] > 0 && columnPlace[row] > 0) {
      diagonal.add(rowPlace[row] - 1, re, im);
    }
  }

  /** Adds to the entry of two unknowns, if the block has it. */
  void add(int row, int column, double re, double im) {
    if (rowPlace[row] > 0 && columnPlace[column] > 0) {
      accumulate(rowPlace[row] - 1, columnPlace[column] - 1, re, im);
    }
  }

  @Override
  public void add(PanelBasis test, int column, double[] re, double[] im, boolean same) {
    int[] unknowns = test.unknown;
    int across = columnPlace[column] - 1;
    int down = rowPlace[column] - 1;
    for (int f = 0; f < test.count && across >= 0 && direct; f++) {
      if (rowPlace[unknowns[f]] > 0 && (!same || unknowns[f] >= column)) {
        accumulate(rowPlace[unknowns[f]] - 1, across, re[f], im[f]);
      }
    }
    for (int f = 0; f < test.count && down >= 0 && transposed; f++) {
      if (columnPlace[unknowns[f]] > 0 && (!same || unknowns[f] > column)) {
        accumulate(down, columnPlace[unknowns[f]] - 1, re[f], im[f]);
      }
    }
    for (int f = 0; f < test.count && across >= 0 && down >= 0; f++) {
      if (unknowns[f] == column) {
        diagonal.add(down, (same ? 1 : 2) * re[f], (same ? 1 : 2) * im[f]);
      }
    }
  }

  @Override
  public boolean wants(int unknown) {
    return rowPlace[unknown] > 0 || columnPlace[unknown] > 0;
  }

  private void accumulate(int row, int column, double re, double im) {
    entries[2 * (column * rows.length + row)] += re;
    entries[2 * (column * rows.length + row) + 1] += im;
  }

  /** Writes the block, and returns by its rows what its pairs add to the matrix's diagonal. */
  Diagonal finish(ComplexMatrix block) {
    block.writeAll(entries);
    return diagonal;
  }
}

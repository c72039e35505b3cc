package io.echowidth.boundary.assembly;

import io.echowidth.boundary.space.Element;
import io.echowidth.boundary.space.FunctionSpace;
import io.echowidth.boundary.topology.MediumRegions;
import io.echowidth.geometry.spatial.SpatialIndex;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.Entries;
import io.echowidth.linalg.MatrixBlocks;
import io.echowidth.problem.Complex;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Any block of the boundary matrix. Each pair of elements is integrated just as the dense fill does
 * it, with the later one as the test element, and gives both its entries and their transposes.
 */
final class BoundaryBlocks implements MatrixBlocks {
  /** A larger block is gathered in parts, to keep the heap small. */
  private static final int MOST_ENTRIES = 1 << 20;

  /** Beyond this many, a loop's entries are found sooner all at once; by trial. */
  private static final int MOST_LOOP_PANELS = 200;

  private final MediumRegions regions;
  private final FunctionSpace space;
  private final CondensedRegions condensed;
  private final List<RegionOperator> operators;

  private final double accuracy;
  private final Diagonal diagonal;

  /** Each is made on first use. */
  private final Map<Integer, AtomicReference<@Nullable LongLoop>> longLoops = new HashMap<>();

  private final SpatialIndex index;

  /** The first block that holds an entry of the diagonal also records it. */
  BoundaryBlocks(
      MediumRegions regions,
      FunctionSpace space,
      CondensedRegions condensed,
      List<RegionOperator> operators,
      double accuracy,
      Diagonal diagonal) {
    this.regions = regions;
    this.space = space;
    this.condensed = condensed;
    this.operators = operators;
    this.accuracy = accuracy;
    this.diagonal = diagonal;
    Map<Integer, Integer> panels = new HashMap<>();
    space.elements().stream()
        .flatMapToInt(Element::loops)
        .forEach(loop -> panels.merge(loop, 1, Integer::sum));
    panels.forEach(
        (loop, count) -> {
          if (count > MOST_LOOP_PANELS
              && space.supports(new int[] {loop}).stream()
                  .flatMap(each -> each.regions().stream())
                  .noneMatch(regions::isCondensed)) {
            longLoops.put(loop, new AtomicReference<>());
          }
        });
    index =
        new SpatialIndex(
            longLoops.isEmpty()
                ? List.of()
                : space.elements().stream().map(each -> each.panel().bounds()).toList());
  }

  @Override
  public List<Group> groups() {
    return ElementGroups.of(regions, space);
  }

  @Override
  public Optional<Proxies> proxies() {
    return Optional.of(new ProxySources(regions, space, operators, accuracy));
  }

  @Override
  public Complex wavenumber(int region) {
    return operators.get(region).kernel.wavenumber();
  }

  @Override
  public double accuracy() {
    return accuracy;
  }

  @Override
  public Filler filler() {
    BlockGatherer gatherer = new BlockGatherer(regions, operators::get, space.unknowns());
    return (rows, columns, block) -> {
      int each = Math.max(1, MOST_ENTRIES / Math.max(1, rows.length));
      for (int first = 0; first < columns.length; first += each) {
        int count = Math.min(each, columns.length - first);
        fill(
            gatherer,
            rows,
            Arrays.copyOfRange(columns, first, first + count),
            block.columns(first, count));
      }
    };
  }

  /** The rows and columns of long loops come from their own tables, as far as those reach. */
  private void fill(BlockGatherer gatherer, int[] rows, int[] columns, ComplexMatrix block) {
    if (longLoops.isEmpty()) {
      gather(gatherer, rows, columns, block);
      return;
    }
    int[] plainRows = places(rows, false);
    int[] plainColumns = places(columns, false);
    gatherAt(gatherer, rows, plainRows, columns, plainColumns, block);
    for (int j : places(columns, true)) {
      LongLoop loop = longLoop(columns[j]);
      int[] beyond =
          IntStream.range(0, rows.length)
              .filter(i -> !put(loop.entry(rows[i], false), i, j, block))
              .toArray();
      gatherAt(gatherer, rows, beyond, columns, new int[] {j}, block);
    }
    for (int i : places(rows, true)) {
      LongLoop loop = longLoop(rows[i]);
      int[] beyond =
          Arrays.stream(plainColumns)
              .filter(j -> !put(loop.entry(columns[j], true), i, j, block))
              .toArray();
      gatherAt(gatherer, rows, new int[] {i}, columns, beyond, block);
    }
  }

  private int[] places(int[] unknowns, boolean ofLongLoops) {
    return IntStream.range(0, unknowns.length)
        .filter(i -> longLoops.containsKey(unknowns[i]) == ofLongLoops)
        .toArray();
  }

  private static boolean put(Optional<Complex> entry, int row, int column, ComplexMatrix block) {
    entry.ifPresent(value -> block.set(row, column, value.re(), value.im()));
    return entry.isPresent();
  }

  private LongLoop longLoop(int unknown) {
    AtomicReference<@Nullable LongLoop> slot = Objects.requireNonNull(longLoops.get(unknown));
    synchronized (slot) {
      LongLoop loop = slot.get();
      if (loop == null) {
        loop = new LongLoop(regions, space, operators, index, unknown);
        slot.set(loop);
        Complex own = loop.entry(unknown, false).orElseThrow();
        diagonal.add(unknown, own.re(), own.im());
      }
      return loop;
    }
  }

  private void gatherAt(
      BlockGatherer gatherer,
      int[] rows,
      int[] someRows,
      int[] columns,
      int[] someColumns,
      ComplexMatrix block) {
    if (someRows.length > 0 && someColumns.length > 0) {
      try (ComplexMatrix part = ComplexMatrix.allocate(someRows.length, someColumns.length)) {
        gather(gatherer, Entries.pick(rows, someRows), Entries.pick(columns, someColumns), part);
        for (int j = 0; j < someColumns.length; j++) {
          Entries.putRows(part.columns(j, 1), someRows, block.columns(someColumns[j], 1));
        }
      }
    }
  }

  private void gather(BlockGatherer gatherer, int[] rows, int[] columns, ComplexMatrix block) {
    gatherer.begin(rows, columns);
    List<Element> tests = space.supports(rows);
    BitSet both = new BitSet();
    for (Element element : tests) {
      if (element.unknowns().anyMatch(gatherer::hasColumn)) {
        both.set(element.number());
        gatherer.addSurfaceTerms(element);
      }
    }
    for (Element source : space.supports(columns)) {
      for (Element test : tests) {
        boolean counted =
            test.number() < source.number() && both.get(test.number()) && both.get(source.number());
        for (int region : counted ? List.<Integer>of() : source.regions()) {
          if (test.regions().contains(region) && !regions.isCondensed(region)) {
            gatherer.addBothWays(region, test, source);
          }
        }
      }
    }
    condensed.addSome(rows, gatherer::hasColumn, gatherer::addLocal);
    Diagonal found = gatherer.finish(block);
    for (int i = 0; i < rows.length; i++) {
      if (gatherer.hasColumn(rows[i]) && diagonal.magnitude(rows[i]) == 0) {
        diagonal.add(rows[i], found, i);
      }
    }
  }
}

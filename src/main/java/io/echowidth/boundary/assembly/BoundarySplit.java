package io.echowidth.boundary.assembly;

import io.echowidth.boundary.mesh.MeshCriteria;
import io.echowidth.boundary.space.Element;
import io.echowidth.boundary.space.FunctionSpace;
import io.echowidth.boundary.topology.MediumRegions;
import io.echowidth.green.multipole.DiscTree;
import io.echowidth.green.multipole.Truncation;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.SplitMatrix;
import io.echowidth.parallel.Workers;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Point;
import io.echowidth.store.Forecast;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The boundary matrix as blocks between nearby patches, and multipole products for the rest. */
final class BoundarySplit implements SplitMatrix {
  /** Of the tolerance. The far field of a large body errs by about the relative residual. */
  private static final double RESIDUAL_SHARE = 0.03;

  private final MeshCriteria criteria;
  private final MediumRegions regions;
  private final List<RegionOperator> operators;
  private final ElementPatches all;
  private final Map<Integer, RegionPatches> byRegion;
  private final List<Patch> patches = new ArrayList<>();
  private final Diagonal diagonal;
  private final Consumer<Diagonal> filled;
  private final Forecast forecast;

  /** What each block adds to the diagonal, in an order that does not depend on the threads. */
  private final Map<Long, Diagonal> diagonalParts = new ConcurrentSkipListMap<>();

  private BoundarySplit(
      MeshCriteria criteria,
      int unknowns,
      List<RegionOperator> operators,
      ElementPatches all,
      Map<Integer, RegionPatches> byRegion,
      Consumer<Diagonal> filled) {
    this.criteria = criteria;
    this.operators = operators;
    this.all = all;
    this.byRegion = byRegion;
    this.filled = filled;
    regions = criteria.regions();
    diagonal = new Diagonal(unknowns);
    DiscTree.Items discs = all.discs();
    for (int i = 0; i < all.count(); i++) {
      int patch = i;
      List<Integer> near =
          regionsOf(patch).stream()
              .flatMap(region -> region.near(patch).stream())
              .distinct()
              .sorted()
              .toList();
      patches.add(
          new Patch(
              all.unknowns(i), new Point(discs.x()[i], discs.y()[i]), discs.radius()[i], near));
    }
    forecast = IterationCost.of(regions, byRegion.values());
  }

  /**
   * Empty if a region {@link RegionPatches#of has no product}. It serves one inversion.
   *
   * @param filled takes the diagonal once the near part has given it
   */
  static Optional<SplitMatrix> of(
      MeshCriteria criteria,
      FunctionSpace space,
      List<RegionOperator> operators,
      Consumer<Diagonal> filled) {
    Map<Complex, Truncation> truncations = new HashMap<>();
    Function<RegionOperator, Truncation> truncation =
        operator ->
            truncations.computeIfAbsent(
                operator.kernel.wavenumber(), k -> new Truncation(k, operator.nepers));
    ElementPatches all =
        new ElementPatches(space, space.elements(), truncation.apply(operators.getFirst()));
    Map<Integer, RegionPatches> byRegion = new TreeMap<>();
    for (Map.Entry<Integer, SortedMap<Integer, List<Element>>> members :
        all.byRegion().entrySet()) {
      RegionOperator operator = operators.get(members.getKey());
      Optional<RegionPatches> patches =
          RegionPatches.of(criteria, operator, truncation.apply(operator), all, members.getValue());
      if (patches.isEmpty()) {
        return Optional.empty();
      }
      byRegion.put(operator.region, patches.get());
    }
    return Optional.of(
        new BoundarySplit(criteria, space.unknowns(), operators, all, byRegion, filled));
  }

  private List<RegionPatches> regionsOf(int patch) {
    return all.elements(patch).stream()
        .flatMap(element -> element.regions().stream())
        .distinct()
        .map(region -> Objects.requireNonNull(byRegion.get(region)))
        .toList();
  }

  @Override
  public List<Patch> patches() {
    return patches;
  }

  @Override
  public Filler filler() {
    BlockGatherer gatherer = new BlockGatherer(regions, operators::get, diagonal.size());
    return new Filler() {
      @Override
      public void fillNear(int row, int column, ComplexMatrix block) {
        gather(row, column, true, gatherer);
        if (row == column) {
          all.elements(row).forEach(gatherer::addSurfaceTerms);
        }
        Diagonal part = gatherer.finish(block);
        if (IntStream.range(0, part.size()).anyMatch(i -> part.magnitude(i) != 0)) {
          diagonalParts.put((long) row * patches.size() + column, part);
        }
      }

      @Override
      public void fillRest(int row, int column, ComplexMatrix block) {
        gather(row, column, false, gatherer);
        gatherer.finish(block);
      }
    };
  }

  private void gather(int row, int column, boolean nearPart, BlockGatherer gatherer) {
    gatherer.begin(all.unknowns(row), all.unknowns(column));
    regionsOf(row).forEach(region -> region.gather(row, column, nearPart, gatherer));
  }

  @Override
  public FarPart farPart(Workers workers) {
    diagonalParts.forEach(
        (pair, part) -> {
          int[] rows = all.unknowns((int) (pair / patches.size()));
          IntStream.range(0, rows.length).forEach(i -> diagonal.add(rows[i], part, i));
        });
    diagonalParts.clear();
    filled.accept(diagonal);
    return FarProducts.of(regions, byRegion.values(), patches.size(), workers);
  }

  @Override
  public double diagonal(int unknown) {
    return diagonal.magnitude(unknown);
  }

  @Override
  public double residual() {
    return RESIDUAL_SHARE * criteria.tolerance() * criteria.strength();
  }

  @Override
  public Forecast forecast() {
    return forecast;
  }
}

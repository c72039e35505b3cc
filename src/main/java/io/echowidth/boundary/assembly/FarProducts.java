package io.echowidth.boundary.assembly;

import io.echowidth.boundary.topology.MediumRegions;
import io.echowidth.green.multipole.Incoming;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.SplitMatrix;
import io.echowidth.parallel.Workers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The far part of the boundary matrix: the sum of the multipole products of its regions. */
final class FarProducts implements SplitMatrix.FarPart {
  private final List<MultipoleProduct> products = new ArrayList<>();

  /** For each patch, the places of the products that reach it. */
  private final List<List<Integer>> reaching;

  private FarProducts(int patches) {
    reaching = Stream.<List<Integer>>generate(() -> new ArrayList<>(2)).limit(patches).toList();
  }

  static FarProducts of(
      MediumRegions regions, Collection<RegionPatches> all, int patches, Workers workers) {
    FarProducts far = new FarProducts(patches);
    try {
      for (RegionPatches region : all.stream().filter(RegionPatches::hasFarPairs).toList()) {
        region.parts().stream()
            .filter(RegionPatches.Part::hasSeries)
            .forEach(part -> far.reaching.get(part.patch()).add(far.products.size()));
        far.products.add(new MultipoleProduct(regions, region));
        far.products.getLast().fill(workers);
      }
      return far;
    } catch (RuntimeException | Error failure) {
      far.close();
      throw failure;
    }
  }

  @Override
  public void multiplyAdd(ComplexMatrix columns, ComplexMatrix sums, Workers workers) {
    products.forEach(product -> product.multiplyAdd(columns, sums, workers));
  }

  @Override
  public int width() {
    return products.stream().mapToInt(MultipoleProduct::width).min().orElse(Integer.MAX_VALUE);
  }

  @Override
  public SplitMatrix.Sweeps sweeps(ComplexMatrix columns, ComplexMatrix sums) {
    products.forEach(product -> product.loadLazily(columns));
    return (from, to, backwards, visit) -> {
      Map<Integer, Incoming.Cursor> cursors = new HashMap<>();
      for (int step = 0; step < to - from; step++) {
        int patch = backwards ? to - 1 - step : from + step;
        for (int place : reaching.get(patch)) {
          MultipoleProduct product = products.get(place);
          product.receive(
              cursors.computeIfAbsent(place, _ -> product.cursor(from, to, backwards)),
              patch,
              sums);
        }
        visit.accept(patch);
      }
      cursors.values().forEach(Incoming.Cursor::close);
    };
  }

  @Override
  public void close() {
    products.forEach(MultipoleProduct::close);
  }
}

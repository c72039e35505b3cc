package io.echowidth.boundary.assembly;

import io.echowidth.boundary.mesh.MeshCriteria;
import io.echowidth.boundary.space.FunctionSpace;
import io.echowidth.boundary.topology.MediumRegions;
import io.echowidth.green.multipole.Truncation;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.ComplexVector;
import io.echowidth.linalg.Entries;
import io.echowidth.linalg.Lapack;
import io.echowidth.parallel.Workers;
import io.echowidth.problem.Complex;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** The {@link HermitianForm} of a large region, with the multipole product for its far pairs. */
final class MultipoleForm {
  private final MediumRegions regions;
  private final FunctionSpace space;
  private final RegionOperator operator;
  private final RegionPatches patches;
  private final ElementPatches all;

  private MultipoleForm(
      MediumRegions regions, FunctionSpace space, RegionOperator operator, RegionPatches patches) {
    this.regions = regions;
    this.space = space;
    this.operator = operator;
    this.patches = patches;
    all = patches.all;
  }

  /** Empty if the region has no such product. */
  static Optional<MultipoleForm> of(
      MeshCriteria criteria, FunctionSpace space, RegionOperator operator) {
    Truncation truncation = new Truncation(operator.kernel.wavenumber(), operator.nepers);
    ElementPatches all = new ElementPatches(space, operator.elements, truncation);
    return RegionPatches.of(
            criteria,
            operator,
            truncation,
            all,
            Objects.requireNonNull(all.byRegion().get(operator.region)))
        .filter(RegionPatches::hasFarPairs)
        .map(patches -> new MultipoleForm(criteria.regions(), space, operator, patches));
  }

  double[] of(List<ComplexVector> solutions, Workers workers) {
    int count = solutions.size();
    try (ComplexMatrix spread = ComplexMatrix.allocate(all.start(all.count()), count);
        ComplexMatrix far = ComplexMatrix.allocate(spread.rows(), count);
        MultipoleProduct product = new MultipoleProduct(regions, patches)) {
      for (int patch = 0; patch < all.count(); patch++) {
        int[] unknowns = all.unknowns(patch);
        for (int i = 0; i < unknowns.length * count; i++) {
          Complex value = solutions.get(i / unknowns.length).get(unknowns[i % unknowns.length]);
          spread.set(
              all.start(patch) + i % unknowns.length, i / unknowns.length, value.re(), value.im());
        }
      }
      product.fill(workers);
      product.multiplyAdd(spread, far, workers);
      double[][] byPatch = new double[all.count()][count];
      workers.forEach(
          all.count(),
          () -> {
            BlockGatherer gatherer = new BlockGatherer(regions, _ -> operator, space.unknowns());
            return patch -> add(patch, spread, far, gatherer, byPatch[patch]);
          });
      return IntStream.range(0, count)
          .mapToDouble(i -> Arrays.stream(byPatch).mapToDouble(own -> own[i]).sum())
          .toArray();
    }
  }

  /** Adds a patch's rows of the far product, and its blocks up to itself with their transposes. */
  private void add(
      int row, ComplexMatrix spread, ComplexMatrix far, BlockGatherer gatherer, double[] forms) {
    addForms(row, spread, part(far, row), forms);
    for (int column : patches.near(row)) {
      if (column <= row) {
        try (ComplexMatrix block =
            ComplexMatrix.allocate(all.unknowns(row).length, all.unknowns(column).length)) {
          gatherer.begin(all.unknowns(row), all.unknowns(column));
          patches.gather(row, column, true, gatherer);
          gatherer.finish(block);
          addBlock(row, block, false, column, spread, forms);
          if (column < row) {
            addBlock(column, block, true, row, spread, forms);
          }
        }
      }
    }
  }

  private void addBlock(
      int row,
      ComplexMatrix block,
      boolean transposed,
      int column,
      ComplexMatrix spread,
      double[] forms) {
    try (ComplexMatrix product = ComplexMatrix.allocate(all.unknowns(row).length, forms.length)) {
      Lapack.run(1, () -> Entries.setProduct(product, block, transposed, part(spread, column)));
      addForms(row, spread, product, forms);
    }
  }

  private void addForms(int patch, ComplexMatrix spread, ComplexMatrix product, double[] forms) {
    int[] unknowns = all.unknowns(patch);
    ComplexMatrix own = part(spread, patch);
    for (int column = 0; column < forms.length; column++) {
      for (int i = 0; i < unknowns.length; i++) {
        forms[column] +=
            space.rowSign(unknowns[i])
                * (own.re(i, column) * product.re(i, column)
                    + own.im(i, column) * product.im(i, column));
      }
    }
  }

  private ComplexMatrix part(ComplexMatrix spread, int patch) {
    return spread.rows(all.start(patch), all.unknowns(patch).length);
  }
}

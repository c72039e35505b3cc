package io.echowidth.volume;

import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.ComplexVector;
import io.echowidth.linalg.Lapack;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The mode of a region alone that is nearest to resonance, by inverse iteration. One that hardly
 * reaches the borders may ring where the mesh has moved it off the frequency, and the currents show
 * no sign of that.
 */
public final class TrappedMode {
  private static final int STEPS = 2;

  private TrappedMode() {}

  /** The error of its place, over its distance from the frequency. */
  public static VolumeError doubt(GradedRegion region) {
    VolumeSpace space = region.space;
    try (ComplexMatrix field = region.vectors(1)) {
      // The seed is fixed, so that a problem always gives the same mesh.
      SplittableRandom random = new SplittableRandom(1);
      for (int unknown = 0; unknown < space.count(); unknown++) {
        field.set(unknown, 0, random.nextGaussian(), random.nextGaussian());
      }
      double earlier = 1;
      for (int step = 0; step < STEPS; step++) {
        earlier = weigh(region, field);
        region.solveAlone(field);
      }
      VolumeTails tails = VolumeTails.of(region, field).getFirst();
      VolumeError doubt = new VolumeError(region);
      // The distance is the root of earlier/mass, and the error is relative to the mass.
      doubt.include(List.of(new VolumeError.Pair(tails, tails)), Math.sqrt(earlier * tails.mass));
      return doubt;
    }
  }

  /**
   * Multiplies a field by the mass matrix, with each triangle's mean factor, and returns its mass.
   */
  private static double weigh(GradedRegion region, ComplexMatrix field) {
    VolumeSpace space = region.space;
    ComplexMatrix values = BasisTables.of(space.degree).modes.rows(0, space.size);
    ComplexVector before = ComplexVector.of(field, 0);
    ComplexVector after = new ComplexVector(field.rows());
    try (ComplexMatrix gram = ComplexMatrix.allocate(space.size, space.size)) {
      Lapack.zgemm(1, values, true, values, false, 0, gram);
      Lapack.run(
          1,
          () ->
              region.forEachTriangle(
                  gram, field, t -> Optional.of((_, products) -> add(region, t, products, after))));
    }
    after.writeTo(field, 0);
    return IntStream.range(0, field.rows())
        .mapToDouble(i -> before.re[i] * after.re[i] + before.im[i] * after.im[i])
        .sum();
  }

  private static void add(
      GradedRegion region, int triangle, double[][] products, ComplexVector into) {
    int size = region.space.size;
    int[] unknowns = region.space.unknowns(triangle);
    double[] signs = region.space.signs(triangle);
    for (int f = 0; f < unknowns.length; f++) {
      if (unknowns[f] != VolumeSpace.NONE) {
        double weight = signs[f] * region.weights(triangle).get(f / size).mass();
        into.re[unknowns[f]] += weight * products[f / size][2 * (f % size)];
        into.im[unknowns[f]] += weight * products[f / size][2 * (f % size) + 1];
      }
    }
  }
}

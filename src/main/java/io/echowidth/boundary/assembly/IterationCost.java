package io.echowidth.boundary.assembly;

import io.echowidth.boundary.topology.MediumRegions;
import io.echowidth.formulation.Fields;
import io.echowidth.green.multipole.Disc;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.SplitMatrix;
import io.echowidth.problem.Complex;
import java.util.Collection;

/** Predicts what iterating on a split boundary matrix takes. Its constants are fitted to runs. */
final class IterationCost {
  /** All the work of preparing, for each entry of the near part; most is in singular integrals. */
  private static final double NEAR_ENTRY_WORK = 4.4e4;

  /** The work of an entry of a patch's series, in both of a product's uses. */
  private static final double SERIES_ENTRY_WORK = 80;

  /** The work of a translated harmonic, with the shifts that go with it. */
  private static final double TERM_WORK = 500;

  /** Its bytes: a translation has about as many values as both discs have harmonics. */
  private static final double TERM_BYTES = 18;

  /** For conductors and lossy bodies. */
  private static final double STEPS_PER_NEPER = 0.5;

  /** A wave that is trapped in a dielectric adds this many for each radian across it. */
  private static final double STEPS_PER_RADIAN = 0.02;

  private IterationCost() {}

  static SplitMatrix.Forecast of(MediumRegions regions, Collection<RegionPatches> all) {
    int kinds = regions.context().fields() == Fields.COUPLED ? 2 : 1;
    int images = regions.wave().background().images().size();
    double near = 0;
    double work = 0;
    double bytes = 0;
    double trapped = 0;
    for (RegionPatches region : all) {
      for (RegionPatches.Part part : region.parts()) {
        near +=
            part.leaf().weight()
                * region.lists.near(part.leaf()).stream().mapToDouble(Disc::weight).sum()
                / 2;
      }
      double entries = (double) kinds * MultipoleProduct.entries(region);
      double terms = region.lists.translatedTerms();
      work += SERIES_ENTRY_WORK * entries + TERM_WORK * kinds * (1 + images) * terms;
      bytes +=
          ComplexMatrix.ENTRY_BYTES * entries
              + TERM_BYTES * (0.5 + images) * terms
              + MultipoleProduct.workingBytes(region.lists, kinds);
      if (region.region != 0) {
        Complex across =
            region.truncation.wavenumber().times(2 * region.lists.targets().root().radius());
        trapped = Math.hypot(trapped, across.abs() / (1 + across.im() * across.im()));
      }
    }
    return new SplitMatrix.Forecast(
        NEAR_ENTRY_WORK * near, work, bytes, STEPS_PER_NEPER + STEPS_PER_RADIAN * trapped);
  }
}

package io.echowidth.boundary;

import io.echowidth.field.Wave;
import io.echowidth.formulation.Workers;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.mesh.Medium;
import io.echowidth.problem.Complex;
import io.echowidth.special.Green;
import io.echowidth.special.PanelLoops;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fills the integral operators' lower triangle, one source element's columns at a time. */
final class Assembler {
  private final Regions regions;
  private final Space space;
  private final double digits;
  private final PanelLoops loops;
  private final List<Domain> domains = new ArrayList<>();

  /**
   * One region's operators, and its patches and their images by element; null where it has none.
   */
  private static final class Domain {
    final Operator operator;
    final Green green;
    final LogPart log;
    final double decay;
    final @Nullable Patch[] patches;
    final @Nullable Patch[] images;

    Domain(Wave wave, Medium medium, int elements) {
      operator = new Operator(wave, medium);
      green = wave.green(medium);
      log = new LogPart(wave.transverse(medium));
      decay = -wave.transverse(medium).im();
      patches = new Patch[elements];
      images = new Patch[elements];
    }
  }

  /** The integrals are computed to a relative error of exp(−digits). */
  Assembler(Regions regions, Space space, double digits) {
    this.regions = regions;
    this.space = space;
    this.digits = digits;
    Wave wave = regions.wave();
    loops = PanelLoops.of(wave.kernels());
    List<Element> elements = space.elements();

    for (Medium medium : regions.media()) {
      domains.add(new Domain(wave, medium, elements.size()));
    }
    for (int i = 0; i < elements.size(); i++) {
      Element element = elements.get(i);
      for (int region : element.regions()) {
        Complex wavenumber = regions.wavenumber(region);
        domains.get(region).patches[i] =
            new Patch(element.panel(), element.terms(), wavenumber, digits, loops);
        if (wave.groundPlane()) {
          domains.get(region).images[i] =
              new Patch(element.panel().mirrored(), element.terms(), wavenumber, digits, loops);
        }
      }
    }
  }

  void fill(ComplexMatrix matrix, Workers workers) {
    for (List<Integer> round : space.rounds()) {
      workers.forEach(
          round.size(),
          () -> {
            Columns columns = new Columns(matrix);
            return i -> columns.fill(round.get(i));
          });
    }
    BitSet shared = space.shared();
    for (int row = shared.nextSetBit(0); row >= 0; row = shared.nextSetBit(row + 1)) {
      Scatter.fold(matrix, row);
    }
  }

  /** One thread's scratch space. */
  private final class Columns {
    private final RegularIntegrator regular = new RegularIntegrator(loops);
    private final SingularIntegrator singular = new SingularIntegrator(loops);
    private final Moments moments = new Moments();
    private final Scatter scatter;

    Columns(ComplexMatrix matrix) {
      scatter = new Scatter(matrix);
    }

    void fill(int source) {
      for (int region : space.elements().get(source).regions()) {
        Domain domain = domains.get(region);
        for (int test = source; test < domain.patches.length; test++) {
          add(region, test, source, false);
          if (regions.wave().groundPlane()) {
            add(region, test, source, true);
          }
        }
      }
    }

    private void add(int region, int test, int source, boolean image) {
      Domain domain = domains.get(region);
      Patch testPatch = domain.patches[test];
      Patch sourcePatch = image ? domain.images[source] : domain.patches[source];
      if (testPatch == null || sourcePatch == null) {
        return;
      }
      List<Basis> testBases = space.elements().get(test).bases();
      List<Basis> sourceBases = space.elements().get(source).bases();
      int mask = 0;
      for (int i = 0; i < testBases.size(); i++) {
        for (int j = 0; j < sourceBases.size(); j++) {
          if (sign(testBases.get(i), sourceBases.get(j), region, image) != 0) {
            mask |=
                domain.operator.mask(testBases.get(i).component(), sourceBases.get(j).component());
          }
        }
      }
      if (mask == 0 || !integrate(domain, testPatch, sourcePatch, test == source && !image, mask)) {
        return;
      }
      for (int i = 0; i < testBases.size(); i++) {
        for (int j = 0; j < sourceBases.size(); j++) {
          Basis rows = testBases.get(i);
          Basis columns = sourceBases.get(j);
          List<Operator.Term> terms = domain.operator.terms(rows.component(), columns.component());
          int sign = sign(rows, columns, region, image);
          if (sign != 0 && !terms.isEmpty()) {
            scatter.add(rows, testPatch.terms, columns, terms, sign, test == source, moments);
          }
        }
      }
    }

    /** Returns false if the medium is so lossy that the two do not see each other. */
    private boolean integrate(Domain domain, Patch test, Patch source, boolean same, int mask) {
      double x = test.panel.centerX() - source.panel.centerX();
      double y = test.panel.centerY() - source.panel.centerY();
      double gap = Math.sqrt(x * x + y * y) - test.panel.radius() - source.panel.radius();
      if (domain.decay * gap > digits + 8) {
        return false;
      }
      Patch.Grid testGrid = same ? null : test.gridFor(source.panel, gap);
      Patch.Grid sourceGrid = testGrid == null ? null : source.gridFor(test.panel, gap);
      if (testGrid != null && sourceGrid != null) {
        regular.integrate(testGrid, sourceGrid, domain.green, mask, moments);
      } else if (test.panel.length() <= source.panel.length()) {
        singular.integrate(test, source, same, domain.green, domain.log, mask, moments);
      } else {
        // The shorter panel takes the outer rule, which is then the smaller.
        singular.integrate(
            source, test, false, domain.green, domain.log, Moments.swapped(mask), moments);
        moments.swap();
      }
      return true;
    }
  }

  private static int sign(Basis test, Basis source, int region, boolean image) {
    return test.carrier.rowSign()
        * test.carrier.signIn(region)
        * source.carrier.signIn(region)
        * (image ? source.component().imageSign() : 1);
  }
}

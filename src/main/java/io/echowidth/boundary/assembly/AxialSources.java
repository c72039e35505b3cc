package io.echowidth.boundary.assembly;

import io.echowidth.boundary.space.Element;
import io.echowidth.boundary.space.PanelBasis;
import io.echowidth.boundary.topology.MediumRegions;
import io.echowidth.field.Component;
import io.echowidth.geometry.panel.PanelSamples;
import io.echowidth.green.Wave;
import io.echowidth.green.multipole.Disc;
import io.echowidth.green.multipole.Harmonics;
import io.echowidth.green.multipole.Series;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.material.Medium;
import io.echowidth.problem.Complex;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The outgoing series of a patch's functions in one region.
 *
 * <p>Ez and Hz determine a region's field, and each is that of line sources and dipoles on the
 * panels. By reciprocity a function tests a field with the same ones, times −jkε/kρ² for Ez and
 * −jkμ/kρ² for Hz. With the root of that taken in, the far part is Sᵀ·G·S for these series S.
 */
final class AxialSources {
  /** What a unit current gives one of Ez and Hz, as q·G − d·∇′G with d along and across t. */
  private record Strength(Complex line, Complex along, Complex across) {}

  private final Wave wave;
  private final Medium medium;
  private final RegionPatches patches;

  /** JZ for Ez and MZ for Hz. */
  private final List<Component> kinds;

  AxialSources(MediumRegions regions, RegionPatches patches) {
    this.patches = patches;
    wave = regions.wave();
    medium = patches.medium;
    kinds = Stream.of(Component.JZ, Component.MZ).filter(regions.context().fields()::has).toList();
  }

  /** The axial currents whose fields the series describe. */
  List<Component> kinds() {
    return kinds;
  }

  // Ez = kρ²·Az/(jkε) + kz·∇·A/(kε) − z·∇×F, and Hz = kρ²·Fz/(jkμ) + kz·∇·F/(kμ) + z·∇×A.
  private Strength strength(Component kind, Component current) {
    Complex material =
        (kind.isElectric() ? medium.epsilon() : medium.mu()).times(wave.wavenumber());
    Complex square = wave.transverse(medium).times(wave.transverse(medium));
    Complex root = material.times(Complex.J).negate().over(square).sqrt();
    boolean alike = kind.isElectric() == current.isElectric();
    if (current.isAxial()) {
      return new Strength(
          alike ? root.times(square).over(material.times(Complex.J)) : Complex.ZERO,
          Complex.ZERO,
          Complex.ZERO);
    }
    return alike
        ? new Strength(Complex.ZERO, root.times(wave.axial()).over(material), Complex.ZERO)
        : new Strength(Complex.ZERO, Complex.ZERO, root.times(kind.isElectric() ? -1 : 1));
  }

  /** Adds to a zeroed matrix the series of each kind in turn, in the columns of the unknowns. */
  void fill(RegionPatches.Part part, int[] unknowns, Harmonics table, ComplexMatrix into) {
    Disc leaf = part.leaf();
    for (Element element : part.elements()) {
      PanelSamples samples = patches.samples(part, element, wave.kernels().panelLoops());
      double[] y =
          Arrays.copyOfRange(
              samples.geometry, PanelSamples.Y * samples.size, (PanelSamples.Y + 1) * samples.size);
      table.place(
          leaf.series(),
          samples.geometry,
          y,
          0,
          samples.size,
          leaf.x() - element.panel().centerX(),
          leaf.y() - element.panel().centerY());
      for (PanelBasis basis : element.bases()) {
        if (basis.current.signIn(patches.region) != 0) {
          project(basis, samples, table);
          for (int kind = 0; kind < kinds.size(); kind++) {
            add(basis, kind, leaf.series(), unknowns, table, into);
          }
        }
      }
    }
  }

  /** An axial function takes one row, and a transverse one two: times dx/du and times dy/du. */
  private static void project(PanelBasis basis, PanelSamples samples, Harmonics table) {
    int size = samples.size;
    int each = basis.component().isAxial() ? 1 : 2;
    int count = each * basis.count + (each * basis.count) % 2;
    double[] rows = new double[count * size];
    for (int row = 0; row < each * basis.count; row++) {
      basis.sample(row / each, false, samples, rows, row * size);
      for (int i = 0; i < size && each == 2; i++) {
        rows[row * size + i] *= samples.get(PanelSamples.DX + row % 2, i);
      }
    }
    table.project(rows, count);
  }

  private void add(
      PanelBasis basis,
      int kind,
      Series series,
      int[] unknowns,
      Harmonics table,
      ComplexMatrix into) {
    Strength unit = strength(kinds.get(kind), basis.component());
    int sign = basis.current.signIn(patches.region);
    Complex along = unit.along.times(-sign);
    Complex across = unit.across.times(-sign);
    double[] harmonics = series.allocate();
    double[] imaginary = new double[series.terms()];
    for (int f = 0; f < basis.count; f++) {
      Arrays.fill(harmonics, 0);
      if (basis.component().isAxial()) {
        table.addSources(f, unit.line.times(sign), harmonics);
      } else {
        // Across t lies (dy/du, −dx/du).
        table.addDipoles(2 * f, along, across.negate(), harmonics);
        table.addDipoles(2 * f + 1, across, along, harmonics);
      }
      System.arraycopy(harmonics, series.stride(), imaginary, 0, series.terms());
      into.addToColumn(
          Arrays.binarySearch(unknowns, basis.unknown[f]),
          kind * series.terms(),
          harmonics,
          imaginary,
          series.terms());
    }
  }
}

package io.echowidth.classic.cell;

import io.echowidth.classic.cell.Spacing.Mark;
import io.echowidth.classic.segment.SegmentMesh;
import io.echowidth.formulation.Context;
import io.echowidth.geometry.Edge;
import io.echowidth.geometry.Layout;
import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.geometry.spatial.SpatialIndex;
import io.echowidth.problem.Complex;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.Point;
import io.echowidth.problem.Settings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Cuts slabs into cells and sheets into segments whose nodes are the cells' corners. Level m has m
 * elements for each of level 1, which is the user's mesh.
 */
final class CellMesher {
  /** A cell is by default no thicker than this many times its length: λ/15 at a length of λ/20. */
  private static final double ASPECT = 4.0 / 3;

  /**
   * Stacked cells of a resonant material may be at most this many times as long as thick. Longer
   * ones had false resonances in trials; LimitsTest guards against those.
   */
  static final double SAFE_ASPECT = 2;

  /** Cells are shortened to a safe aspect if that takes at most this many times as many. */
  private static final double MOST_SHORTENING = 3;

  /** A full ring has at least so many columns, and so many times the density. Empirical. */
  private static final double FEWEST_PER_TURN = 8;

  private static final double TURN_DENSITY = 1.5;

  /** Two layers that meet continue each other if the cosine of their angle is above this. */
  private static final double IN_LINE = 0.9;

  /** A sheet within this fraction of a layer's thickness is meshed like the layer. Empirical. */
  private static final double BESIDE = 0.1;

  private static final int MOST_NAMED = 3;

  private final Context context;
  private final Layout layout;

  private final double density;
  private final double wavelength;
  private final double tolerance;
  private final double misfit;
  private final List<Slab> slabs;
  private final SpatialIndex slabIndex;
  private final SpatialIndex edgeIndex;
  private final SpatialIndex vertexIndex;
  private final List<List<Contrast>> contrasts = new ArrayList<>();
  private final double[] lengths;
  private final double[] thicknesses;
  private final SingularPoints singularities;

  CellMesher(Context context) {
    this.context = context;
    layout = context.layout();
    Settings settings = context.problem().settings();
    density = settings.segmentsPerWavelength();
    wavelength = FreeSpace.SPEED / context.frequency();
    SlabFit fit = SlabFit.of(context.problem(), layout);
    tolerance = fit.tolerance();
    misfit = fit.misfit();
    slabs = fit.slabs();
    slabIndex = index(slabs, slab -> slab.bounds(2 * tolerance + BESIDE * slab.thickness()));
    edgeIndex = index(layout.edges(), edge -> edge.curve().bounds());
    vertexIndex = index(layout.vertices(), vertex -> Bounds.around(vertex.position(), 0));
    lengths = new double[slabs.size()];
    thicknesses = new double[slabs.size()];
    for (int i = 0; i < slabs.size(); i++) {
      contrasts.add(Contrast.along(slabs.get(i), context));
      size(i, settings.cellsAcross());
    }
    matchAdjoiningRows();
    for (int i = 0; i < slabs.size(); i++) {
      double safe = SAFE_ASPECT * slabs.get(i).thickness() / rows(i);
      if (mayResonate(i, rows(i)) && safe < lengths[i] && lengths[i] <= MOST_SHORTENING * safe) {
        lengths[i] = safe;
      }
    }
    singularities = new SingularPoints(layout);
  }

  private static <T> SpatialIndex index(List<T> items, Function<T, Bounds> box) {
    return new SpatialIndex(items.stream().map(box).toList());
  }

  /** The slabs that may hold a point or lie beside it, in ascending order. */
  List<Integer> slabsNear(Point point) {
    return slabIndex.meeting(Bounds.around(point, 0));
  }

  private List<Integer> neighbours(int slab) {
    return slabIndex.meeting(slabs.get(slab).bounds(tolerance));
  }

  Context context() {
    return context;
  }

  double tolerance() {
    return tolerance;
  }

  /** The fraction of a layer's thickness by which the cells may miss its outline. */
  double misfit() {
    return misfit;
  }

  /** The first few objects that have cells, for a warning. */
  String objects() {
    List<String> labels =
        slabs.stream().map(slab -> context.problem().label(slab.body())).distinct().toList();
    return (labels.size() == 1 ? "object " : "objects ")
        + String.join(", ", labels.subList(0, Math.min(labels.size(), MOST_NAMED)))
        + (labels.size() > MOST_NAMED ? " and others" : "");
  }

  private void size(int index, OptionalInt across) {
    Slab slab = slabs.get(index);
    double length =
        Math.min(wavelength / refractiveIndex(index), layout.bounds().diagonal()) / density;
    double thickness = ASPECT * length;
    if (across.isPresent()) {
      int rows = across.getAsInt();
      // A slab thicker than long, such as a side of a hollow rectangle, is thin along s.
      if (slab.thickness() > Spacing.ROUNDING * (slab.end() - slab.start())) {
        length = Math.min(length, (slab.end() - slab.start()) / rows);
        thickness = Math.min(thickness, slab.thickness() / rows);
      } else {
        thickness = slab.thickness() / rows;
      }
    }
    double curvature = Math.abs(slab.frame().curvature());
    if (curvature != 0) {
      length =
          Math.min(
              length, slab.frame().period() / Math.max(FEWEST_PER_TURN, TURN_DENSITY * density));
      if (hasSheetOutside(slab)) {
        // The sheet's chords run through the outer row, and must stay clear of its centres.
        length = Math.min(length, Math.sqrt(Math.min(thickness, slab.thickness()) / curvature));
      }
    }
    lengths[index] = length;
    thicknesses[index] = thickness;
  }

  private boolean hasSheetOutside(Slab slab) {
    double inner = slab.frame().curvature() > 0 ? slab.bottom() : slab.top();
    for (int near : edgeIndex.meeting(slab.bounds(tolerance))) {
      Edge edge = layout.edges().get(near);
      Point middle = edge.curve().point(0.5);
      if (edge.surface() != null
          && !edge.curve().isStraight()
          && slab.contains(middle, tolerance)
          && Math.abs(slab.frame().across(middle) - inner) > tolerance) {
        return true;
      }
    }
    return false;
  }

  /** Gives layers that meet end to end the same rows, so that no face ends on a matching point. */
  private void matchAdjoiningRows() {
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int i = 0; i < slabs.size(); i++) {
        for (int j : neighbours(i)) {
          if (thicknesses[i] != thicknesses[j] && adjoins(slabs.get(i), slabs.get(j))) {
            thicknesses[i] = Math.min(thicknesses[i], thicknesses[j]);
            thicknesses[j] = thicknesses[i];
            changed = true;
          }
        }
      }
    }
  }

  private boolean adjoins(Slab slab, Slab other) {
    for (LayerFrame end : List.of(slab.middleAt(slab.start()), slab.middleAt(slab.end()))) {
      if (other.contains(end.point(), tolerance)) {
        LayerFrame there = other.middleAt(other.along(end.point()));
        return Math.abs(there.tangentX() * end.tangentX() + there.tangentY() * end.tangentY())
            > IN_LINE;
      }
    }
    return false;
  }

  /** The greatest refractive index in a slab, and at least that of free space. */
  double refractiveIndex(int slab) {
    return contrasts.get(slab).stream().mapToDouble(Contrast::index).reduce(1, Math::max);
  }

  private boolean charged(int slab) {
    return contrasts.get(slab).stream().anyMatch(contrast -> !contrast.p().equals(Complex.ONE));
  }

  /** The most cells of level 1 through the thin direction of any slab. */
  int cellsAcross() {
    double most = 0;
    for (int i = 0; i < slabs.size(); i++) {
      double columns = Spacing.count(slabs.get(i).end() - slabs.get(i).start(), lengths[i]);
      most = Math.max(most, Math.min(rows(i), columns));
    }
    return (int) most;
  }

  private double rows(int slab) {
    return Spacing.count(slabs.get(slab).thickness(), thicknesses[slab]);
  }

  /** Whether long cells of a slab could resonate falsely, which takes two rows or more. */
  boolean mayResonate(int index, double rows) {
    Slab slab = slabs.get(index);
    return isResonant(index)
        && (rows > 1
            || neighbours(index).stream()
                .filter(other -> other != index && isResonant(other))
                .map(slabs::get)
                .anyMatch(
                    other -> slab.restsOn(other, tolerance) || other.restsOn(slab, tolerance)));
  }

  private boolean isResonant(int slab) {
    return contrasts.get(slab).stream().anyMatch(Contrast::isResonant);
  }

  /** About how many unknowns level 1 has, without meshing. */
  double roughUnknowns() {
    double unknowns = SegmentMesh.count(layout, wavelength, density);
    for (int i = 0; i < slabs.size(); i++) {
      Slab slab = slabs.get(i);
      double columns = Spacing.count(slab.end() - slab.start(), lengths[i]);
      unknowns += (charged(i) ? 2 : 1) * columns * rows(i);
    }
    return unknowns;
  }

  /** One grid for each slab, each numbered from zero. */
  List<CellGrid> grids(int level) {
    return IntStream.range(0, slabs.size()).mapToObj(i -> grid(i, level)).toList();
  }

  private CellGrid grid(int index, int level) {
    Slab slab = slabs.get(index);
    List<Mark> along = new ArrayList<>();
    List<Mark> across = new ArrayList<>();
    for (int i : vertexIndex.meeting(slab.bounds(tolerance))) {
      Point vertex = layout.vertices().get(i).position();
      if (slab.contains(vertex, tolerance)) {
        double exponent = singularities.exponent(i);
        along.add(new Mark(slab.along(vertex), exponent));
        // Where p = 1 no derivative of the singular field is taken, so the rows need no grading.
        across.add(
            new Mark(
                slab.frame().across(vertex),
                charged(index) ? Math.min(SingularPoints.MILD, exponent) : 1));
      }
    }
    List<Mark> cuts = bounded(along, slab.start(), slab.end());
    if (slab.end() - slab.start() > slab.frame().period() - 2 * tolerance) {
      double seam = Math.max(cuts.getFirst().exponent(), cuts.getLast().exponent());
      cuts.set(0, new Mark(slab.start(), seam));
      cuts.set(cuts.size() - 1, new Mark(slab.end(), seam));
    }
    List<Mark> faces = bounded(across, slab.bottom(), slab.top());
    Spacing columns = new Spacing(cuts, lengths[index], level);
    Spacing rows = new Spacing(faces, thicknesses[index], level);
    return new CellGrid(slab, columns.trimmed(), rows.trimmed(), charged(index), 0);
  }

  /** Sorts and merges marks, with the first and last exactly at the bounds. */
  private List<Mark> bounded(List<Mark> marks, double from, double to) {
    List<Mark> merged = new ArrayList<>(List.of(new Mark(from, 1)));
    marks.add(new Mark(to, 1));
    marks.sort(Comparator.comparingDouble(Mark::position));
    for (Mark mark : marks) {
      Mark last = merged.getLast();
      if (mark.position() - last.position() > 2 * tolerance) {
        merged.add(mark);
      } else if (mark.exponent() > last.exponent()) {
        merged.set(merged.size() - 1, new Mark(last.position(), mark.exponent()));
      }
    }
    merged.set(merged.size() - 1, new Mark(to, merged.getLast().exponent()));
    return merged;
  }

  /** The segments that go with a level's grids. */
  SegmentMesh segments(List<CellGrid> grids, int level) {
    return new SegmentMesh(
        layout,
        index -> {
          Edge edge = layout.edges().get(index);
          List<CellGrid> near =
              slabIndex.meeting(edge.curve().bounds()).stream().map(grids::get).toList();
          double[] aligned = AlignedCuts.of(edge, near, tolerance);
          return aligned.length > 0 ? aligned : freeCuts(edge, level);
        });
  }

  private double[] freeCuts(Edge edge, int level) {
    // A sheet that all but touches a layer carries that layer's shorter waves.
    double shortest = wavelength;
    Point middle = edge.curve().point(0.5);
    for (int i : slabsNear(middle)) {
      if (slabs.get(i).contains(middle, BESIDE * slabs.get(i).thickness())) {
        shortest = Math.min(shortest, lengths[i] * density);
      }
    }
    double[] even = SegmentMesh.cuts(edge, shortest, density);
    if (level == 1) {
      return even;
    }
    List<Mark> marks = new ArrayList<>();
    for (int i = 0; i < even.length; i++) {
      boolean inner = i > 0 && i < even.length - 1;
      marks.add(
          new Mark(
              even[i], inner ? 1 : singularities.exponent(i == 0 ? edge.start() : edge.end())));
    }
    return new Spacing(marks, 1, level).nodes();
  }
}

package io.echowidth.volume;

import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.geometry.spatial.SpatialIndex;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Point;
import io.echowidth.problem.UnsolvableException;
import io.echowidth.volume.mesh.Border;
import io.echowidth.volume.mesh.Focus;
import io.echowidth.volume.mesh.Triangle;
import io.echowidth.volume.mesh.TriangleMesher;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Which triangles are too large: for the waves, a singular point, an error estimate or a rough
 * medium.
 */
final class SizeRules implements TriangleMesher.Sizing {
  /** A triangle may be this many times larger than its distance from a singular point. */
  private static final double SPREAD = 12;

  /** The triangles that roughness and estimates may add, times the functions on each. */
  private static final int SPARE_FUNCTIONS = 250_000;

  /** Or else this many times those that the waves and the singular points take. */
  private static final int SPARE_SHARE = 4;

  /** Beyond this many functions no machine could hold the factors. */
  private static final double MOST_FUNCTIONS = 1e7;

  /** The share of the tolerance left to the Gauss rules. */
  private static final double ROUGH_SHARE = 0.05;

  final Roughness roughness;

  private final AxialEquations equations;
  private final Resolution resolution;
  private final SpatialIndex foci;
  private final SpatialIndex demands;
  private final List<Border> borders;
  private final SpatialIndex walls;
  private int most = -1;
  private boolean exhausted;

  SizeRules(AxialEquations equations, Resolution resolution, List<Border> borders) {
    this.equations = equations;
    this.resolution = resolution;
    this.borders = borders;
    roughness = new Roughness(equations, resolution.degree());
    foci =
        new SpatialIndex(
            resolution.foci().stream().map(focus -> Bounds.around(focus.point(), 0)).toList());
    demands =
        new SpatialIndex(
            resolution.demands().stream().map(demand -> demand.place().bounds()).toList());
    walls = new SpatialIndex(borders.stream().map(border -> border.panel().bounds()).toList());
  }

  /** Whether it has stopped asking for triangles that it wanted. */
  boolean isExhausted() {
    return exhausted;
  }

  @Override
  public List<Triangle> tooLarge(List<Triangle> triangles) {
    int functions = TriangleBasis.size(resolution.degree());
    if (most < 0) {
      requireFew(triangles.stream().mapToDouble(this::partsForWaves).sum() * functions);
      List<Triangle> large =
          where(triangles, triangle -> excess(triangle) > 1 || crowdsFocus(triangle));
      if (!large.isEmpty()) {
        return large;
      }
      most = (1 + SPARE_SHARE) * triangles.size() + SPARE_FUNCTIONS / functions;
    }
    double area = triangles.stream().mapToDouble(Triangle::area).sum();
    // A rough line crosses about the root of area/triangle.area triangles, whose errors add up.
    List<Triangle> large =
        where(
            triangles,
            triangle ->
                isDemanded(triangle)
                    || roughness.of(triangle) * Math.sqrt(triangle.area() / area)
                        > ROUGH_SHARE * resolution.tolerance());
    exhausted |= !large.isEmpty() && triangles.size() > most;
    return exhausted ? List.of() : large;
  }

  private static List<Triangle> where(List<Triangle> triangles, Predicate<Triangle> test) {
    return triangles.stream().filter(test).toList();
  }

  private void requireFew(double functions) {
    if (functions > MOST_FUNCTIONS) {
      throw new UnsolvableException(
          String.format(
              Locale.ROOT,
              "object %s is graded and too many wavelengths across: its volume would take about %.0e unknowns. Make"
                  + " its thick or dense parts uniform objects, or loosen the tolerance",
              equations.medium().label(),
              functions));
    }
  }

  /** About how many it will become. Where waves fade that cannot be told yet. */
  private double partsForWaves(Triangle triangle) {
    Complex wavenumber = wavenumber(triangle.centre());
    double size = wavenumber.abs() / resolution.phase();
    return -wavenumber.im() * triangle.diameter() > resolution.nepers()
        ? 1
        : Math.max(1, 2 * triangle.area() * size * size);
  }

  private Complex wavenumber(Point point) {
    return equations.wave().transverse(equations.medium().at(point));
  }

  /** Its diameter over that which the waves allow, at the median of three places. */
  private double excess(Triangle triangle) {
    List<Complex> wavenumbers =
        Stream.of(
                triangle.at(1.0 / 6, 1.0 / 6),
                triangle.at(2.0 / 3, 1.0 / 6),
                triangle.at(1.0 / 6, 2.0 / 3))
            .map(place -> wavenumber(place.point()))
            .sorted(Comparator.comparingDouble(Complex::absSquared))
            .toList();
    double decay = wavenumbers.stream().mapToDouble(each -> -each.im()).min().orElseThrow();
    double excess =
        Math.max(wavenumbers.get(1).abs(), equations.wave().transverse())
            * triangle.diameter()
            / resolution.phase();
    return excess > 1
            && decay * triangle.diameter() > 1
            && isDark(triangle, resolution.nepers() / decay)
        ? 0
        : excess;
  }

  /** Whether no border and no source lies within a distance. */
  private boolean isDark(Triangle triangle, double depth) {
    double reach =
        depth
            + triangle.corners().stream()
                .mapToDouble(triangle.centre()::distanceTo)
                .max()
                .orElseThrow();
    Bounds round = Bounds.around(triangle.centre(), reach);
    return !foci.anyMeeting(round, _ -> true)
        && !walls.anyMeeting(
            round, i -> borders.get(i).panel().distanceTo(triangle.centre()) < reach);
  }

  private boolean crowdsFocus(Triangle triangle) {
    double diameter = triangle.diameter();
    return foci.anyMeeting(
        triangle.bounds().grown(diameter / SPREAD),
        i -> {
          Focus focus = resolution.foci().get(i);
          return diameter > 3 * focus.radius()
              && diameter > SPREAD * triangle.distanceTo(focus.point());
        });
  }

  private boolean isDemanded(Triangle triangle) {
    return demands.anyMeeting(
        triangle.bounds(),
        i -> {
          Resolution.Demand demand = resolution.demands().get(i);
          return triangle.diameter() > demand.diameter()
              && (demand.place().distanceTo(triangle.centre()) == 0
                  || triangle.distanceTo(demand.place().centre()) == 0);
        });
  }
}

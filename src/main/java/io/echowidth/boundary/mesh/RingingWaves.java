package io.echowidth.boundary.mesh;

import io.echowidth.boundary.topology.EdgeCondition;
import io.echowidth.boundary.topology.MediumRegions;
import io.echowidth.formulation.Fields;
import io.echowidth.geometry.curve.Curve;
import io.echowidth.geometry.panel.Curvature;
import io.echowidth.geometry.spatial.Affine;
import io.echowidth.material.Medium;
import io.echowidth.problem.Body;
import io.echowidth.problem.Point;
import io.echowidth.problem.Shape;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * The slow waves that can resonate round smooth walls, where no corner launches them. A mesh that
 * cannot carry such a wave shows no sign of it, so the first mesh must.
 *
 * <p>A mode that couples to radiation by exp(−c) and has a material Q changes the far field by up
 * to Q·exp(−c). So it matters while c is under ln(Q/tolerance), and the Q that can be hit is
 * limited by the digits of the input. On a circle of radius a, exp(−c) is about Jm(ka)², with m the
 * radians of the wave in a turn. Whatever changes along the wall within a distance d couples by
 * exp(−2·(β − k)·d) too.
 */
final class RingingWaves {
  private static final int SAMPLES = 16;

  /** No mode rings that the tolerance would not make the mesh carry anyway. */
  private static final double LEAST_QUALITY = 5;

  /** A double cannot be tuned to a sharper line. */
  private static final double MOST_QUALITY = 1e16;

  /** The share of the tolerance that a mode left out may reach, unseen by the estimate. */
  private static final double NEGLIGIBLE = 1e-3;

  /** Orders beyond those of a circle that are carried for the modes of an uneven film or gap. */
  private static final double FILM_ORDERS = 40;

  private final MediumRegions regions;
  private final double tolerance;
  private final IntToDoubleFunction fastest;

  /** A wave to resolve all along a guiding wall, and along the walls that its field reaches. */
  record Ringing(double wavenumber, List<Integer> edges) {}

  /**
   * A wall's neighbours, and the distance over which it or they change.
   *
   * @param enclosed whether it forms a film or a gap with another wall or the ground
   */
  private record Setting(List<Integer> edges, double radius, double change, boolean enclosed) {}

  /** The function gives the largest wavenumber of the media beside an edge. */
  RingingWaves(MediumRegions regions, double tolerance, IntToDoubleFunction fastest) {
    this.regions = regions;
    this.tolerance = tolerance;
    this.fastest = fastest;
  }

  /**
   * Those of one edge, given the waves that it would guide if flat and alone, and whether both its
   * ends are smooth.
   */
  List<Ringing> on(int edge, List<SlowWave> guided, boolean smooth) {
    EdgeCondition wall = regions.walls().get(edge);
    double negative = negativeQuality(wall);
    double k = fastest.applyAsDouble(edge);
    // The Q of the material itself, which a wave close to the light line exceeds.
    double best = negative;
    for (SlowWave wave : guided) {
      best = Math.max(best, wave.quality() * (1 - Math.pow(k / wave.wavenumber(), 2)));
    }
    if (negative < LEAST_QUALITY
        && guided.stream().allMatch(wave -> wave.quality() < LEAST_QUALITY)) {
      return List.of();
    }
    Setting setting = setting(edge, 3 / k);
    List<Ringing> waves = new ArrayList<>();
    for (SlowWave wave : guided) {
      double coupling =
          Math.min(
              radiation(wave.wavenumber(), k, setting.radius()),
              2 * (wave.wavenumber() - k) * setting.change());
      double roundTrip = wave.decay() * wall.edge().outlineLength();
      if (coupling < nepers(wave.quality()) && roundTrip < -Math.log(tolerance)) {
        waves.add(new Ringing(wave.wavenumber(), setting.edges()));
      }
    }
    // A film, a gap or a small body of negative ε has slower modes than a flat wall, of any order.
    // With a corner on it they are launched strongly enough for the estimate to see them.
    if (best >= LEAST_QUALITY && (negative >= LEAST_QUALITY || setting.enclosed()) && smooth) {
      double radius = wall.edge().outlineLength() / (2 * Math.PI);
      double slowest = k;
      while (radiation(slowest, k, radius) < nepers(best)) {
        slowest *= 1.02;
      }
      double uneven =
          Math.min(k + nepers(best) / (2 * setting.change()), slowest + FILM_ORDERS / radius);
      waves.add(new Ringing(Math.max(slowest, uneven), setting.edges()));
    }
    return waves;
  }

  private double nepers(double quality) {
    return Math.log(Math.min(MOST_QUALITY, quality) / (NEGLIGIBLE * tolerance));
  }

  /** Debye's form of −ln Jm(ka)², for m = β·a. */
  private static double radiation(double wavenumber, double k, double radius) {
    double index = wavenumber / k;
    double root = Math.sqrt(index * index - 1);
    return index <= 1 ? 0 : 2 * wavenumber * radius * (Math.log(index + root) - root / index);
  }

  /** The material Q of a negative ε or μ beside a wall; zero if there is none. */
  private double negativeQuality(EdgeCondition wall) {
    Fields fields = regions.context().fields();
    double quality = 0;
    for (int region : wall.regions()) {
      Medium medium = regions.mediumBeside(region, wall);
      if (fields.hasTe() && medium.epsilon().re() < 0) {
        quality = Math.max(quality, -medium.epsilon().re() / Math.abs(medium.epsilon().im()));
      }
      if (fields.hasTm() && medium.mu().re() < 0) {
        quality = Math.max(quality, -medium.mu().re() / Math.abs(medium.mu().im()));
      }
    }
    return quality;
  }

  private Setting setting(int edge, double reach) {
    EdgeCondition wall = regions.walls().get(edge);
    Curve curve = wall.edge().curve();
    List<Point> samples = new ArrayList<>();
    DoubleSummaryStatistics radii = new DoubleSummaryStatistics();
    for (int i = 0; i <= SAMPLES; i++) {
      samples.add(curve.point((double) i / SAMPLES));
      radii.accept(1 / Curvature.of(curve, (double) i / SAMPLES).distanceTo(Point.ORIGIN));
    }
    Shape shape = regions.context().problem().bodies().get(wall.edge().body()).shape();
    boolean circle = shape instanceof Shape.Circle;
    // Splines and chains of arcs are smooth to a finite order only, so their joints launch waves.
    boolean analytic = shape instanceof Shape.Ellipse || shape instanceof Shape.Formula;
    double change = circle ? Double.POSITIVE_INFINITY : analytic ? radii.getMin() / 2 : 0;
    double height =
        samples.stream().mapToDouble(regions.wave().background()::clearance).min().orElseThrow();
    change = Math.min(change, height);
    boolean enclosed = height < reach;
    List<Integer> edges = new ArrayList<>(List.of(edge));

    for (int other : regions.wallIndex().meeting(curve.bounds().grown(reach))) {
      EdgeCondition facing = regions.walls().get(other);
      if (facing.edge().body() != wall.edge().body() && facing.sharesRegion(wall)) {
        DoubleSummaryStatistics gaps = gaps(samples, other);
        enclosed |= gaps.getMin() < reach;
        if (gaps.getMin() < Math.min(reach, radii.getMin())) {
          edges.add(other);
        }
        if (!isConcentric(wall, facing)) {
          change = Math.min(change, gaps.getMin());
        }
      }
    }
    return new Setting(edges, radii.getMin(), change, enclosed);
  }

  private DoubleSummaryStatistics gaps(List<Point> samples, int edge) {
    Curve curve = regions.walls().get(edge).edge().curve();
    return samples.stream()
        .mapToDouble(at -> at.distanceTo(curve.point(curve.nearest(at.x(), at.y()))))
        .summaryStatistics();
  }

  private boolean isConcentric(EdgeCondition one, EdgeCondition other) {
    Optional<Point> first = center(one);
    Optional<Point> second = center(other);
    return first.isPresent()
        && second.isPresent()
        && first.get().distanceTo(second.get()) < 1e-12 * one.edge().outlineLength();
  }

  private Optional<Point> center(EdgeCondition wall) {
    Body body = regions.context().problem().bodies().get(wall.edge().body());
    return body.shape() instanceof Shape.Circle circle
        ? Optional.of(Affine.of(body.placement()).apply(circle.center()))
        : Optional.empty();
  }
}

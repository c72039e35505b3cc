package io.echowidth.volume;

import io.echowidth.problem.Point;
import io.echowidth.volume.mesh.Focus;
import io.echowidth.volume.mesh.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Improves a region's mesh where the error lies: a higher degree if that is most places, more
 * layers at a singular point, and smaller triangles elsewhere.
 */
public final class VolumeRefinement {
  /** A pass aims this far under its target, so that one more is seldom needed; by trial. */
  private static final double MARGIN = 2.5;

  /** Terms that fall by this factor every two degrees are best met by a higher degree. */
  private static final double FAST = 0.3;

  /** The share of the triangles from which all get a higher degree. */
  private static final double MANY = 0.3;

  /** The most and the least by which a triangle shrinks in one pass. */
  private static final double SMALLEST = 0.25;

  private static final double LARGEST = 0.8;
  private static final int MOST_LAYERS = 4;

  private final GradedRegion region;

  /** By triangle, the factor by which its error should fall, and the decay of its terms. */
  private final double[] gains;

  private final double[] decays;

  public VolumeRefinement(GradedRegion region) {
    this.region = region;
    gains = new double[region.triangles().size()];
    decays = new double[gains.length];
  }

  /** Aims to bring an error under a target. */
  public void reduce(VolumeError error, double target) {
    if (error.total() <= target) {
      return;
    }
    double[] shares = IntStream.range(0, gains.length).mapToDouble(error::share).sorted().toArray();
    double left = target / MARGIN / error.total() * Arrays.stream(shares).sum();
    int kept = 0;
    for (; kept < shares.length - 1 && shares[kept] * (shares.length - kept) < left; kept++) {
      left -= shares[kept];
    }
    for (int t = 0; t < gains.length; t++) {
      ask(
          t,
          error.share(t) * (shares.length - kept) / left,
          error.quadrature[t] > error.truncation[t] ? 1 : error.decays[t]);
    }
  }

  /** Aims at an error of a solution's field at some points, relative to its typical size. */
  public void resolve(VolumeTails tails, List<Point> points, double tolerance) {
    double allowed = tolerance * tails.typical();
    points.stream()
        .flatMap(point -> region.space.locate(point).stream())
        .mapToInt(VolumeSpace.Location::triangle)
        .distinct()
        .filter(t -> focusOf(region.triangles().get(t)).isEmpty() && tails.level(t) > allowed)
        .forEach(
            t ->
                ask(
                    t,
                    Math.pow(MARGIN * tails.level(t) / allowed, 2),
                    Math.pow(tails.decay(t), 2)));
  }

  private void ask(int triangle, double gain, double decay) {
    if (gain > Math.max(1, gains[triangle])) {
      gains[triangle] = gain;
      decays[triangle] = decay;
    }
  }

  private Optional<Focus> focusOf(Triangle triangle) {
    return region.resolution.foci().stream()
        .filter(focus -> triangle.corners().contains(focus.point()))
        .findFirst();
  }

  /** The present one if nothing is asked, or no more can be afforded. */
  public Resolution finer() {
    Resolution present = region.resolution;
    if (region.rules.isExhausted()) {
      return present;
    }
    long smooth =
        IntStream.range(0, gains.length).filter(t -> gains[t] > 1 && decays[t] < FAST).count();
    boolean raised = smooth > MANY * gains.length && present.degree() < Resolution.MOST_DEGREE;
    List<Focus> foci = new ArrayList<>(present.foci());
    List<Resolution.Demand> demands = new ArrayList<>(present.demands());
    for (int t = 0; t < gains.length; t++) {
      double gain = raised ? gains[t] * decays[t] : gains[t];
      Triangle triangle = region.triangles().get(t);
      if (gain > 1) {
        Optional<Focus> focus = decays[t] < FAST / 3 ? Optional.empty() : focusOf(triangle);
        if (focus.isPresent()) {
          double layers = Math.min(MOST_LAYERS, Math.ceil(Math.log(gain) / 2));
          foci.add(
              new Focus(
                  focus.get().point(),
                  triangle.diameter() * Math.pow(Focus.GRADING, layers),
                  focus.get().reach()));
        } else {
          // A smooth field's error goes as the size to twice the degree, and a rough one's about as
          // its square.
          double order = decays[t] < FAST ? present.degree() : 2;
          demands.add(
              new Resolution.Demand(
                  triangle,
                  triangle.diameter() * Math.clamp(Math.pow(gain, -1 / order), SMALLEST, LARGEST)));
        }
      }
    }
    return raised
        ? new Resolution(
            Math.min(Resolution.MOST_DEGREE, present.degree() + 2),
            present.tolerance(),
            present.phase(),
            foci,
            demands)
        : new Resolution(present.degree(), present.tolerance(), present.phase(), foci, demands);
  }
}

package io.echowidth.volume;

import io.echowidth.problem.Point;
import io.echowidth.volume.grading.GradedMedium;
import io.echowidth.volume.mesh.Focus;
import io.echowidth.volume.mesh.Triangle;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What a region's triangles add to the error of some results. The error of yᵀ·b is the form's value
 * on the errors of the solution and of its adjoint, so at most the product of their energy norms.
 * The last terms on each triangle, and their decay, give those norms.
 */
public final class VolumeError {
  /**
   * The factor on the extrapolated terms; by trial, and GradedHonestyTest holds the error under it.
   */
  private static final double SAFETY = 2;

  private static final double SLOWEST = 0.85;
  private static final double FASTEST = 0.01;

  /**
   * At a singular point the terms fall algebraically: they add up to the degree over this, times
   * the last.
   */
  private static final double ALGEBRAIC = 8;

  /** The relative error that rounding leaves in a triangle's entries; by trial. */
  private static final double ROUNDING = 4e-16;

  /** A growth of the entries up to this is in that constant. */
  private static final double ORDINARY_GROWTH = 30;

  /** A medium that the Gauss rule misses by this much is to blame for what happens in it. */
  private static final double ROUGH = 1e-4;

  final GradedRegion region;

  /** By triangle, from the terms left out, and from the Gauss rule. */
  final double[] truncation;

  final double[] quadrature;
  final double[] decays;
  private double total;
  private double rounding;

  /** A solution and the adjoint solution for one value. */
  public record Pair(VolumeTails direct, VolumeTails adjoint) {}

  /** None so far. */
  public VolumeError(GradedRegion region) {
    this.region = region;
    int count = region.triangles().size();
    truncation = new double[count];
    quadrature = new double[count];
    decays = new double[count];
  }

  /** Takes in the L2 error of some values over their size, keeping the worst of each part. */
  public void include(List<Pair> pairs, double size) {
    Set<Point> singular =
        region.resolution.foci().stream().map(Focus::point).collect(Collectors.toSet());
    double sum = 0;
    double squares = 0;
    for (int t = 0; t < decays.length; t++) {
      Triangle triangle = region.triangles().get(t);
      double last = product(pairs, t, tails -> tails.last);
      double before = product(pairs, t, tails -> tails.before);
      double decay = before > 0 ? Math.clamp(last / before, FASTEST, SLOWEST) : FASTEST;
      double rest = decay / (1 - decay);
      if (triangle.corners().stream().anyMatch(singular::contains)) {
        rest = Math.max(rest, Math.min(4 * decay, 1) * region.space.degree / ALGEBRAIC);
      }
      double missing = SAFETY * rest * last / size;
      double rough =
          SAFETY
              * region.rules.roughness.of(triangle)
              * product(pairs, t, tails -> tails.whole)
              / size;
      decays[t] = missing > truncation[t] ? decay : decays[t];
      truncation[t] = Math.max(truncation[t], missing);
      quadrature[t] = Math.max(quadrature[t], rough);
      sum += missing + rough;
      squares += Math.pow(product(pairs, t, tails -> tails.stiff) / size, 2);
    }
    total = Math.max(total, sum);
    rounding =
        Math.max(
            rounding,
            ROUNDING
                * Math.max(1, region.factors().growth() / ORDINARY_GROWTH)
                * Math.sqrt(squares));
  }

  private static double product(
      List<Pair> pairs, int triangle, Function<VolumeTails, double[]> size) {
    double squares = 0;
    for (Pair pair : pairs) {
      double product = size.apply(pair.direct)[triangle] * size.apply(pair.adjoint)[triangle];
      squares += product * product;
    }
    return Math.sqrt(squares);
  }

  /** The part that a finer mesh reduces. */
  public double total() {
    return total;
  }

  public double rounding() {
    return rounding;
  }

  double share(int triangle) {
    return truncation[triangle] + quadrature[triangle];
  }

  private int worst() {
    return IntStream.range(0, decays.length)
        .boxed()
        .max(Comparator.comparingDouble(this::share))
        .orElseThrow();
  }

  /** Whether it is largest where the medium is rough. */
  public boolean isRough() {
    return total > rounding
        && (quadrature[worst()] > truncation[worst()] / 100
            || region.rules.roughness.of(region.triangles().get(worst())) > ROUGH);
  }

  /** What results call its body. */
  public String label() {
    return region.equations.medium().label();
  }

  /** Its cause, its place and the remedy, as a clause. */
  public String obstacle() {
    GradedMedium medium = region.equations.medium();
    String body = "object " + medium.label();
    if (rounding > total) {
      return body
          + " is graded, and so small beside the wavelength, so faint or so resonant that it magnifies"
          + " rounding; ask for less accuracy";
    }
    String place = medium.place(region.triangles().get(worst()).centre());
    return isRough()
        ? "the epsilon or mu of "
            + body
            + " is too rough to resolve near "
            + place
            + "; let two objects meet along a jump or a kink, add loss where it passes through zero, or ask for less accuracy"
        : "the field in "
            + body
            + " varies too fast to resolve near "
            + place
            + "; look there for a corner, a resonance or a negative epsilon or mu, and round it, add loss or ask for less accuracy";
  }
}

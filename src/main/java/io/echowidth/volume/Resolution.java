package io.echowidth.volume;

import io.echowidth.volume.mesh.Focus;
import io.echowidth.volume.mesh.Triangle;
import java.util.List;
import java.util.stream.Stream;

/**
 * What is asked of a region's mesh, whatever its borders.
 *
 * @param tolerance the far-field error that a first mesh aims at
 * @param phase the most radians of a wave across a triangle
 * @param demands what error estimates have added
 */
public record Resolution(
    int degree, double tolerance, double phase, List<Focus> foci, List<Demand> demands) {
  static final int MOST_DEGREE = 18;

  private static final int LEAST_DEGREE = 6;

  /** The degree is this plus a share of the nepers; by trial. */
  private static final double BASE_DEGREE = 3;

  private static final double DEGREES_PER_NEPER = 0.9;

  /** No triangle where one of an earlier mesh lay may be larger than this. */
  public record Demand(Triangle place, double diameter) {}

  /**
   * From a model of the error, which is the square of the field's and grows with the path.
   *
   * @param fieldTolerance the relative error wanted of fields inside, or 1
   * @param path about the radians across the region
   */
  public static Resolution first(
      double tolerance, double fieldTolerance, double path, List<Focus> foci) {
    double nepers = Math.max(-Math.log(tolerance / (1 + path)) / 2, -Math.log(fieldTolerance));
    int degree =
        Math.clamp(
            (int) Math.ceil(BASE_DEGREE + DEGREES_PER_NEPER * nepers),
            LEAST_DEGREE,
            MOST_DEGREE - 2);
    // The terms left out are about (e·phase/4p)^p.
    return new Resolution(
        degree, tolerance, 4 * degree / Math.E * Math.exp(-nepers / degree), foci, List.of());
  }

  /** With some more singular points. */
  public Resolution with(List<Focus> more) {
    return new Resolution(
        degree,
        tolerance,
        phase,
        Stream.concat(foci.stream(), more.stream()).distinct().toList(),
        demands);
  }

  /** A wave that has lost this many no longer matters. */
  double nepers() {
    return -Math.log(tolerance) / 2;
  }
}

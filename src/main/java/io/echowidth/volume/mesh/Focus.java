package io.echowidth.volume.mesh;

import io.echowidth.problem.Point;

/**
 * A point at which the field is singular, and round which the triangles shrink geometrically.
 *
 * @param radius of the innermost ones; at a vertex its borders may make that less
 * @param reach beyond which the singularity asks for nothing
 */
public record Focus(Point point, double radius, double reach) {
  /** The ratio of successive layers at a vertex, which is that of its panels. */
  public static final double GRADING = 0.15;
}

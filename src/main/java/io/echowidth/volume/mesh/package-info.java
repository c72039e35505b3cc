/**
 * Curved triangles that fill a graded region. JTS gives the Delaunay triangulation of the points so
 * far; the borders are forced into it by flips (Sloan, 1993), and points are added by longest-edge
 * propagation (Rivara, 1997) until every triangle is small enough. Only large angles are avoided,
 * so a thin layer keeps long triangles. A side on a border follows its panel exactly, by the
 * blending of Szabó and Babuška.
 */
@NullMarked
package io.echowidth.volume.mesh;

import org.jspecify.annotations.NullMarked;

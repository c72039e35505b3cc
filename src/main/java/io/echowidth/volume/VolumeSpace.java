package io.echowidth.volume;

import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.geometry.spatial.SpatialIndex;
import io.echowidth.problem.Point;
import io.echowidth.volume.mesh.BorderArc;
import io.echowidth.volume.mesh.Triangle;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Numbers the continuous functions on a region's triangles. The two sides of a slit have their own,
 * and Ez has none on the ground.
 */
final class VolumeSpace {
  /** Stands for a function that is left out. */
  static final int NONE = -1;

  final List<Triangle> triangles;
  final int degree;
  final int size;

  /** The diagonal of the region. */
  final double extent;

  /** For each triangle, the unknowns of all the functions of each field in turn. */
  private final int[][] unknowns;

  private final IdentityHashMap<Triangle, Integer> numbers = new IdentityHashMap<>();
  private final SpatialIndex index;
  private int count;

  VolumeSpace(List<Triangle> triangles, int degree, AxialEquations equations) {
    this.triangles = triangles;
    this.degree = degree;
    size = TriangleBasis.size(degree);
    triangles.forEach(triangle -> numbers.put(triangle, numbers.size()));
    index = new SpatialIndex(triangles.stream().map(Triangle::bounds).toList());
    extent =
        triangles.stream().map(Triangle::bounds).reduce(Bounds::union).orElseThrow().diagonal();
    unknowns = new int[triangles.size()][size * equations.count()];
    int[] wedges = wedges();
    for (int field = 0; field < equations.count(); field++) {
      number(field * size, wedges, equations.isElectric(field));
    }
  }

  /**
   * For each corner of each triangle, one that stands for all that reach it without crossing a
   * border.
   */
  private int[] wedges() {
    int[] leader = IntStream.range(0, 3 * triangles.size()).toArray();
    for (int t = 0; t < triangles.size(); t++) {
      Triangle triangle = triangles.get(t);
      for (int side = 0; side < 3; side++) {
        if (triangle.segment(side).isEmpty()) {
          int other =
              3 * numberOf(triangle.neighbour(side).orElseThrow())
                  + (triangle.sideInNeighbour(side) + 1) % 3;
          leader[root(leader, 3 * t + side)] = root(leader, other);
        }
      }
    }
    return IntStream.range(0, leader.length).map(corner -> root(leader, corner)).toArray();
  }

  private static int root(int[] leader, int member) {
    int root = member;
    while (leader[root] != root) {
      root = leader[root];
    }
    return root;
  }

  private void number(int first, int[] wedges, boolean vanishesOnGround) {
    Map<Integer, Integer> ofWedge = new HashMap<>();
    for (int corner = 0; corner < wedges.length && vanishesOnGround; corner++) {
      if (isGround(triangles.get(corner / 3), corner % 3)) {
        ofWedge.put(wedges[corner], NONE);
        ofWedge.put(wedges[corner - corner % 3 + (corner + 1) % 3], NONE);
      }
    }
    for (int t = 0; t < triangles.size(); t++) {
      Triangle triangle = triangles.get(t);
      for (int side = 0; side < 3; side++) {
        unknowns[t][first + side] = ofWedge.computeIfAbsent(wedges[3 * t + side], _ -> count++);
        for (int n = 0; n < degree - 1; n++) {
          unknowns[t][first + TriangleBasis.ofSide(degree, side, n)] =
              isBorrowed(t, side)
                  ? unknowns[numberOf(triangle.neighbour(side).orElseThrow())][
                      first + TriangleBasis.ofSide(degree, triangle.sideInNeighbour(side), n)]
                  : vanishesOnGround && isGround(triangle, side) ? NONE : count++;
        }
      }
      for (int f = 3 * degree; f < size; f++) {
        unknowns[t][first + f] = count++;
      }
    }
  }

  private static boolean isGround(Triangle triangle, int side) {
    return triangle
        .segment(side)
        .filter(segment -> segment.border() == BorderArc.GROUND)
        .isPresent();
  }

  /** Whether an earlier neighbour has numbered a side, in its own direction. */
  private boolean isBorrowed(int t, int side) {
    Triangle triangle = triangles.get(t);
    return triangle.segment(side).isEmpty() && numberOf(triangle.neighbour(side).orElseThrow()) < t;
  }

  int count() {
    return count;
  }

  int numberOf(Triangle triangle) {
    return Objects.requireNonNull(numbers.get(triangle));
  }

  /** Some may be {@link #NONE}. */
  int[] unknowns(int triangle) {
    return unknowns[triangle];
  }

  /**
   * The factor that turns each of those unknowns into the coefficient of the triangle's own
   * function.
   */
  double[] signs(int triangle) {
    double[] signs = new double[unknowns[triangle].length];
    Arrays.setAll(signs, f -> unknowns[triangle][f] == NONE ? 0 : 1);
    for (int side = 0; side < 3; side++) {
      for (int first = isBorrowed(triangle, side) ? 0 : signs.length;
          first < signs.length;
          first += size) {
        for (int n = 1; n < degree - 1; n += 2) {
          signs[first + TriangleBasis.ofSide(degree, side, n)] = -1;
        }
      }
    }
    return signs;
  }

  /** A point as one triangle sees it. */
  record Location(int triangle, Triangle.Reference reference) {}

  /** In the triangle that holds a point, or most nearly does; empty if none is near. */
  Optional<Location> locate(Point point) {
    return index.meeting(Bounds.around(point, 0)).stream()
        .sorted()
        .map(t -> new Location(t, triangles.get(t).locate(point)))
        .max(Comparator.comparingDouble(location -> location.reference.depth()))
        .filter(location -> location.reference.depth() > -1);
  }
}

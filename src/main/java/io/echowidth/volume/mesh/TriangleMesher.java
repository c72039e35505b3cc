package io.echowidth.volume.mesh;

import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.geometry.spatial.SpatialIndex;
import io.echowidth.problem.Point;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Adds points to a region until its triangles are well shaped and small enough. */
public final class TriangleMesher {
  /** Polynomials approximate badly on a triangle with a larger angle. */
  private static final double WIDEST_ANGLE = Math.toRadians(150);

  /** A point that would see a segment under a larger angle cuts it instead. */
  private static final double ENCROACHING = Math.toRadians(110);

  /** The points of one round keep this share of their sides' lengths apart. */
  private static final double APART = 0.3;

  private static final int MOST_ROUNDS = 300;

  /** The shortest side that is halved, over its coordinates. */
  private static final double SHORTEST = 2e-11;

  /** Picks the triangles of a mesh that are too large. */
  public interface Sizing {
    List<Triangle> tooLarge(List<Triangle> triangles);
  }

  private record Candidate(Point point, double room) {}

  private final Perimeter perimeter;
  private final List<Point> inner;

  private TriangleMesher(List<Border> borders, int degree, List<Focus> foci) {
    perimeter = new Perimeter(borders, degree);
    perimeter.straighten(List.of());
    inner = FocusRings.place(perimeter, foci);
  }

  /** Empty if the borders lie too close together for their digits. */
  public static Optional<List<Triangle>> mesh(
      List<Border> borders, int degree, List<Focus> foci, Sizing sizing) {
    return new TriangleMesher(borders, degree, foci).refine(sizing);
  }

  private Optional<List<Triangle>> refine(Sizing sizing) {
    for (int round = 0; ; round++) {
      perimeter.straighten(inner);
      Optional<List<Triangle>> mesh = Triangulation.of(perimeter.segments(), inner);
      if (mesh.isEmpty()) {
        return mesh;
      }
      List<Triangle> triangles = mesh.get();
      dropOutside(triangles);
      if (round == MOST_ROUNDS || !(cutBorders(triangles) || bisect(faulty(triangles, sizing)))) {
        return mesh.filter(all -> all.stream().allMatch(Triangle::isRegular));
      }
    }
  }

  private void dropOutside(List<Triangle> triangles) {
    Set<Point> used = new HashSet<>();
    triangles.forEach(triangle -> used.addAll(triangle.corners()));
    inner.retainAll(used);
  }

  private static boolean isObtuse(Triangle triangle) {
    int side = triangle.longestSide();
    return Chords.subtended(
            triangle.corner(side), triangle.corner(side + 1), triangle.corner(side + 2))
        > WIDEST_ANGLE;
  }

  /**
   * Mends what a cut of a border can. Cuts opposite vertices keep a thin layer's triangles long.
   */
  private boolean cutBorders(List<Triangle> triangles) {
    for (Triangle triangle : triangles) {
      int side = triangle.longestSide();
      if (isObtuse(triangle)) {
        triangle
            .segment(side)
            .ifPresent(segment -> perimeter.markFacing(segment, triangle.corner(side + 2)));
      }
    }
    if (perimeter.cut()) {
      return true;
    }
    for (Triangle triangle : triangles) {
      if (!triangle.isRegular()) {
        IntStream.range(0, 3)
            .mapToObj(triangle::segment)
            .flatMap(Optional::stream)
            .max(Comparator.comparingDouble(BorderArc::sagitta))
            .ifPresent(segment -> perimeter.mark(segment, 0));
      }
    }
    return perimeter.cut();
  }

  private static List<Triangle> faulty(List<Triangle> triangles, Sizing sizing) {
    List<Triangle> faulty = new ArrayList<>(sizing.tooLarge(triangles));
    triangles.stream().filter(TriangleMesher::isObtuse).forEach(faulty::add);
    return faulty;
  }

  private boolean bisect(List<Triangle> faulty) {
    List<Candidate> candidates = new ArrayList<>();
    faulty.forEach(triangle -> propose(triangle, candidates));
    candidates.sort(Comparator.comparingDouble(candidate -> -candidate.room));
    SpatialIndex index =
        new SpatialIndex(
            candidates.stream().map(each -> Bounds.around(each.point, each.room)).toList());
    BitSet taken = new BitSet();
    for (int i = 0; i < candidates.size(); i++) {
      Point point = candidates.get(i).point;
      if (!index.anyMeeting(Bounds.around(point, 0), taken::get)) {
        taken.set(i);
        inner.add(point);
      }
    }
    boolean cut = perimeter.cut();
    return cut || !taken.isEmpty();
  }

  /** Follows longest sides to one that is the longest of both its triangles, and halves that. */
  private void propose(Triangle start, List<Candidate> candidates) {
    Triangle triangle = start;
    int side = triangle.longestSide();
    while (triangle.segment(side).isEmpty()
        && triangle.neighbour(side).orElseThrow().diameter() > triangle.diameter()) {
      triangle = triangle.neighbour(side).orElseThrow();
      side = triangle.longestSide();
    }
    Optional<BorderArc> border = triangle.segment(side);
    if (border.isPresent()) {
      perimeter.mark(border.get(), 0);
      return;
    }
    Point middle = Chords.between(triangle.corner(side), triangle.corner(side + 1), 0.5);
    List<BorderArc> encroached =
        Stream.of(triangle, triangle.neighbour(side).orElseThrow())
            .flatMap(each -> IntStream.range(0, 3).mapToObj(each::segment))
            .flatMap(Optional::stream)
            .filter(
                segment -> Chords.subtended(segment.start(), segment.end(), middle) > ENCROACHING)
            .toList();
    encroached.forEach(segment -> perimeter.mark(segment, 0));
    if (encroached.isEmpty()
        && triangle.diameter() > SHORTEST * (Math.abs(middle.x()) + Math.abs(middle.y()))) {
      candidates.add(new Candidate(middle, APART * triangle.diameter()));
    }
  }
}

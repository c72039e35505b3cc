package io.echowidth.volume.mesh;

import io.echowidth.problem.Point;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.triangulate.IncrementalDelaunayTriangulator;
import org.locationtech.jts.triangulate.quadedge.LocateFailureException;
import org.locationtech.jts.triangulate.quadedge.QuadEdge;
import org.locationtech.jts.triangulate.quadedge.QuadEdgeSubdivision;
import org.locationtech.jts.triangulate.quadedge.Vertex;

/** The constrained Delaunay triangulation of a region's segments and of some points. */
final class Triangulation {
  /** Rounding may defeat one order of insertion, but hardly several. */
  private static final int ATTEMPTS = 4;

  /** A flip must gain this many radians, so that points on one circle cause no cycle. */
  private static final double GAIN = 1e-6;

  private final QuadEdgeSubdivision plane;
  private final Map<Point, Vertex> vertices = new HashMap<>();

  /** An edge that leaves each vertex. */
  private final Map<Point, QuadEdge> spokes = new HashMap<>();

  /** For both directions of each constrained edge. */
  private final IdentityHashMap<QuadEdge, BorderArc> constraints = new IdentityHashMap<>();

  private final List<QuadEdge> facingRegion = new ArrayList<>();

  private Triangulation(List<Point> points) {
    Envelope box = new Envelope();
    points.forEach(point -> box.expandToInclude(point.x(), point.y()));
    plane = new QuadEdgeSubdivision(box, 0);
    IncrementalDelaunayTriangulator delaunay = new IncrementalDelaunayTriangulator(plane);
    delaunay.forceConvex(false);
    for (Point point : points) {
      Vertex vertex = new Vertex(point.x(), point.y());
      vertices.put(point, vertex);
      delaunay.insertSite(vertex);
    }
    for (Object each : plane.getEdges()) {
      note((QuadEdge) each);
    }
  }

  /** The triangles inside the region; empty if the chords of the segments do not enclose one. */
  static Optional<List<Triangle>> of(List<BorderArc> segments, List<Point> inner) {
    Set<Point> distinct = new LinkedHashSet<>();
    segments.forEach(segment -> distinct.addAll(List.of(segment.start(), segment.end())));
    distinct.addAll(inner);
    List<Point> points = new ArrayList<>(distinct);
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      // Points in the order of a line would take quadratic time.
      Collections.shuffle(points, new Random(attempt));
      try {
        Triangulation mesh = new Triangulation(points);
        Optional<List<Triangle>> triangles =
            segments.stream().allMatch(mesh::constrain) ? mesh.inside() : Optional.empty();
        if (triangles.isPresent()) {
          return triangles;
        }
      } catch (LocateFailureException rounding) {
        // Try another order.
      }
    }
    return Optional.empty();
  }

  private static Point point(Vertex vertex) {
    return new Point(vertex.getX(), vertex.getY());
  }

  private static int turn(Vertex a, Vertex b, Vertex c) {
    return Orientation.index(a.getCoordinate(), b.getCoordinate(), c.getCoordinate());
  }

  private void note(QuadEdge edge) {
    spokes.put(point(edge.orig()), edge);
    spokes.put(point(edge.dest()), edge.sym());
  }

  private void flip(QuadEdge edge) {
    note(edge.oPrev());
    note(edge.sym().oPrev());
    QuadEdge.swap(edge);
  }

  private Optional<QuadEdge> spoke(Point from, Predicate<QuadEdge> wanted) {
    QuadEdge first = Objects.requireNonNull(spokes.get(from));
    QuadEdge edge = first;
    while (!wanted.test(edge)) {
      edge = edge.oNext();
      if (edge.equals(first)) {
        return Optional.empty();
      }
    }
    return Optional.of(edge);
  }

  private boolean constrain(BorderArc segment) {
    Vertex a = Objects.requireNonNull(vertices.get(segment.start()));
    Vertex b = Objects.requireNonNull(vertices.get(segment.end()));
    Predicate<QuadEdge> joins = edge -> point(edge.dest()).equals(segment.end());
    List<QuadEdge> crossing =
        spoke(segment.start(), joins).isPresent() ? List.of() : crossing(a, b);
    flipAway(crossing, a, b);
    Optional<QuadEdge> edge = spoke(segment.start(), joins);
    if (edge.isEmpty() || constraints.containsKey(edge.get())) {
      return false;
    }
    constraints.put(edge.get(), segment);
    constraints.put(edge.get().sym(), segment);
    facingRegion.add(segment.along().left() ? edge.get() : edge.get().sym());
    restoreDelaunay(crossing);
    return true;
  }

  /** The edges that cross the line from a to b; none if a vertex or a constraint is in the way. */
  private List<QuadEdge> crossing(Vertex a, Vertex b) {
    List<QuadEdge> crossing = new ArrayList<>();
    Optional<QuadEdge> first =
        spoke(point(a), edge -> turn(a, b, edge.dest()) < 0 && turn(a, b, edge.oNext().dest()) > 0);
    // Each runs from the right of the line to its left.
    for (QuadEdge edge = first.map(QuadEdge::lNext).orElse(null);
        edge != null && !constraints.containsKey(edge); ) {
      crossing.add(edge);
      Vertex ahead = edge.sym().lNext().dest();
      if (ahead.equals(b)) {
        return crossing;
      }
      int side = turn(a, b, ahead);
      edge = side == 0 ? null : side > 0 ? edge.sym().lNext() : edge.sym().lPrev();
    }
    return List.of();
  }

  private void flipAway(List<QuadEdge> crossing, Vertex a, Vertex b) {
    Deque<QuadEdge> open = new ArrayDeque<>(crossing);
    for (long steps = 4L * crossing.size() * crossing.size();
        steps > 0 && !open.isEmpty();
        steps--) {
      QuadEdge edge = open.remove();
      if (canFlip(edge)) {
        flip(edge);
      }
      if (turn(a, b, edge.orig()) * turn(a, b, edge.dest()) < 0) {
        open.add(edge);
      }
    }
  }

  private static boolean canFlip(QuadEdge edge) {
    Vertex left = edge.lNext().dest();
    Vertex right = edge.sym().lNext().dest();
    return turn(left, right, edge.orig()) * turn(left, right, edge.dest()) < 0;
  }

  private void restoreDelaunay(List<QuadEdge> changed) {
    Deque<QuadEdge> open = new ArrayDeque<>(changed);
    while (!open.isEmpty()) {
      QuadEdge edge = open.remove();
      Point a = point(edge.orig());
      Point b = point(edge.dest());
      double facing =
          Chords.subtended(a, b, point(edge.lNext().dest()))
              + Chords.subtended(a, b, point(edge.sym().lNext().dest()));
      if (facing > Math.PI + GAIN
          && !constraints.containsKey(edge)
          && !plane.isFrameEdge(edge)
          && canFlip(edge)) {
        open.addAll(List.of(edge.lNext(), edge.lPrev(), edge.sym().lNext(), edge.sym().lPrev()));
        flip(edge);
      }
    }
  }

  /** Floods the region from its segments. */
  private Optional<List<Triangle>> inside() {
    List<Triangle> triangles = new ArrayList<>();
    List<List<QuadEdge>> sides = new ArrayList<>();
    IdentityHashMap<QuadEdge, Triangle> onLeft = new IdentityHashMap<>();
    Deque<QuadEdge> open = new ArrayDeque<>(facingRegion);
    while (!open.isEmpty()) {
      QuadEdge edge = open.pop();
      if (onLeft.containsKey(edge)) {
        continue;
      }
      List<QuadEdge> own = List.of(edge, edge.lNext(), edge.lPrev());
      if (own.stream().anyMatch(plane::isFrameEdge)
          || turn(edge.orig(), edge.dest(), edge.lNext().dest()) <= 0) {
        return Optional.empty();
      }
      @Nullable BorderArc[] segments = {
        constraints.get(edge), constraints.get(own.get(1)), constraints.get(own.get(2))
      };
      Triangle triangle =
          new Triangle(own.stream().map(side -> point(side.orig())).toList(), segments);
      triangles.add(triangle);
      sides.add(own);
      for (int side = 0; side < 3; side++) {
        onLeft.put(own.get(side), triangle);
        if (triangle.segment(side).map(segment -> segment.along().isSlit()).orElse(true)) {
          open.push(own.get(side).sym());
        }
      }
    }
    for (int i = 0; i < triangles.size(); i++) {
      for (int side = 0; side < 3; side++) {
        triangles.get(i).neighbours[side] = onLeft.get(sides.get(i).get(side).sym());
      }
    }
    return Optional.of(triangles);
  }
}

package io.echowidth.geometry.arrangement;

import io.echowidth.geometry.curve.ShapeFault;
import io.echowidth.geometry.spatial.Tolerance;
import io.echowidth.problem.Point;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The winding numbers of the closed outlines on each side of each link. One ray is cast for each
 * connected component; the rest follows by stepping across links, however thin a face is.
 */
final class WindingLabels {
  /** Factors on the snapping distance, tried in turn until the topology is consistent. */
  private static final double[] WIDENINGS = {1, 3, 0.3, 10, 30};

  final List<Outline> outlines;
  final Tolerance tolerance;
  final Graph graph;
  final Enclosures enclosures;

  /** For each half-link, the walk (a boundary cycle of one face) that it is part of. */
  private final int[] walkOf;

  /** For each walk, one of its half-links. */
  final List<Integer> walks = new ArrayList<>();

  private final Map<Integer, NavigableMap<Integer, Integer>> windings = new HashMap<>();

  private WindingLabels(List<Outline> outlines, Tolerance tolerance, boolean ground) {
    this.outlines = outlines;
    this.tolerance = tolerance;
    graph = new Graph(outlines, tolerance, ground);
    enclosures = new Enclosures(graph, outlines);
    walkOf = new int[2 * graph.links.size()];
    Arrays.fill(walkOf, -1);
    for (int first = 0; first < walkOf.length; first++) {
      if (walkOf[first] < 0) {
        for (int half = first; walkOf[half] < 0; half = graph.next(half)) {
          walkOf[half] = walks.size();
        }
        walks.add(first);
      }
    }
  }

  /**
   * Arranges outlines.
   *
   * @throws ShapeFault if a closed one crosses itself
   */
  static WindingLabels of(List<Outline> outlines, Tolerance tolerance, boolean ground) {
    for (int attempt = 0; ; attempt++) {
      WindingLabels labels =
          new WindingLabels(outlines, tolerance.widened(WIDENINGS[attempt]), ground);
      Link tangled = labels.label();
      if (tangled == null) {
        tangled = OutlineChecks.falseCrossing(labels);
      }
      if (tangled == null) {
        return labels;
      }
      if (attempt == WIDENINGS.length - 1) {
        throw new ShapeFault(
            tangled.uses().getFirst().strand().body,
            "the curves joined to it at "
                + ShapeFault.text(tangled.start().position)
                + " run too close together to tell whether they touch; make them meet or move them apart");
      }
    }
  }

  /** The place in {@link #walks} of the walk with the region on the left of a half-link. */
  int walkOf(int half) {
    return walkOf[half];
  }

  /** The winding numbers that are not zero on the left of a half-link, by outline. */
  NavigableMap<Integer, Integer> leftOf(int half) {
    return Objects.requireNonNull(windings.get(walkOf[half]));
  }

  /** Labels every walk. Returns a link of a component that is not planar, if there is one. */
  private @Nullable Link label() {
    boolean[] reached = new boolean[walks.size()];
    for (int walk = 0; walk < reached.length; walk++) {
      if (!reached[walk] && !label(connected(walk, reached))) {
        return graph.links.get(walks.get(walk) / 2);
      }
    }
    return null;
  }

  private List<Integer> connected(int first, boolean[] reached) {
    List<Integer> part = new ArrayList<>(List.of(first));
    reached[first] = true;
    for (int i = 0; i < part.size(); i++) {
      for (int half : halves(part.get(i))) {
        if (!reached[walkOf[half ^ 1]]) {
          reached[walkOf[half ^ 1]] = true;
          part.add(walkOf[half ^ 1]);
        }
      }
    }
    return part;
  }

  private boolean label(List<Integer> part) {
    Point pivot = graph.origin(walks.get(part.getFirst())).position;
    Set<Integer> members = new HashSet<>();
    int outermost = part.getFirst();
    double least = Double.POSITIVE_INFINITY;
    int euler = part.size();
    for (int walk : part) {
      double area = 0;
      for (int half : halves(walk)) {
        Link link = graph.links.get(half / 2);
        area += (half % 2 == 0 ? 1 : -1) * link.curve().sweptArea(pivot);
        euler += (graph.origin(half).arms[0] == half ? 1 : 0) - half % 2;
        for (Link.Use use : link.uses()) {
          members.add(use.strand().outline);
        }
      }
      if (area < least) {
        least = area;
        outermost = walk;
      }
    }
    // In a plane, nodes − links + regions = 2, and only the outer walk runs clockwise.
    if (euler != 2) {
      return false;
    }
    windings.put(outermost, around(pivot, members));
    Deque<Integer> pending = new ArrayDeque<>(List.of(outermost));
    while (!pending.isEmpty()) {
      for (int half : halves(pending.remove())) {
        if (!windings.containsKey(walkOf[half ^ 1])) {
          windings.put(walkOf[half ^ 1], rightOf(half));
          pending.add(walkOf[half ^ 1]);
        }
      }
    }
    return true;
  }

  /** The winding numbers about a point of the outlines that are not joined to it. */
  private NavigableMap<Integer, Integer> around(Point point, Set<Integer> joined) {
    NavigableMap<Integer, Integer> around = new TreeMap<>();
    for (int outline : enclosures.candidates(point.x(), point.y())) {
      int winding =
          joined.contains(outline) ? 0 : enclosures.winding(outline, point.x(), point.y());
      if (winding != 0) {
        around.put(outline, winding);
      }
    }
    return around;
  }

  private NavigableMap<Integer, Integer> rightOf(int half) {
    NavigableMap<Integer, Integer> right = new TreeMap<>(leftOf(half));
    for (Link.Use use : graph.links.get(half / 2).uses()) {
      if (!use.strand().kind.isOpen()) {
        int outline = use.strand().outline;
        right.put(
            outline, right.getOrDefault(outline, 0) + (use.forward() == (half % 2 == 0) ? -1 : 1));
        right.remove(outline, 0);
      }
    }
    return right;
  }

  private List<Integer> halves(int walk) {
    List<Integer> halves = new ArrayList<>();
    int first = walks.get(walk);
    int half = first;
    do {
      halves.add(half);
      half = graph.next(half);
    } while (half != first);
    return halves;
  }
}

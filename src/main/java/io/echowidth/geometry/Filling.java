package io.echowidth.geometry;

import io.echowidth.problem.Body;
import io.echowidth.problem.Problem;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Decides what fills a place from the outlines round it. Immutable. */
final class Filling {
  /** For each outline, the face that it bounds; null if it bounds none. */
  private final @Nullable Face[] faces;

  /**
   * @param repeated outlines to pass over
   */
  Filling(Problem problem, List<Outline> outlines, BitSet repeated) {
    List<Face> byBody = new ArrayList<>();
    for (Body body : problem.bodies()) {
      byBody.add(new Face(byBody.size(), body.material()));
    }
    byBody.add(Face.GROUND);
    faces = new Face[outlines.size()];
    for (int i = 0; i < faces.length; i++) {
      if (outlines.get(i).kind() == Outline.Kind.SOLID && !repeated.get(i)) {
        faces[i] = byBody.get(outlines.get(i).body());
      }
    }
  }

  /**
   * The last body with an odd number of outlines round a place.
   *
   * @param candidates outlines, from the last to the first
   * @param encloses whether a candidate does lie round the place
   */
  Face within(Iterable<Integer> candidates, IntPredicate encloses) {
    Face inside = null;
    for (int outline : candidates) {
      Face face = faces[outline];
      if (face != null && inside != null && inside.body() != face.body()) {
        return inside;
      }
      if (face != null && encloses.test(outline)) {
        inside = inside == null ? face : null;
      }
    }
    return inside == null ? Face.OUTSIDE : inside;
  }

  static boolean isGround(Face face) {
    return face.body() < 0 && !face.isPenetrable();
  }

  /** The closed outlines that a body draws a second time, as drawings often do by mistake. */
  static BitSet repeated(Regions regions) {
    Map<Integer, List<Integer>> routes = new TreeMap<>();
    List<Link> links = regions.graph().links();
    for (int i = 0; i < links.size(); i++) {
      List<Link.Use> uses = links.get(i).uses();
      for (Link.Use use : uses) {
        if (use.strand().kind == Outline.Kind.SOLID) {
          int outline = use.strand().outline;
          if (!routes.containsKey(outline)) {
            routes.put(outline, new ArrayList<>(List.of(use.strand().body)));
          }
          Objects.requireNonNull(routes.get(outline)).add(i);
        }
      }
    }
    BitSet repeated = new BitSet();
    Set<List<Integer>> seen = new HashSet<>();
    for (Map.Entry<Integer, List<Integer>> route : routes.entrySet()) {
      repeated.set(route.getKey(), !seen.add(route.getValue()));
    }
    return repeated;
  }
}

package io.echowidth.geometry.arrangement;

import io.echowidth.geometry.Face;
import io.echowidth.problem.Body;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Decides what fills a place from the outlines round it. Immutable. */
final class Filling {
  /** For each outline, the face that it bounds; null if it bounds none. */
  private final @Nullable Face[] faces;

  /** Passes over the repeated outlines. */
  Filling(List<Body> bodies, List<Outline> outlines, BitSet repeated) {
    faces = new Face[outlines.size()];
    for (int i = 0; i < faces.length; i++) {
      if (outlines.get(i).kind() == Outline.Kind.SOLID && !repeated.get(i)) {
        int body = outlines.get(i).body();
        faces[i] =
            body < bodies.size() ? new Face(body, bodies.get(body).substance()) : Face.GROUND;
      }
    }
  }

  /**
   * The even-odd rule: the last body with an odd number of outlines round a place.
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
  static BitSet repeated(WindingLabels labels) {
    BitSet repeated = new BitSet();
    Set<List<Integer>> seen = new HashSet<>();
    for (int i = 0; i < labels.outlines.size(); i++) {
      Outline outline = labels.outlines.get(i);
      List<Integer> key = new ArrayList<>();
      for (int half : labels.graph.route(i)) {
        key.add(half / 2);
      }
      Collections.sort(key);
      key.add(outline.body());
      repeated.set(i, outline.kind() == Outline.Kind.SOLID && !seen.add(key));
    }
    return repeated;
  }
}

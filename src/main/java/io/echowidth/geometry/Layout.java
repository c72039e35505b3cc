package io.echowidth.geometry;

import io.echowidth.geometry.spatial.Bounds;
import java.util.List;
import java.util.Optional;

/**
 * A problem's geometry, the same at every frequency. Edges between two opaque faces, inside an
 * opaque solid, or on or below the ground plane are left out. Edges are listed by body, and along
 * each body in order of distance. Bare edges between vacuum and vacuum are left out too, so the
 * faces of vacuum bodies and {@link Face#OUTSIDE} must be treated as one medium.
 */
public interface Layout {
  List<Vertex> vertices();

  List<Edge> edges();

  /** What fills the plane at a point. On an edge it is either of the edge's faces. */
  Face faceAt(double x, double y);

  /** The box round all edges; a point at the origin if there is none. */
  Bounds bounds();

  /** Things the user may not have meant, such as a body that later ones hide. */
  List<String> warnings();

  /** The box to which the bodies are cut, if they lie in strata or repeat. */
  default Optional<Cell> cell() {
    return Optional.empty();
  }
}

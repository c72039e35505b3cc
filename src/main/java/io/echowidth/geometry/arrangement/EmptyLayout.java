package io.echowidth.geometry.arrangement;

import io.echowidth.geometry.Edge;
import io.echowidth.geometry.Face;
import io.echowidth.geometry.Layout;
import io.echowidth.geometry.Vertex;
import io.echowidth.geometry.spatial.Bounds;
import java.util.List;

/** The layout of a problem without objects, which has no size to take tolerances from. */
record EmptyLayout(boolean ground) implements Layout {
  @Override
  public List<Vertex> vertices() {
    return List.of();
  }

  @Override
  public List<Edge> edges() {
    return List.of();
  }

  @Override
  public Face faceAt(double x, double y) {
    return ground && y < 0 ? Face.GROUND : Face.OUTSIDE;
  }

  @Override
  public Bounds bounds() {
    return new Bounds(0, 0, 0, 0);
  }

  @Override
  public List<String> warnings() {
    return List.of();
  }
}

package io.echowidth.geometry.arrangement;

import io.echowidth.geometry.Arm;
import io.echowidth.geometry.Cell;
import io.echowidth.geometry.Edge;
import io.echowidth.geometry.Face;
import io.echowidth.geometry.Layout;
import io.echowidth.geometry.Vertex;
import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.problem.Material;
import io.echowidth.problem.Point;
import io.echowidth.problem.Stratum;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** What lies in a {@link Cell}, with its walls as bare interfaces to the space beyond. */
final class CellLayout implements Layout {
  private final Layout framed;
  private final Cell cell;
  private final List<Stratum> strata;
  private final List<String> warnings;
  private final List<Edge> edges = new ArrayList<>();
  private final List<Vertex> vertices = new ArrayList<>();

  /** From a layout whose last body is a conducting frame round the cell. */
  CellLayout(Layout framed, Cell cell, List<Stratum> strata, List<String> warnings) {
    this.framed = framed;
    this.cell = cell;
    this.strata = strata;
    this.warnings = warnings;
    Bounds near = cell.box().grown(cell.margin() / 2);
    int[] vertexOf = new int[framed.vertices().size()];
    int[] edgeOf = new int[framed.edges().size()];
    List<Vertex> kept = new ArrayList<>();
    for (int i = 0; i < vertexOf.length; i++) {
      Vertex vertex = framed.vertices().get(i);
      vertexOf[i] = near.contains(vertex.position().x(), vertex.position().y()) ? kept.size() : -1;
      if (vertexOf[i] >= 0) {
        kept.add(vertex);
      }
    }
    Face beyond = new Face(cell.frame(), Material.VACUUM);
    for (int i = 0; i < edgeOf.length; i++) {
      Edge edge = framed.edges().get(i);
      edgeOf[i] = edges.size();
      if (vertexOf[edge.start()] >= 0) {
        boolean wall = cell.isWall(edge);
        edges.add(
            new Edge(
                edge.curve(),
                vertexOf[edge.start()],
                vertexOf[edge.end()],
                wall ? beyond : edge.left(),
                edge.right(),
                wall ? null : edge.surface(),
                edge.body(),
                edge.distance(),
                edge.outlineLength()));
      }
    }
    for (Vertex vertex : kept) {
      List<Arm> arms =
          vertex.arms().stream()
              .map(arm -> new Arm(edgeOf[arm.edge()], arm.outgoing(), arm.angle()))
              .toList();
      vertices.add(new Vertex(vertex.position(), arms, false));
    }
  }

  @Override
  public List<Vertex> vertices() {
    return Collections.unmodifiableList(vertices);
  }

  @Override
  public List<Edge> edges() {
    return Collections.unmodifiableList(edges);
  }

  @Override
  public Face faceAt(double x, double y) {
    Point point = cell.wrapped(new Point(x, y));
    Face face = framed.faceAt(point.x(), point.y());
    if (cell.box().contains(point.x(), point.y()) && face.body() != cell.frame()) {
      return face;
    }
    return strata.stream()
        .filter(stratum -> stratum.below() > y)
        .reduce((_, lower) -> lower)
        .map(stratum -> new Face(Face.OUTSIDE.body(), stratum.substance()))
        .orElse(Face.OUTSIDE);
  }

  @Override
  public Bounds bounds() {
    return cell.box();
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public Optional<Cell> cell() {
    return Optional.of(cell);
  }
}

package io.echowidth.io.outline;

import io.echowidth.geometry.arrangement.Contours;
import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.problem.Contour;
import io.echowidth.problem.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes the curves of a Gmsh mesh: its line elements, or else the free edges of its faces. */
final class GmshOutline {
  /** The nodes along an edge, in order. */
  private record Edge(List<Long> nodes, int line) {
    Ends ends() {
      long first = nodes.getFirst();
      long last = nodes.getLast();
      // Two curved elements can share both ends, as the halves of a lens do.
      long inner = nodes.size() == 2 ? 0 : nodes.get(first < last ? 1 : nodes.size() - 2);
      return new Ends(Math.min(first, last), Math.max(first, last), inner);
    }
  }

  private record Ends(long low, long high, long inner) {
    @Override
    public int hashCode() {
      // Neighbouring tags would collide under the usual small multiplier.
      return Long.hashCode(low * 0x9e3779b97f4a7c15L + high);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Ends e && e.low == low && e.high == high && e.inner == inner;
    }
  }

  private final GmshMesh mesh;
  private final GmshGroups groups;
  private final Findings findings;

  GmshOutline(byte[] bytes, Findings findings) {
    this.findings = findings;
    mesh = new GmshMesh(bytes, findings);
    groups = new GmshGroups(mesh);
  }

  ImportedOutline read(OutlineFile.Options options) {
    removeWalls();
    List<GmshMesh.Element> chosen =
        options.group().map(group -> groups.select(group, findings)).orElse(mesh.elements);
    Map<Ends, Edge> lines = new LinkedHashMap<>();
    Map<Ends, Edge> free = new LinkedHashMap<>();
    Set<List<Long>> faces = new HashSet<>();
    for (GmshMesh.Element element : chosen) {
      boolean face = element.type().dimension() == 2;
      // Version 2 writes an element once for each of its groups.
      if (face && !faces.add(element.nodes())) {
        continue;
      }
      for (Edge edge : edges(element)) {
        if ((face ? free : lines).putIfAbsent(edge.ends(), edge) != null && face) {
          free.remove(edge.ends());
        }
      }
    }
    long bare = free.keySet().stream().filter(ends -> !lines.containsKey(ends)).count();
    if (!lines.isEmpty() && bare > 0) {
      findings.notice(
          0,
          "only the line elements are taken, not "
              + bare
              + " other edges on the boundary of the surface mesh; for that boundary, name a"
              + " physical surface with group");
    }
    Sketch sketch = new Sketch(findings);
    for (Edge edge : (lines.isEmpty() ? free : lines).values()) {
      sketch.add(new Contour(List.of(piece(edge, sketch)), false), edge.line());
    }
    if (options.group().isEmpty()) {
      listGroups(lines.isEmpty() ? 2 : 1);
    }
    Sketch.Assembly assembly = sketch.assemble(options);
    if (options.group().isEmpty()) {
      noticeDomain(assembly.contours());
    }
    return findings.outline(
        mesh.format(), assembly.contours(), assembly.repeats(), Optional.empty());
  }

  /** Version 2 writes the walls between partitions as line elements that lie in no partition. */
  private void removeWalls() {
    Map<Ends, Integer> partitions = new HashMap<>();
    Set<Ends> walls = new HashSet<>();
    for (GmshMesh.Element face : mesh.elements) {
      if (face.partition() > 0 && face.type().dimension() == 2) {
        for (Edge edge : edges(face)) {
          Integer beside = partitions.put(edge.ends(), face.partition());
          if (beside != null && beside != face.partition()) {
            walls.add(edge.ends());
          }
        }
      }
    }
    if (!walls.isEmpty()) {
      mesh.elements.removeIf(
          element ->
              element.type().dimension() == 1
                  && element.partition() == 0
                  && walls.contains(edges(element).getFirst().ends())
                  && !groups.isNamed(element));
    }
  }

  private static List<Edge> edges(GmshMesh.Element element) {
    return element.type().edges(element.nodes()).stream()
        .map(nodes -> new Edge(nodes, element.line()))
        .toList();
  }

  private void listGroups(int dimension) {
    Set<String> names = groups.names(dimension);
    if (names.size() > 1) {
      findings.notice(
          0,
          (dimension == 1 ? "curves are" : "the outline is")
              + " taken from the physical groups "
              + Findings.list(names)
              + "; group takes one alone");
    }
  }

  /** A mesh for finite elements fills the space round a body, up to a box that is no body. */
  private void noticeDomain(List<Contour> contours) {
    Bounds all = Contours.bounds(contours);
    for (Contour contour : contours) {
      if (contours.size() > 1
          && contour.closed()
          && Contours.bounds(List.of(contour)).equals(all)) {
        findings.notice(
            0,
            "the outermost curve, through "
                + Findings.brief(Contours.start(contour.pieces().getFirst()))
                + ", is taken as the body's surface, with the others inside it. If it only bounds"
                + " the meshed domain, name the physical group of the body's curves with group");
        return;
      }
    }
  }

  private Contour.Piece piece(Edge edge, Sketch sketch) {
    List<Point> points = new ArrayList<>();
    for (long tag : edge.nodes()) {
      GmshMesh.Node node = mesh.nodes.get(tag);
      if (node == null) {
        throw findings
            .at(edge.line())
            .invalid("an element uses node " + tag + ", which is missing");
      }
      sketch.height(node.z(), node.point(), node.line());
      points.add(node.point());
    }
    Point start = points.getFirst();
    Point end = points.getLast();
    double length = start.distanceTo(end);
    boolean straight =
        points.stream()
            .allMatch(
                point ->
                    point.distanceTo(Pieces.between(start, end, start.distanceTo(point) / length))
                        <= Pieces.SAME * length);
    return length == 0 || straight ? new Contour.Line(start, end) : bezier(points);
  }

  /** The polynomial through equally spaced nodes, by Horner's rule on Newton's form. */
  private static Contour.Spline bezier(List<Point> nodes) {
    int order = nodes.size() - 1;
    double[] x = bernstein(nodes.stream().mapToDouble(Point::x).toArray());
    double[] y = bernstein(nodes.stream().mapToDouble(Point::y).toArray());
    List<Point> controls = new ArrayList<>(nodes);
    for (int i = 1; i < order; i++) {
      controls.set(i, new Point(x[i], y[i]));
    }
    List<Double> knots = new ArrayList<>(Collections.nCopies(order + 1, 0.0));
    knots.addAll(Collections.nCopies(order + 1, 1.0));
    return new Contour.Spline(order, knots, controls, Collections.nCopies(order + 1, 1.0));
  }

  private static double[] bernstein(double[] values) {
    int order = values.length - 1;
    for (int k = 1; k <= order; k++) {
      for (int i = order; i >= k; i--) {
        values[i] = (values[i] - values[i - 1]) * order / k;
      }
    }
    double[] b = new double[order + 1];
    b[0] = values[order];
    for (int n = 1; n <= order; n++) {
      // b ← b·(t − root) + difference, raised to degree n.
      double root = (order - n) / (double) order;
      for (int i = n; i >= 0; i--) {
        double left = i > 0 ? b[i - 1] * (1 - root) * i : 0;
        b[i] = (left - b[i] * root * (n - i)) / n + values[order - n];
      }
    }
    return b;
  }
}

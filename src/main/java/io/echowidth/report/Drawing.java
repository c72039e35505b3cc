package io.echowidth.report;

import com.fasterxml.jackson.core.JsonGenerator;
import io.echowidth.geometry.Cell;
import io.echowidth.geometry.Edge;
import io.echowidth.geometry.Face;
import io.echowidth.geometry.Layout;
import io.echowidth.geometry.arrangement.Contours;
import io.echowidth.geometry.arrangement.Unfolding;
import io.echowidth.geometry.curve.Curve;
import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.io.results.Json;
import io.echowidth.problem.Contour;
import io.echowidth.problem.Excitation;
import io.echowidth.problem.Material;
import io.echowidth.problem.Point;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Source;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The picture of a geometry: filled regions, and lines by what they are made of. */
final class Drawing {
  private static final String OPAQUE = "";

  /** An edge, taken in the direction that has a region on its left. */
  private record Side(Edge edge, boolean backwards) {
    int start() {
      return backwards ? edge.end() : edge.start();
    }

    int end() {
      return backwards ? edge.start() : edge.end();
    }
  }

  private record Stroke(String object, String material, List<Point> points) {}

  private final Bounds bounds;
  private final Pen pen;
  private final Map<String, List<List<Point>>> fills = new LinkedHashMap<>();
  private final Map<Integer, List<List<Point>>> gradedOutlines = new LinkedHashMap<>();
  private final List<Stroke> strokes = new ArrayList<>();

  private Drawing(Problem problem, Layout layout, Bounds view) {
    bounds = view;
    Optional<Cell> cell = layout.cell();
    double length = 0;
    for (Edge edge : layout.edges()) {
      length += edge.curve().length();
    }
    pen = new Pen(length, layout.bounds());
    Map<String, List<Side>> regions = new LinkedHashMap<>();
    Map<Integer, List<Side>> graded = new LinkedHashMap<>();
    Edge last = null;
    for (Edge edge : layout.edges()) {
      boolean wall = cell.isPresent() && cell.get().isWall(edge);
      if (wall) {
        regions.computeIfAbsent(OPAQUE, _ -> new ArrayList<>()).add(new Side(edge, false));
      } else if (edge.left().body() != edge.right().body()) {
        addSide(regions, graded, cell, edge.left(), new Side(edge, false));
      }
      if (edge.left().body() != edge.right().body()) {
        addSide(regions, graded, cell, edge.right(), new Side(edge, true));
      }
      if (wall || (cell.isPresent() && isSeamless(problem, edge))) {
        continue;
      }
      Material surface = edge.surface();
      String material = surface == null ? "" : MaterialNames.of(surface);
      if (last == null
          || last.end() != edge.start()
          || last.body() != edge.body()
          || !strokes.getLast().material().equals(material)) {
        String object = isObject(cell, edge.body()) ? problem.label(edge.body()) : "";
        strokes.add(new Stroke(object, material, new ArrayList<>()));
      }
      pen.extend(strokes.getLast().points(), edge.curve(), false);
      last = edge;
    }
    for (Map.Entry<String, List<Side>> region : regions.entrySet()) {
      fills.put(region.getKey(), loops(region.getValue(), pen));
    }
    if (cell.isPresent()) {
      closeOpaque(cell.get(), layout);
    }
    for (Map.Entry<Integer, List<Side>> body : graded.entrySet()) {
      gradedOutlines.put(body.getKey(), loops(body.getValue(), pen));
    }
  }

  /** Draws the contours of a geometry file, which have no material yet. */
  Drawing(List<Contour> contours) {
    bounds = Contours.bounds(contours);
    pen = new Pen(Contours.length(contours), bounds);
    for (Contour contour : contours) {
      List<Point> line = new ArrayList<>();
      for (Contour.Piece piece : contour.pieces()) {
        for (Curve curve : Contours.smoothParts(piece)) {
          pen.extend(line, curve, false);
        }
      }
      String kind = contour.closed() ? "closed outline" : "open curve";
      strokes.add(new Stroke(Integer.toString(strokes.size() + 1), kind, line));
    }
  }

  private static boolean isObject(Optional<Cell> cell, int body) {
    return body >= 0 && (cell.isEmpty() || cell.get().copyOf(body).object() >= 0);
  }

  /** Whether an edge has one uniform medium on both sides, as under a ridge or between copies. */
  private static boolean isSeamless(Problem problem, Edge edge) {
    Face left = edge.left();
    Face right = edge.right();
    return edge.surface() == null
        && !left.isGraded()
        && left.material().equals(right.material())
        && (problem.background().isEmpty() || Math.min(left.body(), right.body()) >= 0);
  }

  /** Opaque solids have no edges on a cell's walls, so they are the cell less all the rest. */
  private void closeOpaque(Cell cell, Layout layout) {
    if (layout.edges().stream().allMatch(edge -> edge.left().isPenetrable())) {
      fills.remove(OPAQUE);
      return;
    }
    fills.computeIfAbsent(OPAQUE, _ -> new ArrayList<>()).add(cell.box().corners());
  }

  /**
   * All opaque solids make one region, since the layout has no edges between them. Each graded
   * solid makes its own, since its values follow its placement. The page itself fills the strata,
   * so vacuum among them must be drawn.
   */
  private static void addSide(
      Map<String, List<Side>> regions,
      Map<Integer, List<Side>> graded,
      Optional<Cell> cell,
      Face face,
      Side side) {
    if (face.isGraded()) {
      graded.computeIfAbsent(face.body(), _ -> new ArrayList<>()).add(side);
    } else if (face.body() >= 0 && !face.isPenetrable()) {
      regions.computeIfAbsent(OPAQUE, _ -> new ArrayList<>()).add(side);
    } else if (isObject(cell, face.body())
        && (cell.isPresent() || !face.material().equals(Material.VACUUM))) {
      String name = MaterialNames.ofFill(face.material());
      regions.computeIfAbsent(name, _ -> new ArrayList<>()).add(side);
    }
  }

  /** Chains sides end to end. A chain that stays open starts and ends on the ground plane. */
  private static List<List<Point>> loops(List<Side> sides, Pen pen) {
    Map<Integer, Deque<Side>> leaving = new HashMap<>();
    Map<Integer, Integer> surplus = new HashMap<>();
    for (Side side : sides) {
      leaving.computeIfAbsent(side.start(), _ -> new ArrayDeque<>(2)).add(side);
      surplus.merge(side.start(), 1, Integer::sum);
      surplus.merge(side.end(), -1, Integer::sum);
    }
    List<Side> openFirst = new ArrayList<>(sides);
    openFirst.sort(Comparator.comparingInt(side -> -surplus.getOrDefault(side.start(), 0)));
    List<List<Point>> loops = new ArrayList<>();
    for (Side first : openFirst) {
      List<Point> loop = new ArrayList<>();
      Deque<Side> next = leaving.get(first.start());
      while (next != null && !next.isEmpty()) {
        Side side = next.remove();
        pen.extend(loop, side.edge().curve(), side.backwards());
        next = leaving.get(side.end());
      }
      if (!loop.isEmpty()) {
        loops.add(loop);
      }
    }
    return loops;
  }

  void write(JsonGenerator json) throws IOException {
    Packed.PLACES.write(
        json, "bounds", new double[] {bounds.minX(), bounds.minY(), bounds.maxX(), bounds.maxY()});
    json.writeArrayFieldStart("fills");
    for (Map.Entry<String, List<List<Point>>> fill : fills.entrySet()) {
      json.writeStartObject();
      json.writeStringField("material", fill.getKey());
      Json.strings(json, "loops", fill.getValue().stream().map(Packed::points).toList());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("strokes");
    for (Stroke stroke : strokes) {
      json.writeStartArray();
      json.writeString(stroke.object());
      json.writeString(stroke.material());
      json.writeString(Packed.points(stroke.points()));
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  private static void writeBodies(JsonGenerator json, Problem problem, Layout layout, Bounds view)
      throws IOException {
    Drawing drawing = new Drawing(problem, layout, view);
    drawing.write(json);
    new Grading(problem, layout, drawing.pen).write(json);
    new GradedSolids(problem, layout, drawing.gradedOutlines).write(json);
  }

  /** Writes the drawing of a problem with what stands round it: strata, ground and sources. */
  static void writeScene(JsonGenerator json, Problem problem, Layout layout) throws IOException {
    if (Layering.appliesTo(problem)) {
      // Only a cell shows what the objects cut from the strata and from each other's copies.
      Unfolding cut =
          Unfolding.of(problem, layout, List.of(), Layering.shortestWavelength(problem));
      Layering layering = new Layering(problem, layout, cut.layout().cell().orElseThrow());
      writeBodies(json, cut.problem(), cut.layout(), layering.view());
      layering.write(json);
    } else {
      writeBodies(json, problem, layout, layout.bounds());
    }
    json.writeBooleanField("ground", problem.groundPlane());
    switch (problem.source()) {
      case Excitation.PlaneWave wave -> {
        json.writeNumberField("theta", wave.theta());
        Packed.PLACES.write(json, "incidences", Thinning.sorted(Thinning.spread(wave.phi(), 8)));
        double[] swept = Thinning.sorted(problem.observation().monostatic());
        if (swept.length > 0) {
          Packed.PLACES.write(json, "swept", new double[] {swept[0], swept[swept.length - 1]});
        }
      }
      case Source.GaussianBeam beam -> {
        writeSource(json, "Gaussian beam", List.of(beam.focus()));
        Packed.PLACES.write(json, "incidences", new double[] {beam.phi()});
      }
      case Excitation.LineSource line -> writeSource(json, "line source", List.of(line.position()));
      case Source.LineSources lines -> writeSource(json, "line source", lines.positions());
      case Source.LineArray array -> writeSource(json, "line array", array.positions());
      case Excitation.VoltageSource feed -> writeSource(json, "feed", List.of(feed.position()));
      case Source.Gap gap -> writeSource(json, "feed", List.of(gap.position()));
      case Source.Dipole dipole -> writeSource(json, "dipole", List.of(dipole.position()));
    }
    if (problem.background().isPresent()) {
      json.writeStringField("background", MaterialNames.of(problem.background().get()));
    }
  }

  private static void writeSource(JsonGenerator json, String kind, List<Point> at)
      throws IOException {
    json.writeStringField("source", kind);
    json.writeStringField("sourceAt", Packed.points(at));
  }
}

package io.echowidth.report;

import com.fasterxml.jackson.core.JsonGenerator;
import io.echowidth.geometry.Edge;
import io.echowidth.geometry.Face;
import io.echowidth.geometry.Layout;
import io.echowidth.geometry.arrangement.Contours;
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

  Drawing(Problem problem, Layout layout) {
    bounds = layout.bounds();
    double length = 0;
    for (Edge edge : layout.edges()) {
      length += edge.curve().length();
    }
    pen = new Pen(length, bounds);
    Map<String, List<Side>> regions = new LinkedHashMap<>();
    Map<Integer, List<Side>> graded = new LinkedHashMap<>();
    Edge last = null;
    for (Edge edge : layout.edges()) {
      Material surface = edge.surface();
      String material = surface == null ? "" : MaterialNames.of(surface);
      if (last == null
          || last.end() != edge.start()
          || last.body() != edge.body()
          || !strokes.getLast().material().equals(material)) {
        strokes.add(new Stroke(problem.label(edge.body()), material, new ArrayList<>()));
      }
      pen.extend(strokes.getLast().points(), edge.curve(), false);
      last = edge;
      if (edge.left().body() != edge.right().body()) {
        addSide(regions, graded, edge.left(), new Side(edge, false));
        addSide(regions, graded, edge.right(), new Side(edge, true));
      }
    }
    for (Map.Entry<String, List<Side>> region : regions.entrySet()) {
      fills.put(region.getKey(), loops(region.getValue(), pen));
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

  /**
   * All opaque solids make one region, since the layout has no edges between them. Each graded
   * solid makes its own, since its values follow its placement.
   */
  private static void addSide(
      Map<String, List<Side>> regions, Map<Integer, List<Side>> graded, Face face, Side side) {
    if (face.isGraded()) {
      graded.computeIfAbsent(face.body(), _ -> new ArrayList<>()).add(side);
    } else if (face.body() >= 0 && !face.material().equals(Material.VACUUM)) {
      String name = face.isPenetrable() ? MaterialNames.of(face.material()) : OPAQUE;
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

  /** Writes the drawing of a problem with what stands round it: the ground and the sources. */
  static void writeScene(JsonGenerator json, Problem problem, Layout layout) throws IOException {
    Drawing drawing = new Drawing(problem, layout);
    drawing.write(json);
    new Grading(problem, layout, drawing.pen).write(json);
    new GradedSolids(problem, layout, drawing.gradedOutlines).write(json);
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

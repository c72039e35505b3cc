package io.echowidth.boundary.topology;

import io.echowidth.field.source.GapField;
import io.echowidth.field.source.Incident;
import io.echowidth.formulation.Context;
import io.echowidth.formulation.Places;
import io.echowidth.geometry.Edge;
import io.echowidth.geometry.Face;
import io.echowidth.geometry.Layout;
import io.echowidth.material.Medium;
import io.echowidth.problem.Point;
import io.echowidth.volume.grading.Media;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/**
 * Stands in for a line source on an interface, which belongs to neither region. The axial field is
 * continuous there, and so by reciprocity is the solution as the source crosses. Twice the source
 * at a distance d to one side, less the source at 2d, gives that limit with an error of order d².
 */
public final class SurfaceSources {
  /** Of the layout's diagonal: a source this near an edge lies on it, but for rounding. */
  private static final double TOUCHING = 1e-9;

  /** The distance d, over the length within which the field is smooth. */
  private static final double STEP = 1e-6;

  /** But no less than this share of the coordinates, which the shortest panels can resolve. */
  private static final double LEAST_STEP = 1e-10;

  /** The directions that are tried for the step; enough to leave any corner. */
  private static final int DIRECTIONS = 32;

  private final Context context;
  private final Map<Point, Point> steps = new HashMap<>();
  private final Map<Key, FedStretch> stretches = new ConcurrentHashMap<>();

  private record Key(Point position, double width) {}

  SurfaceSources(Context context) {
    this.context = context;
    touched(context).forEach((source, edges) -> steps.put(source, step(source, edges)));
  }

  /** The problem's sources that lie on edges, each with those edges. */
  public static Map<Point, List<Edge>> touched(Context context) {
    Map<Point, List<Edge>> touched = new LinkedHashMap<>();
    List<Point> sources = context.illumination().singularPoints();
    if (!sources.isEmpty()) {
      Layout layout = context.layout();
      double reach = touching(layout);
      Predicate<Point> onEdge = Places.near(layout.edges(), reach);
      for (Point source : sources.stream().filter(onEdge).toList()) {
        touched.put(
            source,
            layout.edges().stream().filter(e -> Places.distance(source, e) <= reach).toList());
      }
    }
    return touched;
  }

  private static double touching(Layout layout) {
    return TOUCHING * layout.bounds().diagonal();
  }

  /** The parts of a source, none of which lies on an edge. */
  List<Incident> parts(Incident incident) {
    if (incident.gap().isPresent()) {
      return stretch(incident.gap().get()).ribbons(incident.gap().get());
    }
    List<Incident> parts = new ArrayList<>();
    for (Incident part : incident.parts()) {
      Point step = part.singularPoint().map(steps::get).orElse(null);
      if (step == null) {
        parts.add(part);
      } else {
        parts.add(part.moved(step.x(), step.y()).polarized(2, 2));
        parts.add(part.moved(2 * step.x(), 2 * step.y()).polarized(-1, -1));
      }
    }
    return parts;
  }

  FedStretch stretch(GapField gap) {
    return stretches.computeIfAbsent(
        new Key(gap.position(), gap.width()), _ -> new FedStretch(context, gap));
  }

  /** In the direction that leads furthest from the edges, which keeps a source on its own side. */
  private Point step(Point source, List<Edge> touched) {
    double length =
        Math.max(
            STEP * smoothLength(source, touched), LEAST_STEP * context.layout().bounds().reach());
    Point best = Point.ORIGIN;
    double widest = 0;
    for (int i = 0; i < DIRECTIONS; i++) {
      double angle = 2 * Math.PI * i / DIRECTIONS;
      Point step = new Point(length * Math.cos(angle), length * Math.sin(angle));
      Point moved = new Point(source.x() + step.x(), source.y() + step.y());
      double room = context.wave().background().clearance(moved);
      for (Edge edge : touched) {
        room = Math.min(room, Places.distance(moved, edge));
      }
      if (room > widest) {
        widest = room;
        best = step;
      }
    }
    return best;
  }

  /** The least of a radian in the media there, the edges' lengths and the way to other edges. */
  private double smoothLength(Point source, List<Edge> touched) {
    double length = 1 / context.wave().wavenumber();
    for (Edge edge : touched) {
      for (Face face : List.of(edge.left(), edge.right())) {
        Medium medium = new Media(context).at(face, source);
        length = Math.min(length, 1 / context.wave().transverse(medium).abs());
      }
    }
    double reach = touching(context.layout());
    for (Edge edge : context.layout().edges()) {
      double distance = Places.distance(source, edge);
      length = Math.min(length, distance > reach ? distance : edge.curve().length());
    }
    return length;
  }
}

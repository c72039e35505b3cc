package io.echowidth.solver;

import io.echowidth.boundary.BoundaryScheme;
import io.echowidth.boundary.topology.SurfaceSources;
import io.echowidth.formulation.Context;
import io.echowidth.geometry.Edge;
import io.echowidth.geometry.Face;
import io.echowidth.geometry.curve.Curve;
import io.echowidth.material.Medium;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.Point;
import io.echowidth.problem.Polarization;
import io.echowidth.volume.grading.Media;
import java.util.List;
import java.util.Map;

/** Refuses a line source that lies where none can. */
final class SourcePlaces {
  /** Edges that meet at an angle whose sine is smaller than this run on smoothly. */
  private static final double SMOOTH = 1e-7;

  private SourcePlaces() {}

  static void require(SystemPlan plan) {
    Context context = plan.context();
    Map<Point, List<Edge>> touched = SurfaceSources.touched(context);
    for (Point source : context.illumination().singularPoints()) {
      String place = "the line_source at (" + source.x() + ", " + source.y() + ") m lies ";
      List<Edge> edges = touched.getOrDefault(source, List.of());
      for (Edge edge : edges) {
        if (edge.surface() != null || !edge.left().isPenetrable()) {
          throw context.problem().invalid(edge.body(), place + "on its surface; move it off");
        }
      }
      Face face = context.layout().faceAt(source.x(), source.y());
      if (!face.isPenetrable()) {
        throw face.body() < 0
            ? new InvalidProblemException(place + "below the ground plane")
            : context.problem().invalid(face.body(), place + "inside it, where there is no field");
      }
      if (!edges.isEmpty()) {
        requireLimit(plan, source, edges, place);
      }
    }
  }

  /** On an interface a source is the limit of those beside it, which must be reached smoothly. */
  private static void requireLimit(SystemPlan plan, Point source, List<Edge> edges, String place) {
    Context context = plan.context();
    int body = edges.getFirst().body();
    if (!(plan.scheme() instanceof BoundaryScheme)) {
      throw context
          .problem()
          .invalid(body, place + "on its surface, which needs method: auto; or move it off");
    }
    if (isCorner(context, source, edges)
        && edges.stream().anyMatch(e -> bendsField(context, e, source))) {
      throw context
          .problem()
          .invalid(body, place + "on a corner of it where the field is singular; move it off");
    }
  }

  private static boolean isCorner(Context context, Point source, List<Edge> edges) {
    double first = heading(edges.getFirst().curve(), source);
    return edges.size() > 2
        || context.wave().background().clearance(source) <= 0
        || Math.abs(Math.sin(heading(edges.getLast().curve(), source) - first)) > SMOOTH;
  }

  private static double heading(Curve curve, Point point) {
    double t = curve.nearest(point.x(), point.y());
    return Math.atan2(curve.dy(t), curve.dx(t));
  }

  /** Whether the axial field's normal derivative jumps: with μ under TM, and with ε under TE. */
  private static boolean bendsField(Context context, Edge edge, Point source) {
    Media media = new Media(context);
    Medium left = media.at(edge.left(), source);
    Medium right = media.at(edge.right(), source);
    for (Polarization each : context.problem().source().polarizations()) {
      if ((each.tm() != 0 && !left.mu().equals(right.mu()))
          || (each.te() != 0 && !left.epsilon().equals(right.epsilon()))) {
        return true;
      }
    }
    return false;
  }
}

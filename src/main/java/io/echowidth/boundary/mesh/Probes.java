package io.echowidth.boundary.mesh;

import io.echowidth.boundary.topology.EdgeCondition;
import io.echowidth.boundary.topology.MediumRegions;
import io.echowidth.formulation.Places;
import io.echowidth.geometry.Edge;
import io.echowidth.geometry.curve.Curve;
import io.echowidth.problem.Observation;
import io.echowidth.problem.Point;
import java.util.ArrayList;
import java.util.List;

/**
 * The points towards which a mesh is graded. A problem that observes one point alone, as a dipole's
 * waves do, has a source there by reciprocity.
 */
final class Probes {
  /** A point nearer to a wall than this share of its edge, or of 1/k, is taken to be so far off. */
  private static final double NEAREST = 0.01;

  private Probes() {}

  /** The sources, and then any such point. */
  static List<Point> of(MediumRegions regions) {
    Observation observation = regions.context().problem().observation();
    List<Point> points = new ArrayList<>(regions.sources());
    if (observation.nearField().size() == 1
        && observation.bistatic().isEmpty()
        && observation.monostatic().isEmpty()
        && !regions.walls().isEmpty()) {
      points.add(offWalls(regions, observation.nearField().getFirst()));
    }
    return points;
  }

  private static Point offWalls(MediumRegions regions, Point point) {
    List<EdgeCondition> walls = regions.walls();
    Edge edge =
        walls
            .get(
                regions
                    .wallIndex()
                    .nearest(
                        point.x(), point.y(), i -> Places.distance(point, walls.get(i).edge())))
            .edge();
    Curve curve = edge.curve();
    double least = NEAREST * Math.min(curve.length(), 1 / regions.wave().transverse());
    if (Places.distance(point, edge) >= least) {
      return point;
    }
    double t = curve.nearest(point.x(), point.y());
    double scale = least / Math.hypot(curve.dx(t), curve.dy(t));
    return new Point(curve.x(t) + scale * curve.dy(t), curve.y(t) - scale * curve.dx(t));
  }
}

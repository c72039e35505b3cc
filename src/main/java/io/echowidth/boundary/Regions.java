package io.echowidth.boundary;

import io.echowidth.field.Wave;
import io.echowidth.formulation.Context;
import io.echowidth.geometry.Arm;
import io.echowidth.geometry.Edge;
import io.echowidth.geometry.Face;
import io.echowidth.geometry.Vertex;
import io.echowidth.mesh.Medium;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Excitation;
import io.echowidth.problem.Point;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The layout at one frequency. All faces of one medium form a region, with one Green's function;
 * region 0 is free space.
 */
final class Regions {
  /** Where there is no field. */
  static final int NONE = -1;

  private final Context context;
  private final Chambers chambers;
  private final List<Medium> media = new ArrayList<>(List.of(Medium.VACUUM));
  private final Map<Integer, Integer> regionOfBody = new HashMap<>();
  private final List<Wall> walls = new ArrayList<>();

  Regions(Context context) {
    this.context = context;
    chambers = new Chambers(context.layout(), sources());
    List<Edge> edges = context.layout().edges();
    for (int i = 0; i < edges.size(); i++) {
      Edge edge = edges.get(i);
      int left = register(edge.left());
      int right = register(edge.right());
      walls.add(
          Wall.of(
              edge,
              left == NONE || chambers.isDark(i, false) ? NONE : left,
              chambers.isDark(i, true) ? NONE : right,
              context));
    }
  }

  Context context() {
    return context;
  }

  Wave wave() {
    return context.wave();
  }

  /** One for each edge of the layout. */
  List<Wall> walls() {
    return walls;
  }

  List<Medium> media() {
    return media;
  }

  /** The wavenumber across the axis in a region. */
  Complex wavenumber(int region) {
    return wave().transverse(media.get(region));
  }

  /** The places of the problem's line sources. */
  List<Point> sources() {
    return context.problem().excitation() instanceof Excitation.LineSource source
        ? List.of(source.position())
        : List.of();
  }

  int regionAt(Point point) {
    Face face = context.layout().faceAt(point.x(), point.y());
    return !face.isPenetrable() || chambers.isDark(point)
        ? NONE
        : regionOfBody.getOrDefault(face.body(), 0);
  }

  /** A vertex's arms that carry currents, counter-clockwise. */
  List<Arm> arms(Vertex vertex) {
    List<Arm> arms = new ArrayList<>();
    for (Arm arm : vertex.arms()) {
      if (wall(arm).isActive()) {
        arms.add(arm);
      }
    }
    return arms;
  }

  Wall wall(Arm arm) {
    return walls.get(arm.edge());
  }

  /** The region that follows an arm counter-clockwise. */
  int after(Arm arm) {
    return arm.outgoing() ? wall(arm).left() : wall(arm).right();
  }

  /** The region that comes before it. */
  int before(Arm arm) {
    return arm.outgoing() ? wall(arm).right() : wall(arm).left();
  }

  private int register(Face face) {
    if (!face.isPenetrable()) {
      return NONE;
    }
    Integer known = regionOfBody.get(face.body());
    if (known != null) {
      return known;
    }
    Medium medium = Medium.of(face.material(), context.frequency(), 0);
    if (!media.contains(medium)) {
      requireSolvable(face, medium);
      media.add(medium);
    }
    regionOfBody.put(face.body(), media.indexOf(medium));
    return media.indexOf(medium);
  }

  private void requireSolvable(Face face, Medium medium) {
    if (medium.epsilon().abs() == 0 || medium.mu().abs() == 0) {
      throw context
          .problem()
          .invalid(face.body(), "epsilon and mu must not be exactly zero; add a little loss");
    }
    if (wave().transverse(medium).abs()
        < 1e-7 * wave().wavenumber() * Math.abs(wave().cosTheta())) {
      throw context
          .problem()
          .invalid(
              face.body(),
              "at this theta no wave crosses the axis in it (epsilon times mu equals cos(theta) squared);"
                  + " change theta slightly or add a little loss");
    }
  }
}

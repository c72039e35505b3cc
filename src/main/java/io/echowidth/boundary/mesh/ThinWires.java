package io.echowidth.boundary.mesh;

import io.echowidth.boundary.topology.EdgeCondition;
import io.echowidth.boundary.topology.MediumRegions;
import io.echowidth.formulation.Places;
import io.echowidth.geometry.Arm;
import io.echowidth.geometry.Edge;
import io.echowidth.geometry.Vertex;
import io.echowidth.geometry.curve.Curve;
import io.echowidth.problem.Point;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds the circles whose radius a is small beside the wavelength and beside the distance d to
 * anything else. Their harmonics exp(jmφ) fall as (ka)^m or (a/d)^m, so each half needs one panel
 * of a low degree, and often the whole wire needs only the harmonics up to the second.
 */
public final class ThinWires {
  /** The largest ka and a/d of a thin wire. */
  private static final double THIN = 0.1;

  /** How far from a circle a wire may be, in radii. */
  private static final double ROUND = 1e-6;

  private static final int HARMONICS = 4;

  /** The third harmonic may be left out if it lies so many nepers under the error allowed. */
  private static final double THIRD_MARGIN = 1.6;

  /**
   * @param fall the ratio of each harmonic to the one before
   * @param dipole the size of the first harmonic beside the whole current
   */
  private record Wire(double fall, double dipole) {}

  private final MediumRegions regions;
  private final List<Point> probes;
  private final Map<Integer, Wire> wires = new HashMap<>();

  /** The wavenumbers are the largest along each edge. */
  ThinWires(MediumRegions regions, double[] wavenumbers) {
    this.regions = regions;
    probes = Probes.of(regions);
    for (int edge = 0; edge < wavenumbers.length; edge++) {
      EdgeCondition wall = regions.walls().get(edge);
      double radius = wall.edge().curve().length() / Math.PI;
      double size = wavenumbers[edge] * radius;
      if (wall.isActive() && size <= THIN && isHalfOfCircle(wall.edge(), radius)) {
        double crowding = radius / clearance(wall.edge(), radius);
        if (crowding <= THIN) {
          double dipole =
              carriesNetCurrent(wall)
                  ? Math.hypot(size * Math.sqrt(1 - Math.log(size)), crowding)
                  : 1;
          wires.put(edge, new Wire(Math.max(size, crowding), dipole));
        }
      }
    }
  }

  boolean contains(int edge) {
    return wires.containsKey(edge);
  }

  /** The terms that give the current on half a wire to exp(−nepers). */
  int terms(int edge, double nepers) {
    Wire wire = Objects.requireNonNull(wires.get(edge));
    // A dipole's estimate must read a decay from the last four terms, beside a shared one.
    int terms = carriesNetCurrent(regions.walls().get(edge)) ? 3 : 5;
    for (int m = 1; m <= HARMONICS; m++) {
      double wanted = nepers + Math.log(wire.dipole()) + (m - 1) * Math.log(wire.fall());
      terms =
          Math.max(terms, LegendreDegree.terms(m * Math.PI / 2, Double.POSITIVE_INFINITY, wanted));
    }
    return terms;
  }

  /** The ratio of each harmonic on a wire to the one before, at most. */
  public double fall(int edge) {
    return Objects.requireNonNull(wires.get(edge)).fall();
  }

  /**
   * Whether five harmonics give a wire's currents to exp(−nepers). Near fields would show the
   * others.
   */
  boolean suitsHarmonics(int edge, double nepers) {
    Wire wire = wires.get(edge);
    return wire != null
        && Math.log(wire.dipole()) + 2 * Math.log(wire.fall()) < -nepers - THIRD_MARGIN
        && regions.context().problem().observation().nearField().isEmpty()
        && cannotRing(regions.walls().get(edge))
        && turnsEvenly(regions.walls().get(edge));
  }

  /** With a negative ε or μ, or a reactive surface, any harmonic may resonate. */
  private boolean cannotRing(EdgeCondition wall) {
    return !wall.hasSurfaceLaw()
        && wall.regions().stream().noneMatch(regions::isCondensed)
        && wall.regions().stream()
            .map(regions.media()::get)
            .allMatch(medium -> medium.epsilon().re() > 0 && medium.mu().re() > 0);
  }

  /** Whether the other half goes on the same way round, and its parameter is the angle. */
  private boolean turnsEvenly(EdgeCondition wall) {
    Curve curve = wall.edge().curve();
    double chord = curve.point(0).distanceTo(curve.point(1)) * Math.sin(Math.PI / 8);
    List<Arm> arms = regions.context().layout().vertices().get(wall.edge().end()).arms();
    return arms.getFirst().outgoing() != arms.getLast().outgoing()
        && arms.stream().allMatch(arm -> regions.wall(arm).currents().equals(wall.currents()))
        && IntStream.range(0, 4)
            .allMatch(
                i ->
                    Math.abs(
                            curve.point(i / 4.0).distanceTo(curve.point((i + 1) / 4.0)) / chord - 1)
                        < ROUND);
  }

  /** A conductor with an axial current alone scatters as a line source, and hardly as a dipole. */
  private static boolean carriesNetCurrent(EdgeCondition wall) {
    return wall.currents().size() == 1
        && wall.currents().getFirst().component().isAxial()
        && !wall.hasSurfaceLaw();
  }

  /** Whether it and one other edge of the same uniform surface are the halves of a circle. */
  private boolean isHalfOfCircle(Edge edge, double radius) {
    List<Vertex> vertices = regions.context().layout().vertices();
    List<Arm> arms = vertices.get(edge.start()).arms();
    Point centre = centre(edge);
    return !edge.curve().isStraight()
        && arms.size() == 2
        && vertices.get(edge.end()).arms().size() == 2
        && arms.stream()
            .map(regions::wall)
            .allMatch(
                half ->
                    !half.isGraded()
                        && half.edge().body() == edge.body()
                        && joinsSameVertices(half.edge(), edge)
                        && isOnCircle(half.edge().curve(), centre, radius));
  }

  private static boolean isOnCircle(Curve curve, Point centre, double radius) {
    return IntStream.rangeClosed(0, 4)
        .allMatch(i -> Math.abs(curve.point(i / 4.0).distanceTo(centre) / radius - 1) < ROUND);
  }

  private static boolean joinsSameVertices(Edge one, Edge other) {
    return Math.min(one.start(), one.end()) == Math.min(other.start(), other.end())
        && Math.max(one.start(), one.end()) == Math.max(other.start(), other.end());
  }

  private static Point centre(Edge half) {
    Curve curve = half.curve();
    return new Point((curve.x(0) + curve.x(1)) / 2, (curve.y(0) + curve.y(1)) / 2);
  }

  /** From the centre to the nearest other wall, image or source. */
  private double clearance(Edge half, double radius) {
    Point centre = centre(half);
    IntToDoubleFunction distance =
        other -> {
          Edge edge = regions.walls().get(other).edge();
          return joinsSameVertices(edge, half)
              ? Double.POSITIVE_INFINITY
              : Places.distance(centre, edge);
        };
    int nearest = regions.wallIndex().nearest(centre.x(), centre.y(), distance);
    double least = nearest < 0 ? Double.POSITIVE_INFINITY : distance.applyAsDouble(nearest);
    for (Point source : probes) {
      least = Math.min(least, centre.distanceTo(source));
    }
    return Math.min(least, 2 * regions.wave().background().clearance(centre) - radius);
  }
}

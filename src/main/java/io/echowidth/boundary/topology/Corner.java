package io.echowidth.boundary.topology;

import io.echowidth.field.Component;
import io.echowidth.geometry.Arm;
import io.echowidth.geometry.Edge;
import io.echowidth.geometry.Vertex;
import io.echowidth.problem.Point;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/**
 * How strongly the field is singular at a vertex: it goes as amplitude·r^exponent. This only has to
 * be near enough for a first mesh, since the error estimate has the last word.
 *
 * @param exponent that of the part which holds the most energy, and at least {@link #DEEPEST}
 * @param scale the distance within which that law holds
 * @param lowest the least real part of any exponent; at 1 or less a field is infinite
 * @param plasmonic whether media of positive and of negative ε or μ meet here
 * @param cusp whether a region narrows to it between tangent walls
 */
public record Corner(
    Point position,
    double exponent,
    double amplitude,
    double scale,
    double lowest,
    boolean plasmonic,
    boolean cusp) {
  /** A first mesh is not graded for a lower exponent, which it could not follow all the way in. */
  private static final double DEEPEST = 0.2;

  /** Stands for the exponent where the field is smooth. */
  private static final double SMOOTH = 2;

  /** The amplitude of r·ln r where an impedance or a resistance changes abruptly. */
  private static final double LOGARITHMIC = 0.3;

  /**
   * The amplitude where an interface crosses a cell's wall: enough to make it the origin of slow
   * waves.
   */
  private static final double CROSSING = 1e-6;

  public static Corner of(MediumRegions regions, Vertex vertex) {
    List<Arm> arms = regions.arms(vertex);
    double size = arms.isEmpty() ? 1 : 0;
    for (Arm arm : arms) {
      Edge edge = regions.wall(arm).edge();
      size = Math.max(size, Math.max(edge.outlineLength(), edge.curve().length()) / 4);
    }
    double scale = Math.min(1 / regions.wave().transverse(), size);
    if (regions.isOnCell(vertex)) {
      return new Corner(
          vertex.position(), SMOOTH, arms.size() > 2 ? CROSSING : 0, scale, SMOOTH, false, false);
    }
    double irregularity = arms.isEmpty() ? 0 : irregularity(regions, vertex, arms);
    boolean cusp =
        irregularity > 0
            && Wedge.around(regions, vertex, arms, true).stream()
                .anyMatch(wedge -> wedge.isFilled() && wedge.angle() < Wedge.CUSP);
    Corner worst = new Corner(vertex.position(), SMOOTH, irregularity, scale, SMOOTH, false, cusp);
    if (!arms.isEmpty() && vertex.arms().stream().anyMatch(arm -> isSeam(regions.wall(arm)))) {
      worst = new Corner(vertex.position(), 1, LOGARITHMIC, scale, 1, false, cusp);
    }
    if (irregularity == 0) {
      return worst;
    }
    for (Arm arm : arms) {
      if (regions.wall(arm).hasSurfaceLaw()) {
        worst = worst.with(1, LOGARITHMIC * worst.amplitude, false);
      }
    }
    List<PointContact> contacts = PointContact.at(regions, vertex, arms);
    for (Component component : List.of(Component.MT, Component.JT)) {
      if (!regions.context().fields().has(component)) {
        continue;
      }
      BitSet shorted = new BitSet();
      for (PointContact contact : contacts) {
        if (contact.component() == component) {
          shorted.set(contact.wedge());
          worst = worst.with(1, LOGARITHMIC, false);
        }
      }
      List<Wedge> wedges = Wedge.around(regions, vertex, arms, component.isTm());
      for (double exponent : WedgeExponents.of(wedges, shorted)) {
        // An integer exponent is a smooth field.
        double amplitude = Math.min(0.5, Math.abs(exponent - Math.max(1, Math.rint(exponent))));
        if (amplitude > 1e-12) {
          worst = worst.with(exponent, amplitude, WedgeExponents.changesSign(wedges));
        }
      }
    }
    return worst;
  }

  /** Where a graded ring's end meets its start: a jump of the medium that carries no currents. */
  private static boolean isSeam(EdgeCondition wall) {
    return !wall.isActive() && wall.left() != MediumRegions.NONE && wall.edge().left().isGraded();
  }

  public boolean isSingular() {
    return amplitude > 0;
  }

  /** The share of the far field that depends on the singular part within a distance. */
  public double energy(double distance) {
    return energy(exponent, amplitude, distance);
  }

  private double energy(double power, double strength, double distance) {
    return strength * strength * Math.pow(Math.min(1, distance / scale), 2 * power);
  }

  /** Takes in one more singular part. */
  private Corner with(double power, double strength, boolean negative) {
    double graded = Math.max(DEEPEST, power);
    boolean worse = energy(graded, strength, scale / 100) > energy(scale / 100);
    return new Corner(
        position,
        worse ? graded : exponent,
        worse ? strength : amplitude,
        scale,
        Math.min(lowest, power),
        power < lowest ? negative : plasmonic,
        cusp);
  }

  /** From 0, where one kind of wall passes straight through, to 1. */
  private static double irregularity(MediumRegions regions, Vertex vertex, List<Arm> arms) {
    if (vertex.grounded() || arms.size() != 2) {
      return 1;
    }
    EdgeCondition first = regions.wall(arms.get(0));
    EdgeCondition second = regions.wall(arms.get(1));
    if (first.kind() != second.kind()
        || !Objects.equals(first.edge().surface(), second.edge().surface())
        || (first.isGraded()
            && Math.abs(end(first, arms.get(0)) - end(second, arms.get(1))) > 1e-9)) {
      return 1;
    }
    double turn =
        Math.abs(
            Math.IEEEremainder(arms.get(1).angle() - arms.get(0).angle() - Math.PI, 2 * Math.PI));
    return turn < 1e-9 ? 0 : Math.min(1, turn);
  }

  private static double end(EdgeCondition wall, Arm arm) {
    return wall.resistance(arm.outgoing() ? 0 : 1).abs();
  }
}

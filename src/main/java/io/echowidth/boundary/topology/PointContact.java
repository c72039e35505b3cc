package io.echowidth.boundary.topology;

import io.echowidth.field.Component;
import io.echowidth.geometry.Arm;
import io.echowidth.geometry.Vertex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A wedge through whose tip a current passes, as where a fin ends on copper or two copper corners
 * touch. Magnetic currents pass through wedges of high μ likewise.
 *
 * <p>In ln r the wedges round the vertex form a transmission line. This wedge is its series
 * resistance, 1/(ε·angle) a neper, and the wedges that it keeps apart are its shunt capacitance;
 * the field goes as r^ν, with ν² their product. For a metal ν is tiny, so the line is a short
 * circuit for a contact of any real size. A continuous Hz would leave it open however fine the
 * mesh, so Kirchhoff's law is not imposed in this wedge.
 *
 * @param wedge counted so that wedge i comes before arm i
 * @param component JT or MT
 * @param resistance times k: the most that a contact of real size would add in series
 */
public record PointContact(int wedge, Component component, double resistance) {
  /** Below this ν, a short circuit is nearer than an open one to a contact of 1e-4 of the body. */
  private static final double LARGEST_EXPONENT = 0.07;

  /** The smallest real contact is exp(−20) of the body: atoms on a body of a metre. */
  private static final double NEPERS = 20;

  /**
   * A cusp has no angle at its tip; this is about its mean over the lengths that a mesh resolves.
   */
  private static final double CUSP_ANGLE = 0.05;

  /** Those at a vertex with the given active arms. */
  public static List<PointContact> at(MediumRegions regions, Vertex vertex, List<Arm> arms) {
    List<PointContact> contacts = new ArrayList<>();
    for (Component component : List.of(Component.JT, Component.MT)) {
      if (regions.context().fields().has(component) && !regions.isOnCell(vertex)) {
        find(Wedge.around(regions, vertex, arms, component.isTm()), component, contacts);
      }
    }
    return contacts;
  }

  /**
   * Joins the wedges' sides into islands of equal field, from the stiffest wedge to the softest.
   */
  private static void find(List<Wedge> wedges, Component component, List<PointContact> contacts) {
    int count = wedges.size();
    int pinned = 2 * count;
    int[] island = new int[pinned];
    double[] capacitance = new double[pinned + 1];
    capacitance[pinned] = Double.POSITIVE_INFINITY;
    List<Integer> filled = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Wedge wedge = wedges.get(i);
      island[2 * i] = wedge.start() == Wedge.Side.SOFT ? pinned : 2 * i;
      island[2 * i + 1] =
          switch (wedge.end()) {
            case SOFT -> pinned;
            case OPEN -> (2 * i + 2) % pinned;
            case HARD, MIXED -> 2 * i + 1;
          };
      if (wedge.isFilled()) {
        filled.add(i);
      }
    }
    filled.sort(Comparator.comparingDouble(i -> -wedges.get(i).weight().abs()));
    for (int i : filled) {
      Wedge wedge = wedges.get(i);
      int first = island[2 * i];
      int second = island[2 * i + 1];
      double angle = wedge.angle() < Wedge.CUSP ? CUSP_ANGLE : wedge.angle();
      capacitance[first] += wedge.weight().abs() * angle / 2;
      capacitance[second] += wedge.weight().abs() * angle / 2;
      double series = wedge.weight().abs() / angle;
      double exponent = Math.sqrt(series * (1 / capacitance[first] + 1 / capacitance[second]));
      if (first == second) {
        continue;
      }
      if (exponent < LARGEST_EXPONENT) {
        contacts.add(new PointContact(i, component, series * Math.min(NEPERS, 1 / exponent)));
      } else {
        int kept = Math.max(first, second);
        int lost = Math.min(first, second);
        capacitance[kept] += capacitance[lost];
        Arrays.setAll(island, side -> island[side] == lost ? kept : island[side]);
      }
    }
  }
}

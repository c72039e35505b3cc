package io.echowidth.field.radiation;

import io.echowidth.field.Field;
import io.echowidth.geometry.panel.Panel;
import io.echowidth.geometry.panel.PanelSamples;
import io.echowidth.green.Wave;
import io.echowidth.material.Medium;
import io.echowidth.problem.Point;
import io.echowidth.quadrature.GradedRule;
import io.echowidth.quadrature.QuadratureOrder;
import io.echowidth.special.Green;
import io.echowidth.special.PanelLoops;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The field that panel currents radiate in one medium, in the wave's background. Panels near a
 * point are integrated by a rule graded towards it, so the field holds right up to them; {@link
 * Clearance} moves a point off a panel that it lies on.
 */
public final class SurfaceField {
  /** exp(−25) = 1.4e-11, which is below the tightest tolerance. */
  static final double NEPERS = 25;

  /** A panel whose far rule would need this many points takes a graded one for every point. */
  private static final int MOST_POINTS = 96;

  /** The far rule serves points outside the Bernstein ellipse of this ρ. */
  static final double FAR_RHO = 4;

  /** Just over that ellipse's minor semi-axis, (ρ − 1/ρ)/2. */
  static final double FAR_DEPTH = 1.9;

  /** The multipole method pays for so many points, each with so many nodes; by trial. */
  private static final int LEAST_POINTS = 200;

  private static final int LEAST_NODES = 150;

  private final Wave wave;
  private final Medium medium;
  private final Green green;
  private final List<PanelCurrent> currents;
  private final List<QuadratureOrder> orders = new ArrayList<>();
  private final int[] starts;
  private final PointCurrents all;
  private final boolean continuous;
  private @Nullable MultipoleField fast;

  /**
   * Prepares the sources.
   *
   * @param continuous whether transverse currents flow on from panel to panel without leaving
   *     charge
   */
  public SurfaceField(Wave wave, Medium medium, List<PanelCurrent> currents, boolean continuous) {
    this.wave = wave;
    this.medium = medium;
    this.continuous = continuous;
    green = wave.green(medium);
    this.currents = List.copyOf(currents);
    starts = new int[currents.size() + 1];
    for (int i = 0; i < currents.size(); i++) {
      PanelCurrent current = currents.get(i);
      QuadratureOrder order =
          current.panel().order(current.terms(), wave.transverse(medium), NEPERS);
      orders.add(order);
      starts[i + 1] = starts[i] + Math.min(MOST_POINTS, order.points(-1, 1, FAR_RHO, NEPERS));
    }
    all =
        new PointCurrents(
            wave, starts[currents.size()] + (continuous ? 0 : 2 * currents.size()), true);
    PanelLoops loops = wave.kernels().panelLoops();
    for (int i = 0; i < currents.size(); i++) {
      PanelCurrent current = currents.get(i);
      Panel panel = current.panel();
      PanelSamples samples =
          PanelSamples.plain(panel, current.terms(), starts[i + 1] - starts[i], loops);
      all.add(current, samples, panel.centerX(), panel.centerY());
    }
    if (!continuous) {
      currents.forEach(all::addEndCharges);
    }
  }

  /** The field at each point. Several threads may call this at once. */
  public List<Field> at(List<Point> points) {
    boolean many =
        points.size() >= LEAST_POINTS
            && all.count >= LEAST_NODES
            && (double) points.size() * all.count >= BulkFields.LEAST_PAIRS;
    return many ? wave.background().fields(fast()::at, points) : directlyAt(points);
  }

  private synchronized MultipoleField fast() {
    if (fast == null) {
      fast = new MultipoleField(wave, medium, green, currents, continuous);
    }
    return fast;
  }

  /** The same by a sum over all the nodes for each point. */
  public List<Field> directlyAt(List<Point> points) {
    PointFields pointFields = new PointFields(wave, medium, green);
    GradedRule rule = new GradedRule();
    List<Field> fields = new ArrayList<>(points.size());
    for (Point point : points) {
      fields.add(wave.background().field(at -> direct(at.x(), at.y(), pointFields, rule), point));
    }
    return fields;
  }

  private Field direct(double x, double y, PointFields pointFields, GradedRule rule) {
    Field field = Field.ZERO;
    List<Integer> skipped = new ArrayList<>();
    for (int i = 0; i < currents.size(); i++) {
      PanelCurrent current = currents.get(i);
      Panel panel = current.panel();
      QuadratureOrder order = orders.get(i);
      double offsetX = x - panel.centerX();
      double offsetY = y - panel.centerY();
      double gap =
          (Math.sqrt(offsetX * offsetX + offsetY * offsetY) - panel.radius()) / panel.topSpeed();
      boolean resolved = starts[i + 1] - starts[i] < MOST_POINTS;
      if ((resolved && order.depth(Math.max(gap, 0)) > FAR_DEPTH)
          || order.decay() * gap > 2 * NEPERS) {
        continue;
      }
      double foot = panel.nearest(offsetX, offsetY);
      double depth = order.depth(panel.distance(foot, offsetX, offsetY) / panel.topSpeed());
      if (resolved && QuadratureOrder.ellipse(foot, depth) > FAR_RHO) {
        continue;
      }
      skipped.add(starts[i]);
      skipped.add(starts[i + 1]);
      field = field.plus(graded(wave, current, order, new Point(x, y), pointFields, rule));
    }
    return field.plus(pointFields.at(all, x, y, skipped));
  }

  /** One panel's field by a rule that is graded towards the point. */
  static Field graded(
      Wave wave,
      PanelCurrent current,
      QuadratureOrder order,
      Point point,
      PointFields pointFields,
      GradedRule rule) {
    Panel panel = current.panel();
    double offsetX = point.x() - panel.centerX();
    double offsetY = point.y() - panel.centerY();
    double foot = panel.nearest(offsetX, offsetY);
    rule.buildNear(
        order,
        foot,
        order.depth(panel.distance(foot, offsetX, offsetY) / panel.topSpeed()),
        NEPERS);
    if (rule.count() == 0) {
      return Field.ZERO;
    }
    PointCurrents near = new PointCurrents(wave, rule.count(), true);
    near.add(
        current, new PanelSamples(panel, current.terms(), rule, wave.kernels().panelLoops()), 0, 0);
    return pointFields.at(near, offsetX, offsetY, List.of());
  }
}

package io.echowidth.field.source;

import io.echowidth.field.Field;
import io.echowidth.field.VectorArray;
import io.echowidth.field.radiation.PanelCurrent;
import io.echowidth.field.radiation.PointCurrents;
import io.echowidth.field.radiation.SurfaceField;
import io.echowidth.geometry.panel.Panel;
import io.echowidth.geometry.panel.PanelSamples;
import io.echowidth.green.Wave;
import io.echowidth.material.Medium;
import io.echowidth.problem.Point;
import io.echowidth.special.Kernels;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The magnetic current M = E × n of a gap's field, just off one side of its conductor. The
 * conductor is then whole, and the field beyond the ribbon is that of the gap.
 *
 * @param singularPoints its two ends, and the vertices that it passes
 * @param gradingPoints near its ends, at the distance to which the mesh must resolve them
 * @param inside a point of the region in which it lies
 */
public record Ribbon(
    List<PanelCurrent> currents,
    List<Point> singularPoints,
    List<Point> gradingPoints,
    Point inside)
    implements Incident {
  /** The terms of each panel's current, and half of the points at which it radiates. */
  public static final int TERMS = 16;

  @Override
  public Incident polarized(double tm, double te) {
    throw new UnsupportedOperationException(
        "a ribbon is made from a gap that is polarized already");
  }

  @Override
  public void addFreeField(
      Wave wave, Medium medium, double[] x, double[] y, int count, VectorArray into) {
    Wave free = wave.inOpenSpace();
    List<Field> fields =
        new SurfaceField(free, medium, currents, true)
            .at(IntStream.range(0, count).mapToObj(i -> new Point(x[i], y[i])).toList());
    for (int i = 0; i < count; i++) {
      into.add(i, fields.get(i));
    }
  }

  @Override
  public double patternSize(Wave wave) {
    return 0;
  }

  @Override
  public Optional<Point> anchor() {
    return Optional.of(inside);
  }

  @Override
  public boolean isImpressed() {
    return true;
  }

  @Override
  public int currentPoints() {
    return 2 * TERMS * currents.size();
  }

  /** The factor is 1, since an impressed current is only ever added. */
  @Override
  public void addCurrents(double factor, PointCurrents into) {
    for (PanelCurrent current : currents) {
      Panel panel = current.panel();
      PanelSamples samples =
          PanelSamples.plain(panel, TERMS, 2 * TERMS, Kernels.scalar().panelLoops());
      into.add(current, samples, panel.centerX(), panel.centerY());
    }
  }
}

package io.echowidth.field.radiation;

import io.echowidth.field.Field;
import io.echowidth.field.VectorArray;
import io.echowidth.green.Wave;
import io.echowidth.green.multipole.PointSum;
import io.echowidth.material.Medium;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Point;
import io.echowidth.special.Green;
import io.echowidth.special.GreenBatch;
import io.echowidth.special.Kernels;
import io.echowidth.special.PanelLoops;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * The field of point currents in a uniform medium, summed directly. It owns scratch space, so one
 * thread uses it.
 */
public final class PointFields {
  /** Points evaluated at once; it affects only the speed. */
  private static final int BATCH = 256;

  /** Keeps a distance of zero, whose value is then dropped, from giving NaN. */
  private static final double LEAST_SQUARE = 1e-200;

  private final Medium medium;
  private final Green green;
  private final PanelLoops loops;
  private final Map<Integer, List<Potentials.Term>> termsByKind = new HashMap<>();
  private GreenBatch batch = new GreenBatch(Kernels.PAD);

  /** The separations in x and y, then the real and imaginary parts of the two derivatives. */
  private double[][] rows = new double[6][Kernels.PAD];

  public PointFields(Wave wave, Medium medium) {
    this(wave, medium, wave.green(medium));
  }

  /** With the medium's Green's function already made. */
  PointFields(Wave wave, Medium medium, Green green) {
    this.medium = medium;
    this.green = green;
    loops = wave.kernels().panelLoops();
  }

  /**
   * The field at a point well clear of the sources. If they carry no charges, transverse currents
   * give correct values of Ez and Hz only.
   */
  public Field at(PointCurrents sources, Point point) {
    return at(sources, point.x(), point.y(), List.of());
  }

  /** The same of all the sources but those in the ranges [skipped[2i], skipped[2i + 1]). */
  Field at(PointCurrents sources, double x, double y, List<Integer> skipped) {
    evaluate(x, y, sources.x, sources.y, 0, sources.count, 1);
    for (int range = 0; range < skipped.size(); range += 2) {
      leaveOut(skipped.get(range), skipped.get(range + 1));
    }
    return sum(sources);
  }

  /** The same of those that lie further than a radius from the point. */
  public Field beyond(PointCurrents sources, Point point, double radius) {
    evaluate(point.x(), point.y(), sources.x, sources.y, 0, sources.count, 1);
    for (int i = 0; i < sources.count; i++) {
      if (batch.distanceSquared[i] <= radius * radius + LEAST_SQUARE) {
        leaveOut(i, i + 1);
      }
    }
    return sum(sources);
  }

  private void leaveOut(int from, int to) {
    for (double[] row : List.of(batch.valueRe, batch.valueIm, rows[2], rows[3], rows[4], rows[5])) {
      Arrays.fill(row, from, to, 0);
    }
  }

  private Field sum(PointCurrents sources) {
    double[] field = new double[2 * VectorArray.COMPONENTS];
    Complex sum = Complex.ZERO;
    int summed = -1;
    for (Potentials.Term term : terms(sources)) {
      int wanted = PointSum.KINDS * term.row() + term.kernel();
      if (wanted != summed) {
        sum =
            loops.dot(
                sources.re(term.row()),
                sources.im(term.row()),
                re(term.kernel()),
                im(term.kernel()),
                sources.count);
        summed = wanted;
      }
      Complex part = sum.times(term.factor());
      field[2 * term.component()] += part.re();
      field[2 * term.component() + 1] += part.im();
    }
    IntFunction<Complex> at =
        component -> new Complex(field[2 * component], field[2 * component + 1]);
    return new Field(at.apply(0), at.apply(1), at.apply(2), at.apply(3), at.apply(4), at.apply(5));
  }

  private List<Potentials.Term> terms(PointCurrents sources) {
    int kind = sources.hasCharges() ? 1 : 0;
    for (boolean present : sources.present) {
      kind = 2 * kind + (present ? 1 : 0);
    }
    return termsByKind.computeIfAbsent(kind, _ -> Potentials.terms(sources, medium));
  }

  /** Adds the field of one point source at many points, apart from its own place. */
  public void spread(PointCurrents source, double[] x, double[] y, int count, VectorArray into) {
    for (int first = 0; first < count; first += BATCH) {
      int size = Math.min(BATCH, count - first);
      evaluate(source.x[0], source.y[0], x, y, first, size, -1);
      for (Potentials.Term term : terms(source)) {
        Complex factor =
            term.factor().times(new Complex(source.re(term.row())[0], source.im(term.row())[0]));
        for (int i = 0; i < size; i++) {
          if (rows[0][i] != 0 || rows[1][i] != 0) {
            into.addProduct(
                term.component(), first + i, factor, re(term.kernel())[i], im(term.kernel())[i]);
          }
        }
      }
    }
  }

  /** The kernels between one point and many, for separations of {@code sense}·(one − many). */
  private void evaluate(
      double x0, double y0, double[] x, double[] y, int first, int count, int sense) {
    if (batch.capacity() < count) {
      batch = new GreenBatch(Kernels.padded(count));
      rows = new double[6][Kernels.padded(count)];
    }
    double[] gapX = rows[0];
    double[] gapY = rows[1];
    for (int i = 0; i < count; i++) {
      gapX[i] = sense * (x0 - x[first + i]);
      gapY[i] = sense * (y0 - y[first + i]);
      batch.distanceSquared[i] = gapX[i] * gapX[i] + gapY[i] * gapY[i] + LEAST_SQUARE;
    }
    green.valuesAndGradients(batch, count);
    for (int axis = 0; axis < 2; axis++) {
      loops.multiply(rows[axis], 0, batch.gradientRe, 0, rows[2 + 2 * axis], 0, count);
      loops.multiply(rows[axis], 0, batch.gradientIm, 0, rows[3 + 2 * axis], 0, count);
    }
  }

  private double[] re(int kernel) {
    return kernel == Potentials.VALUE ? batch.valueRe : rows[2 * kernel];
  }

  private double[] im(int kernel) {
    return kernel == Potentials.VALUE ? batch.valueIm : rows[2 * kernel + 1];
  }
}

package io.echowidth.field.radiation;

import io.echowidth.field.Component;
import io.echowidth.field.SurfaceCurrent;
import io.echowidth.field.VectorArray;
import io.echowidth.geometry.panel.PanelSamples;
import io.echowidth.green.Wave;
import io.echowidth.green.multipole.DiscTree;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Point;
import io.echowidth.quadrature.Legendre;
import io.echowidth.special.Kernels;
import io.echowidth.special.PanelLoops;
import java.util.Arrays;

/**
 * Currents as a quadrature rule: points with η0·J and M times their weights, and optionally their
 * divergences. Every formulation reduces its solution to these, so that fields are summed in one
 * place.
 */
public final class PointCurrents {
  final double[] x;
  final double[] y;
  final VectorArray moments;

  /** The divergence of J, then that of M; no rows where only the far field is wanted. */
  final double[][] chargeRe;

  final double[][] chargeIm;

  /** Whether any point has each component. */
  final boolean[] present = new boolean[VectorArray.COMPONENTS];

  int count;
  final Wave wave;
  private final PanelLoops loops;

  /** Room for so many points, with their divergences if fields are wanted nearby. */
  public PointCurrents(Wave wave, int capacity, boolean withCharges) {
    this.wave = wave;
    loops = wave.kernels().panelLoops();
    x = new double[Kernels.padded(capacity)];
    y = new double[x.length];
    moments = new VectorArray(capacity);
    chargeRe = new double[withCharges ? 2 : 0][x.length];
    chargeIm = new double[withCharges ? 2 : 0][x.length];
  }

  /** Appends a panel's currents, with the panel's centre placed at (centerX, centerY). */
  public void add(PanelCurrent current, PanelSamples samples, double centerX, double centerY) {
    for (int i = 0; i < samples.count; i++) {
      x[count + i] = centerX + samples.get(PanelSamples.X, i);
      y[count + i] = centerY + samples.get(PanelSamples.Y, i);
    }
    double[] values = new double[2 * samples.size];
    for (Component component : Component.values()) {
      if (current.has(component)) {
        add(current, component, samples, values);
      }
    }
    count += samples.count;
  }

  private void add(
      PanelCurrent current, Component component, PanelSamples samples, double[] values) {
    double[] re = current.re[component.index()];
    double[] im = current.im[component.index()];
    evaluate(re, im, samples, values);
    int first = component.isElectric() ? VectorArray.EX : VectorArray.HX;
    int size = samples.size;
    present[first + 2] |= component.isAxial();
    if (component.isAxial()) {
      System.arraycopy(values, 0, moments.re[first + 2], count, samples.count);
      System.arraycopy(values, size, moments.im[first + 2], count, samples.count);
    } else {
      for (int axis = 0; axis < 2; axis++) {
        present[first + axis] = true;
        for (int i = 0; i < samples.count; i++) {
          double tangent = samples.get(PanelSamples.DX + axis, i);
          moments.add(first + axis, count + i, tangent * values[i], tangent * values[size + i]);
        }
      }
    }
    if (hasCharges()) {
      // The divergence is dJt/dl + j·kz·Jz.
      if (!component.isAxial()) {
        evaluate(Legendre.derivative(re), Legendre.derivative(im), samples, values);
      }
      Complex factor = component.isAxial() ? new Complex(0, wave.axial()) : Complex.ONE;
      for (int i = 0; i < samples.count; i++) {
        chargeRe[first / 3][count + i] += factor.re() * values[i] - factor.im() * values[size + i];
        chargeIm[first / 3][count + i] += factor.re() * values[size + i] + factor.im() * values[i];
      }
    }
  }

  private void evaluate(double[] re, double[] im, PanelSamples samples, double[] values) {
    double[] series = Arrays.copyOf(re, 2 * re.length);
    System.arraycopy(im, 0, series, re.length, im.length);
    loops.product(2, re.length, samples.size, series, 0, samples.weighted, 0, values, 0);
  }

  /** Appends the line charges that a panel's transverse currents leave at its two ends. */
  void addEndCharges(PanelCurrent current) {
    for (int end = -1; end <= 1; end += 2) {
      Point point = current.panel().point(end);
      SurfaceCurrent value = current.at(end);
      x[count] = point.x();
      y[count] = point.y();
      chargeRe[0][count] = -end * value.jt().re();
      chargeIm[0][count] = -end * value.jt().im();
      chargeRe[1][count] = -end * value.mt().re();
      chargeIm[1][count++] = -end * value.mt().im();
    }
  }

  /** Appends a point with no current as yet. */
  public void addPoint(double pointX, double pointY) {
    x[count] = pointX;
    y[count++] = pointY;
  }

  /** Adds a multiple of a current to one {@link VectorArray} component of the last point. */
  public void add(int component, Complex current, double weight) {
    add(component, weight * current.re(), weight * current.im());
  }

  public void add(int component, double re, double im) {
    present[component] |= re != 0 || im != 0;
    // The flag of the x component stands for x and y together.
    present[component - component % 3] |= component % 3 == 1 && present[component];
    moments.add(component, count - 1, re, im);
  }

  /** A copy of the points, for a tree to reorder. */
  DiscTree.Items items() {
    DiscTree.Items items = new DiscTree.Items(count);
    System.arraycopy(x, 0, items.x(), 0, count);
    System.arraycopy(y, 0, items.y(), 0, count);
    return items;
  }

  /** The real parts of a row: a {@link VectorArray} component, or after those a divergence. */
  double[] re(int row) {
    return row < VectorArray.COMPONENTS ? moments.re[row] : chargeRe[row - VectorArray.COMPONENTS];
  }

  double[] im(int row) {
    return row < VectorArray.COMPONENTS ? moments.im[row] : chargeIm[row - VectorArray.COMPONENTS];
  }

  boolean hasCharges() {
    return chargeRe.length > 0;
  }
}

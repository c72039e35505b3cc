package io.echowidth.field.source;

import io.echowidth.field.VectorArray;
import io.echowidth.green.Wave;
import io.echowidth.material.Medium;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.Point;
import io.echowidth.quadrature.GaussLegendre;

/**
 * A {@link Source.GaussianBeam}, summed from plane waves. That is an exact field however narrow the
 * waist, and takes more waves the further a point lies from the focus.
 */
record Beam(double phi, double waist, Point focus, double tm, double te) implements Incident {
  /** Waves whose weight has fallen by exp(−this²) are left out. */
  private static final double REACH = 6.1;

  private static final int NODES = 32;

  /** The radians over which so many Gauss points integrate a phase factor to rounding. */
  private static final double RADIANS = 50;

  @Override
  public Beam polarized(double ofTm, double ofTe) {
    return new Beam(phi, waist, focus, ofTm * tm, ofTe * te);
  }

  @Override
  public double patternSize(Wave wave) {
    return 1;
  }

  @Override
  public void addFreeField(
      Wave wave, Medium medium, double[] x, double[] y, int count, VectorArray into) {
    if (!medium.equals(Medium.VACUUM)) {
      throw new InvalidProblemException(
          "a gaussian_beam needs a lossless background: its oblique waves would grow without bound"
              + " across a lossy one. Use a line_array");
    }
    double[] fromX = new double[count];
    double[] fromY = new double[count];
    double furthest = 0;
    for (int i = 0; i < count; i++) {
      fromX[i] = x[i] - focus.x();
      fromY[i] = y[i] - focus.y();
      furthest = Math.max(furthest, fromX[i] * fromX[i] + fromY[i] * fromY[i]);
    }
    double spread = wave.wavenumber() * waist / 2;
    double widest = Math.asin(Math.min(1, REACH / spread));
    double turning = 2 * widest * wave.wavenumber() * Math.sqrt(furthest);
    int pieces = 2 + (int) (turning / RADIANS);
    double half = widest / pieces;
    GaussLegendre rule = GaussLegendre.of(NODES);
    for (int piece = 0; piece < pieces; piece++) {
      for (int i = 0; i < NODES; i++) {
        double psi = (2 * piece + 1 + rule.node(i)) * half - widest;
        double across = spread * Math.sin(psi);
        double weight =
            spread
                / Math.sqrt(Math.PI)
                * Math.exp(-across * across)
                * Math.cos(psi)
                * half
                * rule.weight(i);
        new PlaneWave(phi + Math.toDegrees(psi), weight * tm, weight * te)
            .addFreeField(wave, medium, fromX, fromY, count, into);
      }
    }
  }
}

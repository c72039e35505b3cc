package io.echowidth.field.source;

import io.echowidth.field.VectorArray;
import io.echowidth.geometry.spatial.Affine;
import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.green.Arrival;
import io.echowidth.green.Wave;
import io.echowidth.material.Medium;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Point;
import io.echowidth.quadrature.GaussLegendre;
import java.util.ArrayList;
import java.util.List;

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
    double[] fromX = new double[count];
    double[] fromY = new double[count];
    double furthest = 0;
    for (int i = 0; i < count; i++) {
      fromX[i] = x[i] - focus.x();
      fromY[i] = y[i] - focus.y();
      furthest = Math.max(furthest, fromX[i] * fromX[i] + fromY[i] * fromY[i]);
    }
    for (PlaneWave part : waves(wave, Math.sqrt(furthest), -Math.PI, Math.PI)) {
      part.addFreeField(wave, medium, fromX, fromY, count, into);
    }
  }

  /** Only those from above, since strata lie below. */
  @Override
  public List<Arrival> arrivals(Wave wave, Bounds box) {
    // A reflection seems to come from the image of the focus, which lies further off.
    double furthest = 2 * (Math.sqrt(box.distanceSquared(focus.x(), focus.y())) + box.diagonal());
    double turned = (phi % 360 + 360) % 360;
    return waves(wave, furthest, -Math.toRadians(turned), Math.toRadians(180 - turned)).stream()
        .map(
            part -> {
              Point unit = Affine.unit(part.phi());
              Complex phase =
                  Complex.cis(-wave.wavenumber() * (unit.x() * focus.x() + unit.y() * focus.y()));
              return new Arrival(part.phi(), phase.times(part.tm()), phase.times(part.te()));
            })
        .toList();
  }

  /**
   * With zero phase at the focus, for points within a distance of it, and between two angles from
   * its axis.
   */
  private List<PlaneWave> waves(Wave wave, double furthest, double least, double most) {
    double spread = wave.wavenumber() * waist / 2;
    double widest = Math.asin(Math.min(1, REACH / spread));
    double from = Math.max(least, -widest);
    double range = Math.min(most, widest) - from;
    int pieces = 2 + (int) (range * wave.wavenumber() * furthest / RADIANS);
    double half = range / 2 / pieces;
    GaussLegendre rule = GaussLegendre.of(NODES);
    List<PlaneWave> waves = new ArrayList<>();
    for (int piece = 0; piece < pieces; piece++) {
      for (int i = 0; i < NODES; i++) {
        double psi = from + (2 * piece + 1 + rule.node(i)) * half;
        double across = spread * Math.sin(psi);
        double weight =
            spread
                / Math.sqrt(Math.PI)
                * Math.exp(-across * across)
                * Math.cos(psi)
                * half
                * rule.weight(i);
        waves.add(new PlaneWave(phi + Math.toDegrees(psi), weight * tm, weight * te));
      }
    }
    return waves;
  }
}

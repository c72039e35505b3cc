package io.echowidth.boundary;

import io.echowidth.field.Wave;
import io.echowidth.mesh.Medium;
import io.echowidth.mesh.SurfaceLaw;
import io.echowidth.problem.Complex;
import java.util.ArrayList;
import java.util.List;

/**
 * A wave along a wall that is shorter than those in free space, and that corners and near sources
 * launch: a surface wave, a plasmon, or the wave of a medium too lossy to be crossed.
 *
 * @param wavenumber in rad/m
 * @param decay in nepers a metre
 */
record SlowWave(double wavenumber, double decay) {
  private static final double STEP = 1.12;

  /** The surface waves that a wall can guide. */
  static List<SlowWave> guidedBy(Wall wall, Regions regions) {
    Wave wave = regions.wave();
    Medium right = regions.media().get(wall.regions().getFirst());
    Medium left = regions.media().get(wall.regions().getLast());
    List<SlowWave> waves = new ArrayList<>();
    if (wall.kind() == Wall.Kind.IMPEDANCE) {
      scan(wall.law(), right, regions, waves);
    } else if (wall.kind() == Wall.Kind.RESISTIVE) {
      // Each half of space sees twice the sheet's resistance.
      for (double t : wall.isGraded() ? List.of(0.1, 0.9) : List.of(0.5)) {
        scan(SurfaceLaw.ofImpedance(wall.resistance(t).times(2)), right, regions, waves);
      }
    } else if (wall.kind() == Wall.Kind.INTERFACE
        && regions.context().fields().hasTe()
        && left.epsilon().re() * right.epsilon().re() < 0) {
      Complex index =
          left.epsilon().times(right.epsilon()).over(left.epsilon().plus(right.epsilon())).sqrt();
      if (index.isFinite()) {
        waves.add(
            new SlowWave(
                index.abs() * wave.wavenumber(), Math.abs(index.im()) * wave.wavenumber()));
      }
    }
    return waves;
  }

  /**
   * Looks along real wavenumbers, both ways, for dips in the dispersion relation of a flat surface.
   */
  private static void scan(SurfaceLaw law, Medium medium, Regions regions, List<SlowWave> waves) {
    Wave wave = regions.wave();
    double start = 1.2 * wave.transverse(medium).abs() / wave.wavenumber();
    for (int direction = law.couples() && wave.isOblique() ? -1 : 1;
        direction <= 1;
        direction += 2) {
      double before = 0;
      double here = 0;
      for (double index = start; index < 1e7; index *= STEP) {
        double after = mismatch(law, medium, regions, direction * index);
        // About a root, the mismatch falls and rises like the distance from it in the complex
        // plane.
        double steep = (before * before + after * after - 2 * here * here) / 2;
        if (here < before && here <= after && steep > 0.015 * here * here) {
          double shift = (before * before - after * after) / (4 * steep);
          double loss =
              Math.sqrt(Math.max(0, here * here / steep - shift * shift)) * Math.log(STEP);
          double wavenumber = index * Math.pow(STEP, shift - 1) * wave.wavenumber();
          waves.add(new SlowWave(1.03 * wavenumber, Math.max(0, 0.8 * loss - 0.02) * wavenumber));
        }
        before = here;
        here = after;
      }
    }
  }

  // |det(A·E − (I − A)·J)| for fields exp(k·(j·index·t − γ·n)), one with Ez and one with Hz.
  private static double mismatch(SurfaceLaw law, Medium medium, Regions regions, double index) {
    double cos = regions.wave().cosTheta();
    Complex across = medium.epsilon().times(medium.mu()).minus(Complex.of(cos * cos));
    Complex fade = Complex.J.times(Complex.of(index * index).minus(across).sqrt()).over(across);
    Complex twist = Complex.of(-cos * index).over(across);
    Complex[] tm = residual(law, Complex.ONE, twist, fade.times(medium.epsilon()), Complex.ZERO);
    Complex[] te =
        residual(law, Complex.ZERO, fade.times(medium.mu()).negate(), twist, Complex.of(-1));
    return switch (regions.context().fields()) {
      case TM -> tm[0].abs();
      case TE -> te[1].abs();
      case COUPLED -> tm[0].times(te[1]).minus(tm[1].times(te[0])).abs();
    };
  }

  private static Complex[] residual(
      SurfaceLaw law, Complex ez, Complex et, Complex jz, Complex jt) {
    Complex z = ez.plus(jz);
    Complex t = et.plus(jt);
    return new Complex[] {
      law.zz().times(z).plus(law.zt().times(t)).minus(jz),
      law.tz().times(z).plus(law.tt().times(t)).minus(jt)
    };
  }
}

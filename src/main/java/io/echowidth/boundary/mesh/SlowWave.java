package io.echowidth.boundary.mesh;

import io.echowidth.boundary.topology.EdgeCondition;
import io.echowidth.boundary.topology.MediumRegions;
import io.echowidth.formulation.Fields;
import io.echowidth.material.Medium;
import io.echowidth.material.SurfaceLaw;
import io.echowidth.problem.Complex;
import io.echowidth.special.ComplexRoot;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A wave along a wall that is shorter than those beside it: a surface wave, a plasmon, or the wave
 * of a medium too lossy to be crossed.
 *
 * @param wavenumber in rad/m
 * @param decay in nepers a metre
 */
record SlowWave(double wavenumber, double decay) {
  /** A wave that loses more than this many nepers a radian does not travel. */
  private static final double MOST_DAMPING = 0.9;

  /** The roots of the dispersion relation of a wall as if it were flat and alone. */
  static List<SlowWave> guidedBy(EdgeCondition wall, MediumRegions regions) {
    List<SlowWave> waves = new ArrayList<>();
    if (wall.kind() == EdgeCondition.Kind.IMPEDANCE) {
      addRoots(wall.law(), regions.mediumBeside(wall.right(), wall), regions, waves);
    } else if (wall.kind() == EdgeCondition.Kind.RESISTIVE) {
      // Each half of space sees twice the resistance; between two media the wave lies between.
      for (int region : wall.regions()) {
        for (double t : wall.isGraded() ? List.of(0.1, 0.9) : List.of(0.5)) {
          SurfaceLaw half = SurfaceLaw.ofImpedance(wall.resistance(t).times(2));
          addRoots(half, regions.mediumBeside(region, wall), regions, waves);
        }
      }
    }
    if (wall.kind() != EdgeCondition.Kind.ELECTRIC && wall.regions().size() == 2) {
      Medium one = regions.mediumBeside(wall.left(), wall);
      Medium other = regions.mediumBeside(wall.right(), wall);
      Fields fields = regions.context().fields();
      if (fields.hasTe()) {
        addPlasmon(one.epsilon(), one.mu(), other.epsilon(), other.mu(), regions, waves);
      }
      if (fields.hasTm()) {
        addPlasmon(one.mu(), one.epsilon(), other.mu(), other.epsilon(), regions, waves);
      }
    }
    return waves;
  }

  /** Its Q in a resonator without radiation. */
  double quality() {
    return wavenumber / (2 * decay);
  }

  // From γ1/p1 + γ2/p2 = 0 with γ² = β² − p·q, where p is ε and q is μ, or the reverse.
  private static void addPlasmon(
      Complex p1, Complex q1, Complex p2, Complex q2, MediumRegions regions, List<SlowWave> waves) {
    if (p1.re() * p2.re() < 0) {
      double cos = regions.wave().cosTheta();
      Complex squared =
          p1.times(p2)
              .times(p1.times(q2).minus(p2.times(q1)))
              .over(p1.minus(p2).times(p1.plus(p2)));
      add(squared.minus(Complex.of(cos * cos)).sqrt(), regions, waves);
    }
  }

  /** Looks both ways along the wall, from starts a factor of ten apart in the rate of fading γ. */
  private static void addRoots(
      SurfaceLaw law, Medium medium, MediumRegions regions, List<SlowWave> waves) {
    double cos = regions.wave().cosTheta();
    Complex across = medium.epsilon().times(medium.mu()).minus(Complex.of(cos * cos));
    boolean oneWay = !law.couples() || !regions.wave().isOblique();
    for (int direction : oneWay ? List.of(1) : List.of(1, -1)) {
      UnaryOperator<Complex> index = rate -> rate.times(rate).plus(across).sqrt().times(direction);
      for (double start = 0.1; start < 1e8; start *= 10) {
        ComplexRoot.near(
                Complex.of(start),
                rate -> mismatch(law, medium, regions, across, index.apply(rate), rate))
            .filter(rate -> rate.re() > 0.05 * Math.sqrt(across.abs()) && rate.abs() < 1e9)
            .ifPresent(rate -> add(index.apply(rate), regions, waves));
      }
    }
  }

  private static void add(Complex index, MediumRegions regions, List<SlowWave> waves) {
    double k = regions.wave().wavenumber();
    SlowWave wave = new SlowWave(k * index.abs(), k * Math.abs(index.im()));
    if (Math.abs(index.im()) < MOST_DAMPING * Math.abs(index.re())
        && index.isFinite()
        && waves.stream()
            .noneMatch(known -> Math.abs(known.wavenumber / wave.wavenumber - 1) < 1e-6)) {
      waves.add(wave);
    }
  }

  // det(A·E − (I − A)·J) for fields exp(k·(j·index·t − rate·n)), one with Ez and one with Hz.
  private static Complex mismatch(
      SurfaceLaw law,
      Medium medium,
      MediumRegions regions,
      Complex across,
      Complex index,
      Complex rate) {
    Complex fade = Complex.J.times(rate).over(across);
    Complex twist = index.times(-regions.wave().cosTheta()).over(across);
    Complex[] tm = residual(law, Complex.ONE, twist, fade.times(medium.epsilon()), Complex.ZERO);
    Complex[] te =
        residual(law, Complex.ZERO, fade.times(medium.mu()).negate(), twist, Complex.of(-1));
    return switch (regions.context().fields()) {
      case TM -> tm[0];
      case TE -> te[1];
      case COUPLED -> tm[0].times(te[1]).minus(tm[1].times(te[0]));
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

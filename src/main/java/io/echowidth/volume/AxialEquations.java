package io.echowidth.volume;

import io.echowidth.field.Field;
import io.echowidth.formulation.Fields;
import io.echowidth.green.Wave;
import io.echowidth.material.Medium;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Point;
import io.echowidth.volume.grading.GradedMedium;
import io.echowidth.volume.mesh.Triangle;

/**
 * Maxwell's equations for the axial fields of one system in a graded medium. Field 0 is Ez if the
 * system has it, and the last is η0·Hz if it has that.
 */
public record AxialEquations(GradedMedium medium, Wave wave, Fields fields) {

  /**
   * The factors in the weak form at one point, for Ez and for Hz.
   *
   * @param cross jβ/κ², which couples them
   */
  record Factors(
      Complex electricMass,
      Complex electricSlope,
      Complex magneticMass,
      Complex magneticSlope,
      Complex cross) {
    Complex mass(boolean electric) {
      return electric ? electricMass : magneticMass;
    }

    Complex slope(boolean electric) {
      return electric ? electricSlope : magneticSlope;
    }
  }

  int count() {
    return fields == Fields.COUPLED ? 2 : 1;
  }

  boolean isElectric(int field) {
    return field == 0 && fields.hasTm();
  }

  /** At a point inside the region. */
  Factors at(Point point) {
    Factors factors = of(medium.at(point));
    if (!factors.electricSlope.isFinite() || !factors.magneticSlope.isFinite()) {
      throw medium.vanishes(point);
    }
    return factors;
  }

  Factors of(Medium local) {
    Complex jk = new Complex(0, wave.wavenumber());
    Complex electric = jk.times(local.epsilon());
    Complex magnetic = jk.times(local.mu());
    if (!wave.isOblique()) {
      return new Factors(
          electric,
          fields.hasTm() ? Complex.ONE.over(magnetic) : Complex.ZERO,
          magnetic,
          fields.hasTe() ? Complex.ONE.over(electric) : Complex.ZERO,
          Complex.ZERO);
    }
    Complex inverse =
        Complex.ONE.over(electric.times(magnetic).plus(Complex.of(wave.axial() * wave.axial())));
    return new Factors(
        electric,
        electric.times(inverse),
        magnetic,
        magnetic.times(inverse),
        inverse.times(new Complex(0, -wave.axial())));
  }

  /**
   * The admittance, or for Hz the impedance, of the load beyond a border. It matches a wave, or on
   * a small region a static field, so that the region's operator is scaled as a uniform one's is.
   */
  double load(Point point, double extent, boolean electric) {
    Medium local = medium.near(point);
    double epsilon = Math.max(1, local.epsilon().abs());
    double mu = Math.max(1, local.mu().abs());
    return Math.max(Math.sqrt(epsilon * mu), 1 / (wave.wavenumber() * extent))
        / (electric ? mu : epsilon);
  }

  /** An axial field with its gradient. */
  record Axial(Complex value, Complex byX, Complex byY) {
    static final Axial ZERO = new Axial(Complex.ZERO, Complex.ZERO, Complex.ZERO);

    static Axial of(Complex value, Complex byXi, Complex byEta, Triangle.Place place) {
      double scale = 1 / place.jacobian();
      return new Axial(
          value,
          byXi.times(place.yByEta() * scale).minus(byEta.times(place.yByXi() * scale)),
          byEta.times(place.xByXi() * scale).minus(byXi.times(place.xByEta() * scale)));
    }
  }

  /** All six components, from those of its {@link #count} fields. */
  Field field(Factors factors, Axial[] own) {
    Axial e = fields.hasTm() ? own[0] : Axial.ZERO;
    Axial h = fields.hasTe() ? own[own.length - 1] : Axial.ZERO;
    // Across the axis, E = (jβ·∇Ez + jkμ·z × ∇Hz)/κ² and H = (jβ·∇Hz − jkε·z × ∇Ez)/κ².
    return new Field(
        factors.cross.times(e.byX).plus(factors.magneticSlope.times(h.byY)),
        factors.cross.times(e.byY).minus(factors.magneticSlope.times(h.byX)),
        e.value,
        factors.cross.times(h.byX).minus(factors.electricSlope.times(e.byY)),
        factors.cross.times(h.byY).plus(factors.electricSlope.times(e.byX)),
        h.value);
  }
}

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

  int count() {
    return fields == Fields.COUPLED ? 2 : 1;
  }

  boolean isElectric(int field) {
    return field == 0 && fields.hasTm();
  }

  /** At a point inside the region. */
  AxialFactors at(Point point) {
    AxialFactors factors = of(medium.at(point));
    if (!factors.electricSlope().isFinite() || !factors.magneticSlope().isFinite()) {
      throw medium.vanishes(point);
    }
    return factors;
  }

  AxialFactors of(Medium local) {
    return AxialFactors.of(wave, fields, local);
  }

  /** See {@link AxialFactors#load}. */
  double load(Point point, double extent, boolean electric) {
    return AxialFactors.load(wave, medium.near(point), extent, electric);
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
  Field field(AxialFactors factors, Axial[] own) {
    Axial e = fields.hasTm() ? own[0] : Axial.ZERO;
    Axial h = fields.hasTe() ? own[own.length - 1] : Axial.ZERO;
    // Across the axis, E = (jβ·∇Ez + jkμ·z × ∇Hz)/κ² and H = (jβ·∇Hz − jkε·z × ∇Ez)/κ².
    return new Field(
        factors.cross().times(e.byX).plus(factors.magneticSlope().times(h.byY)),
        factors.cross().times(e.byY).minus(factors.magneticSlope().times(h.byX)),
        e.value,
        factors.cross().times(h.byX).minus(factors.electricSlope().times(e.byY)),
        factors.cross().times(h.byY).plus(factors.electricSlope().times(e.byX)),
        h.value);
  }
}

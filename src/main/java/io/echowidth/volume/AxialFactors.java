package io.echowidth.volume;

import io.echowidth.formulation.Fields;
import io.echowidth.green.Wave;
import io.echowidth.material.Medium;
import io.echowidth.problem.Complex;

/**
 * The factors in the weak form for Ez and Hz in one medium.
 *
 * @param cross jβ/κ², which couples them
 */
public record AxialFactors(
    Complex electricMass,
    Complex electricSlope,
    Complex magneticMass,
    Complex magneticSlope,
    Complex cross) {

  public static AxialFactors of(Wave wave, Fields fields, Medium local) {
    Complex jk = new Complex(0, wave.wavenumber());
    Complex electric = jk.times(local.epsilon());
    Complex magnetic = jk.times(local.mu());
    if (!wave.isOblique()) {
      return new AxialFactors(
          electric,
          fields.hasTm() ? Complex.ONE.over(magnetic) : Complex.ZERO,
          magnetic,
          fields.hasTe() ? Complex.ONE.over(electric) : Complex.ZERO,
          Complex.ZERO);
    }
    Complex inverse =
        Complex.ONE.over(electric.times(magnetic).plus(Complex.of(wave.axial() * wave.axial())));
    return new AxialFactors(
        electric,
        electric.times(inverse),
        magnetic,
        magnetic.times(inverse),
        inverse.times(new Complex(0, -wave.axial())));
  }

  public Complex mass(boolean electric) {
    return electric ? electricMass : magneticMass;
  }

  public Complex slope(boolean electric) {
    return electric ? electricSlope : magneticSlope;
  }

  /**
   * The admittance, or for Hz the impedance, of the load beyond a border. It matches a wave, or on
   * a small region a static field, so that the region's operator is scaled as a uniform one's is.
   */
  public static double load(Wave wave, Medium medium, double extent, boolean electric) {
    double epsilon = Math.max(1, medium.epsilon().abs());
    double mu = Math.max(1, medium.mu().abs());
    return Math.max(Math.sqrt(epsilon * mu), 1 / (wave.wavenumber() * extent))
        / (electric ? mu : epsilon);
  }
}

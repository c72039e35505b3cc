package io.echowidth.field.source;

import io.echowidth.field.VectorArray;
import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.green.Arrival;
import io.echowidth.green.Wave;
import io.echowidth.material.Medium;
import io.echowidth.problem.Complex;
import io.echowidth.special.Kernels;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A plane wave that comes from {@code phi} degrees, with Ez = sin θ·tm and η0·Hz = sin θ·te at the
 * origin. In a lossy medium, at normal incidence, it is that medium's η.
 */
public record PlaneWave(double phi, double tm, double te) implements Incident {
  @Override
  public PlaneWave polarized(double ofTm, double ofTe) {
    return new PlaneWave(phi, ofTm * tm, ofTe * te);
  }

  @Override
  public double patternSize(Wave wave) {
    return 1;
  }

  @Override
  public OptionalDouble direction() {
    return OptionalDouble.of(phi);
  }

  @Override
  public void addFreeField(
      Wave wave, Medium medium, double[] x, double[] y, int count, VectorArray into) {
    double cos = Math.cos(Math.toRadians(phi));
    double sin = Math.sin(Math.toRadians(phi));
    int size = Kernels.padded(count);
    double[] phase = new double[size];
    double[] re = new double[size];
    double[] im = new double[size];
    Complex wavenumber = wave.transverse(medium);
    double alongX = wavenumber.re() * cos;
    double alongY = wavenumber.re() * sin;
    for (int i = 0; i < count; i++) {
      phase[i] = alongX * x[i] + alongY * y[i];
    }
    wave.kernels().cis(phase, re, im, count);
    for (int i = 0; i < count && wavenumber.im() != 0; i++) {
      double growth = Math.exp(-wavenumber.im() * (cos * x[i] + sin * y[i]));
      re[i] *= growth;
      im[i] *= growth;
    }
    double tilt = wave.cosTheta();
    double[] amplitude = {
      -tilt * tm * cos + te * sin,
      -tilt * tm * sin - te * cos,
      wave.sinTheta() * tm,
      -tilt * te * cos - tm * sin,
      -tilt * te * sin + tm * cos,
      wave.sinTheta() * te
    };
    Complex admittance = wavenumber.over(medium.mu().times(wave.transverse()));
    for (int component = 0; component < VectorArray.COMPONENTS; component++) {
      Complex factor =
          (component < VectorArray.HX ? Complex.ONE : admittance).times(amplitude[component]);
      addScaled(factor.re(), re, into.re[component], count);
      addScaled(factor.re(), im, into.im[component], count);
      addScaled(-factor.im(), im, into.re[component], count);
      addScaled(factor.im(), re, into.im[component], count);
    }
  }

  private static void addScaled(double factor, double[] values, double[] sum, int count) {
    if (factor == 0) {
      return;
    }
    for (int i = 0; i < count; i++) {
      sum[i] += factor * values[i];
    }
  }

  @Override
  public List<Arrival> arrivals(Wave wave, Bounds box) {
    return List.of(new Arrival(phi, Complex.of(tm), Complex.of(te)));
  }
}

package io.echowidth.green;

import io.echowidth.field.Field;
import io.echowidth.field.Pattern;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Point;
import java.util.ArrayList;
import java.util.List;

/** The field of a plane wave from above in some strata, with no body there. */
public final class BareWave {
  private record Part(StackWave wave, Complex amplitude, Complex factor, Complex log) {}

  private final double kx;
  private final double sinTheta;
  private final List<Part> parts = new ArrayList<>(2);

  public BareWave(Stack stack, Wave wave, Arrival arrival) {
    kx = arrival.kx(wave);
    sinTheta = wave.sinTheta();
    Complex unit = Complex.cis(Math.toRadians(arrival.phi()));
    Complex tilt = Complex.of(-wave.cosTheta() * unit.re());
    for (boolean magnetic : new boolean[] {false, true}) {
      // The x and z of its E, or of its H.
      Complex own = magnetic ? arrival.te() : arrival.tm();
      Complex x =
          own.times(tilt)
              .plus(magnetic ? arrival.tm().times(-unit.im()) : arrival.te().times(unit.im()));
      if (own.absSquared() > 0 || wave.isOblique()) {
        StackWave part = new StackWave(stack, wave, Complex.of(kx), magnetic, true);
        Complex amplitude =
            x.times(part.heading().y()).minus(own.times(sinTheta * part.heading().x()));
        parts.add(new Part(part, amplitude, amplitude.times(part.unitFactor()), part.unitLog()));
      }
    }
  }

  public double kx() {
    return kx;
  }

  /** At x = 0. */
  public Field at(double y) {
    Field sum = Field.ZERO;
    for (Part part : parts) {
      sum = sum.plus(part.wave.at(y, part.log).times(part.factor));
    }
    return sum;
  }

  public Field at(Point point) {
    return at(point.y()).times(Complex.cis(-kx * point.x()));
  }

  /** The amplitudes of its reflection, referred to the origin. */
  public Pattern reflected() {
    Field sum =
        parts.stream()
            .map(part -> part.wave.reflected().times(part.amplitude))
            .reduce(Field.ZERO, Field::plus);
    return new Pattern(sum.ez().times(1 / sinTheta), sum.hz().times(1 / sinTheta));
  }
}

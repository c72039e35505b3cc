package io.echowidth.field.source;

import io.echowidth.field.VectorArray;
import io.echowidth.green.Wave;
import io.echowidth.material.Medium;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Point;
import java.util.Optional;

/**
 * A {@link Source.Gap}. It has no field of its own: a formulation finds the stretch of conductor
 * that it covers, and puts {@link Ribbon ribbons} in its place.
 *
 * @param tm the mean of the impressed Ez, in V/m
 * @param te the voltage across it
 */
public record GapField(Point position, double width, Complex tm, Complex te) implements Incident {
  /**
   * The impressed Ez over its mean, at a distance from the middle. A step would hold infinite
   * energy.
   */
  public double axialProfile(double distance) {
    return Math.PI / 2 * Math.cos(Math.PI * distance / width);
  }

  @Override
  public GapField polarized(double ofTm, double ofTe) {
    return new GapField(position, width, tm.times(ofTm), te.times(ofTe));
  }

  @Override
  public void addFreeField(
      Wave wave, Medium medium, double[] x, double[] y, int count, VectorArray into) {}

  @Override
  public double patternSize(Wave wave) {
    return 0;
  }

  @Override
  public Optional<GapField> gap() {
    return Optional.of(this);
  }
}

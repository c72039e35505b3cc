package io.echowidth.field.source;

import io.echowidth.field.VectorArray;
import io.echowidth.field.radiation.PointCurrents;
import io.echowidth.field.radiation.PointFields;
import io.echowidth.green.Wave;
import io.echowidth.material.Medium;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Point;
import java.util.Optional;

/**
 * Line currents along z, at normal incidence. Their infinite field at their own place is left out.
 *
 * @param electric the electric current times η0, in volts
 * @param magnetic the magnetic current, in volts
 */
public record LineSource(Point position, Complex electric, Complex magnetic) implements Incident {
  @Override
  public LineSource polarized(double tm, double te) {
    return new LineSource(position, electric.times(tm), magnetic.times(te));
  }

  @Override
  public void addFreeField(
      Wave wave, Medium medium, double[] x, double[] y, int count, VectorArray into) {
    PointCurrents own = new PointCurrents(wave, 1, false);
    addCurrents(1, own);
    new PointFields(wave, medium).spread(own, x, y, count, into);
  }

  @Override
  public double patternSize(Wave wave) {
    return wave.wavenumber() / 4 * Math.hypot(electric.abs(), magnetic.abs());
  }

  @Override
  public Optional<Point> singularPoint() {
    return Optional.of(position);
  }

  @Override
  public Complex lineCurrent(boolean ofElectric) {
    return ofElectric ? electric : magnetic;
  }

  @Override
  public LineSource inMedium(double impedance) {
    return new LineSource(position, electric.times(impedance), magnetic);
  }

  @Override
  public LineSource moved(double dx, double dy) {
    return new LineSource(new Point(position.x() + dx, position.y() + dy), electric, magnetic);
  }

  @Override
  public void addCurrents(double factor, PointCurrents into) {
    into.addPoint(position.x(), position.y());
    into.add(VectorArray.EZ, electric, factor);
    into.add(VectorArray.HZ, magnetic, factor);
  }
}

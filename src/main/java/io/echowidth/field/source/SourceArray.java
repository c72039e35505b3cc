package io.echowidth.field.source;

import io.echowidth.field.VectorArray;
import io.echowidth.field.radiation.PointCurrents;
import io.echowidth.green.Wave;
import io.echowidth.material.Medium;
import java.util.List;

/** Line sources that radiate together. */
record SourceArray(List<Incident> parts) implements Incident {
  @Override
  public SourceArray polarized(double tm, double te) {
    return new SourceArray(parts.stream().map(part -> part.polarized(tm, te)).toList());
  }

  @Override
  public SourceArray inMedium(double impedance) {
    return new SourceArray(parts.stream().map(part -> part.inMedium(impedance)).toList());
  }

  @Override
  public void addFreeField(
      Wave wave, Medium medium, double[] x, double[] y, int count, VectorArray into) {
    parts.forEach(part -> part.addFreeField(wave, medium, x, y, count, into));
  }

  @Override
  public double patternSize(Wave wave) {
    return parts.stream().mapToDouble(part -> part.patternSize(wave)).sum();
  }

  @Override
  public void addCurrents(double factor, PointCurrents into) {
    parts.forEach(part -> part.addCurrents(factor, into));
  }
}

package io.echowidth.field.source;

import io.echowidth.field.Field;
import io.echowidth.field.VectorArray;
import io.echowidth.field.radiation.PanelCurrent;
import io.echowidth.field.radiation.PointCurrents;
import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.green.Arrival;
import io.echowidth.green.Wave;
import io.echowidth.material.Medium;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Point;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** One source, with the amplitudes of its TM and TE parts. Equal sources are solved once. */
public interface Incident {
  /** The same with its TM and TE parts multiplied. */
  Incident polarized(double tm, double te);

  /** Adds its field in a uniform medium at the first {@code count} points, which are in metres. */
  void addFreeField(Wave wave, Medium medium, double[] x, double[] y, int count, VectorArray into);

  /** The scale of far fields: its own |F| with no body there, or 1 for a plane wave. */
  double patternSize(Wave wave);

  /** Where a plane wave comes from, in degrees. Only such a wave has echo and other widths. */
  default OptionalDouble direction() {
    return OptionalDouble.empty();
  }

  /**
   * Where its field is infinite. It radiates in the region that holds this point, or else outside
   * all bodies; the other regions see it only through their boundaries.
   */
  default Optional<Point> singularPoint() {
    return Optional.empty();
  }

  /**
   * The electric current times η0, or the magnetic one, that flows along z at that point; in volts.
   */
  default Complex lineCurrent(boolean electric) {
    return Complex.ZERO;
  }

  /** The magnetic currents that it has just off a conductor. */
  default List<PanelCurrent> currents() {
    return List.of();
  }

  /** The plane waves whose sum it is, as far as a box needs them; none for a source at a place. */
  default List<Arrival> arrivals(Wave wave, Bounds box) {
    return List.of();
  }

  /** The sources whose sum it is, each with at most one singular point. */
  default List<Incident> parts() {
    return List.of(this);
  }

  /** Those of all its parts. */
  default List<Point> singularPoints() {
    return parts().stream().flatMap(part -> part.singularPoint().stream()).toList();
  }

  /** A point in the region in which it radiates, unless that is the outside. */
  default Optional<Point> anchor() {
    return singularPoint();
  }

  /** The points towards which a mesh is graded for it. */
  default List<Point> gradingPoints() {
    return singularPoints();
  }

  /** Whether its own field is part of the result, as a feed's is, and no incident one. */
  default boolean isImpressed() {
    return false;
  }

  /** The same in a medium whose impedance, over that of free space, stands for η0. */
  default Incident inMedium(double impedance) {
    return this;
  }

  /** The same with its singular point, if it has one, displaced. */
  default Incident moved(double dx, double dy) {
    return this;
  }

  /** Appends a multiple of the currents at its singular point. */
  default void addCurrents(double factor, PointCurrents into) {}

  /** How many points {@link #addCurrents} appends, at most. */
  default int currentPoints() {
    return parts().size();
  }

  /** The field that it impresses over a stretch of a conductor, in place of an incident one. */
  default Optional<GapField> gap() {
    return Optional.empty();
  }

  /** The voltage that it impresses on a conductor, in place of a field. */
  default Optional<Feed> feed() {
    return Optional.empty();
  }

  /** Adds its field in the wave's background. */
  default void addField(
      Wave wave, Medium medium, double[] x, double[] y, int count, VectorArray into) {
    wave.background()
        .illuminate(
            (atX, atY, n, sum) -> addFreeField(wave, medium, atX, atY, n, sum), x, y, count, into);
  }

  /** That field at some points. */
  default List<Field> fieldsAt(Wave wave, Medium medium, List<Point> points) {
    int count = points.size();
    double[] x = new double[count];
    double[] y = new double[count];
    for (int i = 0; i < count; i++) {
      x[i] = points.get(i).x();
      y[i] = points.get(i).y();
    }
    VectorArray field = new VectorArray(count);
    addField(wave, medium, x, y, count, field);
    return IntStream.range(0, count).mapToObj(field::field).toList();
  }
}

package io.echowidth.green;

import io.echowidth.field.Field;
import io.echowidth.field.Pattern;
import io.echowidth.field.VectorArray;
import io.echowidth.geometry.spatial.Affine;
import io.echowidth.problem.Point;
import io.echowidth.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * What surrounds the bodies, as the terms that it adds to the Green's function of a uniform medium.
 * The defaults serve any background that is made of images.
 */
public interface Background {
  /** Adds a field at the first {@code count} points, as it would be in a uniform medium. */
  interface FreeField {
    void add(double[] x, double[] y, int count, VectorArray into);
  }

  /** The one place where a problem's background is chosen, at a frequency in Hz. */
  static Background of(Problem problem, double frequency) {
    return problem.strata().isEmpty() && problem.period().isEmpty()
        ? mirrorsOf(problem)
        : new Layered(Stack.of(problem, frequency));
  }

  /** That part of it which is made of images. */
  static Background mirrorsOf(Problem problem) {
    return problem.groundPlane() ? GroundPlane.INSTANCE : OpenSpace.INSTANCE;
  }

  List<Image> images();

  /** The strata, for a background whose bodies are solved within a cell. */
  default Optional<Stack> stack() {
    return Optional.empty();
  }

  /** The signed distance from the opaque part: negative inside it, infinite if there is none. */
  double clearance(Point point);

  /** The far field exists in directions from 0 to so many degrees. */
  double span();

  /** Whether it does along a unit vector. */
  default boolean faces(Point direction) {
    // The margin keeps 360 degrees, whose sine rounds to −2.4e-16, on the horizon.
    return span() == 360 || direction.y() > -1e-12;
  }

  /**
   * The direction in degrees in which a plane wave from {@code phi} leaves when no body is there.
   */
  double outgoingDirection(double phi);

  /** The amplitudes with which it leaves. */
  default Pattern outgoing(Wave wave, Arrival arrival) {
    return new Pattern(arrival.tm(), arrival.te());
  }

  /** Adds the bare response to a source: its field with no body there. */
  default void illuminate(FreeField source, double[] x, double[] y, int count, VectorArray into) {
    source.add(x, y, count, into);
    for (Image image : images()) {
      Affine map = image.map();
      double[] mirroredX = new double[x.length];
      double[] mirroredY = new double[x.length];
      for (int i = 0; i < count; i++) {
        mirroredX[i] = map.a() * x[i] + map.b() * y[i];
        mirroredY[i] = map.c() * x[i] + map.d() * y[i];
      }
      VectorArray field = new VectorArray(count);
      source.add(mirroredX, mirroredY, count, field);
      for (int i = 0; i < count; i++) {
        into.add(i, image.of(field.field(i)));
      }
    }
  }

  /** The field of some currents at a point, from the one that they have in a uniform medium. */
  default Field field(Function<Point, Field> free, Point point) {
    Field field = free.apply(point);
    for (Image image : images()) {
      field = field.plus(image.of(free.apply(image.map().apply(point))));
    }
    return field;
  }

  /** The same at many points, for a sum that is quicker in bulk. */
  default List<Field> fields(Function<List<Point>, List<Field>> free, List<Point> points) {
    List<Field> fields = new ArrayList<>(free.apply(points));
    for (Image image : images()) {
      List<Field> mirrored = free.apply(points.stream().map(image.map()::apply).toList());
      for (int i = 0; i < fields.size(); i++) {
        fields.set(i, fields.get(i).plus(image.of(mirrored.get(i))));
      }
    }
    return fields;
  }

  /** The same for the far field along a unit vector. */
  default Pattern farField(Function<Point, Pattern> free, Point direction) {
    if (!faces(direction)) {
      return Pattern.ZERO;
    }
    Pattern pattern = free.apply(direction);
    for (Image image : images()) {
      pattern = pattern.plus(image.of(free.apply(image.map().apply(direction))));
    }
    return pattern;
  }
}

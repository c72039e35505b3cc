package io.echowidth.io.outline;

import io.echowidth.problem.Point;

/** An affine map of space, as the images of the three unit vectors and of the origin. */
record Frame(Vector x, Vector y, Vector z, Vector origin) {
  static final Frame WORLD =
      new Frame(new Vector(1, 0, 0), new Vector(0, 1, 0), new Vector(0, 0, 1), new Vector(0, 0, 0));

  /** A point or a direction in space. */
  record Vector(double x, double y, double z) {
    Vector times(double factor) {
      return new Vector(x * factor, y * factor, z * factor);
    }

    Vector plus(Vector other) {
      return new Vector(x + other.x, y + other.y, z + other.z);
    }

    Vector cross(Vector other) {
      return new Vector(
          y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    double length() {
      return Math.sqrt(x * x + y * y + z * z);
    }

    Vector unit() {
      return times(1 / length());
    }

    /** The view from above. */
    Point flat() {
      return new Point(x, y);
    }
  }

  /** The coordinates of a flat entity with this normal, by AutoCAD's arbitrary axis algorithm. */
  static Frame ofNormal(Vector normal) {
    Vector z = normal.unit();
    boolean upright = Math.abs(z.x) < 1.0 / 64 && Math.abs(z.y) < 1.0 / 64;
    Vector x = (upright ? WORLD.y : WORLD.z).cross(z).unit();
    return new Frame(x, z.cross(x), z, WORLD.origin);
  }

  Frame moved(Vector by) {
    return new Frame(x, y, z, apply(by));
  }

  Frame turned(double degrees) {
    double radians = Math.toRadians(degrees);
    boolean square = degrees % 90 == 0;
    double cos = square ? Math.rint(Math.cos(radians)) : Math.cos(radians);
    double sin = square ? Math.rint(Math.sin(radians)) : Math.sin(radians);
    return new Frame(x.times(cos).plus(y.times(sin)), y.times(cos).plus(x.times(-sin)), z, origin);
  }

  Frame scaled(Vector by) {
    return new Frame(x.times(by.x), y.times(by.y), z.times(by.z), origin);
  }

  /** The map that applies {@code inner} first and then this. */
  Frame after(Frame inner) {
    return new Frame(direct(inner.x), direct(inner.y), direct(inner.z), apply(inner.origin));
  }

  Vector apply(Vector point) {
    return direct(point).plus(origin);
  }

  /** Maps a direction, which the origin does not affect. */
  Vector direct(Vector direction) {
    return x.times(direction.x).plus(y.times(direction.y)).plus(z.times(direction.z));
  }
}

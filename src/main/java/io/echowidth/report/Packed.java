package io.echowidth.report;

import com.fasterxml.jackson.core.JsonGenerator;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Point;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.function.Function;

/**
 * Writes an array as a digit, which says how many leading bytes of each double are kept, and then
 * those bytes in base 64. That is half the size of decimal text, and much quicker to make.
 */
enum Packed {
  /** About four digits, for what is plotted. */
  VALUES(3),
  /** About eight digits, for where it is plotted. */
  PLACES(5);

  private final int bytes;

  Packed(int bytes) {
    this.bytes = bytes;
  }

  String text(double[] values) {
    byte[] packed = new byte[bytes * values.length];
    long half = 1L << (63 - 8 * bytes);
    for (int i = 0; i < values.length; i++) {
      long rounded = Double.doubleToLongBits(values[i]) + half;
      for (int b = 0; b < bytes; b++) {
        packed[bytes * i + b] = (byte) (rounded >>> (56 - 8 * b));
      }
    }
    return bytes + Base64.getEncoder().encodeToString(packed);
  }

  void write(JsonGenerator json, String key, double[] values) throws IOException {
    json.writeStringField(key, text(values));
  }

  /** Writes real and imaginary parts in turn, unless all of them are zero. */
  static <T> void writeComplex(
      JsonGenerator json, String key, List<T> items, Function<T, Complex> value)
      throws IOException {
    double[] parts = new double[2 * items.size()];
    boolean present = false;
    for (int i = 0; i < items.size(); i++) {
      Complex z = value.apply(items.get(i));
      parts[2 * i] = z.re();
      parts[2 * i + 1] = z.im();
      present |= z.re() != 0 || z.im() != 0;
    }
    if (present) {
      VALUES.write(json, key, parts);
    }
  }

  /** Gives x and y in turn. */
  static String points(List<Point> points) {
    double[] both = new double[2 * points.size()];
    for (int i = 0; i < points.size(); i++) {
      both[2 * i] = points.get(i).x();
      both[2 * i + 1] = points.get(i).y();
    }
    return PLACES.text(both);
  }
}

package io.echowidth.report;

import com.fasterxml.jackson.core.JsonGenerator;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.Point;
import io.echowidth.result.NearField;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Near fields, in blocks of neighbouring points that each keep their strongest. */
final class FieldSketch {
  private static final int MOST_LOOSE_POINTS = 4000;

  private final List<Point> points;

  /** The points in each row of a grid, in whichever direction runs fastest; else all of them. */
  private final int rowLength;

  private final int across;
  private final int down;

  FieldSketch(List<Point> points, int most, List<String> notes) {
    this.points = points;
    rowLength = rowLength(points);
    int rows = points.size() / rowLength;
    if (rows == 1) {
      across = Math.min(rowLength, MOST_LOOSE_POINTS);
      down = 1;
    } else {
      int step = 1;
      while ((long) Math.ceilDiv(rowLength, step) * Math.ceilDiv(rows, step) > most) {
        step++;
      }
      across = Math.max(2, Math.ceilDiv(rowLength, step));
      down = Math.max(2, Math.ceilDiv(rows, step));
    }
    if (across * down < points.size()) {
      notes.add(
          "The near field shows "
              + across * down
              + " of its "
              + points.size()
              + " points: the one with the strongest axial field from each block of neighbours.");
    }
  }

  private static int rowLength(List<Point> points) {
    int count = points.size();
    if (count < 4) {
      return count;
    }
    Point first = points.getFirst();
    Point last = points.getLast();
    boolean alongX = runsAlongX(points);
    int length = 1;
    while (length < count
        && (alongX ? points.get(length).y() == first.y() : points.get(length).x() == first.x())) {
      length++;
    }
    if (length < 2 || length == count || count % length != 0) {
      return count;
    }
    int rows = count / length;
    double dx = (last.x() - first.x()) / ((alongX ? length : rows) - 1);
    double dy = (last.y() - first.y()) / ((alongX ? rows : length) - 1);
    for (int i = 0; i < count; i++) {
      int column = alongX ? i % length : i / length;
      int row = alongX ? i / length : i % length;
      if (!(Math.abs((points.get(i).x() - first.x()) / dx - column) < 1e-3
          && Math.abs((points.get(i).y() - first.y()) / dy - row) < 1e-3)) {
        return count;
      }
    }
    return length;
  }

  private static boolean runsAlongX(List<Point> points) {
    return points.get(1).y() == points.getFirst().y();
  }

  /** Says where the cells of a grid lie; loose points carry their own places. */
  void writeHeading(JsonGenerator json) throws IOException {
    if (down > 1) {
      boolean alongX = runsAlongX(points);
      int rows = points.size() / rowLength;
      json.writeObjectFieldStart("grid");
      json.writeBooleanField("alongX", alongX);
      Packed.PLACES.write(json, alongX ? "x" : "y", centres(alongX, 1, rowLength, across));
      Packed.PLACES.write(json, alongX ? "y" : "x", centres(!alongX, rowLength, rows, down));
      json.writeEndObject();
    }
  }

  private double[] centres(boolean x, int stride, int count, int blocks) {
    double[] places = new double[count];
    Arrays.setAll(places, i -> x ? points.get(i * stride).x() : points.get(i * stride).y());
    return Thinning.middles(places, blocks);
  }

  void write(JsonGenerator json, List<NearField> fields) throws IOException {
    int rows = fields.size() / rowLength;
    NearField[] strongest = new NearField[across * down];
    for (int i = 0; i < fields.size(); i++) {
      int block =
          Thinning.stretch(i / rowLength, down, rows) * across
              + Thinning.stretch(i % rowLength, across, rowLength);
      if (strongest[block] == null || axial(fields.get(i)) > axial(strongest[block])) {
        strongest[block] = fields.get(i);
      }
    }
    List<NearField> kept = Arrays.asList(strongest);
    json.writeObjectFieldStart("near");
    if (down == 1) {
      json.writeStringField("at", Packed.points(kept.stream().map(NearField::position).toList()));
    }
    Packed.writeComplex(json, "Ez", kept, NearField::ez);
    Packed.writeComplex(json, "Hz", kept, NearField::hz);
    double[] whole = new double[strongest.length];
    boolean transverse = false;
    for (int i = 0; i < whole.length; i++) {
      double inPlane = strongest[i].ex().absSquared() + strongest[i].ey().absSquared();
      whole[i] = Math.sqrt(inPlane + strongest[i].ez().absSquared());
      transverse |= inPlane > 0;
    }
    if (transverse) {
      Packed.VALUES.write(json, "E", whole);
    }
    json.writeEndObject();
  }

  private static double axial(NearField field) {
    return field.ez().absSquared()
        + FreeSpace.IMPEDANCE * FreeSpace.IMPEDANCE * field.hz().absSquared();
  }
}

package io.echowidth.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A table whose rows each keep the largest values of the frequencies that fall in them. */
final class Pool {
  private final Map<Integer, double[]> rows = new HashMap<>();

  record Row(int place, ByteBuffer bytes) {
    double[] values() {
      double[] values = new double[bytes.capacity() / Double.BYTES];
      bytes.asDoubleBuffer().get(values);
      return values;
    }
  }

  static void writeRow(DataOutput out, int row, List<Double> values) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.size());
    for (double value : values) {
      bytes.putDouble(value);
    }
    out.writeInt(row);
    out.writeInt(values.size());
    out.write(bytes.array());
  }

  static Row readRow(DataInput in) throws IOException {
    int place = in.readInt();
    byte[] bytes = new byte[Double.BYTES * in.readInt()];
    in.readFully(bytes);
    return new Row(place, ByteBuffer.wrap(bytes));
  }

  void add(Row row) {
    double[] values = row.values();
    double[] kept = rows.putIfAbsent(row.place(), values);
    if (kept != null) {
      Arrays.setAll(kept, i -> Thinning.larger(kept[i], values[i]));
    }
  }

  /** Gives each row with its number, since a frequency listed twice can leave one empty. */
  void write(JsonGenerator json, String key) throws IOException {
    json.writeObjectFieldStart(key);
    for (Map.Entry<Integer, double[]> row : new TreeMap<>(rows).entrySet()) {
      Packed.VALUES.write(json, row.getKey().toString(), row.getValue());
    }
    json.writeEndObject();
  }
}

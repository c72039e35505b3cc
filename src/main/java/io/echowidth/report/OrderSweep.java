package io.echowidth.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Gathers a periodic body's efficiencies into curves over frequency, and a map over angle too. */
final class OrderSweep {
  static final int CURVE_ORDERS = 6;
  static final int MAP_ORDERS = 3;

  // By the rank of the frequency, then by polarization, then by angle.
  private final NavigableMap<Integer, List<List<Efficiencies>>> lines = new TreeMap<>();
  private final NavigableMap<Integer, List<List<Efficiencies>>> map = new TreeMap<>();

  /** The row is empty at a frequency that is left out. */
  static void writeRow(DataOutput out, int rank, List<List<Efficiencies>> row) throws IOException {
    out.writeInt(rank);
    out.writeInt(row.size());
    for (List<Efficiencies> samples : row) {
      out.writeInt(samples.size());
      for (Efficiencies sample : samples) {
        sample.write(out);
      }
    }
  }

  /** Reads one frequency: its row of the curves, and then that of the map. */
  void add(DataInput in) throws IOException {
    readRow(in, lines);
    readRow(in, map);
  }

  private static void readRow(DataInput in, NavigableMap<Integer, List<List<Efficiencies>>> rows)
      throws IOException {
    int rank = in.readInt();
    List<List<Efficiencies>> row = new ArrayList<>();
    for (int p = in.readInt(); p > 0; p--) {
      List<Efficiencies> samples = new ArrayList<>();
      for (int angle = in.readInt(); angle > 0; angle--) {
        samples.add(Efficiencies.read(in));
      }
      row.add(samples);
    }
    if (!row.isEmpty()) {
      rows.put(rank, row);
    }
  }

  void write(JsonGenerator json) throws IOException {
    List<List<Efficiencies>> first = lines.sequencedValues().getFirst();
    json.writeArrayFieldStart("orderLines");
    for (int angle = 0; angle < first.getFirst().size(); angle++) {
      json.writeStartArray();
      for (int p = 0; p < first.size(); p++) {
        List<Efficiencies> samples = new ArrayList<>();
        for (List<List<Efficiencies>> row : lines.values()) {
          samples.add(row.get(p).get(angle));
        }
        Efficiencies.writeCurves(json, samples, CURVE_ORDERS);
      }
      json.writeEndArray();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("orderMaps");
    for (int p = 0; !map.isEmpty() && p < first.size(); p++) {
      List<Efficiencies> cells = new ArrayList<>();
      for (List<List<Efficiencies>> row : map.values()) {
        cells.addAll(row.get(p));
      }
      Efficiencies.writeCurves(json, cells, MAP_ORDERS);
    }
    json.writeEndArray();
  }
}

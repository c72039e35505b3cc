package io.echowidth.report;

import com.fasterxml.jackson.core.JsonGenerator;
import io.echowidth.result.Diffraction;
import io.echowidth.result.Order;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** Where the power of one wave on a periodic body goes. */
final class Efficiencies {
  /** Reflectance, transmittance and absorptance. */
  static final int TOTALS = 3;

  private static final int ORDER_BYTES = Integer.BYTES + Float.BYTES;

  /** The totals, and then each order's code and efficiency. */
  private final ByteBuffer bytes;

  private Efficiencies(ByteBuffer bytes) {
    this.bytes = bytes;
  }

  static Efficiencies of(Diffraction diffraction) {
    ByteBuffer bytes = ByteBuffer.allocate(place(diffraction.orders().size()));
    bytes.putFloat((float) diffraction.reflectance());
    bytes.putFloat((float) diffraction.transmittance());
    bytes.putFloat((float) diffraction.absorptance());
    for (Order order : diffraction.orders()) {
      bytes.putInt(code(order)).putFloat((float) order.efficiency());
    }
    return new Efficiencies(bytes);
  }

  /** Twice an order's number, and one more if it is transmitted. */
  static int code(Order order) {
    return 2 * order.number() + (order.transmitted() ? 1 : 0);
  }

  private static int place(int order) {
    return TOTALS * Float.BYTES + order * ORDER_BYTES;
  }

  static Efficiencies read(DataInput in) throws IOException {
    byte[] bytes = new byte[in.readInt()];
    in.readFully(bytes);
    return new Efficiencies(ByteBuffer.wrap(bytes));
  }

  void write(DataOutput out) throws IOException {
    byte[] all = new byte[bytes.capacity()];
    bytes.get(0, all);
    out.writeInt(all.length);
    out.write(all);
  }

  /** NaN for an order that does not propagate. */
  private double ofOrder(int code) {
    for (int at = place(0); at < bytes.capacity(); at += ORDER_BYTES) {
      if (bytes.getInt(at) == code) {
        return bytes.getFloat(at + Integer.BYTES);
      }
    }
    return Double.NaN;
  }

  /** Writes an object with the totals of some samples, and the orders that peak highest in them. */
  static void writeCurves(JsonGenerator json, List<Efficiencies> samples, int mostOrders)
      throws IOException {
    Map<Integer, Float> peaks = new TreeMap<>();
    for (Efficiencies sample : samples) {
      for (int at = place(0); at < sample.bytes.capacity(); at += ORDER_BYTES) {
        peaks.merge(sample.bytes.getInt(at), sample.bytes.getFloat(at + Integer.BYTES), Math::max);
      }
    }
    List<Integer> strongest =
        peaks.entrySet().stream()
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .limit(mostOrders)
            .map(Map.Entry::getKey)
            .toList();
    json.writeStartObject();
    json.writeArrayFieldStart("totals");
    for (int total = 0; total < TOTALS; total++) {
      int at = total * Float.BYTES;
      json.writeString(curve(samples, sample -> sample.bytes.getFloat(at)));
    }
    json.writeEndArray();
    json.writeNumberField("propagating", peaks.size());
    json.writeObjectFieldStart("orders");
    for (int code : strongest) {
      json.writeStringField(Integer.toString(code), curve(samples, sample -> sample.ofOrder(code)));
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  private static String curve(List<Efficiencies> samples, ToDoubleFunction<Efficiencies> value) {
    return Packed.VALUES.text(samples.stream().mapToDouble(value).toArray());
  }
}

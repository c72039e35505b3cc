package io.echowidth.report;

import com.fasterxml.jackson.core.JsonGenerator;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.Polarization;
import io.echowidth.result.Current;
import io.echowidth.result.FarField;
import io.echowidth.store.StoredAnalysis;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** The pattern and the currents of one trace at one frequency. */
final class CurveSketch {
  static final int MOST_BODIES = 40;
  private static final int FEWEST_SAMPLES = 32;

  private CurveSketch() {}

  /** Splits the level into the parts along and across the incident polarization. */
  static void writePattern(JsonGenerator json, Trace trace, StoredAnalysis results, int most)
      throws IOException {
    double frequency = results.outline().solution().frequency();
    List<FarField> kept =
        Thinning.extremes(trace.pattern(results), most, field -> Trace.level(field, frequency));
    Polarization incident = trace.response(results).polarization();
    double tm = incident.tm();
    double te = incident.te();
    double[] phi = new double[kept.size()];
    double[] co = new double[kept.size()];
    double[] cross = new double[kept.size()];
    boolean crossed = false;
    for (int i = 0; i < phi.length; i++) {
      FarField field = kept.get(i);
      double along = field.tm().times(tm).plus(field.te().times(te)).absSquared();
      double across = field.te().times(tm).minus(field.tm().times(te)).absSquared();
      double scale = along + across > 0 ? Trace.level(field, frequency) / (along + across) : 0;
      phi[i] = field.phi();
      co[i] = scale * along;
      cross[i] = scale * across;
      crossed |= across > 1e-20 * along;
    }
    Packed.PLACES.write(json, "phi", phi);
    Packed.VALUES.write(json, "co", co);
    if (crossed) {
      Packed.VALUES.write(json, "cross", cross);
    }
  }

  static void writeCurrents(JsonGenerator json, List<Current> currents, int most)
      throws IOException {
    SortedMap<Integer, List<Current>> bodies = new TreeMap<>();
    for (Current current : currents) {
      bodies.computeIfAbsent(current.body(), _ -> new ArrayList<>()).add(current);
    }
    json.writeArrayFieldStart("currents");
    for (List<Current> own : Thinning.spread(List.copyOf(bodies.values()), MOST_BODIES)) {
      own.sort(Comparator.comparingDouble(Current::distance));
      int share = (int) Math.max(FEWEST_SAMPLES, (long) most * own.size() / currents.size());
      List<Current> kept = Thinning.extremes(own, share, CurveSketch::strength);
      double[] distances = new double[kept.size()];
      Arrays.setAll(distances, i -> kept.get(i).distance());
      json.writeStartObject();
      json.writeNumberField("body", own.getFirst().body());
      json.writeNumberField("samples", own.size());
      Packed.PLACES.write(json, "s", distances);
      Packed.writeComplex(json, "Jz", kept, Current::jz);
      Packed.writeComplex(json, "Jt", kept, Current::jt);
      Packed.writeComplex(json, "Mz", kept, Current::mz);
      Packed.writeComplex(json, "Mt", kept, Current::mt);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeNumberField("bodies", bodies.size());
  }

  private static double strength(Current current) {
    double electric = current.jz().absSquared() + current.jt().absSquared();
    double magnetic = current.mz().absSquared() + current.mt().absSquared();
    return FreeSpace.IMPEDANCE * FreeSpace.IMPEDANCE * electric + magnetic;
  }
}

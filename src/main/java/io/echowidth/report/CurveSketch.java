package io.echowidth.report;

import com.fasterxml.jackson.core.JsonGenerator;
import io.echowidth.field.source.OwnPatterns;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.Point;
import io.echowidth.problem.Polarization;
import io.echowidth.result.Current;
import io.echowidth.result.FarField;
import io.echowidth.store.StoredAnalysis;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The pattern and the currents of one trace at one frequency. */
final class CurveSketch {
  static final int MOST_BODIES = 40;
  private static final int FEWEST_SAMPLES = 32;

  /** The parts of a coating can have samples at one s, so the next along may not come next. */
  private static final int NEIGHBOURS = 16;

  private CurveSketch() {}

  /** Splits the level into the parts along and across the incident polarization. */
  static void writePattern(
      JsonGenerator json, Trace trace, StoredAnalysis results, int most, Optional<OwnPatterns> own)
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
    if (own.isPresent() && trace.kind() == Trace.Kind.SINGLE) {
      List<FarField> total = own.get().total(frequency, trace.first(), kept);
      Packed.VALUES.write(
          json,
          "whole",
          total.stream().mapToDouble(field -> Trace.level(field, frequency)).toArray());
    }
    if (crossed) {
      Packed.VALUES.write(json, "cross", cross);
    }
  }

  static void writeCurrents(JsonGenerator json, List<Current> currents, int most)
      throws IOException {
    List<List<Current>> bodies = byBody(currents);
    json.writeArrayFieldStart("currents");
    for (List<Current> own : Thinning.spread(bodies, MOST_BODIES)) {
      int share = (int) Math.max(FEWEST_SAMPLES, (long) most * own.size() / currents.size());
      List<Current> kept = Thinning.extremes(own, share, CurveSketch::strength);
      double[] distances = new double[kept.size()];
      Arrays.setAll(distances, i -> kept.get(i).distance());
      json.writeStartObject();
      json.writeNumberField("body", own.getFirst().body());
      json.writeNumberField("samples", own.size());
      Packed.PLACES.write(json, "s", distances);
      Packed.PLACES.write(json, "start", start(own));
      Packed.writeComplex(json, "Jz", kept, Current::jz);
      Packed.writeComplex(json, "Jt", kept, Current::jt);
      Packed.writeComplex(json, "Mz", kept, Current::mz);
      Packed.writeComplex(json, "Mt", kept, Current::mt);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeNumberField("bodies", bodies.size());
  }

  /** Each in order of distance. Rows mostly come so, and then none is copied. */
  private static List<List<Current>> byBody(List<Current> currents) {
    Comparator<Current> order =
        Comparator.comparingInt(Current::body).thenComparingDouble(Current::distance);
    List<List<Current>> bodies = new ArrayList<>();
    int start = 0;
    Current last = null;
    for (int i = 0; i < currents.size(); i++) {
      Current current = currents.get(i);
      if (last != null && order.compare(last, current) > 0) {
        return byBody(currents.stream().sorted(order).toList());
      }
      if (last != null && last.body() != current.body()) {
        bodies.add(currents.subList(start, i));
        start = i;
      }
      last = current;
    }
    if (last != null) {
      bodies.add(currents.subList(start, currents.size()));
    }
    return bodies;
  }

  /**
   * Where s starts, as x, y, the direction in which it grows, and its value, which is 0 unless that
   * place is hidden. It is read off the samples, since s follows the centre line in layer cells.
   */
  private static double[] start(List<Current> sorted) {
    Current first = sorted.getFirst();
    Point at = first.position();
    Current next =
        sorted.stream()
            .limit(NEIGHBOURS)
            .filter(one -> one.distance() > first.distance())
            .min(Comparator.comparingDouble(one -> one.position().distanceTo(at)))
            .orElse(first);
    double step = next.distance() - first.distance();
    double dx = step > 0 ? (next.position().x() - at.x()) / step : 0;
    double dy = step > 0 ? (next.position().y() - at.y()) / step : 0;
    double back = Math.abs(first.distance()) <= step ? first.distance() : 0;
    return new double[] {at.x() - back * dx, at.y() - back * dy, dx, dy, first.distance() - back};
  }

  private static double strength(Current current) {
    double electric = current.jz().absSquared() + current.jt().absSquared();
    double magnetic = current.mz().absSquared() + current.mt().absSquared();
    return FreeSpace.IMPEDANCE * FreeSpace.IMPEDANCE * electric + magnetic;
  }
}

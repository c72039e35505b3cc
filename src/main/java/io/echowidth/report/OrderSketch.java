package io.echowidth.report;

import com.fasterxml.jackson.core.JsonGenerator;
import io.echowidth.io.results.Json;
import io.echowidth.io.results.Totals;
import io.echowidth.problem.Excitation;
import io.echowidth.problem.Problem;
import io.echowidth.result.Analysis;
import io.echowidth.result.Diffraction;
import io.echowidth.result.Order;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** What each frequency of a periodic body adds to the page, in place of a pattern. */
final class OrderSketch {
  private static final int CURVE_VALUES = 60_000;
  private static final int SWEEP_VALUES = 110_000;
  private static final int MAP_VALUES = 120_000;
  private static final int MOST_CURVE_POINTS = 2000;
  private static final int ALL_ORDERS = 24_000;
  private static final int FEWEST_ORDERS = 100;

  private final List<String> polarizations;
  private final List<Double> phis;
  private final double[] frequencies;

  // Places among the incidences, in order of angle.
  private final List<Integer> curveAngles;
  private final List<Integer> fanAngles;

  private final int fanOrders;
  private final Grid lines;
  private final Grid map;

  /** Increasing places among the sorted frequencies, and places among the incidences. */
  private record Grid(List<Integer> frequencies, List<Integer> angles) {}

  OrderSketch(Problem problem, Excitation.PlaneWave wave, int frames, List<String> notes) {
    polarizations =
        wave.polarizations().stream().limit(Totals.MOST_POLARIZATIONS).map(Trace::name).toList();
    phis = wave.phi();
    frequencies = Arrays.stream(Thinning.sorted(problem.frequencies())).distinct().toArray();
    List<Integer> angles =
        IntStream.range(0, phis.size()).boxed().sorted(Comparator.comparing(phis::get)).toList();
    int shares = frames * polarizations.size();
    int figures = Efficiencies.TOTALS + OrderSweep.CURVE_ORDERS;
    curveAngles = Thinning.spread(angles, CURVE_VALUES / (shares * figures));
    fanAngles = Thinning.spread(angles, ALL_ORDERS / (shares * FEWEST_ORDERS));
    fanOrders = ALL_ORDERS / (shares * fanAngles.size());
    List<Integer> points = Thinning.spread(frequencies.length, MOST_CURVE_POINTS);
    int cuts = SWEEP_VALUES / (points.size() * polarizations.size() * figures);
    lines = new Grid(points, Thinning.spread(angles, cuts));
    int cells = MAP_VALUES / (polarizations.size() * (Efficiencies.TOTALS + OrderSweep.MAP_ORDERS));
    int columns = Math.max((int) Math.sqrt(cells), cells / frequencies.length);
    List<Integer> mapped = Thinning.spread(angles, columns);
    map =
        new Grid(
            mapped.size() > 1
                ? Thinning.spread(frequencies.length, cells / mapped.size())
                : List.of(),
            mapped);
    if (points.size() < frequencies.length || curveAngles.size() < angles.size()) {
      notes.add("Curves of efficiency keep evenly spread samples, so a narrow peak may be missed.");
    }
  }

  void writeHeading(JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("diffraction");
    Json.strings(json, "polarizations", polarizations);
    json.writeNumberField("angles", phis.size());
    writeAngles(json, "curveAngles", curveAngles);
    writeAngles(json, "fanAngles", fanAngles);
    writeGrid(json, "lines", lines);
    writeGrid(json, "map", map);
    json.writeEndObject();
  }

  private void writeGrid(JsonGenerator json, String key, Grid grid) throws IOException {
    json.writeObjectFieldStart(key);
    double[] hertz = grid.frequencies().stream().mapToDouble(i -> frequencies[i]).toArray();
    Packed.PLACES.write(json, "frequencies", hertz);
    writeAngles(json, "angles", grid.angles());
    json.writeEndObject();
  }

  private void writeAngles(JsonGenerator json, String key, List<Integer> places)
      throws IOException {
    Packed.PLACES.write(json, key, places.stream().mapToDouble(phis::get).toArray());
  }

  private Diffraction at(Analysis analysis, int polarization, int angle) {
    return analysis.diffraction(polarization * phis.size() + angle).orElseThrow();
  }

  private List<Efficiencies> over(List<Integer> angles, Analysis analysis, int polarization) {
    return angles.stream().map(i -> Efficiencies.of(at(analysis, polarization, i))).toList();
  }

  /** Writes the curves over angle at one frequency, and the orders at some of those angles. */
  void writeFrame(JsonGenerator json, Analysis analysis) throws IOException {
    json.writeArrayFieldStart("overAngle");
    for (int p = 0; p < polarizations.size(); p++) {
      Efficiencies.writeCurves(json, over(curveAngles, analysis, p), OrderSweep.CURVE_ORDERS);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("fans");
    for (int angle : fanAngles) {
      json.writeStartArray();
      for (int p = 0; p < polarizations.size(); p++) {
        writeFan(json, at(analysis, p, angle));
      }
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  private void writeFan(JsonGenerator json, Diffraction diffraction) throws IOException {
    List<Order> kept =
        diffraction.orders().stream()
            .sorted(Comparator.comparingDouble(Order::efficiency).reversed())
            .limit(fanOrders)
            .toList();
    json.writeStartObject();
    json.writeNumberField("propagating", diffraction.orders().size());
    double[] totals = {
      diffraction.reflectance(), diffraction.transmittance(), diffraction.absorptance()
    };
    Packed.PLACES.write(json, "totals", totals);
    Packed.VALUES.write(json, "codes", kept.stream().mapToDouble(Efficiencies::code).toArray());
    Packed.PLACES.write(json, "phi", kept.stream().mapToDouble(Order::phi).toArray());
    Packed.VALUES.write(json, "efficiency", kept.stream().mapToDouble(Order::efficiency).toArray());
    json.writeEndObject();
  }

  /** Writes what {@link OrderSweep#add} reads. Only the whole sweep tells the strongest orders. */
  void write(Analysis analysis, DataOutput out) throws IOException {
    int rank = Arrays.binarySearch(frequencies, analysis.solution().frequency());
    for (Grid grid : List.of(lines, map)) {
      List<List<Efficiencies>> row = new ArrayList<>();
      for (int p = 0; grid.frequencies().contains(rank) && p < polarizations.size(); p++) {
        row.add(over(grid.angles(), analysis, p));
      }
      OrderSweep.writeRow(out, rank, row);
    }
  }
}

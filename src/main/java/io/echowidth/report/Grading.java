package io.echowidth.report;

import com.fasterxml.jackson.core.JsonGenerator;
import io.echowidth.geometry.Edge;
import io.echowidth.geometry.Layout;
import io.echowidth.geometry.curve.Curve;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Material;
import io.echowidth.problem.Point;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Substance;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Graded sheets, cut into bands that each have the value at their middle. */
final class Grading {
  private static final int MOST_BANDS = 60;
  private static final int ALL_BANDS = 3000;

  /** The straight steps along one band of a curve. */
  private static final int STEPS = 4;

  /**
   * A stretch of a sheet.
   *
   * @param size what its colour stands for: |R|
   */
  private record Band(String material, String value, double size, List<Point> points) {}

  private final int bands;
  private final List<Band> sheets = new ArrayList<>();

  Grading(Problem problem, Layout layout, Pen pen) {
    long graded = problem.bodies().stream().filter(body -> isGraded(body.substance())).count();
    bands = Math.clamp(ALL_BANDS / Math.max(1, graded), 2, MOST_BANDS);
    Edge last = null;
    for (Edge edge : layout.edges()) {
      if (edge.surface() instanceof Material.Resistive sheet && isGraded(sheet)) {
        addSheet(edge, sheet, last != null && last.end() == edge.start(), pen);
        last = edge;
      }
    }
  }

  private static boolean isGraded(Substance material) {
    return material instanceof Material.Resistive sheet && !sheet.resistance().isUniform();
  }

  private void addSheet(Edge edge, Material.Resistive sheet, boolean joined, Pen pen) {
    Curve curve = edge.curve();
    double each = edge.outlineLength() / bands;
    double end = edge.distance() + curve.length();
    for (int band = (int) (edge.distance() / each); band < bands && band * each < end; band++) {
      Complex resistance = sheet.resistance().at((band + 0.5) / bands);
      String value = "R = " + MaterialNames.text(resistance) + " Ω/sq";
      String material = MaterialNames.of(sheet);
      // The many short edges of a point list share their bands.
      if (!joined || sheets.isEmpty() || !sheets.getLast().value().equals(value)) {
        sheets.add(new Band(material, value, resistance.abs(), new ArrayList<>()));
      }
      double from = Math.max(0, band * each - edge.distance());
      double to = Math.min(curve.length(), (band + 1) * each - edge.distance());
      for (int step = 0; step <= STEPS; step++) {
        double length = Math.clamp(from + (to - from) * step / STEPS, 0, curve.length());
        pen.extend(sheets.getLast().points(), curve.point(curve.parameterAt(length)));
      }
    }
  }

  void write(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("gradedSheets");
    for (Band band : sheets) {
      json.writeStartArray();
      json.writeString(band.material());
      json.writeString(band.value());
      json.writeNumber((float) band.size());
      json.writeString(Packed.points(band.points()));
      json.writeEndArray();
    }
    json.writeEndArray();
  }
}

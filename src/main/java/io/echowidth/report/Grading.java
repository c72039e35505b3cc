package io.echowidth.report;

import com.fasterxml.jackson.core.JsonGenerator;
import io.echowidth.geometry.Edge;
import io.echowidth.geometry.Layout;
import io.echowidth.geometry.curve.Curve;
import io.echowidth.geometry.spatial.Affine;
import io.echowidth.problem.Body;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Material;
import io.echowidth.problem.Point;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Profile;
import io.echowidth.problem.Shape;
import io.echowidth.problem.Substance;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Graded layers and sheets, cut into bands that each have the value at their middle. */
final class Grading {
  private static final int MOST_BANDS = 60;
  private static final int ALL_BANDS = 3000;

  /** The straight steps along one band of a curve. */
  private static final int STEPS = 4;

  /**
   * A polygon of a layer, or a line of a sheet.
   *
   * @param size what its colour stands for: |εμ| or |R|
   */
  private record Band(String material, String value, double size, List<Point> points) {}

  private final int bands;
  private final List<Band> layers = new ArrayList<>();
  private final List<Band> sheets = new ArrayList<>();

  Grading(Problem problem, Layout layout, Pen pen) {
    long graded = problem.bodies().stream().filter(body -> isGraded(body.substance())).count();
    bands = Math.clamp(ALL_BANDS / Math.max(1, graded), 2, MOST_BANDS);
    for (Body body : problem.bodies()) {
      if (body.substance() instanceof Material.Dielectric medium && isGraded(medium)) {
        addLayer(body, medium);
      }
    }
    Edge last = null;
    for (Edge edge : layout.edges()) {
      if (edge.surface() instanceof Material.Resistive sheet && isGraded(sheet)) {
        addSheet(edge, sheet, last != null && last.end() == edge.start(), pen);
        last = edge;
      }
    }
  }

  private static boolean isGraded(Substance material) {
    return material instanceof Material.Dielectric medium
        ? !(medium.epsilon().isUniform() && medium.mu().isUniform())
        : material instanceof Material.Resistive sheet && !sheet.resistance().isUniform();
  }

  private void addLayer(Body body, Material.Dielectric medium) {
    Affine placement = Affine.of(body.placement());
    int steps = body.shape() instanceof Shape.ArcLayer ? STEPS : 1;
    for (int band = 0; band < bands; band++) {
      List<Point> outline = new ArrayList<>();
      for (int step = 0; step <= steps; step++) {
        double along = (band + (double) step / steps) / bands;
        outline.addLast(placement.apply(onFace(body.shape(), along, 0.5)));
        outline.addFirst(placement.apply(onFace(body.shape(), along, -0.5)));
      }
      Complex epsilon = middle(medium.epsilon(), band);
      Complex mu = middle(medium.mu(), band);
      String value = "ε = " + MaterialNames.text(epsilon) + ", μ = " + MaterialNames.text(mu);
      layers.add(new Band(MaterialNames.of(medium), value, epsilon.times(mu).abs(), outline));
    }
  }

  /** The point at fractions of a layer's length, and of its thickness from the centre line. */
  private static Point onFace(Shape shape, double along, double across) {
    if (shape instanceof Shape.ArcLayer layer) {
      Shape.Arc arc = layer.centerLine();
      Point unit = Affine.unit(arc.from() + along * (arc.to() - arc.from()));
      double radius = arc.radius() + across * layer.thickness();
      return new Point(arc.center().x() + radius * unit.x(), arc.center().y() + radius * unit.y());
    }
    Shape.StraightLayer layer = (Shape.StraightLayer) shape;
    Point start = layer.start();
    double dx = layer.end().x() - start.x();
    double dy = layer.end().y() - start.y();
    double aside = across * layer.thickness() / Math.hypot(dx, dy);
    return new Point(start.x() + along * dx - aside * dy, start.y() + along * dy + aside * dx);
  }

  private void addSheet(Edge edge, Material.Resistive sheet, boolean joined, Pen pen) {
    Curve curve = edge.curve();
    double each = edge.outlineLength() / bands;
    double end = edge.distance() + curve.length();
    for (int band = (int) (edge.distance() / each); band < bands && band * each < end; band++) {
      Complex resistance = middle(sheet.resistance(), band);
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

  private Complex middle(Profile profile, int band) {
    return profile.at((band + 0.5) / bands);
  }

  void write(JsonGenerator json) throws IOException {
    write(json, "gradedLayers", layers);
    write(json, "gradedSheets", sheets);
  }

  private static void write(JsonGenerator json, String key, List<Band> bands) throws IOException {
    json.writeArrayFieldStart(key);
    for (Band band : bands) {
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

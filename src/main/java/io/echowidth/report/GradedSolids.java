package io.echowidth.report;

import static io.echowidth.volume.grading.GradedMedium.PARTS;

import com.fasterxml.jackson.core.JsonGenerator;
import io.echowidth.geometry.Layout;
import io.echowidth.material.Medium;
import io.echowidth.problem.Graded;
import io.echowidth.problem.Point;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Substance;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.Function;

/** The maps of all graded solids, which share a fixed part of the page's size. */
final class GradedSolids {
  private static final int MOST_CHARACTERS = 250_000;

  /** The lines on which a solid is first sampled, each way. Many solids get fewer each. */
  private static final int MOST_LINES = 49;

  private static final int FEWEST_LINES = 5;

  /** Up to so many solids, a cubic for each fits in the page, or a quadratic. */
  private static final int MOST_CUBICS = 1000;

  private static final int MOST_QUADRATICS = 3000;

  private record Solid(String object, List<List<Point>> loops, SolidMap map) {}

  private final Map<Substance, List<Solid>> materials = new LinkedHashMap<>();
  private final double frequency;

  /** Takes the loops round what can be seen of each graded body, by its place in the problem. */
  GradedSolids(Problem problem, Layout layout, Map<Integer, List<List<Point>>> outlines) {
    frequency = problem.frequencies().getFirst();
    int count = Math.max(1, outlines.size());
    int lines = Math.clamp(Math.round(3 * MOST_LINES / Math.sqrt(count)), FEWEST_LINES, MOST_LINES);
    int degree = count <= MOST_CUBICS ? 3 : count <= MOST_QUADRATICS ? 2 : 1;
    List<SolidMap> maps = new ArrayList<>();
    outlines.forEach(
        (body, loops) -> {
          SolidMap map =
              new SolidMap(new SolidSampler(problem, layout, body, loops), lines, degree);
          if (!map.isEmpty()) {
            maps.add(map);
            materials
                .computeIfAbsent(problem.bodies().get(body).substance(), _ -> new ArrayList<>())
                .add(new Solid(problem.label(body), loops, map));
          }
        });
    refine(maps);
  }

  private static void refine(List<SolidMap> maps) {
    PriorityQueue<SolidMap> worstFirst =
        new PriorityQueue<>(Comparator.comparingDouble(SolidMap::urgency).reversed());
    worstFirst.addAll(maps);
    int size = maps.stream().mapToInt(SolidMap::size).sum();
    while (size < MOST_CHARACTERS && !maps.isEmpty() && worstFirst.element().urgency() > 0) {
      SolidMap worst = worstFirst.remove();
      size += worst.refine();
      worstFirst.add(worst);
    }
  }

  void write(JsonGenerator json) throws IOException {
    json.writeNumberField("firstFrequency", frequency);
    json.writeArrayFieldStart("gradedSolids");
    for (Map.Entry<Substance, List<Solid>> material : materials.entrySet()) {
      List<Solid> solids = material.getValue();
      double conductivity = Graded.of(material.getKey()).orElseThrow().conductivity();
      json.writeStartArray();
      json.writeString(MaterialNames.of(material.getKey()));
      // What the conductivity adds to Im ε at 1 Hz.
      json.writeNumber(Medium.VACUUM.withLoss(conductivity, 0, 1).epsilon().im());
      json.writeBoolean(solids.stream().anyMatch(solid -> solid.map().isRough()));
      writeRanges(json, solids);
      for (Solid solid : solids) {
        write(json, solid);
      }
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  /** For each part its one value, or else its extremes and then its usual ones. */
  private static void writeRanges(JsonGenerator json, List<Solid> solids) throws IOException {
    json.writeStartArray();
    for (int i = 0; i < PARTS; i++) {
      int part = i;
      DoubleSummaryStatistics whole = union(solids, map -> map.whole(part));
      DoubleSummaryStatistics usual = union(solids, map -> map.usual(part));
      if ((float) whole.getMin() == (float) whole.getMax()) {
        json.writeNumber((float) whole.getMin());
      } else {
        double[] ends = {whole.getMin(), whole.getMax(), usual.getMin(), usual.getMax()};
        json.writeString(Packed.PLACES.text(ends));
      }
    }
    json.writeEndArray();
  }

  private static DoubleSummaryStatistics union(
      List<Solid> solids, Function<SolidMap, DoubleSummaryStatistics> range) {
    DoubleSummaryStatistics union = new DoubleSummaryStatistics();
    solids.forEach(solid -> union.combine(range.apply(solid.map())));
    return union;
  }

  private static void write(JsonGenerator json, Solid solid) throws IOException {
    json.writeStartArray();
    json.writeString(solid.object());
    json.writeStartArray();
    for (List<Point> loop : solid.loops()) {
      json.writeString(Packed.points(loop));
    }
    json.writeEndArray();
    solid.map().write(json);
    json.writeEndArray();
  }
}

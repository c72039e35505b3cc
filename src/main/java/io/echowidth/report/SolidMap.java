package io.echowidth.report;

import static io.echowidth.volume.grading.GradedMedium.PARTS;

import com.fasterxml.jackson.core.JsonGenerator;
import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.report.SolidSampler.Sample;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.PriorityQueue;

/**
 * ε and μ over one graded solid, as polynomials on boxes that are halved where they fit badly.
 * Unlike an image, that stays small and sharp on a thin layer of any shape.
 */
final class SolidMap {
  /** Errors are relative to how much a part varies over the solid. */
  private static final double TOLERANCE = 3e-4;

  private static final double VISIBLE_ERROR = 0.02;
  private static final int MOST_HALVINGS = 26;
  private static final int LINES = 7;

  /** The share of the samples at each end that may lie by a singular point. */
  private static final double OUTLYING = 0.01;

  /**
   * One box.
   *
   * @param path the halves that lead to it from the solid's box: left, right, down or up
   * @param samples those that its halves would inherit, and none if it is not to be halved
   */
  private record Patch(
      String path, Bounds box, List<double[]> parts, double error, List<Sample> samples) {
    double urgency() {
      return samples.isEmpty() ? 0 : Math.min(1, error) * box.diagonal();
    }

    /** About how many characters it is written in. */
    int size() {
      return path.length() + 5 + parts.stream().mapToInt(part -> 7 * part.length + 2).sum();
    }

    double area() {
      return (box.maxX() - box.minX()) * (box.maxY() - box.minY());
    }
  }

  private final SolidSampler sampler;
  private final int degree;
  private final double[] scales = new double[PARTS];
  private final List<DoubleSummaryStatistics> whole = new ArrayList<>();
  private final List<DoubleSummaryStatistics> usual = new ArrayList<>();
  private final PriorityQueue<Patch> patches =
      new PriorityQueue<>(Comparator.comparingDouble(Patch::urgency).reversed());

  /** Starts with one patch, fitted on so many lines each way, unless nothing there is finite. */
  SolidMap(SolidSampler sampler, int lines, int degree) {
    this.sampler = sampler;
    this.degree = degree;
    Bounds box = sampler.bounds();
    List<Sample> samples = sampler.in(box, lines);
    for (int part = 0; part < PARTS && !samples.isEmpty(); part++) {
      measure(part, samples);
    }
    add("", box, samples);
  }

  private void measure(int part, List<Sample> samples) {
    double[] sorted = samples.stream().mapToDouble(one -> one.part(part)).sorted().toArray();
    int last = sorted.length - 1;
    int outlying = (int) (OUTLYING * sorted.length);
    whole.add(new DoubleSummaryStatistics());
    usual.add(new DoubleSummaryStatistics());
    usual.getLast().accept(sorted[outlying]);
    usual.getLast().accept(sorted[last - outlying]);
    // The floor keeps the fits from chasing rounding errors, or the tails of a narrow bump.
    double size = Math.abs(sorted[last / 2]);
    double floor = 1e-6 * size + Math.min(1 + size, sorted[last] - sorted[0]) / 10;
    double span = sorted[last - outlying] - sorted[outlying];
    scales[part] = Math.max(Double.MIN_NORMAL, Math.max(span, floor));
  }

  private int add(String path, Bounds box, List<Sample> samples) {
    if (samples.isEmpty()) {
      return 0;
    }
    SurfaceFit fit = new SurfaceFit(box, samples.stream().map(Sample::at).toList(), degree);
    List<double[]> parts = new ArrayList<>();
    double error = 0;
    for (int part = 0; part < PARTS; part++) {
      double[] values = new double[samples.size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = samples.get(i).part(part);
        whole.get(part).accept(values[i]);
      }
      SurfaceFit.Polynomial polynomial = fit.of(values, TOLERANCE * scales[part]);
      parts.add(polynomial.coefficients);
      error = Math.max(error, polynomial.error / scales[part]);
    }
    boolean done = error <= TOLERANCE || path.length() == MOST_HALVINGS;
    Patch patch = new Patch(path, box, parts, error, done ? List.of() : samples);
    patches.add(patch);
    return patch.size();
  }

  /** How much {@link #refine} would show; zero if there is nothing to gain. */
  double urgency() {
    return patches.isEmpty() ? 0 : patches.element().urgency();
  }

  /** Halves the worst patch, and returns by how much that adds to {@link #size}. */
  int refine() {
    Patch patch = patches.remove();
    Bounds box = patch.box();
    boolean wide = box.maxX() - box.minX() > box.maxY() - box.minY();
    double x = (box.minX() + box.maxX()) / 2;
    double y = (box.minY() + box.maxY()) / 2;
    Bounds first = new Bounds(box.minX(), box.minY(), wide ? x : box.maxX(), wide ? box.maxY() : y);
    Bounds other = new Bounds(wide ? x : box.minX(), wide ? box.minY() : y, box.maxX(), box.maxY());
    return addHalf(patch, wide ? 'l' : 'd', first)
        + addHalf(patch, wide ? 'r' : 'u', other)
        - patch.size();
  }

  private int addHalf(Patch patch, char side, Bounds box) {
    List<Sample> samples = sampler.in(box, LINES);
    // What the coarser lines found, the finer ones may pass by.
    for (Sample sample : patch.samples()) {
      if (box.contains(sample.at().x(), sample.at().y())) {
        samples.add(sample);
      }
    }
    return add(patch.path() + side, box, samples);
  }

  int size() {
    return patches.stream().mapToInt(Patch::size).sum();
  }

  boolean isEmpty() {
    return patches.isEmpty();
  }

  /** Whether errors can be seen on more than a twentieth of it. */
  boolean isRough() {
    double rough =
        patches.stream().filter(one -> one.error() > VISIBLE_ERROR).mapToDouble(Patch::area).sum();
    return 20 * rough > patches.stream().mapToDouble(Patch::area).sum();
  }

  /** The extremes of a part. */
  DoubleSummaryStatistics whole(int part) {
    return whole.get(part);
  }

  /** The same without the few values that lie farthest out. */
  DoubleSummaryStatistics usual(int part) {
    return usual.get(part);
  }

  void write(JsonGenerator json) throws IOException {
    for (Patch patch : patches) {
      json.writeStartArray();
      json.writeString(patch.path());
      for (double[] part : patch.parts()) {
        if (part.length == 1) {
          json.writeNumber((float) part[0]);
        } else {
          json.writeString(Packed.PLACES.text(part));
        }
      }
      json.writeEndArray();
    }
  }
}

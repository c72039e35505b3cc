package io.echowidth.report;

import io.echowidth.geometry.Layout;
import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.material.Medium;
import io.echowidth.problem.Point;
import io.echowidth.problem.Problem;
import io.echowidth.volume.grading.GradedMedium;
import java.util.ArrayList;
import java.util.List;

/**
 * Samples ε and μ where a graded solid can be seen. The points lie on lines that are cut at the
 * outline, so a thin layer gets as many across it as a thick one.
 */
final class SolidSampler {
  /** Keeps the ends of a line off the outline, where an expression may fail. */
  private static final double INSET = 1e-4;

  /** The fewest points between two cuts: more than a cubic can pass through. */
  private static final int FEWEST = 5;

  /** Beyond this a value counts as not finite, since the page holds floats. */
  private static final double LARGEST = 1e30;

  /** The medium at a point, without the loss of its conductivity. */
  record Sample(Point at, Medium medium) {
    /** One of the {@link GradedMedium#PARTS}. */
    double part(int part) {
      return switch (part) {
        case 0 -> medium.epsilon().re();
        case 1 -> medium.epsilon().im();
        case 2 -> medium.mu().re();
        default -> medium.mu().im();
      };
    }
  }

  private final Layout layout;
  private final int body;
  private final List<List<Point>> loops;
  private final GradedMedium medium;

  SolidSampler(Problem problem, Layout layout, int body, List<List<Point>> loops) {
    this.layout = layout;
    this.body = body;
    this.loops = loops;
    // At an infinite frequency a conductivity adds nothing, so one map serves a whole sweep.
    medium = new GradedMedium(problem, body, Double.POSITIVE_INFINITY, layout.bounds().diagonal());
  }

  Bounds bounds() {
    return loops.stream()
        .flatMap(List::stream)
        .map(point -> Bounds.around(point, 0))
        .reduce(Bounds::union)
        .orElseThrow();
  }

  /** The finite values on so many lines each way across a box. */
  List<Sample> in(Bounds box, int lines) {
    List<Sample> samples = new ArrayList<>();
    for (int i = 0; i < lines; i++) {
      double x = spaced(box.minX(), box.maxX(), i, lines);
      double y = spaced(box.minY(), box.maxY(), i, lines);
      addLine(samples, new Point(x, box.minY()), new Point(x, box.maxY()), lines);
      addLine(samples, new Point(box.minX(), y), new Point(box.maxX(), y), lines);
    }
    return samples;
  }

  private void addLine(List<Sample> samples, Point from, Point to, int points) {
    List<Double> cuts = cuts(from, to);
    for (int cut = 1; cut < cuts.size(); cut++) {
      double start = cuts.get(cut - 1);
      double end = cuts.get(cut);
      if (!isVisible(between(from, to, (start + end) / 2))) {
        continue;
      }
      int count = Math.max(FEWEST, (int) (points * (end - start)));
      for (int i = 0; i < count; i++) {
        Point point = between(from, to, spaced(start, end, i, count));
        Medium value = medium.unchecked(point);
        if (value.epsilon().abs() + value.mu().abs() < LARGEST && isVisible(point)) {
          samples.add(new Sample(point, value));
        }
      }
    }
  }

  private boolean isVisible(Point point) {
    return layout.faceAt(point.x(), point.y()).body() == body;
  }

  /** The fractions of a line at which it starts, crosses the outline and ends, in order. */
  private List<Double> cuts(Point from, Point to) {
    double x = to.x() - from.x();
    double y = to.y() - from.y();
    List<Double> cuts = new ArrayList<>(List.of(0.0, 1.0));
    for (List<Point> loop : loops) {
      Point last = loop.getLast();
      for (Point next : loop) {
        double before = (last.y() - from.y()) * x - (last.x() - from.x()) * y;
        double after = (next.y() - from.y()) * x - (next.x() - from.x()) * y;
        if ((before < 0) != (after < 0)) {
          Point cut = between(last, next, before / (before - after));
          double along = ((cut.x() - from.x()) * x + (cut.y() - from.y()) * y) / (x * x + y * y);
          if (along > 0 && along < 1) {
            cuts.add(along);
          }
        }
        last = next;
      }
    }
    cuts.sort(null);
    return cuts;
  }

  private static double spaced(double from, double to, int index, int count) {
    return from + (to - from) * Math.clamp(index / (count - 1.0), INSET, 1 - INSET);
  }

  private static Point between(Point from, Point to, double fraction) {
    return new Point(
        from.x() + fraction * (to.x() - from.x()), from.y() + fraction * (to.y() - from.y()));
  }
}

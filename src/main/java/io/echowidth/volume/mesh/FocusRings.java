package io.echowidth.volume.mesh;

import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.geometry.spatial.SpatialIndex;
import io.echowidth.problem.Point;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Points in rings round the singular points, which give geometric layers with few triangles. */
final class FocusRings {
  /** The ratio of successive rings round a source. */
  private static final double AT_SOURCE = 0.3;

  /** The widest sector at a vertex, in radians; a right angle stays whole. */
  private static final double WIDEST = 1.75;

  private static final int SOURCE_RAYS = 5;

  /** A point keeps this share of its ring's radius clear of the segments. */
  private static final double CLEARANCE = 0.35;

  /** Rings reach this share of the way to the next focus. */
  private static final double SHARE = 0.4;

  private FocusRings() {}

  /** Cuts the segments that end at a focus, and returns the points between them. */
  static List<Point> place(Perimeter perimeter, List<Focus> foci) {
    Map<Point, Focus> byPoint = new HashMap<>();
    foci.forEach(
        focus ->
            byPoint.merge(
                focus.point(), focus, (one, other) -> one.radius() < other.radius() ? one : other));
    do {
      for (BorderArc segment : perimeter.segments()) {
        markEnd(perimeter, segment, byPoint.get(segment.start()), -1);
        markEnd(perimeter, segment, byPoint.get(segment.end()), 1);
      }
    } while (perimeter.cut());
    List<BorderArc> segments = perimeter.segments();
    Map<Point, List<Point>> arms = new HashMap<>();
    for (BorderArc segment : segments) {
      arms.computeIfAbsent(segment.start(), _ -> new ArrayList<>()).add(segment.end());
      arms.computeIfAbsent(segment.end(), _ -> new ArrayList<>()).add(segment.start());
    }
    SpatialIndex walls =
        new SpatialIndex(
            segments.stream()
                .map(each -> Bounds.between(each.start(), each.end()).grown(2 * each.sagitta()))
                .toList());
    BiPredicate<Point, Double> clear =
        (point, room) ->
            !walls.anyMeeting(
                Bounds.around(point, room),
                i -> segments.get(i).along().panel().distanceTo(point) < room);
    List<Focus> distinct =
        foci.stream()
            .map(focus -> Objects.requireNonNull(byPoint.get(focus.point())))
            .distinct()
            .toList();
    SpatialIndex index =
        new SpatialIndex(distinct.stream().map(focus -> Bounds.around(focus.point(), 0)).toList());
    List<Point> points = new ArrayList<>();
    for (Focus focus : distinct) {
      IntToDoubleFunction apart =
          i ->
              distinct.get(i).equals(focus)
                  ? Double.POSITIVE_INFINITY
                  : distinct.get(i).point().distanceTo(focus.point());
      int next = index.nearest(focus.point().x(), focus.point().y(), apart);
      double reach =
          Math.min(focus.reach(), next < 0 ? focus.reach() : SHARE * apart.applyAsDouble(next));
      addRings(focus, arms.getOrDefault(focus.point(), List.of()), reach, clear, points);
    }
    return points;
  }

  private static void markEnd(
      Perimeter perimeter, BorderArc segment, @Nullable Focus focus, int end) {
    if (focus != null && segment.length() > 2 * focus.radius()) {
      perimeter.mark(segment, end * (1 - 2 * Focus.GRADING));
    }
  }

  private static void addRings(
      Focus focus,
      List<Point> arms,
      double reach,
      BiPredicate<Point, Double> clear,
      List<Point> into) {
    Point centre = focus.point();
    double innermost =
        Math.exp(
            arms.stream()
                .mapToDouble(arm -> Math.log(arm.distanceTo(centre)))
                .average()
                .orElse(Math.log(focus.radius())));
    if (arms.isEmpty() && innermost < reach && clear.test(centre, innermost)) {
      into.add(centre);
    }
    List<Double> rays = rays(centre, arms);
    for (double radius = innermost;
        radius < reach;
        radius /= arms.isEmpty() ? AT_SOURCE : Focus.GRADING) {
      for (double ray : rays) {
        Point point =
            new Point(centre.x() + radius * Math.cos(ray), centre.y() + radius * Math.sin(ray));
        if (clear.test(point, CLEARANCE * radius)) {
          into.add(point);
        }
      }
    }
  }

  private static List<Double> rays(Point centre, List<Point> arms) {
    if (arms.isEmpty()) {
      return IntStream.range(0, SOURCE_RAYS).mapToObj(i -> Math.TAU * i / SOURCE_RAYS).toList();
    }
    double[] angles =
        arms.stream()
            .mapToDouble(arm -> Math.atan2(arm.y() - centre.y(), arm.x() - centre.x()))
            .sorted()
            .toArray();
    List<Double> rays = new ArrayList<>();
    for (int i = 0; i < angles.length; i++) {
      double sector = (i + 1 < angles.length ? angles[i + 1] : angles[0] + Math.TAU) - angles[i];
      int parts = (int) Math.ceil(sector / WIDEST);
      for (int part = 1; part < parts; part++) {
        rays.add(angles[i] + sector * part / parts);
      }
    }
    return rays;
  }
}

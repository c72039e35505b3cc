package io.echowidth.volume.mesh;

import io.echowidth.geometry.panel.Panel;
import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.geometry.spatial.SpatialIndex;
import io.echowidth.problem.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The segments that bound a region or lie within it, as they are cut. */
final class Perimeter {
  /** The most that a segment may bulge, over its length: an arc of 55 degrees. */
  private static final double MOST_BULGE = 0.12;

  /** The unknowns along a border, over those of its currents, where one side is too few. */
  private static final double RICHNESS = 1.4;

  private static final int MOST_ROUNDS = 60;

  private List<BorderArc> segments = new ArrayList<>();

  /** Where each is to be cut next. */
  private final IdentityHashMap<BorderArc, Double> cuts = new IdentityHashMap<>();

  /** For triangles of a given degree. */
  Perimeter(List<Border> borders, int degree) {
    for (int i = 0; i < borders.size(); i++) {
      int own = borders.get(i).degree();
      int count = own <= degree - 2 ? 1 : (int) Math.ceil(RICHNESS * own / degree);
      // Closer towards the ends, as the zeros of the currents' polynomials are.
      double from = -1;
      for (int part = 1; part <= count; part++) {
        double to = part == count ? 1 : -Math.cos(Math.PI * part / count);
        segments.add(new BorderArc(i, borders.get(i), from, to));
        from = to;
      }
    }
    closeAlongGround(borders);
  }

  /** The borders, with the region on their left, break off only where it stands on the ground. */
  private void closeAlongGround(List<Border> borders) {
    Map<Point, Integer> arrivals = new HashMap<>();
    for (Border border : borders) {
      int sense = border.isSlit() ? 0 : border.left() ? 1 : -1;
      arrivals.merge(border.end(), sense, Integer::sum);
      arrivals.merge(border.start(), -sense, Integer::sum);
    }
    Set<Double> levels = new HashSet<>();
    arrivals.forEach(
        (point, net) -> levels.addAll(net == 0 ? List.of() : List.of(point.y() + 0.0)));
    List<Point> feet =
        arrivals.keySet().stream()
            .filter(point -> levels.contains(point.y() + 0.0))
            .sorted(Comparator.comparingDouble(Point::x))
            .toList();
    int open = 0;
    for (int i = 0; i + 1 < feet.size(); i++) {
      open += arrivals.getOrDefault(feet.get(i), 0);
      if (open > 0) {
        Border ground =
            new Border(
                Panel.straight(feet.get(i), feet.get(i + 1)),
                feet.get(i),
                feet.get(i + 1),
                0,
                true,
                false);
        segments.add(new BorderArc(BorderArc.GROUND, ground, -1, 1));
      }
    }
  }

  List<BorderArc> segments() {
    return segments;
  }

  /** Asks for a cut at s, unless one has been asked for already. */
  void mark(BorderArc segment, double s) {
    cuts.putIfAbsent(segment, s);
  }

  /** Asks for a cut opposite a point, or in the middle if that is at an end. */
  void markFacing(BorderArc segment, Point point) {
    double foot = segment.foot(point);
    mark(segment, Math.abs(foot) < 1 - 1e-9 ? foot : 0);
  }

  /** Makes the cuts, and returns whether any could be made. */
  boolean cut() {
    List<BorderArc> finer = new ArrayList<>();
    for (BorderArc segment : segments) {
      Double s = cuts.get(segment);
      List<BorderArc> parts = s == null ? List.of() : segment.cut(s);
      finer.addAll(parts.isEmpty() ? List.of(segment) : parts);
    }
    cuts.clear();
    boolean changed = finer.size() > segments.size();
    segments = finer;
    return changed;
  }

  /** Cuts until no point lies between a segment and its chord, so that chords cannot cross. */
  void straighten(List<Point> inner) {
    for (int round = 0;
        round < MOST_ROUNDS && segments.stream().anyMatch(BorderArc::isCurved);
        round++) {
      List<Point> points = new ArrayList<>(inner);
      Map<Set<Point>, BorderArc> byEnds = new HashMap<>();
      for (BorderArc segment : segments) {
        points.addAll(List.of(segment.start(), segment.end()));
        BorderArc twin = byEnds.put(Set.of(segment.start(), segment.end()), segment);
        if (twin != null) {
          mark(twin, 0);
          mark(segment, 0);
        }
      }
      SpatialIndex index =
          new SpatialIndex(points.stream().map(point -> Bounds.around(point, 0)).toList());
      segments.stream()
          .filter(BorderArc::isCurved)
          .forEach(segment -> markIfBulging(segment, points, index));
      if (!cut()) {
        return;
      }
    }
  }

  private void markIfBulging(BorderArc segment, List<Point> points, SpatialIndex index) {
    double sagitta = segment.sagitta();
    Point a = segment.start();
    Point b = segment.end();
    if (sagitta > MOST_BULGE * segment.length()) {
      mark(segment, 0);
    }
    for (int i : index.meeting(Bounds.between(a, b).grown(2 * sagitta))) {
      Point point = points.get(i);
      double along = Chords.along(a, b, point);
      double height = Math.abs(Chords.cross(a, b, point)) / segment.length();
      if (height < 5 * sagitta * along * (1 - along) && !point.equals(a) && !point.equals(b)) {
        markFacing(segment, point);
      }
    }
  }
}

package io.echowidth.io.outline;

import io.echowidth.geometry.arrangement.Contours;
import io.echowidth.geometry.curve.Curve;
import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.geometry.spatial.SpatialIndex;
import io.echowidth.problem.Contour;
import io.echowidth.problem.Point;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the outlines of a drawing that run along another, all but for rounding. */
final class Twins {
  /** Outlines that one is compared with; bounds the time where a drawing piles them up. */
  private static final int MOST_COMPARED = 8;

  /** An outline is no twin of one that is further away than this fraction of its own size. */
  private static final double NEAR = 0.02;

  /** Points of each curve at which two outlines are compared. */
  private static final int SAMPLES = 4;

  private record Track(List<Curve> curves, SpatialIndex index) {
    boolean isNear(Point point, double reach) {
      return index.anyMeeting(
          Bounds.around(point, reach),
          i -> {
            Curve curve = curves.get(i);
            return curve.point(curve.nearest(point.x(), point.y())).distanceTo(point) <= reach;
          });
    }
  }

  private final List<Contour> contours;
  private final List<Bounds> boxes;
  private final double size;
  private final Findings findings;
  private final Map<Integer, Track> tracks = new HashMap<>();

  private Twins(List<Contour> contours, double size, Findings findings) {
    this.contours = contours;
    this.size = size;
    this.findings = findings;
    boxes = contours.stream().map(contour -> Contours.bounds(List.of(contour))).toList();
  }

  /** Takes the contours that only draw a closed one again out of a list, and returns them. */
  static List<Contour> remove(List<Contour> contours, double size, Findings findings) {
    List<Contour> all = List.copyOf(contours);
    BitSet again = all.size() > 1 ? new Twins(all, size, findings).repeats() : new BitSet();
    List<Contour> repeats = new ArrayList<>();
    contours.clear();
    for (int i = 0; i < all.size(); i++) {
      (again.get(i) ? repeats : contours).add(all.get(i));
    }
    return repeats;
  }

  private BitSet repeats() {
    SpatialIndex index = new SpatialIndex(boxes);
    BitSet again = new BitSet();
    for (int i = 0; i < contours.size(); i++) {
      int copy = i;
      boolean closed = contours.get(copy).closed();
      double reach = Math.min(Gaps.ROUNDING * size, NEAR * boxes.get(copy).diagonal());
      Point start = Contours.start(contours.get(copy).pieces().getFirst());
      again.set(
          copy,
          index.meeting(Bounds.around(start, reach)).stream()
              .filter(first -> contours.get(first).closed() && !again.get(first))
              .filter(first -> !closed || (first < copy && haveSameBox(first, copy, reach)))
              .limit(MOST_COMPARED)
              .anyMatch(first -> repeats(copy, first, reach, start)));
    }
    return again;
  }

  private boolean haveSameBox(int first, int copy, double reach) {
    return boxes.get(first).diagonal() - boxes.get(copy).diagonal() <= 3 * reach;
  }

  /** Two outlines that nest may be the faces of a very thin wall, which is only pointed out. */
  private boolean repeats(int copy, int first, double reach, Point start) {
    boolean closed = contours.get(copy).closed();
    if (!follows(copy, first, reach) || (closed && !follows(first, copy, reach))) {
      return false;
    }
    boolean wall =
        closed
            && !follows(copy, first, Pieces.SINGLE_PRECISION * size)
            && areNested(boxes.get(first), boxes.get(copy))
            && Contours.crossing(List.of(contours.get(first), contours.get(copy))).isEmpty();
    findings.notice(
        0,
        "the curve through "
            + Findings.brief(start)
            + (wall
                ? " runs within "
                    + Findings.brief(reach)
                    + " of another, so the two bound a thin wall; delete one if it is drawn twice"
                : " is drawn twice, to within " + Findings.brief(reach) + "; it is used once"));
    return !wall;
  }

  private static boolean areNested(Bounds one, Bounds other) {
    Bounds both = one.union(other);
    return both.equals(one) || both.equals(other);
  }

  private boolean follows(int contour, int other, double reach) {
    for (Curve curve : track(contour).curves()) {
      for (int i = 0; i <= SAMPLES; i++) {
        if (!track(other).isNear(curve.point(i / (double) SAMPLES), reach)) {
          return false;
        }
      }
    }
    return true;
  }

  private Track track(int contour) {
    return tracks.computeIfAbsent(
        contour,
        _ -> {
          List<Curve> curves =
              contours.get(contour).pieces().stream()
                  .flatMap(piece -> Contours.smoothParts(piece).stream())
                  .toList();
          return new Track(curves, new SpatialIndex(curves.stream().map(Curve::bounds).toList()));
        });
  }
}

package io.echowidth.geometry.arrangement;

import io.echowidth.geometry.curve.ParametricCurve;
import io.echowidth.geometry.curve.Roots;
import io.echowidth.geometry.curve.ShapeFault;
import io.echowidth.geometry.curve.Span;
import io.echowidth.geometry.curve.SpanPair;
import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.geometry.spatial.PointGrid;
import io.echowidth.geometry.spatial.SpatialIndex;
import io.echowidth.geometry.spatial.Tolerance;
import io.echowidth.problem.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Nodes the curves: cuts them at every point where they end, cross or touch. Two curves get one
 * node for each unbroken stretch over which they stay within the snapping distance, unless ends of
 * curves already lie in that stretch. That makes a tangency one contact, whichever way rounding
 * falls.
 */
final class Contacts {
  /** Sides that are tested for a disordered polygon, most of whose sides cross others. */
  private static final int SAMPLED_SIDES = 64;

  /** Points at which two curves are compared. Two different conics share at most four. */
  private static final int FOLLOW_SAMPLES = 7;

  /** In snapping distances. A true crossing is solved to far less, and a hairpin is wider. */
  private static final double SELF_CROSSING = 1e-4;

  private static final int MAX_CROSSINGS = 1_000_000;

  /** Two passages of a curve through a node are distinct this many snapping distances apart. */
  private static final double LOOP = 100;

  /**
   * A narrow gap between two curves.
   *
   * @param node the node on the first curve, if the gap is at one
   */
  record Gap(Strand first, Strand second, Point place, double width, @Nullable Node node) {}

  private record Meeting(Strand first, Strand second, SpanPair.Approach at, double rank)
      implements Comparable<Meeting> {
    @Override
    public int compareTo(Meeting other) {
      return Double.compare(rank, other.rank);
    }
  }

  private final double snap;
  private final double near;
  private final boolean ground;
  private final PointGrid grid;
  final List<Node> nodes = new ArrayList<>();
  final List<Strand> strands = new ArrayList<>();
  private final List<Span> spans = new ArrayList<>();
  private final List<Strand> owners = new ArrayList<>();
  final List<Gap> gaps = new ArrayList<>();
  private final SpatialIndex tree;

  Contacts(List<Outline> outlines, Tolerance tolerance, boolean ground) {
    snap = tolerance.snap();
    near = tolerance.near();
    this.ground = ground;
    grid = new PointGrid(snap);
    List<Bounds> boxes = new ArrayList<>();
    for (int i = 0; i < outlines.size(); i++) {
      double distance = 0;
      for (Outline.Stroke stroke : outlines.get(i).strokes()) {
        Strand strand = new Strand(i, outlines.get(i), stroke, distance);
        strands.add(strand);
        distance += strand.curve.length();
        for (Span span : strand.curve.spans()) {
          spans.add(span);
          owners.add(strand);
          boxes.add(span.box());
        }
      }
    }
    tree = new SpatialIndex(boxes);
    refuseDisorderedPolygons();
    cutAtEnds();
    cutAtIntersections();
    cutLoops();
  }

  /** The nearest node within the snapping distance of a point, or else a new one. */
  private Node nodeAt(Point point) {
    Point place = ground && Math.abs(point.y()) <= snap ? new Point(point.x(), 0) : point;
    int nearest = grid.nearest(place, _ -> true);
    if (nearest >= 0) {
      return nodes.get(nearest);
    }
    grid.add(place, nodes.size());
    nodes.add(new Node(nodes.size(), place));
    return nodes.getLast();
  }

  private List<Integer> spansMeeting(Bounds window) {
    List<Integer> found = new ArrayList<>();
    tree.forEachMeeting(window, found::add);
    return found;
  }

  /** A polygon whose points are out of order has O(n²) crossings; a sample finds one early. */
  private void refuseDisorderedPolygons() {
    for (int i = 0; i < spans.size(); i += 1 + spans.size() / SAMPLED_SIDES) {
      Strand side = owners.get(i);
      if (side.kind.isOpen() || !side.curve.isStraight()) {
        continue;
      }
      for (int j : spansMeeting(spans.get(i).box())) {
        Strand other = owners.get(j);
        if (other.outline == side.outline && other.curve.isStraight()) {
          for (SpanPair.Approach at : SpanPair.approaches(spans.get(i), spans.get(j), snap)) {
            double inside = Math.min(fromEnds(side, at.first()), fromEnds(other, at.second()));
            if (inside * at.sine() > near) {
              throw ShapeFault.crossesItself(side.body, side.curve.at(at.first()));
            }
          }
        }
      }
    }
  }

  private static double fromEnds(Strand line, double t) {
    return Math.min(t, 1 - t) * line.curve.length();
  }

  private void cutAtEnds() {
    // Lines go first, so that a node lies on a typed point rather than on a computed one.
    for (boolean straight : new boolean[] {true, false}) {
      for (Strand strand : strands) {
        if (strand.curve.isStraight() == straight) {
          strand.cut(0, nodeAt(strand.curve.start()));
          strand.cut(1, nodeAt(strand.curve.end()));
        }
      }
    }
    for (Node node : nodes) {
      attach(node);
    }
  }

  /** Cuts every curve that passes through a node. */
  private void attach(Node node) {
    Point point = node.position;
    for (int i : spansMeeting(Bounds.around(point, near))) {
      Strand strand = owners.get(i);
      Span span = spans.get(i);
      boolean atEnd =
          (span.from() == 0 && strand.cuts.get(0).node() == node)
              || (span.to() == 1 && strand.cuts.get(1).node() == node);
      if (atEnd) {
        continue;
      }
      double t = span.nearest(point.x(), point.y());
      double distance = strand.curve.at(t).distanceTo(point);
      if (distance <= snap) {
        cutOnce(strand, t, node);
      } else if (distance <= near && !node.cuts.isEmpty()) {
        Strand.Cut own = node.cuts.getFirst();
        if (own.strand().outline != strand.outline
            || Math.abs(along(own.strand(), own.t()) - along(strand, t)) > LOOP * near) {
          gaps.add(new Gap(own.strand(), strand, point, distance, node));
        }
      }
    }
  }

  private static double along(Strand strand, double t) {
    return strand.distance + strand.curve.lengthTo(t);
  }

  private void cutOnce(Strand strand, double t, Node node) {
    for (Strand.Cut cut : node.cuts) {
      if (cut.strand() == strand && !isLoop(strand, cut.t(), t)) {
        return;
      }
    }
    strand.cut(t, node);
  }

  /** Whether a curve that is at one place for two values of t goes somewhere else between them. */
  private boolean isLoop(Strand strand, double t, double other) {
    return !strand.curve.isStraight()
        && Math.abs(along(strand, t) - along(strand, other)) > LOOP * snap;
  }

  private void cutAtIntersections() {
    List<Meeting> meetings = new ArrayList<>();
    for (int i = 0; i < spans.size(); i++) {
      for (int j : spansMeeting(spans.get(i).box().grown(near))) {
        if (j > i + 1 || (j == i + 1 && owners.get(i) != owners.get(j))) {
          compare(i, j, meetings);
        }
      }
      if (meetings.size() > MAX_CROSSINGS) {
        throw new ShapeFault(
            owners.get(i).body, "the shapes cross at more than " + MAX_CROSSINGS + " points");
      }
    }
    Collections.sort(meetings);
    for (Meeting meeting : meetings) {
      Strand first = meeting.first();
      Strand second = meeting.second();
      SpanPair.Approach at = meeting.at();
      if (first == second || !isKnownContact(first, second, at)) {
        boolean onSecond = second.curve.isStraight() && !first.curve.isStraight();
        Node node = nodeAt(onSecond ? second.curve.at(at.second()) : first.curve.at(at.first()));
        cutOnce(first, at.first(), node);
        cutOnce(second, at.second(), node);
        attach(node);
      }
    }
  }

  private void compare(int i, int j, List<Meeting> meetings) {
    Strand first = owners.get(i);
    Strand second = owners.get(j);
    boolean lines = first.curve.isStraight() && second.curve.isStraight();
    if (lines && !sharedCuts(first, second).isEmpty()) {
      return;
    }
    for (SpanPair.Approach at : SpanPair.approaches(spans.get(i), spans.get(j), near)) {
      Point place = first.curve.at(at.first());
      if (at.gap() > snap) {
        if (first.body != second.body && at.gap() <= near) {
          gaps.add(new Gap(first, second, place, at.gap(), null));
        }
      } else if (first != second || crossesItself(first, at)) {
        // The point of tangency comes before the crossings that rounding makes beside it.
        meetings.add(new Meeting(first, second, at, at.sine() * (1 + at.gap() / snap)));
      }
    }
  }

  /** The two sides of a hairpin bend come within the snapping distance, but never meet. */
  private boolean crossesItself(Strand strand, SpanPair.Approach at) {
    Point place = strand.curve.at(at.first());
    return at.gap() <= SELF_CROSSING * snap + Tolerance.rounding(Bounds.between(place, place))
        && isLoop(strand, at.first(), at.second());
  }

  /** The cuts of the first strand at nodes that lie on the second too. */
  private static List<Strand.Cut> sharedCuts(Strand first, Strand second) {
    boolean swap = second.cuts.size() < first.cuts.size();
    List<Strand.Cut> shared = new ArrayList<>(0);
    for (Strand.Cut cut : (swap ? second : first).cuts) {
      for (Strand.Cut other : cut.node().cuts) {
        if (other.strand() == (swap ? first : second)) {
          shared.add(swap ? other : cut);
        }
      }
    }
    return shared;
  }

  /** Whether two curves stay together from a meeting to a node that they already share. */
  private boolean isKnownContact(Strand first, Strand second, SpanPair.Approach at) {
    Point place = first.curve.at(at.first());
    Strand.Cut below = null;
    Strand.Cut above = null;
    for (Strand.Cut cut : sharedCuts(first, second)) {
      if (cut.node().position.distanceTo(place) <= 2 * snap) {
        return true;
      } else if (cut.t() <= at.first() && (below == null || cut.t() > below.t())) {
        below = cut;
      } else if (cut.t() > at.first() && (above == null || cut.t() < above.t())) {
        above = cut;
      }
    }
    return (below != null && follows(first.curve, at.first(), below.t(), second.curve, 2 * snap))
        || (above != null && follows(first.curve, at.first(), above.t(), second.curve, 2 * snap));
  }

  /** Whether a stretch of one curve keeps within a distance of another curve. */
  static boolean follows(
      ParametricCurve curve, double from, double to, ParametricCurve other, double distance) {
    double fraction = 0.5;
    for (int i = 0; i < FOLLOW_SAMPLES; i++) {
      if (other.distanceTo(curve.at(from + fraction * (to - from))) > distance) {
        return false;
      }
      fraction = (fraction + Roots.GOLDEN) % 1;
    }
    return true;
  }

  /** Halves each stretch that returns to the node that it left. */
  private void cutLoops() {
    for (Strand strand : strands) {
      List<Strand.Cut> cuts = List.copyOf(strand.orderedCuts());
      for (int i = 1; i < cuts.size(); i++) {
        Strand.Cut before = cuts.get(i - 1);
        Strand.Cut after = cuts.get(i);
        if (before.node() == after.node() && isLoop(strand, before.t(), after.t())) {
          double t = (before.t() + after.t()) / 2;
          Node node = nodeAt(strand.curve.at(t));
          cutOnce(strand, t, node);
          attach(node);
        }
      }
    }
  }
}

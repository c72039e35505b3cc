package io.echowidth.io.outline;

import io.echowidth.geometry.arrangement.Contours;
import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.geometry.spatial.PointGrid;
import io.echowidth.geometry.spatial.SpatialIndex;
import io.echowidth.io.outline.Joints.Link;
import io.echowidth.problem.Contour;
import io.echowidth.problem.Point;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The free ends of a drawing's pieces, and what is done about the gaps between them. */
final class Gaps {
  /** Free ends this close, as a fraction of the drawing's size, were rounded apart. */
  static final double ROUNDING = 5e-5;

  /** Free ends this close are worth a notice. */
  private static final double GAP = 0.05;

  /** An end may be extended this far, to meet a piece that overshoots it. */
  private static final double EXTENSION = 1e-3;

  /** Every pair of free ends may be a gap, so only this many are looked at. */
  private static final int MOST_ENDS = 1000;

  private record Gap(int one, int other, double width) {}

  private final List<Point> positions;
  private final List<Link> links;
  private final double size;
  private final double snap;
  private final Findings findings;
  private final Set<Contour.Piece> bridges = new HashSet<>();

  /** Works on these very lists of joints and links. */
  Gaps(List<Point> positions, List<Link> links, double size, double snap, Findings findings) {
    this.positions = positions;
    this.links = links;
    this.size = size;
    this.snap = snap;
    this.findings = findings;
  }

  /** Closes the gaps, or only reports the narrow ones. */
  void settle(boolean close) {
    for (Gap gap : gaps(close ? 2 * size : GAP * size)) {
      if (!close) {
        findings.notice(
            lineAt(gap.one()), text(gap) + " leaves the outline open; closed: true closes it");
      } else if (!trim(gap)) {
        Contour.Line side = new Contour.Line(positions.get(gap.one()), positions.get(gap.other()));
        bridges.add(side);
        links.add(new Link(side, gap.one(), gap.other(), 0));
        findings.notice(0, text(gap) + " is closed with a straight side");
      }
    }
  }

  /** Whether a side is none of the drawing's, but was added to close a gap. */
  boolean isBridge(Contour.Line side) {
    return bridges.contains(side) || bridges.contains(Contours.reversed(side));
  }

  private String text(Gap gap) {
    return "a gap of "
        + Findings.brief(gap.width())
        + " from "
        + Findings.brief(positions.get(gap.one()))
        + " to "
        + Findings.brief(positions.get(gap.other()));
  }

  /** Cuts back pieces that overshoot each other, where a bridge would cross them or add a spike. */
  private boolean trim(Gap gap) {
    Contour.Piece one = arriving(gap.one());
    Contour.Piece other = arriving(gap.other());
    Point corner = Trimming.meeting(one, other, Joints.SAME_CURVE * snap).orElse(null);
    if (corner == null || (beyond(one, corner) <= 0 && beyond(other, corner) <= 0)) {
      return false;
    }
    for (double excess : new double[] {beyond(one, corner), beyond(other, corner)}) {
      if (excess > GAP * size || excess < -EXTENSION * size) {
        return false;
      }
    }
    findings.notice(
        lineAt(gap.one()),
        "ends that overshoot by up to "
            + Findings.brief(Math.max(beyond(one, corner), beyond(other, corner)))
            + " are cut back to "
            + Findings.brief(corner));
    for (int joint : new int[] {gap.one(), gap.other()}) {
      Contour.Piece piece = arriving(joint);
      piece = Trimming.upTo(piece, Trimming.foot(piece, corner));
      Link link = links.get(linkAt(joint));
      links.set(
          linkAt(joint),
          link.to() == joint
              ? new Link(piece, link.from(), gap.one(), link.line())
              : new Link(Contours.reversed(piece), gap.one(), link.to(), link.line()));
    }
    positions.set(gap.one(), corner);
    return true;
  }

  /** How far a piece runs on beyond a point; negative if it stops short. */
  private static double beyond(Contour.Piece piece, Point point) {
    return Math.signum(1 - Trimming.foot(piece, point)) * Contours.end(piece).distanceTo(point);
  }

  /** The piece that ends at a free end, running towards it. */
  private Contour.Piece arriving(int joint) {
    Link link = links.get(linkAt(joint));
    return link.to() == joint ? link.piece() : Contours.reversed(link.piece());
  }

  /** The joints at which one piece ends alone, with that piece. */
  private Map<Integer, Link> freeEnds() {
    int[] degree = new int[positions.size()];
    for (Link link : links) {
      degree[link.from()]++;
      degree[link.to()]++;
    }
    Map<Integer, Link> ends = new LinkedHashMap<>();
    for (Link link : links) {
      for (int joint : new int[] {link.from(), link.to()}) {
        if (degree[joint] == 1) {
          ends.put(joint, link);
        }
      }
    }
    return ends;
  }

  /** The free ends that were rounded apart, each with the joint that takes its place. */
  Map<Integer, Integer> rounded() {
    Map<Integer, Link> ends = freeEnds();
    PointGrid free = new PointGrid(Math.max(ROUNDING * size, snap));
    ends.keySet().forEach(joint -> free.add(positions.get(joint), joint));
    Map<Integer, Integer> merged = new HashMap<>();
    Gap widest = new Gap(0, 0, 0);
    for (Map.Entry<Integer, Link> end : ends.entrySet()) {
      int joint = end.getKey();
      int other = free.nearest(positions.get(joint), i -> i != joint && !merged.containsKey(i));
      if (other < 0 || merged.containsKey(joint)) {
        continue;
      }
      Contour.Piece piece = end.getValue().piece();
      double width = positions.get(joint).distanceTo(positions.get(other));
      if (width < 0.25 * Pieces.length(piece)) {
        int kept = piece instanceof Contour.Line ? other : joint;
        merged.put(joint, kept);
        merged.put(other, kept);
        widest = width > widest.width() ? new Gap(joint, other, width) : widest;
      }
    }
    if (widest.width() > Pieces.SINGLE_PRECISION * size) {
      findings.notice(
          lineAt(widest.one()),
          "ends that nearly meet are joined; the widest gap was "
              + Findings.brief(widest.width())
              + ", at "
              + Findings.brief(positions.get(widest.one())));
    }
    return merged;
  }

  /** Pairs free ends, the nearest first. The two ends of one straight line are no gap. */
  private List<Gap> gaps(double widest) {
    List<Map.Entry<Integer, Link>> ends = freeEnds().entrySet().stream().limit(MOST_ENDS).toList();
    List<Bounds> discs =
        ends.stream().map(end -> Bounds.around(positions.get(end.getKey()), widest)).toList();
    SpatialIndex index = new SpatialIndex(discs);
    List<Gap> candidates = new ArrayList<>();
    for (int i = 0; i < ends.size(); i++) {
      Link link = ends.get(i).getValue();
      int other = ends.get(i).getKey();
      for (int j : index.meeting(Bounds.around(positions.get(other), snap))) {
        int one = ends.get(j).getKey();
        double width = positions.get(one).distanceTo(positions.get(other));
        boolean ownEnd = one == link.from() || one == link.to();
        if (j < i && width <= widest && !(ownEnd && link.piece() instanceof Contour.Line)) {
          candidates.add(new Gap(one, other, width));
        }
      }
    }
    candidates.sort(Comparator.comparingDouble(Gap::width));
    BitSet paired = new BitSet();
    List<Gap> gaps = new ArrayList<>();
    for (Gap gap : candidates) {
      if (!paired.get(gap.one()) && !paired.get(gap.other())) {
        paired.set(gap.one());
        paired.set(gap.other());
        gaps.add(gap);
      }
    }
    return gaps;
  }

  private int lineAt(int joint) {
    return findings.isFull() ? 0 : links.get(linkAt(joint)).line();
  }

  private int linkAt(int joint) {
    return IntStream.range(0, links.size())
        .filter(i -> links.get(i).from() == joint || links.get(i).to() == joint)
        .findFirst()
        .orElseThrow();
  }
}

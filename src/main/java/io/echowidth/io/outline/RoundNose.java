package io.echowidth.io.outline;

import io.echowidth.problem.Point;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Finds the round nose of an airfoil. Published noses have few points, and rounded or mistyped
 * ones, so a single turn there says little; that the outline bends more and more towards it does.
 */
final class RoundNose {
  /** The nose reaches this fraction of the chord from its tip. */
  private static final double REACH = 0.07;

  /** A trailing edge turns by at least this many degrees, at one point or two. */
  private static final double LEAST_TAIL = 100;

  /** The flanks of a wedge or a chamfer turn by fewer degrees than this. */
  private static final double LEAST_FLANKS = 10;

  /** Those of an ogive are curved less than this many times as much as the rest of it. */
  private static final double LEAST_CURVATURE = 2;

  private RoundNose() {}

  /**
   * The points of the nose; none if the outline is no airfoil or its nose is sharp.
   *
   * @param corners the points that look like corners
   * @param certain those of them that are
   */
  static BitSet points(Turns turns, BitSet corners, BitSet certain) {
    int one = farthest(turns, turns.point(0));
    int other = farthest(turns, turns.point(one));
    boolean first = sharpness(turns, one) < sharpness(turns, other);
    int tip = first ? one : other;
    int tail = first ? other : one;
    double reach = REACH * turns.point(tip).distanceTo(turns.point(tail));
    BitSet nose = new BitSet();
    for (int direction : new int[] {-1, 1}) {
      for (int i = tip; turns.point(i).distanceTo(turns.point(tip)) < reach; i += direction) {
        nose.set(Math.floorMod(i, turns.size()));
      }
    }
    BitSet rest = new BitSet();
    rest.set(0, turns.size());
    rest.andNot(nose);
    double flanks = bend(turns, nose, corners);
    boolean round =
        sharpness(turns, tail) > LEAST_TAIL
            && !nose.intersects(certain)
            && flanks > LEAST_FLANKS
            && flanks * length(turns, rest)
                > LEAST_CURVATURE * bend(turns, rest, corners) * length(turns, nose);
    return round ? nose : new BitSet();
  }

  private static int farthest(Turns turns, Point from) {
    return IntStream.range(0, turns.size())
        .boxed()
        .max(Comparator.comparingDouble(i -> turns.point(i).distanceTo(from)))
        .orElseThrow();
  }

  private static double sharpness(Turns turns, int i) {
    return turns.isEnd(i) ? 180 : turns.at(i) + Math.max(turns.at(i - 1), turns.at(i + 1));
  }

  /** The net turn at some points, apart from corners. */
  private static double bend(Turns turns, BitSet points, BitSet corners) {
    return Math.abs(points.stream().filter(i -> !corners.get(i)).mapToDouble(turns::signed).sum());
  }

  private static double length(Turns turns, BitSet points) {
    return points.stream().mapToDouble(turns::side).sum();
  }
}

package io.echowidth.io.outline;

import java.util.BitSet;

/** Tells the real corners and straight sides of an outline from the samples of its curves. */
final class Corners {
  /** Turns in degrees. These are heuristics for airfoils, whose noses turn by less than this. */
  private static final double ALWAYS_CORNER = 135;

  /** Two such turns in a row are the corners of a blunt trailing edge. */
  private static final double BLUNT_END = 75;

  /** A smaller turn is never a corner by itself. */
  private static final double LEAST_CORNER = 15;

  /** The same at the ends of a closing side, where corners are expected. */
  private static final double LEAST_AT_CLOSING = 5;

  /** A side this many times longer than its neighbours is no sample of a curve. */
  private static final double LONG_SIDE = 10;

  /** The same for a side that ends at a corner. */
  private static final double LONG_AT_CORNER = 4;

  /** The same for a closing side, which nobody listed. */
  private static final double LONG_CLOSING = 2;

  private final Turns turns;
  private final BitSet corners = new BitSet();

  Corners(Turns turns) {
    this.turns = turns;
    BitSet certain = new BitSet();
    for (int i = 0; i < turns.size(); i++) {
      certain.set(i, turns.isEnd(i) || isSharp(i));
      corners.set(i, certain.get(i) || standsOut(i));
    }
    corners.andNot(RoundNose.points(turns, corners, certain));
  }

  /** Whether a point is a corner or an end. */
  boolean isCorner(int i) {
    return corners.get(Math.floorMod(i, turns.size()));
  }

  /** Whether the side from a point to the next is a long straight one, given by its ends. */
  boolean isStraight(int i) {
    double length = turns.side(i);
    double before = turns.side(i - 1);
    double after = turns.side(i + 1);
    return (length > LONG_SIDE * before && (isCorner(i + 1) || length > LONG_SIDE * after))
        || (length > LONG_SIDE * after && isCorner(i))
        || (turns.loop()
            && length > LONG_AT_CORNER * Math.max(before, after)
            && (isCorner(i) || isCorner(i + 1)));
  }

  /** Whether a side that closes a list is just one more step along the curve beside it. */
  boolean continuesCurve(int i) {
    return turns.side(i) <= LONG_CLOSING * Math.max(turns.side(i - 1), turns.side(i + 1))
        && (isInLine(i, i - 1) || isInLine(i + 1, i + 2));
  }

  private boolean isInLine(int end, int beyond) {
    return turns.at(end) < Math.max(LEAST_AT_CLOSING, 3 * turns.at(beyond));
  }

  private boolean isSharp(int i) {
    return turns.at(i) > ALWAYS_CORNER
        || (turns.at(i) > BLUNT_END && Math.max(turns.at(i - 1), turns.at(i + 1)) > BLUNT_END);
  }

  /** A corner is a turn that its neighbours do not lead up to. */
  private boolean standsOut(int i) {
    double turn = turns.at(i);
    double gentler = Math.min(turns.at(i - 1), turns.at(i + 1));
    double sharper = Math.max(turns.at(i - 1), turns.at(i + 1));
    boolean ledUpTo =
        turns.at(i - 1) > 1.5 * turns.at(i - 2) + 1 || turns.at(i + 1) > 1.5 * turns.at(i + 2) + 1;
    return turn > LEAST_CORNER
        && ((turn > 8 * gentler && turn > sharper / 2) || (turn > 3 * sharper && !ledUpTo));
  }
}

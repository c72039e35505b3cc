package io.echowidth.layer;

import io.echowidth.special.GaussLegendre;
import java.util.Arrays;

/** A straight or circular side of a cell, or a segment of a sheet, about its midpoint. */
final class Side {
  /** The Gauss rules for distant probes have from 2 to this many points. */
  static final int MOST_POINTS = 4;

  private final Track middle;
  private final double halfLength;
  private final Track[][] nodes = new Track[MOST_POINTS + 1][];

  Side(Track middle, double halfLength) {
    this.middle = middle;
    this.halfLength = halfLength;
    for (int points = 2; points <= MOST_POINTS; points++) {
      GaussLegendre rule = GaussLegendre.of(points);
      nodes[points] = new Track[points];
      Arrays.setAll(nodes[points], i -> middle.at(rule.node(i) * halfLength, 0));
    }
  }

  Track middle() {
    return middle;
  }

  double halfLength() {
    return halfLength;
  }

  /** The track through a node of the rule of so many points. */
  Track node(int points, int index) {
    return nodes[points][index];
  }
}

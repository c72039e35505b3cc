package io.echowidth.layer;

import java.util.Arrays;
import io.echowidth.special.GaussLegendre;
/** A straight or circular side of a cell, or a segment of a sheet, about its midpoint. */
final class Side {
  /** The rule for distant probes. */
  static final GaussLegendre RULE = GaussLegendre.of(4);

  private final Track middle;
  private final double halfLength;
  private final Track[] nodes = new Track[RULE.size()];

  Side(Track middle, double halfLength) {
    this.middle = middle;
    this.halfLength = halfLength;
    Arrays.setAll(nodes, i -> middle.at(RULE.node(i) * halfLength, 0));
  }

  Track middle() {
    return middle;
  }

  double halfLength() {
    return halfLength;
  }

  /** The track through a node of the rule. */
  Track node(int index) {
    return nodes[index];
  }
}

package io.echowidth.layer;

/** A straight or circular side of a cell, or a segment of a sheet, about its midpoint. */
record Side(Track middle, double halfLength) {

  /** The track through the point at ξ, which runs from −1 to 1. */
  Track at(double xi) {
    return middle.at(xi * halfLength, 0);
  }
}

package io.echowidth.layer;

/** A point at which a field is read, with the unit vector along which its slope is taken. */
record Probe(double x, double y, double directionX, double directionY) {
  static Probe along(Track at) {
    return new Probe(at.x(), at.y(), at.tangentX(), at.tangentY());
  }

  static Probe across(Track at) {
    return new Probe(at.x(), at.y(), at.normalX(), at.normalY());
  }

  /** Reads from a source what this probe reads from the source's mirror image in y = 0. */
  Probe mirrored() {
    return new Probe(x, -y, directionX, -directionY);
  }
}

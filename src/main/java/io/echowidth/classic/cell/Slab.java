package io.echowidth.classic.cell;

import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.material.Medium;
import io.echowidth.problem.Point;
import io.echowidth.problem.Substance;

/**
 * A visible part of a body that is a rectangle in the coordinates of a frame.
 *
 * @param length the range of s over which a graded material runs
 * @param closed whether it is a whole ring with no seam
 */
record Slab(
    int body,
    Substance material,
    LayerFrame frame,
    double length,
    double start,
    double end,
    double bottom,
    double top,
    boolean closed) {
  double thickness() {
    return top - bottom;
  }

  /** The frame of its mid-line, starting at s. */
  LayerFrame middleAt(double s) {
    return frame.at(s, (bottom + top) / 2);
  }

  /** The s of a point. */
  double along(Point point) {
    return frame.along(point, (start + end) / 2);
  }

  boolean contains(Point point, double margin) {
    double n = frame.across(point);
    if (n < bottom - margin || n > top + margin) {
      return false;
    }
    double s = along(point);
    return s >= start - margin && s <= end + margin;
  }

  /** A box round every point that it {@link #contains} with this margin; a ring's whole box. */
  Bounds bounds(double margin) {
    if (frame.curvature() != 0) {
      double stretch = Math.max(frame.stretch(bottom), frame.stretch(top));
      return Bounds.around(frame.centre(), stretch / Math.abs(frame.curvature()) + margin);
    }
    return Bounds.between(frame.at(start, bottom).point(), frame.at(end, top).point())
        .union(Bounds.between(frame.at(start, top).point(), frame.at(end, bottom).point()))
        .grown(2 * margin);
  }

  /** Whether the middle of one of its faces lies on another slab. */
  boolean restsOn(Slab other, double margin) {
    return other.contains(frame.at((start + end) / 2, bottom).point(), margin)
        || other.contains(frame.at((start + end) / 2, top).point(), margin);
  }

  Medium mediumAt(double s, double frequency) {
    return Medium.of(material, frequency, s / length);
  }

  /** The same part, grown to another top. */
  Slab upTo(double level) {
    return new Slab(body, material, frame, length, start, end, bottom, level, closed);
  }
}

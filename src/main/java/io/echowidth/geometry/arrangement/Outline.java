package io.echowidth.geometry.arrangement;

import io.echowidth.geometry.curve.ParametricCurve;
import io.echowidth.geometry.curve.ShapeFault;
import io.echowidth.problem.Material;
import java.util.ArrayList;
import java.util.List;

/** One connected chain of a body's placed curves. A closed one runs counter-clockwise. */
record Outline(int body, Kind kind, List<Stroke> strokes) {
  /** A curve whose chord is under this fraction of its length may end on its own start node. */
  private static final double NEARLY_CLOSED = 1e-3;

  enum Kind {
    /** A sheet, which may cross itself. */
    SHEET,
    /** A closed sheet. */
    SHELL,
    /** The boundary of a solid, or of a hole in it. */
    SOLID,
    /** The cut across a graded ring, where its end meets its start. */
    SEAM;

    boolean isOpen() {
      return this == SHEET || this == SEAM;
    }
  }

  /** A smooth curve and the material that it carries or bounds. */
  record Stroke(ParametricCurve curve, Material material) {}

  static List<Stroke> strokes(List<ParametricCurve> curves, Material material) {
    return curves.stream().map(curve -> new Stroke(curve, material)).toList();
  }

  /**
   * Chains curves exactly end to end. Those of no length are dropped, and one that closes on itself
   * is halved.
   *
   * @param widestGap how far a curve may start from the end of the one before it
   */
  static Outline joined(int body, Kind kind, List<Stroke> drawn, double widestGap) {
    List<Stroke> kept = new ArrayList<>(drawn.size());
    for (Stroke stroke : drawn) {
      ParametricCurve curve = stroke.curve();
      double chord = curve.start().distanceTo(curve.end());
      if (!curve.isStraight() && chord < NEARLY_CLOSED * curve.length()) {
        kept.add(new Stroke(curve.part(0, 0.5), stroke.material()));
        kept.add(new Stroke(curve.part(0.5, 1), stroke.material()));
      } else if (chord > 0) {
        kept.add(stroke);
      }
    }
    int count = kept.size();
    for (int i = 0; i < (kind == Kind.SHEET ? count - 1 : count); i++) {
      int next = (i + 1) % count;
      ParametricCurve before = kept.get(i).curve();
      ParametricCurve after = kept.get(next).curve();
      double gap = before.end().distanceTo(after.start());
      if (gap > widestGap) {
        throw new ShapeFault(
            body,
            "its outline has a gap from "
                + ShapeFault.text(before.end())
                + " to "
                + ShapeFault.text(after.start()));
      }
      // A line takes up a gap without bending, and of two curves the longer one bends less.
      boolean moveAfter =
          after.isStraight() == before.isStraight()
              ? gap > 0 && after.length() > before.length()
              : after.isStraight();
      if (gap > 0 && moveAfter) {
        ParametricCurve moved = after.part(0, 1, before.end(), after.end());
        kept.set(next, new Stroke(moved, kept.get(next).material()));
      } else if (gap > 0) {
        ParametricCurve moved = before.part(0, 1, before.start(), after.start());
        kept.set(i, new Stroke(moved, kept.get(i).material()));
      }
    }
    Outline outline = new Outline(body, kind, kept);
    return kind != Kind.SHEET && outline.area() < 0 ? outline.reversed() : outline;
  }

  boolean isClosed() {
    return !kind.isOpen();
  }

  /** The area inside a closed outline. */
  double area() {
    double sum = 0;
    for (Stroke stroke : strokes) {
      sum += stroke.curve().sweptArea(strokes.getFirst().curve().start());
    }
    return sum;
  }

  double length() {
    double sum = 0;
    for (Stroke stroke : strokes) {
      sum += stroke.curve().length();
    }
    return sum;
  }

  private Outline reversed() {
    List<Stroke> back = new ArrayList<>(strokes.size());
    for (Stroke stroke : strokes.reversed()) {
      back.add(new Stroke(stroke.curve().part(1, 0), stroke.material()));
    }
    return new Outline(body, kind, back);
  }
}

package io.echowidth.io.outline;

import io.echowidth.geometry.arrangement.Contours;
import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.io.text.Limits;
import io.echowidth.problem.Contour;
import io.echowidth.problem.Point;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The curves of a drawing or a mesh as they were read, and their assembly into outlines. */
final class Sketch {
  /** Ends this close, as a fraction of the drawing's size, are the same point. */
  private static final double SNAP = 1e-8;

  /** The outlines, and the curves that only draw some of them again. */
  record Assembly(List<Contour> contours, List<Contour> repeats) {}

  private record Stroke(Contour contour, int line) {}

  private record Height(double z, Point point, int line) {}

  private final Findings findings;
  private final List<Stroke> strokes = new ArrayList<>();
  private long points;
  private @Nullable Height first;
  private @Nullable Height farthest;

  Sketch(Findings findings) {
    this.findings = findings;
  }

  boolean isEmpty() {
    return strokes.isEmpty();
  }

  void add(Contour contour, int line) {
    for (Contour.Piece piece : contour.pieces()) {
      points +=
          piece instanceof Contour.Spline spline
              ? spline.controlPoints().size() - spline.degree()
              : 1;
    }
    if (points > Limits.POINTS) {
      throw findings.at(line).invalid("more curves than the limit of " + Limits.POINTS);
    }
    strokes.add(new Stroke(contour, line));
  }

  /** Notes the z of a point, all of which should be the same. */
  void height(double z, Point point, int line) {
    if (first == null || farthest == null) {
      first = new Height(z, point, line);
      farthest = first;
    } else if (!(Math.abs(z - first.z()) <= Math.abs(farthest.z() - first.z()))) {
      farthest = new Height(z, point, line);
    }
  }

  Assembly assemble(OutlineFile.Options options) {
    Bounds box = Contours.bounds(strokes.stream().map(Stroke::contour).toList());
    double size = box.diagonal();
    double snap = Math.max(SNAP * size, 64 * Math.ulp(Math.abs(box.minX()) + Math.abs(box.minY())));
    checkPlane(size);
    List<Contour> contours = new ArrayList<>();
    Joints joints = new Joints(size, snap, findings);
    for (Stroke stroke : strokes) {
      List<Contour.Piece> pieces =
          stroke.contour().pieces().stream().filter(piece -> Pieces.length(piece) > snap).toList();
      // A closed polyline of two points is a line, there and back.
      boolean flat = pieces.size() < 3 && pieces.stream().allMatch(Contour.Line.class::isInstance);
      if (stroke.contour().closed() && !flat) {
        contours.add(new Contour(pieces, true));
      } else {
        pieces.forEach(piece -> joints.add(piece, stroke.line()));
      }
    }
    contours.addAll(joints.network(options.closed()).contours());
    if (contours.isEmpty()) {
      throw findings.at(0).invalid("the file holds no curves in the x-y plane");
    }
    List<Contour> repeats = new ArrayList<>(joints.repeats);
    repeats.addAll(Twins.remove(contours, size, findings));
    if (options.closed().orElse(true)) {
      checkShapes(contours);
    } else {
      contours.replaceAll(contour -> new Contour(contour.pieces(), false));
    }
    if (options.smooth()) {
      contours.replaceAll(contour -> Smoothing.apply(contour, joints.gaps::isBridge, 0, findings));
    }
    return new Assembly(contours, repeats);
  }

  private void checkPlane(double size) {
    if (first != null
        && farthest != null
        && !(Math.abs(farthest.z() - first.z()) <= Pieces.SINGLE_PRECISION * size)) {
      findings.fault(
          farthest.line(),
          "the drawing is out of plane: z is "
              + Findings.brief(farthest.z())
              + " at "
              + Findings.brief(farthest.point())
              + " but "
              + Findings.brief(first.z())
              + " at "
              + Findings.brief(first.point())
              + "; draw the cross-section in a plane of constant z");
    }
  }

  private void checkShapes(List<Contour> contours) {
    List<Contour> open = contours.stream().filter(contour -> !contour.closed()).toList();
    if (!open.isEmpty()) {
      findings.notice(
          0,
          "open curves are sheets of no thickness; there "
              + (open.size() == 1 ? "is one," : "are " + open.size() + ", the first")
              + " from "
              + Findings.brief(Contours.start(open.getFirst().pieces().getFirst()))
              + " to "
              + Findings.brief(Contours.end(open.getFirst().pieces().getLast())));
    }
    if (open.size() < contours.size()) {
      Contours.crossing(contours.stream().filter(Contour::closed).toList())
          .ifPresent(
              point ->
                  findings.fault(
                      0,
                      "closed outlines cross, or one crosses itself, at " + Findings.brief(point)));
    }
  }
}

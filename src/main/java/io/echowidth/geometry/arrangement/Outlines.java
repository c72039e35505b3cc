package io.echowidth.geometry.arrangement;

import io.echowidth.geometry.curve.ConicArc;
import io.echowidth.geometry.curve.Curve;
import io.echowidth.geometry.curve.ParametricCurve;
import io.echowidth.geometry.curve.ShapeFault;
import io.echowidth.geometry.formula.FormulaCurves;
import io.echowidth.geometry.spatial.Affine;
import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.geometry.spatial.Tolerance;
import io.echowidth.problem.Body;
import io.echowidth.problem.Contour;
import io.echowidth.problem.Graded;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.Material;
import io.echowidth.problem.Point;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Profile;
import io.echowidth.problem.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns one body's shape into placed outlines. */
final class Outlines {
  /** The widest gap between the pieces of a contour, as a fraction of its drawing's size. */
  private static final double WIDEST_GAP = 1e-4;

  private final int index;
  private final Body body;
  private final Affine placement;

  private Outlines(int index, Body body) {
    this.index = index;
    this.body = body;
    placement = Affine.of(body.placement());
  }

  /** The outlines of a problem's body, once its materials are found to suit them. */
  static List<Outline> of(Problem problem, int index) {
    Body body = problem.bodies().get(index);
    List<Outline> outlines = new ArrayList<>();
    try {
      outlines.addAll(new Outlines(index, body).trace(body.shape()));
    } catch (InvalidProblemException cause) {
      throw problem.invalid(index, String.valueOf(cause.getMessage()));
    }
    MaterialRules.check(index, body, outlines);
    new Outlines(index, body).seam().ifPresent(outlines::add);
    return outlines;
  }

  /** A profile jumps there, and volume elements must have sides along a jump. */
  private Optional<Outline> seam() {
    if (!(body.shape() instanceof Shape.ArcLayer layer)
        || !isWhole(layer.centerLine())
        || Graded.of(body.substance()).stream()
            .flatMap(graded -> Stream.of(graded.epsilon(), graded.mu()))
            .noneMatch(each -> each instanceof Profile profile && !profile.isUniform())) {
      return Optional.empty();
    }
    Shape.Arc line = layer.centerLine();
    List<Point> ends =
        Stream.of(-0.5, 0.5)
            .map(
                side ->
                    ConicArc.pointAt(
                        arc(line, side * layer.thickness(), line.from(), line.to()), line.from()))
            .toList();
    return Optional.of(
        new Outline(index, Outline.Kind.SEAM, strokes(Contours.polyline(ends, false))));
  }

  private static boolean isWhole(Shape.Arc arc) {
    return Math.abs(arc.to() - arc.from()) >= 360 - 1e-9;
  }

  /** A box of conductor that stands for the ground under everything within some bounds. */
  static Outline ground(int index, Bounds bounds) {
    double margin = bounds.diagonal();
    double depth = margin - Math.min(0, bounds.minY());
    Contour box = box(bounds.minX() - margin, -depth, bounds.maxX() + margin, 0);
    List<ParametricCurve> curves = Contours.curves(List.of(box));
    return new Outline(index, Outline.Kind.SOLID, Outline.strokes(curves, Material.PEC));
  }

  private List<Outline> trace(Shape shape) {
    List<List<Outline.Stroke>> chains = new ArrayList<>();
    List<Boolean> closed = new ArrayList<>();
    if (shape instanceof Shape.Formula formula) {
      FormulaCurves fitted = new FormulaCurves(formula);
      chains.add(
          Outline.strokes(fitted.placed(placement), MaterialRules.surface(body.substance())));
      closed.add(fitted.isClosed());
    } else {
      for (Contour contour : contours(shape)) {
        chains.add(strokes(contour));
        closed.add(contour.closed());
      }
    }
    Bounds box = extent(chains);
    double widestGap = WIDEST_GAP * box.diagonal() + Tolerance.rounding(box);
    Outline.Kind loop =
        body.substance() instanceof Material.Resistive ? Outline.Kind.SHELL : Outline.Kind.SOLID;
    List<Outline> outlines = new ArrayList<>();
    for (int i = 0; i < chains.size(); i++) {
      Outline.Kind kind = closed.get(i) ? loop : Outline.Kind.SHEET;
      Outline outline = Outline.joined(index, kind, chains.get(i), widestGap);
      if (!outline.strokes().isEmpty()) {
        outlines.add(outline);
      }
    }
    return outlines;
  }

  private Bounds extent(List<List<Outline.Stroke>> chains) {
    List<ParametricCurve> curves = new ArrayList<>();
    for (List<Outline.Stroke> chain : chains) {
      for (Outline.Stroke stroke : chain) {
        ParametricCurve curve = stroke.curve();
        if (Bounds.between(curve.start(), curve.at(0.4)).reach() > Tolerance.LARGEST) {
          throw new ShapeFault(
              index,
              "it is too large or too far away: it reaches " + ShapeFault.text(curve.at(0.4)));
        }
        curves.add(curve);
      }
    }
    Bounds box = Curve.boundsOf(curves);
    if (box.diagonal() < 1 / Tolerance.LARGEST) {
      Point place = new Point(box.minX(), box.minY());
      throw new ShapeFault(
          index, "it has no length and no area: all of it lies at " + ShapeFault.text(place));
    }
    return box;
  }

  private List<Outline.Stroke> strokes(Contour contour) {
    List<Outline.Stroke> strokes = new ArrayList<>();
    for (int i = 0; i < contour.pieces().size(); i++) {
      Material material =
          i < body.sides().size() ? body.sides().get(i) : MaterialRules.surface(body.substance());
      Contour.Piece placed = Contours.transformed(contour.pieces().get(i), placement);
      strokes.addAll(Outline.strokes(Contours.curves(placed), material));
    }
    return strokes;
  }

  // Type tests, because a pattern switch takes longer to link than a circle takes to resolve.
  private static List<Contour> contours(Shape shape) {
    if (shape instanceof Shape.Circle circle) {
      return List.of(oval(circle.center(), circle.radius(), circle.radius()));
    } else if (shape instanceof Shape.Ellipse ellipse) {
      return List.of(oval(ellipse.center(), ellipse.radiusX(), ellipse.radiusY()));
    } else if (shape instanceof Shape.Rectangle rectangle) {
      double x = rectangle.center().x();
      double y = rectangle.center().y();
      double halfWidth = rectangle.width() / 2;
      double halfHeight = rectangle.height() / 2;
      return List.of(box(x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight));
    } else if (shape instanceof Shape.Polygon polygon) {
      return List.of(Contours.polyline(polygon.points(), true));
    } else if (shape instanceof Shape.Polyline polyline) {
      return List.of(Contours.polyline(polyline.points(), false));
    } else if (shape instanceof Shape.Arc arc) {
      return List.of(new Contour(List.of(arc(arc, 0, arc.from(), arc.to())), false));
    } else if (shape instanceof Shape.Mesh mesh) {
      return elements(mesh);
    } else if (shape instanceof Shape.StraightLayer layer) {
      return List.of(slab(layer));
    } else if (shape instanceof Shape.ArcLayer layer) {
      return ring(layer.centerLine(), layer.thickness() / 2);
    }
    return ((Shape.Drawing) shape).contours();
  }

  private static Contour oval(Point center, double radiusX, double radiusY) {
    return new Contour(
        List.of(new Contour.Conic(center, new Point(radiusX, 0), new Point(0, radiusY), 0, 360)),
        true);
  }

  private static Contour box(double left, double bottom, double right, double top) {
    return Contours.polyline(
        List.of(
            new Point(left, bottom),
            new Point(right, bottom),
            new Point(right, top),
            new Point(left, top)),
        true);
  }

  private static List<Contour> elements(Shape.Mesh mesh) {
    List<Contour> contours = new ArrayList<>();
    for (Shape.Mesh.Element element : mesh.elements()) {
      Point first = mesh.nodes().get(element.first() - 1);
      contours.add(
          Contours.polyline(List.of(first, mesh.nodes().get(element.second() - 1)), false));
    }
    return contours;
  }

  private static Contour.Conic arc(Shape.Arc arc, double offset, double from, double to) {
    double radius = arc.radius() + offset;
    return new Contour.Conic(arc.center(), new Point(radius, 0), new Point(0, radius), from, to);
  }

  private static Contour slab(Shape.StraightLayer layer) {
    Point start = layer.start();
    Point end = layer.end();
    Point along = ParametricCurve.unit(end.x() - start.x(), end.y() - start.y());
    double leftX = -along.y() * layer.thickness() / 2;
    double leftY = along.x() * layer.thickness() / 2;
    return Contours.polyline(
        List.of(
            new Point(start.x() - leftX, start.y() - leftY),
            new Point(end.x() - leftX, end.y() - leftY),
            new Point(end.x() + leftX, end.y() + leftY),
            new Point(start.x() + leftX, start.y() + leftY)),
        true);
  }

  private static List<Contour> ring(Shape.Arc line, double half) {
    if (isWhole(line)) {
      double to = line.from() + 360;
      return List.of(
          new Contour(List.of(arc(line, half, line.from(), to)), true),
          new Contour(List.of(arc(line, -half, line.from(), to)), true));
    }
    Contour.Conic outer = arc(line, half, line.from(), line.to());
    Contour.Conic inner = arc(line, -half, line.to(), line.from());
    return List.of(
        new Contour(
            List.of(
                outer,
                new Contour.Line(
                    ConicArc.pointAt(outer, line.to()), ConicArc.pointAt(inner, line.to())),
                inner,
                new Contour.Line(
                    ConicArc.pointAt(inner, line.from()), ConicArc.pointAt(outer, line.from()))),
            true));
  }
}

package io.echowidth.problem;

import java.util.List;

/** A cross-section. A closed shape is a solid body; an open one is a sheet of no thickness. */
public sealed interface Shape {

  /** A disc. */
  record Circle(Point center, double radius) implements Shape {
    public Circle {
      Require.positive("radius", radius);
    }
  }

  /** An ellipse with its axes along x and y. */
  record Ellipse(Point center, double radiusX, double radiusY) implements Shape {
    public Ellipse {
      Require.positive("each of the radii", radiusX);
      Require.positive("each of the radii", radiusY);
    }
  }

  /** A rectangle with its sides along x and y. */
  record Rectangle(Point center, double width, double height) implements Shape {
    public Rectangle {
      Require.positive("size (width)", width);
      Require.positive("size (height)", height);
    }
  }

  /** A closed outline through points in either orientation; the first may be repeated last. */
  record Polygon(List<Point> points) implements Shape {
    public Polygon {
      points = List.copyOf(points);
      Require.that(points.size() >= 3, "a polygon needs at least 3 points");
    }
  }

  /** A sheet through points. */
  record Polyline(List<Point> points) implements Shape {
    public Polyline {
      points = List.copyOf(points);
      Require.that(points.size() >= 2, "a polyline needs at least 2 points");
    }
  }

  /** A circular sheet; it runs clockwise when {@code to} is below {@code from}. */
  record Arc(Point center, double radius, double from, double to) implements Shape {
    public Arc {
      Require.positive("radius", radius);
      Require.that(
          from != to && Math.abs(to - from) <= 360 + 1e-9,
          "an arc's from and to must differ, by at most 360 degrees");
    }
  }

  /** Coordinates as expressions in t, which runs between two values. Closed if its ends meet. */
  record Formula(String x, String y, double from, double to) implements Shape {
    public Formula {
      Require.finite("from", from);
      Require.finite("to", to);
      Require.that(from != to, "a curve's from and to must differ");
    }
  }

  /** Straight sheets between numbered nodes, with junctions where they share one. */
  record Mesh(List<Point> nodes, List<Element> elements) implements Shape {
    /** A sheet from one node to another, counted from 1. */
    public record Element(int first, int second) {}

    public Mesh {
      nodes = List.copyOf(nodes);
      elements = List.copyOf(elements);
      Require.that(!elements.isEmpty(), "a mesh needs at least one element");
      for (int i = 0; i < elements.size(); i++) {
        Element element = elements.get(i);
        int low = Math.min(element.first(), element.second());
        int high = Math.max(element.first(), element.second());
        if (low < 1 || high > nodes.size() || low == high) {
          throw new InvalidProblemException(
              "element "
                  + (i + 1)
                  + " must join two different nodes numbered 1 to "
                  + nodes.size()
                  + ", not "
                  + element.first()
                  + " and "
                  + element.second());
        }
      }
    }
  }

  /** A slab about a straight centre line. */
  record StraightLayer(Point start, Point end, double thickness) implements Shape {
    public StraightLayer {
      Require.positive("thickness", thickness);
      Require.that(start.distanceTo(end) > 0, "a layer's line must join two different points");
    }
  }

  /** A ring or ring sector about a circular centre line. */
  record ArcLayer(Arc centerLine, double thickness) implements Shape {
    public ArcLayer {
      Require.positive("thickness", thickness);
      Require.that(
          thickness < 2 * centerLine.radius(),
          "a layer's thickness must be less than twice its radius");
    }
  }

  /**
   * A drawing. Closed contours bound a solid, in which one that lies inside another is a hole; open
   * contours are sheets.
   */
  record Drawing(List<Contour> contours) implements Shape {
    public Drawing {
      contours = List.copyOf(contours);
      Require.that(!contours.isEmpty(), "a drawing needs at least one curve");
    }
  }
}

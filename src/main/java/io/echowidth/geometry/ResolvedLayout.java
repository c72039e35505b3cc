package io.echowidth.geometry;

import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.Problem;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/** The layout of a problem, and the steps that make it. Immutable. */
final class ResolvedLayout implements Layout {
  private final boolean ground;
  private final Enclosures enclosures;
  private final Filling filling;
  private final List<Vertex> vertices;
  private final List<Edge> edges;
  private final Bounds bounds;
  private final List<String> warnings;

  private ResolvedLayout(Problem problem) {
    ground = problem.groundPlane();
    Regions regions = arrange(problem);

    OutlineChecks.requireExtent(regions);
    OutlineChecks.requireNested(regions);

    Warnings notes = new Warnings(problem);
    BitSet repeated = Filling.repeated(regions);
    for (int i = repeated.nextSetBit(0); i >= 0; i = repeated.nextSetBit(i + 1)) {
      notes.repeat(regions.outlines().get(i));
    }
    enclosures = regions.enclosures();
    filling = new Filling(problem, regions.outlines(), repeated);

    Skeleton skeleton =
        new Skeleton(regions, Visibility.boundaries(regions, filling, notes), ground);
    vertices = skeleton.vertices();
    edges = skeleton.edges();
    List<Curve> curves = new ArrayList<>(edges.size());
    for (Edge edge : edges) {
      curves.add(edge.curve());
    }
    bounds = Bounds.around(curves);
    warnings = notes.list(regions, skeleton.corners());
  }

  static Layout of(Problem problem) {
    try {
      return new ResolvedLayout(problem);
    } catch (ShapeFault fault) {
      throw fault.in(problem);
    }
  }

  private static Regions arrange(Problem problem) {
    List<Outline> outlines = new ArrayList<>();
    for (int body = 0; body < problem.bodies().size(); body++) {
      outlines.addAll(Outlines.of(problem, body));
    }
    List<Track> curves = new ArrayList<>();
    for (Outline outline : outlines) {
      for (Outline.Stroke stroke : outline.strokes()) {
        curves.add(stroke.curve());
      }
    }
    Bounds box = Bounds.around(curves);
    if (problem.groundPlane()) {
      outlines.add(Outlines.ground(problem.bodies().size(), box));
    }
    double wavelength = FreeSpace.SPEED / Collections.max(problem.frequencies());
    return Regions.of(outlines, Tolerance.of(box, wavelength), problem.groundPlane());
  }

  @Override
  public List<Vertex> vertices() {
    return vertices;
  }

  @Override
  public List<Edge> edges() {
    return edges;
  }

  @Override
  public Face faceAt(double x, double y) {
    if (ground && y < 0) {
      return Face.GROUND;
    }
    return filling.within(
        enclosures.candidates(x, y), outline -> enclosures.winding(outline, x, y) != 0);
  }

  @Override
  public Bounds bounds() {
    return bounds;
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }
}

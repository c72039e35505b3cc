package io.echowidth.geometry.arrangement;

import io.echowidth.geometry.Edge;
import io.echowidth.geometry.Face;
import io.echowidth.geometry.Layout;
import io.echowidth.geometry.Vertex;
import io.echowidth.geometry.curve.Curve;
import io.echowidth.geometry.curve.ShapeFault;
import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.geometry.spatial.Tolerance;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.Problem;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/** The layout of a problem, and the steps that make it. Immutable. */
public record Arrangement(
    boolean ground,
    Enclosures enclosures,
    Filling filling,
    List<Vertex> vertices,
    List<Edge> edges,
    Bounds bounds,
    List<String> warnings)
    implements Layout {
  private static Layout resolve(Problem problem) {
    boolean ground = problem.groundPlane();
    WindingLabels labels = arrange(problem);
    OutlineChecks.requireExtent(labels);
    OutlineChecks.requireNested(labels);

    GeometryWarnings notes = new GeometryWarnings(problem);
    BitSet repeated = Filling.repeated(labels);
    for (int i = repeated.nextSetBit(0); i >= 0; i = repeated.nextSetBit(i + 1)) {
      notes.repeat(labels.outlines.get(i));
    }
    Filling filling = new Filling(problem.bodies(), labels.outlines, repeated);

    Skeleton skeleton =
        new Skeleton(
            labels,
            Visibility.visibleLinks(
                labels,
                filling,
                notes,
                problem.background().isPresent() || !problem.strata().isEmpty()),
            ground);
    List<Edge> edges = skeleton.edges();
    return new Arrangement(
        ground,
        labels.enclosures,
        filling,
        skeleton.vertices(),
        edges,
        Curve.boundsOf(edges.stream().map(Edge::curve).toList()),
        notes.list(labels, skeleton.corners));
  }

  /**
   * Resolves overlaps, contacts and crossings.
   *
   * @throws io.echowidth.problem.InvalidProblemException if a shape crosses itself, has no area or
   *     has a material that it cannot have
   */
  public static Layout of(Problem problem) {
    try {
      return problem.bodies().isEmpty() ? new EmptyLayout(problem.groundPlane()) : resolve(problem);
    } catch (ShapeFault fault) {
      throw fault.in(problem);
    }
  }

  private static WindingLabels arrange(Problem problem) {
    List<Outline> outlines = new ArrayList<>();
    for (int body = 0; body < problem.bodies().size(); body++) {
      outlines.addAll(Outlines.of(problem, body));
    }
    Bounds box =
        Curve.boundsOf(
            outlines.stream()
                .flatMap(each -> each.strokes().stream())
                .map(Outline.Stroke::curve)
                .toList());
    if (problem.groundPlane()) {
      outlines.add(Outlines.ground(problem.bodies().size(), box));
    }
    double wavelength = FreeSpace.SPEED / Collections.max(problem.frequencies());
    return WindingLabels.of(outlines, Tolerance.of(box, wavelength), problem.groundPlane());
  }

  @Override
  public Face faceAt(double x, double y) {
    if (ground && y < 0) {
      return Face.GROUND;
    }
    return filling.within(
        enclosures.candidates(x, y), outline -> enclosures.winding(outline, x, y) != 0);
  }
}

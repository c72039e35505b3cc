package io.echowidth.classic.cell;

import io.echowidth.formulation.Places;
import io.echowidth.geometry.Edge;
import io.echowidth.geometry.Face;
import io.echowidth.geometry.Layout;
import io.echowidth.green.Background;
import io.echowidth.problem.Graded;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.Material;
import io.echowidth.problem.Point;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Substance;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds what is visible of each dielectric body, as slabs. */
final class Slabs {
  /** Where an edge is checked to follow a coordinate; uneven, so that no symmetry hides a bend. */
  private static final double[] CHECKS = {0.21, 0.5, 0.83, 1};

  /** A part is checked against the ground at so many steps along its two faces. */
  private static final int GROUND_STEPS = 64;

  /** Those samples lie this fraction of its size inside it. */
  private static final double INSET = 1e-3;

  private final Problem problem;
  private final int body;
  private final Layout layout;
  private final double tolerance;
  private final List<Edge> edges;
  private final Substance material;
  private final LayerFrame frame;
  private final double length;
  private final List<Double> cuts = new ArrayList<>();
  private final List<Double> levels = new ArrayList<>();
  private final List<Edge> partitions = new ArrayList<>();

  private Slabs(Problem problem, Layout layout, int body, List<Edge> edges, double tolerance) {
    this.problem = problem;
    this.layout = layout;
    this.body = body;
    this.edges = edges;
    this.tolerance = tolerance;
    material = problem.bodies().get(body).substance();
    Axis axis = Axis.of(problem.bodies().get(body), edges);
    frame = axis.frame();
    length = axis.length();
  }

  /** Whether a face is filled with something that needs cells. */
  static boolean isFilled(Face face) {
    return face.isPenetrable() && !face.material().equals(Material.VACUUM);
  }

  /** Takes places within a tolerance as the same, and throws for a body that cells cannot fill. */
  static List<Slab> of(Problem problem, Layout layout, double tolerance) {
    Map<Integer, List<Edge>> outlines = new TreeMap<>();
    for (Edge edge : layout.edges()) {
      Stream.of(edge.left(), edge.right())
          .filter(Slabs::isFilled)
          .map(Face::body)
          .distinct()
          .forEach(body -> outlines.computeIfAbsent(body, absent -> new ArrayList<>()).add(edge));
    }
    List<Slab> slabs = new ArrayList<>();
    outlines.forEach(
        (body, edges) -> slabs.addAll(new Slabs(problem, layout, body, edges, tolerance).find()));
    return slabs;
  }

  private List<Slab> find() {
    edges.forEach(this::mark);
    if (frame.curvature() != 0) {
      cuts.add(0.0);
      cuts.add(frame.period());
      if (layout.faceAt(frame.centre().x(), frame.centre().y()).body() == body) {
        throw refusal("it is filled to its centre");
      }
    }
    double[] along = Spacing.distinct(cuts, tolerance);
    double[] across = Spacing.distinct(levels, tolerance);
    List<Slab> slabs = new ArrayList<>();
    for (int band = 0; band + 1 < across.length; band++) {
      addBand(along, across[band], across[band + 1], slabs);
    }
    if (slabs.isEmpty()) {
      throw refusal("it is too thin for the size of the whole problem");
    }
    return slabs;
  }

  /** Notes where an edge ends, after making sure that it follows one of the coordinates. */
  private void mark(Edge edge) {
    Point start = edge.curve().point(0);
    double s = along(start);
    boolean lengthwise = true;
    boolean crosswise = true;
    for (double t : CHECKS) {
      Point point = edge.curve().point(t);
      lengthwise &= Math.abs(frame.across(point) - frame.across(start)) <= tolerance;
      crosswise &= Math.abs(frame.along(point, s) - s) <= tolerance;
    }
    if (!lengthwise && !crosswise) {
      Point middle = edge.curve().point(0.5);
      throw refusal(
          String.format(
              Locale.ROOT,
              "%s near (%.6g, %.6g) m runs neither along nor straight across it",
              edge.body() == body ? "its outline" : "the outline of " + problem.label(edge.body()),
              middle.x(),
              middle.y()));
    }
    for (Point end : List.of(start, edge.curve().point(1))) {
      cuts.add(along(end));
      levels.add(frame.across(end));
    }
    if (!lengthwise && edge.left().equals(edge.right())) {
      partitions.add(edge);
    }
  }

  private double along(Point point) {
    return frame.along(point, frame.curvature() == 0 ? 0 : frame.period() / 2);
  }

  private void addBand(double[] along, double bottom, double top, List<Slab> slabs) {
    int from = -1;
    for (int cut = 0; cut < along.length; cut++) {
      boolean visible =
          cut + 1 < along.length && isVisible(along[cut], along[cut + 1], bottom, top);
      if (from >= 0 && (!visible || isPartitioned(along[cut], bottom, top))) {
        boolean closed =
            along[cut] - along[from] > frame.period() - 2 * tolerance
                && Graded.of(material).isEmpty()
                && !isPartitioned(0, bottom, top);
        stack(
            new Slab(body, material, frame, length, along[from], along[cut], bottom, top, closed),
            slabs);
        from = -1;
      }
      if (visible && from < 0) {
        from = cut;
      }
    }
  }

  private static void stack(Slab slab, List<Slab> slabs) {
    for (int i = 0; i < slabs.size(); i++) {
      Slab below = slabs.get(i);
      if (below.top() == slab.bottom()
          && below.start() == slab.start()
          && below.end() == slab.end()
          && below.closed() == slab.closed()) {
        slabs.set(i, below.upTo(slab.top()));
        return;
      }
    }
    slabs.add(slab);
  }

  /** Whether a sheet runs across the band at s; the cells end there, as they do at a step. */
  private boolean isPartitioned(double s, double bottom, double top) {
    Point point = frame.at(s, (bottom + top) / 2).point();
    return partitions.stream().anyMatch(edge -> Places.distance(point, edge) <= tolerance);
  }

  // The ground plane has no edges, so only sampling finds a part that it cuts at a slant.
  private boolean isVisible(double start, double end, double bottom, double top) {
    Background background = Background.mirrorsOf(problem);
    boolean visible = belongs(frame.at((start + end) / 2, (bottom + top) / 2));
    for (int i = 0; Double.isFinite(background.clearance(Point.ORIGIN)) && i <= GROUND_STEPS; i++) {
      for (double share : new double[] {INSET, 1 - INSET}) {
        double s = start + (end - start) * Math.clamp((double) i / GROUND_STEPS, INSET, 1 - INSET);
        LayerFrame sample = frame.at(s, bottom + share * (top - bottom));
        if (visible ? background.clearance(sample.point()) < -tolerance : belongs(sample)) {
          throw refusal("the ground plane cuts it at a slant");
        }
      }
    }
    return visible;
  }

  private boolean belongs(LayerFrame at) {
    Face face = layout.faceAt(at.x(), at.y());
    return face.body() == body && face.isPenetrable();
  }

  private InvalidProblemException refusal(String reason) {
    return problem.invalid(
        body,
        "layer cells cannot fill this dielectric, because "
            + reason
            + ". Cells are rectangles or ring sectors; method: auto"
            + " takes any shape");
  }
}

package io.echowidth.boundary.topology;

import io.echowidth.field.Component;
import io.echowidth.field.radiation.PanelCurrent;
import io.echowidth.field.source.GapField;
import io.echowidth.field.source.Incident;
import io.echowidth.field.source.Ribbon;
import io.echowidth.formulation.Context;
import io.echowidth.formulation.Places;
import io.echowidth.geometry.Arm;
import io.echowidth.geometry.Edge;
import io.echowidth.geometry.Face;
import io.echowidth.geometry.Vertex;
import io.echowidth.geometry.curve.Curve;
import io.echowidth.geometry.panel.Panel;
import io.echowidth.geometry.spatial.Affine;
import io.echowidth.material.Medium;
import io.echowidth.problem.Complex;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.Material;
import io.echowidth.problem.Point;
import io.echowidth.quadrature.GaussLegendre;
import io.echowidth.quadrature.Legendre;
import io.echowidth.volume.grading.Media;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** The stretch of a conductor's outline that a gap covers. */
public final class FedStretch {
  /**
   * How far a ribbon lies off the conductor, in widths: well beyond the error of a panel's shape.
   */
  private static final double OFFSET = 1e-9;

  /** And at least this share of the coordinates, which rounding must not undo. */
  private static final double LEAST_OFFSET = 1e-13;

  /** The admittance errs by up to this times the offset over the width; 4 was measured. */
  private static final double OFFSET_ERROR = 8;

  /**
   * Round a small solid the ribbon's E must sum to nothing, and its error drives a loop current:
   * this over k² times the area, of which a fifth was measured on circles.
   */
  private static final double LOOP_ERROR = 3e-10;

  private static final int CHORDS = 4;

  /** In widths, how far off the point lies that tells a ribbon's region. */
  private static final double ANCHOR = 1e-4;

  /**
   * A step that is resolved to δ changes the admittance by (δ/w)², so δ is this times w·√tolerance.
   */
  private static final double GRADING = 0.1;

  /** The most radians of phase, or of turning, on one panel of a ribbon. */
  private static final double PANEL_RADIANS = 0.7;

  /**
   * Its part of one edge.
   *
   * @param sense 1 if the edge runs as the one under the gap's middle does, and else −1
   * @param origin the length along the edge at which the gap's middle would lie
   */
  public record Leg(int edge, double from, double to, int sense, double origin) {}

  private final Context context;
  private final List<Edge> edges;
  private final GapField gap;
  private final Deque<Leg> legs = new ArrayDeque<>();

  /** Throws if the gap does not lie on one unbranched conductor. */
  FedStretch(Context context, GapField gap) {
    this.context = context;
    this.gap = gap;
    edges = context.layout().edges();
    Point at = gap.position();
    int middle =
        IntStream.range(0, edges.size())
            .filter(i -> Material.PEC.equals(edges.get(i).surface()))
            .boxed()
            .min(Comparator.comparingDouble(i -> Places.distance(at, edges.get(i))))
            .filter(i -> Places.distance(at, edges.get(i)) <= gap.width() / 2)
            .orElseThrow(() -> refusal("lies on no perfect conductor"));
    Curve curve = edges.get(middle).curve();
    legs.add(leg(middle, 1, curve.lengthTo(curve.nearest(at.x(), at.y()))));
    extend(1);
    extend(-1);
  }

  private InvalidProblemException refusal(String cause) {
    return new InvalidProblemException(
        "the voltage_source at " + Places.of(gap.position()) + " " + cause);
  }

  private Leg leg(int edge, int sense, double origin) {
    Curve curve = edges.get(edge).curve();
    double low = origin - gap.width() / 2;
    double high = origin + gap.width() / 2;
    double slack = 1e-9 * gap.width();
    return new Leg(
        edge,
        low < slack ? 0 : curve.parameterAt(low),
        high > curve.length() - slack ? 1 : curve.parameterAt(high),
        sense,
        origin);
  }

  /** Follows the outline forwards or backwards to the end of the gap. */
  private void extend(int way) {
    while (true) {
      Leg last = way > 0 ? legs.getLast() : legs.getFirst();
      Edge edge = edges.get(last.edge());
      boolean onwards = way * last.sense() > 0;
      double covered = onwards ? edge.curve().length() - last.origin() : last.origin();
      if (covered >= (0.5 - 1e-9) * gap.width()) {
        return;
      }
      Vertex vertex = context.layout().vertices().get(onwards ? edge.end() : edge.start());
      List<Arm> others = vertex.arms().stream().filter(arm -> arm.edge() != last.edge()).toList();
      if (others.size() != 1
          || vertex.grounded()
          || !Material.PEC.equals(edges.get(others.getFirst().edge()).surface())) {
        throw refusal(
            "has a gap that passes an end, a junction or another material at "
                + Places.of(vertex.position())
                + "; narrow it, or move it at least half its width from there");
      }
      if (gap.width() >= edge.outlineLength()) {
        throw refusal("has a gap wider than its conductor");
      }
      Arm arm = others.getFirst();
      double length = edges.get(arm.edge()).curve().length();
      Leg next =
          leg(
              arm.edge(),
              arm.outgoing() ? way : -way,
              arm.outgoing() ? -covered : length + covered);
      if (way > 0) {
        legs.addLast(next);
      } else {
        legs.addFirst(next);
      }
    }
  }

  public List<Leg> legs() {
    return List.copyOf(legs);
  }

  /** The distance from the gap's middle, but for its sign, at a value of a leg's parameter. */
  public double distance(Leg leg, double t) {
    return edges.get(leg.edge()).curve().lengthTo(t) - leg.origin();
  }

  private double offset() {
    Point at = gap.position();
    return Math.max(
        OFFSET * gap.width(), LEAST_OFFSET * (Math.abs(at.x()) + Math.abs(at.y()) + gap.width()));
  }

  /** The relative error of the admittance that no mesh removes. */
  public double error() {
    double wavenumber = context.wave().wavenumber();
    Face solid = edges.get(legs.getFirst().edge()).left();
    boolean circulates = context.fields().hasTe() && !solid.isPenetrable();
    return offset() * (OFFSET_ERROR / gap.width() + 2 * wavenumber)
        + (circulates ? LOOP_ERROR / (wavenumber * wavenumber * area(solid)) : 0);
  }

  /** The integral of x dy round it, from a few chords of each edge. */
  private double area(Face solid) {
    double area = 0;
    for (Edge edge : edges) {
      for (int i = 0; i < CHORDS && edge.left().body() == solid.body(); i++) {
        Point from = edge.curve().point((double) i / CHORDS);
        Point to = edge.curve().point((i + 1.0) / CHORDS);
        area += ((from.x() + to.x()) / 2 - gap.position().x()) * (to.y() - from.y());
      }
    }
    return Math.abs(area);
  }

  /** One for each side that has a field. */
  List<Incident> ribbons(GapField polarized) {
    Leg first = legs.getFirst();
    Edge edge = edges.get(first.edge());
    List<Incident> ribbons = new ArrayList<>();
    for (int side = -1; side <= 1; side += 2) {
      Face face = side * first.sense() > 0 ? edge.right() : edge.left();
      if (face.isPenetrable()) {
        Medium medium = new Media(context).at(face, gap.position());
        double wavenumber =
            Math.max(context.wave().wavenumber(), context.wave().transverse(medium).abs());
        ribbons.add(ribbon(polarized, side, wavenumber));
      }
    }
    return ribbons;
  }

  private Ribbon ribbon(GapField polarized, int side, double wavenumber) {
    double offset = offset();
    double resolved = GRADING * gap.width() * Math.sqrt(context.problem().settings().tolerance());
    List<PanelCurrent> currents = new ArrayList<>();
    for (Leg leg : legs) {
      addPanels(polarized, leg, side, leg.from(), leg.to(), offset, wavenumber, currents);
    }
    Leg first = legs.getFirst();
    // Where two legs meet at a corner, the field of each is singular on the other.
    List<Point> singular = new ArrayList<>(ends(side, offset));
    legs.stream()
        .skip(1)
        .forEach(leg -> singular.add(beside(leg, leg.sense() > 0 ? 0 : 1, side, offset)));
    return new Ribbon(
        currents,
        singular,
        ends(side, resolved),
        beside(
            first,
            (first.from() + first.to()) / 2,
            side,
            Math.min(resolved, ANCHOR * gap.width())));
  }

  private List<Point> ends(int side, double offset) {
    // An end on the ground would leave its point on neither side of it.
    double inset = Math.min(1e-3, offset / gap.width() * 1e-3);
    Leg first = legs.getFirst();
    Leg last = legs.getLast();
    return List.of(
        beside(first, within(first, first.sense() > 0 ? inset : 1 - inset), side, offset),
        beside(last, within(last, last.sense() > 0 ? 1 - inset : inset), side, offset));
  }

  private static double within(Leg leg, double share) {
    return leg.from() + share * (leg.to() - leg.from());
  }

  private Point beside(Leg leg, double t, int side, double offset) {
    Curve curve = edges.get(leg.edge()).curve();
    Complex step = step(leg, t, side, offset);
    return new Point(curve.x(t) + step.re(), curve.y(t) + step.im());
  }

  /** Along the normal, as x + jy. */
  private Complex step(Leg leg, double t, int side, double offset) {
    Curve curve = edges.get(leg.edge()).curve();
    Complex normal = new Complex(curve.dy(t), -curve.dx(t));
    return normal.times(side * leg.sense() * offset / normal.abs());
  }

  /**
   * The similarity that moves both ends of a panel off the curve, so that neighbours stay joined.
   */
  private Affine displacement(Leg leg, double from, double to, int side, double offset) {
    Curve curve = edges.get(leg.edge()).curve();
    Complex start = new Complex(curve.x(from), curve.y(from));
    Complex first = step(leg, from, side, offset);
    Complex strain =
        step(leg, to, side, offset)
            .minus(first)
            .over(new Complex(curve.x(to), curve.y(to)).minus(start));
    Complex shift = first.minus(strain.times(start));
    return new Affine(
        1 + strain.re(), -strain.im(), strain.im(), 1 + strain.re(), shift.re(), shift.im());
  }

  private void addPanels(
      GapField polarized,
      Leg leg,
      int side,
      double from,
      double to,
      double offset,
      double wavenumber,
      List<PanelCurrent> into) {
    Curve curve = edges.get(leg.edge()).curve();
    Panel panel = Panel.along(curve, from, to, curve.point(from), curve.point(to), 1e-13);
    double middle = (from + to) / 2;
    boolean rough =
        !panel.isFaithful()
            || Math.max(4 * panel.bend(), wavenumber * panel.length() / 4) > PANEL_RADIANS;
    if (rough && panel.length() > ANCHOR * gap.width()) {
      addPanels(polarized, leg, side, from, middle, offset, wavenumber, into);
      addPanels(polarized, leg, side, middle, to, offset, wavenumber, into);
      return;
    }
    PanelCurrent current =
        new PanelCurrent(panel.mapped(displacement(leg, from, to, side, offset)), Ribbon.TERMS);
    GaussLegendre rule = GaussLegendre.of(2 * Ribbon.TERMS);
    for (int i = 0; i < 2 * Ribbon.TERMS; i++) {
      double u = rule.node(i);
      // The field on the surface is the impressed one negated, and n = t × z on the right.
      Complex axial = polarized.te().times(side * panel.speed(u) / gap.width());
      Complex transverse =
          polarized
              .tm()
              .times(
                  -side
                      * leg.sense()
                      * gap.axialProfile(distance(leg, middle + u * (to - from) / 2)));
      double[] polynomials = Legendre.values(u, Ribbon.TERMS);
      for (int n = 0; n < Ribbon.TERMS; n++) {
        double weight = (n + 0.5) * rule.weight(i) * polynomials[n];
        current.add(Component.MZ, n, weight * axial.re(), weight * axial.im());
        current.add(Component.MT, n, weight * transverse.re(), weight * transverse.im());
      }
    }
    into.add(current);
  }
}

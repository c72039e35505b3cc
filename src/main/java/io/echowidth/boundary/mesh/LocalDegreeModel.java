package io.echowidth.boundary.mesh;

import io.echowidth.boundary.topology.Corner;
import io.echowidth.boundary.topology.EdgeCondition;
import io.echowidth.boundary.topology.MediumRegions;
import io.echowidth.geometry.panel.Panel;
import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.geometry.spatial.SpatialIndex;
import io.echowidth.problem.Point;
import io.echowidth.quadrature.QuadratureOrder;
import java.util.ArrayList;
import java.util.List;

/** The degree that corners, sources, bulges and slow waves ask of a panel at or near them. */
final class LocalDegreeModel {
  /** The errors of n corners add as n to this power: between in power (1/2) and in phase (1). */
  private static final double COHERENCE = 0.75;

  /** The share of the tolerance given to all the corners together. */
  private static final double CORNER_SHARE = 0.25;

  /** The factor on the error law of a panel that ends at a corner; by trial. */
  private static final double TOUCHING_ERROR = 0.7;

  /** The same for a panel near a corner; by trial. */
  private static final double NEARBY_ERROR = 0.4;

  /** A corner more lengths than this from a panel's centre costs it no terms. */
  private static final double REACH = 2.5;

  /** A corner at the distance d disturbs a stretch of this many times d; by trial. */
  private static final double SPREAD = 6;

  /** The nepers by which the image of a bulge is weaker than a source: about a factor of 2. */
  private static final double IMAGE_WEAKNESS = 0.7;

  /** A wave that fades within d of an end takes β·√(this·length·d) terms; by trial. */
  private static final double FADING_TERMS = 0.6;

  private final MeshCriteria criteria;
  private final double nepers;
  private final double cornerBudget;
  private final CurvatureImages curvature;

  /** The singular corners, and then the sources. */
  private final List<Point> origins = new ArrayList<>();

  private final List<Point> sources;
  private final SpatialIndex index;

  /** The currents are wanted to a relative error of exp(−nepers). */
  LocalDegreeModel(MeshCriteria criteria, double nepers) {
    this.criteria = criteria;
    this.nepers = nepers;

    double count = Math.max(1, criteria.singularCorners().size());
    cornerBudget =
        CORNER_SHARE * criteria.tolerance() / Math.pow(count, COHERENCE) * criteria.contrast();
    curvature = new CurvatureImages(criteria.regions());
    criteria.singularCorners().forEach(corner -> origins.add(corner.position()));
    sources = Probes.of(criteria.regions());
    origins.addAll(sources);
    index = new SpatialIndex(origins.stream().map(origin -> Bounds.around(origin, 0)).toList());
  }

  /** The terms p on a panel of length h that ends at a·r^ν: the error is a²·(h/(p²·scale))^2ν. */
  int touchingTerms(Corner corner, Panel panel) {
    double excess = TOUCHING_ERROR * corner.amplitude() * corner.amplitude() / cornerBudget;
    double terms =
        Math.pow(excess, 0.25 / corner.exponent()) * Math.sqrt(panel.length() / corner.scale());
    return (int) Math.min(LegendreDegree.HOPELESS, Math.ceil(terms));
  }

  /** What the slow waves from the nearest corner or source ask of a piece. */
  private Nearby slowWaves(Piece piece) {
    Nearby worst = new Nearby(0, 0, Double.POSITIVE_INFINITY);
    List<SlowWave> waves = criteria.slowWaves(piece.edge());
    if (waves.isEmpty() || origins.isEmpty()) {
      return worst;
    }
    Panel panel = piece.panel();
    double margin = panel.bounds().diagonal() / 2;
    Point origin =
        origins.get(
            index.nearest(
                panel.centerX(), panel.centerY(), i -> panel.distanceTo(origins.get(i)) + margin));
    for (SlowWave wave : waves) {
      double share = Math.min(1, criteria.regions().wave().wavenumber() / wave.wavenumber());
      double wanted = nepers + Math.log(share) / 2 - wave.decay() * panel.distanceTo(origin);
      if (wanted > 0) {
        double foot = panel.nearest(origin.x() - panel.centerX(), origin.y() - panel.centerY());
        int terms =
            LegendreDegree.terms(
                wave.wavenumber() * panel.topSpeed(), Double.POSITIVE_INFINITY, wanted);
        boolean fades = wave.decay() * panel.length() > 2 * wanted;
        if (fades && Math.abs(foot) == 1) {
          // It dies out near the panel's end, where p terms resolve a length of 1/p².
          terms =
              (int)
                  Math.min(
                      terms,
                      2
                          + wave.wavenumber()
                              * Math.sqrt(FADING_TERMS * panel.length() * wanted / wave.decay()));
        }
        worst =
            terms > worst.terms()
                ? new Nearby(terms, foot, fades ? 1 : Double.POSITIVE_INFINITY)
                : worst;
      }
    }
    return worst;
  }

  /**
   * The most terms that any singular point off a panel asks for, the parameter nearest to that
   * point, and the Bernstein ellipse through it.
   */
  record Nearby(int terms, double foot, double clear) {}

  Nearby nearby(Piece piece, double phase) {
    Panel panel = piece.panel();
    Nearby worst = slowWaves(piece);
    List<Corner> corners = criteria.singularCorners();
    for (int i :
        index.meeting(Bounds.around(panel.centerX(), panel.centerY(), REACH * panel.length()))) {
      if (i >= corners.size()) {
        break;
      }
      Corner corner = corners.get(i);
      boolean starts = corner.equals(criteria.start(piece.edge()));
      boolean ends = corner.equals(criteria.end(piece.edge()));

      Point at = corner.position();
      if (!(starts && piece.from() == 0)
          && !(ends && piece.to() == 1)
          && (starts || ends || faces(piece, at))) {
        double size = Math.min(panel.length(), SPREAD * panel.distanceTo(at));
        worst =
            worse(
                worst,
                panel,
                at,
                phase,
                Math.log(NEARBY_ERROR * corner.energy(size) / cornerBudget) / 2);
      }
    }
    for (CurvatureImages.Image image : curvature.facing(piece)) {
      if (faces(piece, image.position())) {
        double size = Math.min(1, image.height() / criteria.start(piece.edge()).scale());
        worst =
            worse(
                worst,
                panel,
                image.position(),
                phase,
                nepers - IMAGE_WEAKNESS + Math.log(size) / 2);
      }
    }
    for (Point source : sources) {
      if (faces(piece, source)) {
        worst = worse(worst, panel, source, phase, nepers);
      }
    }
    return worst;
  }

  /** Whether a point lies on a side of the panel that has a field. */
  private boolean faces(Piece piece, Point point) {
    Panel panel = piece.panel();
    double x = point.x() - panel.centerX();
    double y = point.y() - panel.centerY();
    double u = panel.nearest(x, y);
    double height = (x - panel.offsetX(u)) * panel.dy(u) - (y - panel.offsetY(u)) * panel.dx(u);
    EdgeCondition wall = criteria.regions().walls().get(piece.edge());
    return Math.abs(u) == 1 || (height > 0 ? wall.right() : wall.left()) != MediumRegions.NONE;
  }

  private static Nearby worse(Nearby known, Panel panel, Point point, double phase, double wanted) {
    if (wanted <= 0) {
      return known;
    }
    double x = point.x() - panel.centerX();
    double y = point.y() - panel.centerY();
    double foot = panel.nearest(x, y);
    double speed = panel.speed(foot);
    double beyond =
        ((x - panel.offsetX(foot)) * panel.dx(foot) + (y - panel.offsetY(foot)) * panel.dy(foot))
            / (speed * speed);
    double distance = panel.distance(foot, x, y) / speed;
    double depth = Math.sqrt(Math.max(0, distance * distance - beyond * beyond));
    double clear = QuadratureOrder.ellipse(foot + beyond, depth / (1 + panel.bend() * depth));
    int terms = LegendreDegree.terms(phase / 2, clear, wanted);
    return terms > known.terms() ? new Nearby(terms, foot, clear) : known;
  }
}

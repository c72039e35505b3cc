package io.echowidth.boundary;

import io.echowidth.geometry.Curve;
import io.echowidth.geometry.Vertex;
import io.echowidth.mesh.Medium;
import io.echowidth.mesh.Panel;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Point;
import io.echowidth.problem.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What shapes the currents, and so the mesh: corners, sources, and the waves along each wall. */
final class Features {
  /** A surface wave that would take more unknowns than this is left unresolved, with a warning. */
  private static final double SURFACE_WAVE_BUDGET = 5000;

  private final Regions regions;
  private final double tolerance;
  private final List<Corner> corners = new ArrayList<>();
  private final List<Corner> singular = new ArrayList<>();
  private final double[] wavenumbers;
  private final List<List<SlowWave>> slowWaves = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private @Nullable List<Loops.Loop> loops;
  private double unresolved;

  Features(Regions regions) {
    this.regions = regions;

    Problem problem = regions.context().problem();
    // Near fields converge more slowly than far ones, so asking for them buys a finer mesh.
    double asked = problem.settings().tolerance();
    tolerance = problem.observation().nearField().isEmpty() ? asked : Math.max(1e-11, asked / 100);
    for (Vertex vertex : regions.context().layout().vertices()) {
      Corner corner = Corner.of(regions, vertex);
      corners.add(corner);
      if (corner.isSingular()) {
        singular.add(corner);
      }
    }
    List<Wall> walls = regions.walls();
    wavenumbers = new double[walls.size()];
    double perimeter = 0;
    for (Wall wall : walls) {
      perimeter +=
          wall.kind() == Wall.Kind.ELECTRIC
              ? 0
              : wall.edge().curve().length() * wall.carriers().size();
    }
    Map<List<Object>, List<SlowWave>> guided = new HashMap<>();
    for (int i = 0; i < walls.size(); i++) {
      Wall wall = walls.get(i);
      List<SlowWave> waves = new ArrayList<>();
      if (wall.isActive()) {
        wavenumbers[i] = addMedia(wall, waves);
        boolean launched = !singular.isEmpty() || !regions.sources().isEmpty();
        if (launched && wall.kind() != Wall.Kind.ELECTRIC) {
          Object surface =
              wall.isGraded() ? i : Objects.requireNonNullElse(wall.edge().surface(), "bare");
          for (SlowWave wave :
              guided.computeIfAbsent(
                  List.of(surface, wall.regions()), key -> SlowWave.guidedBy(wall, regions))) {
            addGuided(wall, wave, perimeter, waves);
          }
        }
      }
      slowWaves.add(waves);
    }
  }

  /** Returns the largest wavenumber that reaches all of a wall, and lists those that fade. */
  private double addMedia(Wall wall, List<SlowWave> waves) {
    double highest = regions.wave().transverse();
    double size = regions.context().layout().bounds().diagonal();
    for (int region : wall.regions()) {
      Complex wavenumber = regions.wavenumber(region);
      if (-wavenumber.im() * size / 10 > digits()) {
        waves.add(new SlowWave(wavenumber.abs(), -wavenumber.im()));
      } else {
        highest = Math.max(highest, wavenumber.abs());
      }
    }
    return highest;
  }

  private void addGuided(Wall wall, SlowWave wave, double perimeter, List<SlowWave> waves) {
    // A corner launches a wave the more weakly the shorter it is.
    double share = Math.min(0.3, regions.wave().wavenumber() / wave.wavenumber());
    if (share < tolerance / 10) {
      return;
    }
    double reach = Math.min(perimeter, 8 * digits() * (singular.size() + 1) / wave.decay());
    if (0.75 * wave.wavenumber() * reach < SURFACE_WAVE_BUDGET || share > 0.1) {
      waves.add(wave);
      return;
    }
    unresolved = Math.max(unresolved, share);
    warnings.add(
        String.format(
            Locale.ROOT,
            "object %s guides a low-loss surface wave %.3g times shorter than the free-space wave, which"
                + " is not resolved; give the surface some loss",
            regions.context().problem().label(wall.edge().body()),
            1 / share));
  }

  Regions regions() {
    return regions;
  }

  /** The far-field error that the mesh aims at. */
  double tolerance() {
    return tolerance;
  }

  /**
   * The natural logarithm of 1/(error allowed in the currents), whose square is the far field's.
   */
  double digits() {
    return -Math.log(tolerance) / 2;
  }

  /**
   * Up to 1; less for dielectrics so faint that their far field is a small difference of currents.
   */
  double contrast() {
    double contrast = 0;
    for (Wall wall : regions.walls()) {
      if (wall.isActive() && wall.kind() != Wall.Kind.INTERFACE) {
        return 1;
      }
    }
    for (Medium medium : regions.media()) {
      contrast =
          Math.max(
              contrast,
              medium.epsilon().minus(Complex.ONE).abs() + medium.mu().minus(Complex.ONE).abs());
    }
    return contrast == 0 ? 1 : Math.min(1, contrast);
  }

  /** Up to 1; less where errors in the integrals are magnified, as on a faint or a small body. */
  double strength() {
    double length = 0;
    for (Wall wall : regions.walls()) {
      length += wall.isActive() ? wall.edge().curve().length() : 0;
    }
    return (length == 0 ? 1 : Math.min(1, regions.wave().transverse() * length / 3)) * contrast();
  }

  /** Found on first use, which comes after a problem too large has been refused. */
  synchronized List<Loops.Loop> loops() {
    if (loops == null) {
      loops = Loops.find(regions);
    }
    return loops;
  }

  Corner start(int edge) {
    return corners.get(regions.walls().get(edge).edge().start());
  }

  Corner end(int edge) {
    return corners.get(regions.walls().get(edge).edge().end());
  }

  List<Corner> singularCorners() {
    return singular;
  }

  /** The largest wavenumber found all along an edge. */
  double wavenumber(int edge) {
    return wavenumbers[edge];
  }

  List<SlowWave> slowWaves(int edge) {
    return slowWaves.get(edge);
  }

  /** About the far-field error from surface waves that the mesh leaves out. */
  double unresolved() {
    return unresolved;
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** A piece of an edge. Its panel is fitted here, so that all pieces share their ends exactly. */
  Piece piece(int edge, double from, double to, int degree) {
    Curve curve = regions.walls().get(edge).edge().curve();
    Point start = from == 0 ? start(edge).position() : curve.point(from);
    Point end = to == 1 ? end(edge).position() : curve.point(to);
    return new Piece(
        edge,
        from,
        to,
        degree,
        Panel.along(curve, from, to, start, end, Math.min(1e-10, tolerance * 1e-4)));
  }

  /** Whether a piece is long enough to cut, given the digits in its coordinates. */
  boolean canCut(Piece piece) {
    Panel panel = piece.panel();
    double size = Math.abs(panel.centerX()) + Math.abs(panel.centerY());
    return piece.to() - piece.from() > 2e-11 && panel.length() > 2e-11 * size;
  }
}

package io.echowidth.solver;

import io.echowidth.field.source.Illumination;
import io.echowidth.geometry.Cell;
import io.echowidth.geometry.Edge;
import io.echowidth.geometry.Face;
import io.echowidth.geometry.Layout;
import io.echowidth.geometry.Vertex;
import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.material.Ambient;
import io.echowidth.problem.Body;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.Material;
import io.echowidth.problem.Observation;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Settings;
import io.echowidth.problem.Substance;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A problem at one frequency with every material measured against its {@link Ambient} medium, so
 * that the schemes see free space, or at worst a lossy medium of the same wavelength.
 */
final class Immersion implements Layout {
  /** The estimate takes the fourth power of a field, which a double must hold. */
  private static final double MOST_NEPERS = 150;

  private final Layout whole;
  private final Ambient ambient;
  private final double frequency;
  private final Map<Substance, Substance> relative =
      Collections.synchronizedMap(new IdentityHashMap<>());
  private final Problem problem;
  private final Face outside;
  private final List<Edge> edges;

  /** For a problem that has a background. */
  Immersion(Problem posed, Layout layout, Ambient ambient, double frequency) {
    whole = layout;
    this.ambient = ambient;
    this.frequency = frequency;
    Substance medium = relative(posed.background().orElseThrow());
    outside = new Face(Face.OUTSIDE.body(), medium);
    problem =
        posed.toBuilder()
            .background(medium)
            .bodies(posed.bodies().stream().map(this::relative).toList())
            .build();
    edges = layout.edges().stream().map(this::relative).toList();
    if (ambient.isLossy()) {
      requireNearFieldsOnly();
    }
  }

  private void requireNearFieldsOnly() {
    Observation observation = problem.observation();
    String cause = "";
    if (!observation.bistatic().isEmpty() || !observation.monostatic().isEmpty()) {
      cause = "no far field exists: observe only a near_field";
    } else if (Illumination.of(problem.source()).theta() != 90) {
      cause = "an oblique wave would fade along the axis: use theta: 90";
    } else if (problem.settings().method() == Settings.Method.CLASSIC) {
      cause = "it needs method: auto, since segments and cells lie in a lossless medium";
    } else if (Illumination.of(problem.source()).hasBeam()) {
      cause =
          "the oblique waves of a gaussian_beam would grow without bound across it: use a line_array";
    } else if (hasPlaneWave() && whole.cell().isPresent()) {
      cause =
          "a plane wave would grow without bound along strata or a row of copies: make it the first stratum";
    } else if (hasPlaneWave() && decay() * whole.bounds().reach() > MOST_NEPERS) {
      cause =
          "a plane wave of 1 V/m at the origin overflows or vanishes at the bodies: put the origin near them";
    }
    if (!cause.isEmpty()) {
      throw new InvalidProblemException(
          "at " + frequency + " Hz the background is lossy, so " + cause);
    }
  }

  private boolean hasPlaneWave() {
    return Illumination.of(problem.source()).sources().stream()
        .anyMatch(source -> source.direction().isPresent());
  }

  private double decay() {
    return -ambient
        .outside()
        .transverseWavenumber(FreeSpace.wavenumber(frequency * ambient.index()), 0)
        .im();
  }

  Problem problem() {
    return problem;
  }

  /** A surface stays one. */
  private Material surface(Material surface) {
    return (Material) relative(surface);
  }

  private Substance relative(Substance substance) {
    return relative.computeIfAbsent(substance, _ -> ambient.relative(substance, frequency));
  }

  private Body relative(Body body) {
    Body scaled = body.withSubstance(relative(body.substance()));
    return body.sides().isEmpty()
        ? scaled
        : scaled.withSides(body.sides().stream().map(this::surface).toList());
  }

  private Face relative(Face face) {
    return face.equals(Face.OUTSIDE) ? outside : new Face(face.body(), relative(face.material()));
  }

  private Edge relative(Edge edge) {
    Material surface = edge.surface();
    return new Edge(
        edge.curve(),
        edge.start(),
        edge.end(),
        relative(edge.left()),
        relative(edge.right()),
        surface == null ? null : surface(surface),
        edge.body(),
        edge.distance(),
        edge.outlineLength());
  }

  @Override
  public List<Vertex> vertices() {
    return whole.vertices();
  }

  @Override
  public List<Edge> edges() {
    return edges;
  }

  @Override
  public Face faceAt(double x, double y) {
    return relative(whole.faceAt(x, y));
  }

  @Override
  public Bounds bounds() {
    return whole.bounds();
  }

  @Override
  public List<String> warnings() {
    return whole.warnings();
  }

  @Override
  public Optional<Cell> cell() {
    return whole.cell();
  }
}

package io.echowidth.solver;

import io.echowidth.field.source.Reciprocal;
import io.echowidth.formulation.Places;
import io.echowidth.geometry.Edge;
import io.echowidth.geometry.Face;
import io.echowidth.geometry.Layout;
import io.echowidth.material.Ambient;
import io.echowidth.problem.Complex;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.Material;
import io.echowidth.problem.Point;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Settings;
import io.echowidth.problem.Stratum;
import io.echowidth.result.Analysis;
import io.echowidth.result.Response;
import io.echowidth.result.Run;
import io.echowidth.result.Solution;
import io.echowidth.result.SpatialField;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;

/**
 * Finds a dipole's pattern at one frequency, a cone of directions at a time. See {@link
 * Reciprocal}.
 */
final class DipolePattern {
  private static final double TIGHTEST = 1e-10;
  private static final int MOST_TRIES = 4;

  /** A mesh often beats its aim, so a slightly lower one would give the same mesh again. */
  private static final double MARGIN = 8;

  /** A pattern fainter than this share of the lone dipole's is measured against that depth. */
  private static final double DEEPEST_NULL = 1e-3;

  /** The far fields on one cone, and their relative L2 error. */
  private record Cone(Analysis waves, List<SpatialField> fields, double error) {}

  private final Reciprocal dipole;
  private final Problem problem;
  private final double frequency;
  private final Ambient ambient;
  private final double tolerance;

  /** What the waves are solved to. A dipole close to a surface needs less than the tolerance. */
  private double aim;

  DipolePattern(Reciprocal dipole, Layout layout, double frequency) {
    this.dipole = dipole;
    this.frequency = frequency;
    problem = dipole.problem();
    ambient = Ambient.of(problem, frequency);
    tolerance = problem.settings().tolerance();
    aim = tolerance;
    requireSolvable(layout);
  }

  private void requireSolvable(Layout layout) {
    if (ambient.isLossy()) {
      throw new InvalidProblemException(
          "at " + frequency + " Hz the background is lossy, so a dipole has no far field");
    }
    Point at = dipole.position();
    Face face = layout.faceAt(at.x(), at.y());
    Optional<Stratum> floor =
        problem.strata().stream()
            .filter(stratum -> stratum.isOpaque() && at.y() < stratum.below())
            .findFirst();
    if (face.body() < 0 && floor.isPresent()) {
      throw new InvalidProblemException(
          "the dipole at "
              + Places.of(at)
              + " lies in the opaque last stratum, where there is no field");
    }
    if (!face.isPenetrable()
        && !Places.near(layout.edges(), 1e-9 * layout.bounds().diagonal()).test(at)) {
      String place = "the dipole at " + Places.of(at) + " lies ";
      throw face.body() < 0
          ? new InvalidProblemException(place + "below the ground plane")
          : problem.invalid(face.body(), place + "inside it, where there is no field");
    }
    for (Edge edge : layout.edges()) {
      if (edge.surface() instanceof Material.Impedance z && !z.zt().equals(z.tz())) {
        throw problem.invalid(
            edge.body(),
            "a dipole's pattern comes by reciprocity, which needs zt and tz to be equal");
      }
    }
  }

  Responses solve(Resources resources, BiFunction<Problem, Resources, Analysis> solver) {
    List<Double> thetas = problem.observation().pattern3dTheta();
    if (resources.exporter() != null && thetas.size() > 1) {
      throw new InvalidProblemException(
          "each theta of a dipole has its own matrix; ask for one to export it");
    }
    List<SpatialField> fields = new ArrayList<>();
    List<Run> runs = new ArrayList<>();
    List<Settings.Linear> linears = new ArrayList<>();
    List<Integer> steps = new ArrayList<>();
    List<OptionalDouble> errors = new ArrayList<>();
    Set<String> warnings = new LinkedHashSet<>();
    List<Point> nodes = List.of();
    for (int i = 0; i < thetas.size(); i++) {
      Cone cone = converge(thetas.get(i), resources.part(i, thetas.size()), solver);
      Solution waves = cone.waves().solution();
      fields.addAll(cone.fields());
      for (int run = 0; run < waves.runs().size(); run++) {
        runs.add(restated(waves.runs().get(run), thetas.get(i), cone.error()));
        linears.add(cone.waves().linear(run));
        steps.add(cone.waves().iterations(run));
        errors.add(
            Double.isNaN(cone.error()) ? OptionalDouble.empty() : OptionalDouble.of(cone.error()));
      }
      warnings.addAll(warnings(cone, thetas.get(i)));
      nodes = waves.meshNodes().size() > nodes.size() ? waves.meshNodes() : nodes;
    }
    Solution solution = new Solution(frequency, runs, List.of(), nodes, List.copyOf(warnings));
    return new Responses(
        new FrequencyAnalysis(
            solution, linears, steps, errors, List.of(), Map.of(), fields, List.of(), List.of()),
        List.of(),
        List.of());
  }

  private boolean misses(Cone cone) {
    return problem.settings().method() == Settings.Method.AUTO && cone.error() > tolerance;
  }

  private Cone converge(
      double theta, Resources resources, BiFunction<Problem, Resources, Analysis> solver) {
    Problem waves = dipole.waves(theta);
    for (int tries = 1; ; tries++) {
      Problem aimed = waves.toBuilder().settings(waves.settings().withTolerance(aim)).build();
      Cone cone = cone(theta, solver.apply(aimed, resources));
      if (!misses(cone) || tries == MOST_TRIES || aim <= TIGHTEST || !metTheirAim(cone)) {
        return cone;
      }
      // Close to a surface the field errs by the square root of what a far field does.
      aim = Math.max(TIGHTEST, aim * Math.pow(tolerance / cone.error() / MARGIN, 2));
    }
  }

  private boolean metTheirAim(Cone cone) {
    return cone.waves().solution().runs().stream()
        .allMatch(run -> run.errorEstimate().orElse(0) <= aim);
  }

  private Cone cone(double theta, Analysis waves) {
    List<Response> responses = waves.solution().responses();
    int count = responses.size() / 2;
    IntFunction<Complex> far =
        i -> dipole.farField(responses.get(i).nearField().getFirst(), ambient, frequency);
    List<SpatialField> fields = new ArrayList<>();
    int next = 0;
    for (double phi : problem.observation().pattern3dPhi()) {
      fields.add(
          dipole.sees(phi)
              ? new SpatialField(theta, phi, far.apply(next), far.apply(count + next++))
              : new SpatialField(theta, phi, Complex.ZERO, Complex.ZERO));
    }
    double gain = dipole.gain(ambient, frequency);
    double power = 0;
    double wrong = 0;
    for (int i = 0; i < responses.size(); i++) {
      power += far.apply(i).absSquared();
      wrong +=
          Math.pow(
              gain * waves.nearFieldError(i).orElse(problem.bodies().isEmpty() ? 0 : Double.NaN),
              2);
    }
    double floor = count * Math.pow(DEEPEST_NULL * gain, 2);
    return new Cone(waves, fields, Math.sqrt(wrong / Math.max(power, floor)));
  }

  /**
   * What the waves' own solve says of its tolerance matters only if the pattern misses this one.
   */
  private List<String> warnings(Cone cone, double theta) {
    List<String> warnings = new ArrayList<>(cone.waves().solution().warnings());
    if (misses(cone)) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "at theta = %s the dipole's pattern has an estimated error of %.1e, which misses the tolerance"
                  + " of %.1e; move the dipole off any surface or corner, keep theta away from the axis, or ask for less",
              theta,
              cone.error(),
              tolerance));
    } else if (problem.settings().method() == Settings.Method.AUTO) {
      warnings.removeIf(warning -> warning.contains(Refiner.MISSES));
    }
    return warnings;
  }

  private static Run restated(Run run, double theta, double error) {
    return new Run(
        run.fields(),
        run.method(),
        run.scheme() + ", for theta = " + theta,
        run.unknowns(),
        run.errorEstimate().isPresent() && !Double.isNaN(error)
            ? OptionalDouble.of(error)
            : run.errorEstimate(),
        run.reciprocalCondition(),
        run.passes(),
        run.seconds(),
        run.fillSeconds(),
        run.solveSeconds());
  }
}

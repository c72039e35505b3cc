package io.echowidth.solver;

import io.echowidth.field.Field;
import io.echowidth.field.source.Illumination;
import io.echowidth.field.source.Incident;
import io.echowidth.field.source.PlaneWave;
import io.echowidth.field.source.Reciprocal;
import io.echowidth.formulation.Context;
import io.echowidth.formulation.Fields;
import io.echowidth.formulation.Formulation;
import io.echowidth.formulation.Induced;
import io.echowidth.formulation.Scheme;
import io.echowidth.geometry.Edge;
import io.echowidth.geometry.Layout;
import io.echowidth.geometry.arrangement.Unfolding;
import io.echowidth.green.Background;
import io.echowidth.green.BareWave;
import io.echowidth.green.Stack;
import io.echowidth.green.Wave;
import io.echowidth.material.Ambient;
import io.echowidth.material.SurfaceLaw;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.Material;
import io.echowidth.problem.Point;
import io.echowidth.problem.Polarization;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Settings;
import io.echowidth.special.Kernels;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One linear system of a problem at one frequency: which fields it holds and what discretises them.
 *
 * @param context what the scheme sees
 * @param frequency the true one; the waves have it times the ambient index
 * @param wave the true wave, which differs from the context's where an oblique one is reduced
 */
record SystemPlan(Scheme scheme, Context context, Wave wave, double frequency, Ambient ambient) {
  /** The systems that the problem's excitation needs. */
  static List<SystemPlan> all(Problem posed, Layout layout, double frequency, Kernels kernels) {
    return Reciprocal.of(posed).map(Reciprocal::largest).orElse(List.of(posed)).stream()
        .flatMap(problem -> of(problem, layout, frequency, kernels).stream())
        .toList();
  }

  private static List<SystemPlan> of(
      Problem problem, Layout layout, double frequency, Kernels kernels) {
    Ambient ambient = Ambient.of(problem, frequency);
    Background background = Background.of(problem, frequency);
    if (background.stack().isEmpty()) {
      return immersed(ambient, problem, layout, background, frequency, kernels);
    }
    List<Point> places =
        Illumination.of(problem.source()).places(problem.observation().nearField());
    Unfolding unfolded =
        Unfolding.of(problem, layout, places, FreeSpace.SPEED / (frequency * ambient.index()));
    List<Problem> directions = Illumination.eachMatrix(unfolded.problem());
    return directions.stream()
        .flatMap(
            each ->
                immersed(ambient, each, unfolded.layout(), background, frequency, kernels).stream())
        .toList();
  }

  private static List<SystemPlan> immersed(
      Ambient ambient,
      Problem problem,
      Layout layout,
      Background background,
      double frequency,
      Kernels kernels) {
    if (problem.background().isEmpty()) {
      return within(ambient, problem, layout, background, frequency, kernels);
    }
    Immersion immersed = new Immersion(problem, layout, ambient, frequency);
    return within(ambient, immersed.problem(), immersed, background, frequency, kernels);
  }

  private static List<SystemPlan> within(
      Ambient ambient,
      Problem problem,
      Layout layout,
      Background background,
      double frequency,
      Kernels kernels) {
    double scaled = frequency * ambient.index();
    Wave wave = Wave.of(scaled, Illumination.of(problem.source()).theta(), background, kernels);
    boolean classic = problem.settings().method() == Settings.Method.CLASSIC;
    boolean perfect = layout.cell().isEmpty();
    boolean coupled = false;
    for (Edge edge : layout.edges()) {
      Material surface = edge.surface();
      perfect &=
          edge.right().material().equals(Material.VACUUM)
              && (!edge.left().isPenetrable() || edge.left().material().equals(Material.VACUUM))
              && (Material.PEC.equals(surface) || (!classic && Material.PMC.equals(surface)));
      coupled |=
          surface != null
              && !edge.left().isPenetrable()
              && SurfaceLaw.of(surface, scaled).couples();
    }
    Scheme scheme = Schemes.choose(problem, layout);
    if (coupled || (wave.isOblique() && !perfect)) {
      return List.of(
          new SystemPlan(
              scheme,
              new Context(problem, layout, scaled, wave, Fields.COUPLED),
              wave,
              frequency,
              ambient));
    }
    double seen = scaled * wave.sinTheta();
    Wave normal = wave.isOblique() ? Wave.of(seen, 90, background, kernels) : wave;
    List<SystemPlan> plans = new ArrayList<>();
    for (Fields fields : List.of(Fields.TM, Fields.TE)) {
      SystemPlan plan =
          new SystemPlan(
              scheme, new Context(problem, layout, seen, normal, fields), wave, frequency, ambient);
      if (problem.source().polarizations().stream().anyMatch(plan::sees)) {
        plans.add(plan);
      }
    }
    return plans;
  }

  Fields fields() {
    return context.fields();
  }

  boolean isClassic() {
    return context.problem().settings().method() == Settings.Method.CLASSIC;
  }

  /** What a user can do for more accuracy, as a clause. */
  String remedy() {
    if (!isClassic()) {
      return "lower the tolerance";
    }
    boolean fed = context.illumination().hasFeed();
    return "raise segments_per_wavelength" + (fed ? "" : ", or use method: auto");
  }

  /** Refuses a source that lies where none can. */
  void requireSources() {
    SourcePlaces.require(this);
  }

  /** Whether a polarization excites this system. */
  boolean sees(Polarization polarization) {
    return tm(polarization) != 0 || te(polarization) != 0;
  }

  /** Whether it is the one for a source, as only those of a periodic body may not be. */
  boolean serves(Incident source) {
    return context.problem().period().isEmpty()
        || context.illumination().sources().contains(source);
  }

  /** The amplitude of a polarization's TM part in this system. */
  double tm(Polarization polarization) {
    return fields().hasTm() ? polarization.tm() : 0;
  }

  double te(Polarization polarization) {
    return fields().hasTe() ? polarization.te() : 0;
  }

  /** This system's part of a source. */
  Incident partOf(Incident source, Polarization polarization) {
    return source.inMedium(ambient.impedance()).polarized(tm(polarization), te(polarization));
  }

  PlaneWave waveOf(PlaneWave wave, Polarization polarization) {
    return wave.polarized(tm(polarization), te(polarization));
  }

  /** This system's part of each incidence that has a bistatic pattern. */
  List<Incident> incidents(Polarization polarization) {
    return context.illumination().sources().stream()
        .map(source -> partOf(source, polarization))
        .toList();
  }

  /**
   * A source's field with no object there. In strata that of a source at a place is left to {@link
   * BareStrata}.
   */
  List<Field> bareFields(Incident source, List<Point> points) {
    Optional<Stack> stack = wave.background().stack();
    if (stack.isEmpty()) {
      return source.fieldsAt(wave, context.outside(), points);
    }
    List<BareWave> waves =
        source.arrivals(wave, context.layout().bounds()).stream()
            .map(arrival -> new BareWave(stack.get(), wave, arrival))
            .toList();
    return points.stream()
        .map(point -> waves.stream().map(each -> each.at(point)).reduce(Field.ZERO, Field::plus))
        .toList();
  }

  /** The currents for the true wave. */
  Induced restore(Induced induced) {
    return wave.equals(context.wave()) ? induced : new ObliqueConductors(induced, wave);
  }

  /** The linear solvers that may serve it. */
  Solvers solvers(Resources.@Nullable MatrixSink exporter) {
    Problem problem = context.problem();
    int columns = problem.observation().monostatic().size();
    for (Polarization polarization : problem.source().polarizations()) {
      columns += sees(polarization) ? incidents(polarization).size() : 0;
    }
    return new Solvers(
        problem.settings(),
        columns,
        exporter == null ? null : matrix -> exporter.accept(frequency, fields(), matrix));
  }

  /** Meshes, after making sure that the result has a chance of fitting in memory. */
  Formulation discretize(long maxMemory) {
    solvers(null).requireRoughly(scheme.roughUnknowns(context), scheme.hasBlocks(), maxMemory);
    return scheme.discretize(context);
  }
}

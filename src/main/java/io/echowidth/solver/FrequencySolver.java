package io.echowidth.solver;

import io.echowidth.field.source.Illumination;
import io.echowidth.field.source.Incident;
import io.echowidth.field.source.PlaneWave;
import io.echowidth.field.source.Reciprocal;
import io.echowidth.formulation.Formulation;
import io.echowidth.formulation.LinearSystem;
import io.echowidth.formulation.Station;
import io.echowidth.geometry.Layout;
import io.echowidth.linalg.Iterations;
import io.echowidth.linalg.Lapack;
import io.echowidth.linalg.SingularMatrixException;
import io.echowidth.problem.Complex;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.Observation;
import io.echowidth.problem.Point;
import io.echowidth.problem.Polarization;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Settings;
import io.echowidth.problem.UnsolvableException;
import io.echowidth.result.Analysis;
import io.echowidth.result.Response;
import io.echowidth.result.Run;
import io.echowidth.result.Solution;
import io.echowidth.result.Widths;
import io.echowidth.solver.ResponseBuilder.Scope;
import io.echowidth.store.Shelf;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/** Solves a body at one frequency, and may keep its factored systems for further excitations. */
public final class FrequencySolver implements AutoCloseable {
  private static final double IMBALANCE = 0.1;

  /** Widths below this many radians are rounding, as for a TE wave along a flat sheet. */
  private static final double SILENT = 1e-26;

  /**
   * The power balance of a cell may be off by this many times the tolerance, or by the rounding
   * near an anomaly.
   */
  private static final double IMBALANCE_SLACK = 30;

  private static final double LEAST_IMBALANCE = 1e-9;

  private final Layout layout;
  private final double frequency;

  private final boolean keep;
  private final KeptSystems systems = new KeptSystems();
  private final References references = new References();

  /** With {@code keep} false, each matrix is freed before the next is made. */
  public FrequencySolver(Layout layout, double frequency, boolean keep) {
    this.layout = layout;
    this.frequency = frequency;

    this.keep = keep;
  }

  /** Solves a problem with the bodies and settings that the layout was made from. */
  public Analysis solve(Problem problem, Resources resources) {
    ResultMemory memory = new ResultMemory(problem, resources.threads(), 1);
    return solve(problem, resources, memory, Shelf.onHeap()).whole();
  }

  /** The same, leaving the rows on a shelf. */
  Responses solve(Problem problem, Resources resources, ResultMemory memory, Shelf shelf) {
    Optional<Reciprocal> dipole = Reciprocal.of(problem);
    if (dipole.isPresent()) {
      return new DipolePattern(dipole.get(), layout, frequency)
          .solve(resources, this::solveAtPoints);
    }
    return solve(problem, Scope.WHOLE, resources, memory, shelf);
  }

  private Analysis solveAtPoints(Problem problem, Resources resources) {
    ResultMemory memory = new ResultMemory(problem, resources.threads(), 1);
    return solve(problem, Scope.POINTS, resources, memory, Shelf.onHeap()).whole();
  }

  private Responses solve(
      Problem problem, Scope scope, Resources resources, ResultMemory memory, Shelf shelf) {
    return Lapack.withThreads(
        resources.threads(), () -> solvePlans(problem, scope, resources, memory, shelf));
  }

  private Responses solvePlans(
      Problem problem, Scope scope, Resources resources, ResultMemory memory, Shelf shelf) {
    List<SystemPlan> plans = plans(problem, resources);
    long limit = resources.maxMemory();
    if (resources.exporter() != null
        && plans.stream().map(SystemPlan::fields).distinct().count() < plans.size()) {
      throw new InvalidProblemException(
          "each phi on a periodic body has its own matrix; ask for one to export it");
    }
    memory.require(0, 0, limit);
    List<ResponseBuilder> builders = builders(plans.getFirst(), problem, scope, shelf);
    List<Run> runs = new ArrayList<>();
    List<Settings.Linear> linears = new ArrayList<>();
    List<Integer> steps = new ArrayList<>();
    List<OptionalDouble> farFieldErrors = new ArrayList<>();
    Set<String> warnings = new LinkedHashSet<>(layout.warnings());
    List<Station> stations = List.of();
    List<Point> nodes = List.of();
    for (SystemPlan plan : plans) {
      long start = System.nanoTime();
      try {
        Refiner refiner = systems.refiner(plan, limit);
        double aside = memory.setAside(refiner.formulation(), limit);
        Resources part = resources.part(runs.size(), plans.size()).without(aside);
        Refiner.Outcome outcome = converge(refiner, plan, part, aside);
        LinearSystem system = outcome.system();
        if (runs.isEmpty()) {
          stations = system.formulation().stations();
          nodes = system.formulation().nodes();
        }
        // What is free has the matrix taken from it already.
        memory.require(stations.size(), limit > 0 ? refiner.heldBytes() : 0, limit);
        warnings.addAll(outcome.warnings());
        linears.add(outcome.linear());
        double solving = system.solveSeconds();
        int estimating = system.inverse().iterations().steps();
        List<ResponseBuilder> seen =
            builders.stream()
                .filter(each -> plan.sees(each.polarization()) && plan.serves(each.source()))
                .toList();
        if (plan.isClassic()) {
          ClassicCheck check = new ClassicCheck(plan, system, part.workers());
          new Responder(plan, system, stations, part).respond(seen, keep);
          if (!keep) {
            system.close();
          }
          Resources room =
              part.forCheck("checking " + plan.fields().label(), keep ? refiner.heldBytes() : 0);
          farFieldErrors.add(check.run(references, seen, room, warnings));
        } else {
          new Responder(plan, system, stations, part).respond(seen, keep);
          farFieldErrors.add(outcome.run().errorEstimate());
        }
        Iterations all = system.inverse().iterations();
        steps.add(outcome.steps() + all.steps() - estimating);
        if (all.missed() > 0) {
          warnings.add(
              plan.fields().label() + ": for some incidences " + Iterations.stalled(all.missed()));
        }
        runs.add(completed(plan, outcome.run(), start, system.solveSeconds() - solving));
      } catch (SingularMatrixException singular) {
        close();
        throw unsolvable(plan, singular);
      } finally {
        if (!keep) {
          close();
        }
      }
    }
    warnings.addAll(
        BareStrata.subtract(
            problem, frequency, builders, resources.forCheck("solving the bare strata", 0)));
    List<Response> responses = builders.stream().map(ResponseBuilder::outline).toList();
    // Like incidences fail alike, so the first stands for the rest.
    builders.stream()
        .filter(
            builder ->
                builder.imbalance().isEmpty()
                    && builder.widths().filter(this::isUnbalanced).isPresent())
        .findFirst()
        .ifPresent(builder -> warnings.add(ofImbalance(plans.getFirst(), builder)));
    double allowed = Math.max(LEAST_IMBALANCE, IMBALANCE_SLACK * problem.settings().tolerance());
    builders.stream()
        .filter(builder -> !(Math.abs(builder.imbalance().orElse(0)) <= allowed))
        .findFirst()
        .ifPresent(builder -> warnings.add(ofCellImbalance(builder)));
    if (scope == Scope.WHOLE) {
      warnings.addAll(NearFieldWarnings.of(plans, builders));
    }
    Map<Integer, Complex> blockages = new HashMap<>();
    IntStream.range(0, builders.size())
        .forEach(i -> builders.get(i).blockageWidth().ifPresent(width -> blockages.put(i, width)));
    FrequencyAnalysis outline =
        new FrequencyAnalysis(
            new Solution(frequency, runs, responses, nodes, List.copyOf(warnings)),
            linears,
            steps,
            farFieldErrors,
            builders.stream().map(builder -> builder.nearFieldError().largest()).toList(),
            blockages,
            List.of(),
            builders.stream().map(ResponseBuilder::diffraction).toList(),
            builders.stream().map(ResponseBuilder::imbalance).toList());
    return new Responses(outline, builders, stations);
  }

  private static Refiner.Outcome converge(
      Refiner refiner, SystemPlan plan, Resources rest, double aside) {
    try {
      return refiner.converge(plan, rest);
    } catch (UnsolvableException failure) {
      throw aside > 0
          ? ResultMemory.beside(failure, aside, rest.maxMemory() + (long) aside)
          : failure;
    }
  }

  private UnsolvableException unsolvable(SystemPlan plan, SingularMatrixException singular) {
    String system = "the " + plan.fields().label() + " system at " + frequency + " Hz";
    return new UnsolvableException(
        system + " cannot be solved: " + singular.getMessage(), singular);
  }

  private List<SystemPlan> plans(Problem problem, Resources resources) {
    List<SystemPlan> plans = SystemPlan.all(problem, layout, frequency, resources.kernels());
    plans.getFirst().requireSources();
    return plans;
  }

  /** The order of the one matrix that a problem of a single polarization meets now. */
  public int unknowns(Problem problem, Resources resources) {
    return systems.mesh(onlyPlan(problem, resources), resources.maxMemory()).unknowns();
  }

  /** That system, unfactored, for a caller who takes its matrix. */
  public OpenSystem lend(Problem problem, Resources resources) {
    SystemPlan plan = onlyPlan(problem, resources);
    return new OpenSystem(plan, systems.lend(plan, resources.maxMemory()), resources.workers());
  }

  /**
   * The system that was lent, for a further excitation. What is observed has no say in its mesh.
   *
   * @throws InvalidProblemException if the excitation meets another system by now
   */
  public OpenSystem lent(Problem problem, Resources resources) {
    SystemPlan unobserved =
        onlyPlan(problem.toBuilder().observe(Observation.NONE).build(), resources);
    Formulation mesh = systems.lent(unobserved, resources.maxMemory());
    return new OpenSystem(onlyPlan(problem, resources), mesh, resources.workers());
  }

  private SystemPlan onlyPlan(Problem problem, Resources resources) {
    List<SystemPlan> plans = plans(problem, resources);
    if (plans.size() != 1) {
      throw new InvalidProblemException(
          "TM and TE, and the directions on a periodic body, have separate matrices here: ask for one of them");
    }
    return plans.getFirst();
  }

  private static List<ResponseBuilder> builders(
      SystemPlan plan, Problem problem, Scope scope, Shelf shelf) {
    Illumination illumination = Illumination.of(problem.source());
    List<ResponseBuilder> builders = new ArrayList<>();
    for (Polarization polarization : problem.source().polarizations()) {
      for (Incident source : illumination.sources()) {
        builders.add(
            new ResponseBuilder(plan, illumination.theta(), polarization, source, scope, shelf));
      }
      for (double phi : problem.observation().monostatic()) {
        builders.add(
            new ResponseBuilder(
                plan,
                illumination.theta(),
                polarization,
                new PlaneWave(phi, 1, 1),
                Scope.ECHO,
                shelf));
      }
    }
    return builders;
  }

  private boolean isUnbalanced(Widths widths) {
    double spent = widths.scattering() + widths.absorption();
    double size = widths.scattering() + Math.abs(widths.absorption());
    return Math.abs(widths.extinction() - spent) > IMBALANCE * size
        && size * FreeSpace.wavenumber(frequency) > SILENT;
  }

  private static String ofImbalance(SystemPlan plan, ResponseBuilder builder) {
    return builder.label()
        + ": the extinction width is over 10 % off the sum of the scattering and absorption widths."
        + " On a very small or faint body it is a tiny part of F, so use the sum; on any other the"
        + " mesh is too coarse, so "
        + plan.remedy();
  }

  private static String ofCellImbalance(ResponseBuilder builder) {
    return String.format(
        Locale.ROOT,
        "%s: the power lost round the objects differs from that which flows in by %.1e of the incident power, which is"
            + " more than the tolerance explains; lower the tolerance to see whether the results hold",
        builder.label(),
        Math.abs(builder.imbalance().orElseThrow()));
  }

  private static Run completed(SystemPlan plan, Run run, long start, double moreSolving) {
    String direction =
        plan.context().problem().period().isEmpty()
            ? ""
            : ", for phi = "
                + plan.context().illumination().sources().getFirst().direction().orElseThrow();
    return new Run(
        run.fields(),
        run.method(),
        run.scheme() + direction,
        run.unknowns(),
        run.errorEstimate(),
        run.reciprocalCondition(),
        run.passes(),
        (System.nanoTime() - start) / 1e9,
        run.fillSeconds(),
        run.solveSeconds() + moreSolving);
  }

  @Override
  public void close() {
    systems.close();
    references.close();
  }
}

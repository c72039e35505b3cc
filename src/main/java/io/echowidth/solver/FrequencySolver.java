package io.echowidth.solver;

import io.echowidth.field.Pattern;
import io.echowidth.field.PlaneWave;
import io.echowidth.field.Wave;
import io.echowidth.formulation.Fields;
import io.echowidth.formulation.LinearSystem;
import io.echowidth.formulation.Station;
import io.echowidth.formulation.Workers;
import io.echowidth.geometry.Layout;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.Lapack;
import io.echowidth.linalg.SingularMatrixException;
import io.echowidth.problem.Excitation;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.Point;
import io.echowidth.problem.Polarization;
import io.echowidth.problem.Problem;
import io.echowidth.problem.UnsolvableException;
import io.echowidth.result.Response;
import io.echowidth.result.Run;
import io.echowidth.result.Solution;
import io.echowidth.result.Widths;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;

/** Solves a body at one frequency, and may keep its factored systems for further excitations. */
public final class FrequencySolver implements AutoCloseable {
  private static final long BLOCK_BYTES = 32L << 20;
  private static final double IMBALANCE = 0.1;

  /** Widths below this many radians are rounding, as for a TE wave along a flat sheet. */
  private static final double SILENT = 1e-26;

  private final Layout layout;
  private final double frequency;

  private final boolean keep;
  private final Map<Key, Refiner> refiners = new LinkedHashMap<>();

  private record Key(Fields fields, Wave wave) {}

  /** With {@code keep} false, each matrix is freed before the next is made. */
  public FrequencySolver(Layout layout, double frequency, boolean keep) {
    this.layout = layout;
    this.frequency = frequency;

    this.keep = keep;
  }

  /** Solves a problem with the bodies and settings that the layout was made from. */
  public Solution solve(Problem problem, Resources resources) {
    return Lapack.withThreads(resources.threads(), () -> solvePlans(problem, resources));
  }

  private Solution solvePlans(Problem problem, Resources resources) {
    List<Plan> plans = Plan.all(problem, layout, frequency, resources.kernels());
    List<Tally> tallies = tallies(problem);
    List<Run> runs = new ArrayList<>();
    Set<String> warnings = new LinkedHashSet<>(layout.warnings());
    List<Station> stations = List.of();
    List<Point> nodes = List.of();
    for (Plan plan : plans) {
      long start = System.nanoTime();
      Resources part = resources.part(runs.size(), plans.size());
      try {
        Refiner.Outcome outcome = refiner(plan, part).converge(plan, part);
        LinearSystem system = outcome.system();
        if (runs.isEmpty()) {
          stations = system.formulation().stations();
          nodes = system.formulation().nodes();
        }
        double solving = system.solveSeconds();
        respond(plan, system, tallies, stations, part);
        runs.add(completed(outcome.run(), start, system.solveSeconds() - solving));
        warnings.addAll(outcome.warnings());
      } catch (SingularMatrixException singular) {
        close();
        throw new UnsolvableException(
            "the "
                + plan.fields().label()
                + " system at "
                + frequency
                + " Hz cannot be solved: "
                + singular.getMessage(),
            singular);
      } finally {
        if (!keep) {
          close();
        }
      }
    }
    List<Response> responses = new ArrayList<>();
    for (Tally tally : tallies) {
      responses.add(tally.response(plans.getFirst().wave(), stations));
    }
    for (Response response : responses) {
      response.widths().ifPresent(widths -> checkBalance(widths, warnings));
    }
    if (problem.excitation() instanceof Excitation.LineSource source
        && problem.observation().nearField().contains(source.position())) {
      warnings.add(
          "a near-field point lies on the line source; its infinite own field is left out there");
    }
    return new Solution(frequency, runs, responses, nodes, List.copyOf(warnings));
  }

  /** The one system of a problem with a single polarization, on its present mesh, unfactored. */
  public OpenSystem open(Problem problem, Resources resources) {
    List<Plan> plans = Plan.all(problem, layout, frequency, resources.kernels());
    if (plans.size() != 1) {
      throw new InvalidProblemException(
          "TM and TE have separate matrices here: ask for one of them");
    }
    Plan plan = plans.getFirst();
    return new OpenSystem(plan, refiner(plan, resources).formulation(), resources.workers());
  }

  private Refiner refiner(Plan plan, Resources resources) {
    Key key = new Key(plan.fields(), plan.wave());
    // Another theta is another matrix; keeping each would let memory grow without bound.
    for (Key other : List.copyOf(refiners.keySet())) {
      if (!other.wave().equals(key.wave())) {
        Objects.requireNonNull(refiners.remove(other)).close();
      }
    }
    return refiners.computeIfAbsent(key, absent -> new Refiner(plan, resources.maxMemory()));
  }

  private static List<Tally> tallies(Problem problem) {
    List<Tally> tallies = new ArrayList<>();
    for (Polarization polarization : problem.excitation().polarizations()) {
      if (problem.excitation() instanceof Excitation.PlaneWave wave) {
        for (double phi : wave.phi()) {
          tallies.add(new Tally(problem, polarization, OptionalDouble.of(phi), false));
        }
      } else {
        tallies.add(new Tally(problem, polarization, OptionalDouble.empty(), false));
      }
      for (double phi : problem.observation().monostatic()) {
        tallies.add(new Tally(problem, polarization, OptionalDouble.of(phi), true));
      }
    }
    return tallies;
  }

  private void respond(
      Plan plan,
      LinearSystem system,
      List<Tally> tallies,
      List<Station> stations,
      Resources resources) {
    List<Tally> whole = new ArrayList<>();
    List<Tally> echoes = new ArrayList<>();
    for (Tally tally : tallies) {
      if (plan.sees(tally.polarization())) {
        (tally.isEchoOnly() && system.formulation().isReciprocal() ? echoes : whole).add(tally);
      }
    }
    if (!keep
        && echoes.isEmpty()
        && system.remembers(whole.stream().map(tally -> tally.incident(plan)).toList())) {
      // Freed now, the matrix does not add to the memory that the results take.
      system.close();
    }
    Workers workers = resources.workers();
    Workers alone = new Workers(1);
    int done = 0;
    for (List<Tally> group : List.of(whole, echoes)) {
      for (List<Tally> part : blocks(group, system.formulation().unknowns())) {
        resources
            .monitor()
            .report(
                "radiating " + plan.fields().label(),
                0.8 + 0.2 * done / (whole.size() + echoes.size()));
        done += part.size();
        if (done > whole.size()) {
          List<PlaneWave> waves = part.stream().map(tally -> tally.planeWave(plan)).toList();
          List<Pattern> patterns =
              system.backscatter(waves, plan.context().wave().wavenumber(), workers);
          for (int i = 0; i < part.size(); i++) {
            part.get(i).addEcho(patterns.get(i));
          }
        } else {
          // Share out whole incidences where there are enough of them, and else the work within
          // each.
          boolean many = part.size() >= 4 * workers.threads();
          system.respond(
              part.stream().map(tally -> tally.incident(plan)).toList(),
              many ? workers : alone,
              (induced, i) ->
                  part.get(i).add(plan, plan.restore(induced), stations, many ? alone : workers));
        }
      }
    }
  }

  /**
   * Equal blocks, each few enough for its right-hand sides to fit in the fixed allowance of memory.
   */
  private static List<List<Tally>> blocks(List<Tally> tallies, int unknowns) {
    int most = Math.clamp(BLOCK_BYTES / (ComplexMatrix.ENTRY_BYTES * (unknowns + 1)), 128, 1024);
    long count = Math.ceilDiv(tallies.size(), most);
    List<List<Tally>> blocks = new ArrayList<>();
    for (long i = 0; i < count; i++) {
      blocks.add(
          tallies.subList(
              (int) (i * tallies.size() / count), (int) ((i + 1) * tallies.size() / count)));
    }
    return blocks;
  }

  private void checkBalance(Widths widths, Set<String> warnings) {
    double spent = widths.scattering() + widths.absorption();
    double size = widths.scattering() + Math.abs(widths.absorption());
    if (Math.abs(widths.extinction() - spent) > IMBALANCE * size
        && size * FreeSpace.wavenumber(frequency) > SILENT) {
      warnings.add(
          "the extinction width is over 10 % off the sum of the scattering and absorption widths. On a"
              + " very small or faint body it is a tiny part of F and the sum is the better value; on"
              + " any other the mesh is too coarse");
    }
  }

  private static Run completed(Run run, long start, double moreSolving) {
    return new Run(
        run.fields(),
        run.method(),
        run.scheme(),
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
    refiners.values().forEach(Refiner::close);
    refiners.clear();
  }
}

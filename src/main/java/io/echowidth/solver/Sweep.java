package io.echowidth.solver;

import io.echowidth.formulation.Fields;
import io.echowidth.formulation.Formulation;
import io.echowidth.geometry.Layout;
import io.echowidth.geometry.arrangement.Arrangement;
import io.echowidth.parallel.InOrder;
import io.echowidth.problem.Material;
import io.echowidth.problem.Problem;
import io.echowidth.result.Analysis;
import io.echowidth.result.Size;
import io.echowidth.special.Kernels;
import io.echowidth.store.Forecast;
import io.echowidth.store.Shelf;
import io.echowidth.store.StoredAnalysis;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Solves a problem's frequencies and hands them over in order. How the work is shared depends on
 * the whole problem alone, so solving some of its frequencies gives the very same numbers.
 */
public final class Sweep {
  /** Up to this size, one system on each thread beats all threads on one system. */
  private static final int SMALL_SYSTEM = 3000;

  private final Problem problem;
  private final Layout layout;

  /** Resolves the geometry. */
  public Sweep(Problem problem) {
    this.problem = problem;
    layout = Arrangement.of(problem);
  }

  public Layout layout() {
    return layout;
  }

  /** About the unknowns of the largest system, without meshing. */
  public double roughUnknowns() {
    double most = 0;
    for (SystemPlan plan : highest()) {
      most = Math.max(most, plan.scheme().roughUnknowns(plan.context()));
    }
    return most;
  }

  /** The first meshes of the highest frequency: the largest system, and the rows of currents. */
  private record Survey(int unknowns, double matrixBytes, int stations, double entries) {}

  /** What a run that writes its results takes and gives. */
  public record Plan(Size size, Forecast forecast) {}

  /**
   * Meshes the highest frequency, and counts one whole solution beside its matrix.
   *
   * @param maxMemory in bytes, or 0 for what is free
   * @throws io.echowidth.problem.UnsolvableException if the problem would not fit in that
   */
  public Size size(long maxMemory, int threads) {
    return size(survey(highest(), maxMemory), new ResultMemory(problem, threads, 1), maxMemory);
  }

  private static Size size(Survey survey, ResultMemory memory, long maxMemory) {
    double results = memory.require(survey.stations(), survey.matrixBytes(), maxMemory);
    return new Size(
        survey.unknowns(), Memory.OVERHEAD + (long) survey.matrixBytes() + (long) results);
  }

  /** As {@link #size}, for results that are streamed; it meshes the lowest frequency too. */
  public Plan plan(long maxMemory, int threads) {
    Survey high = survey(highest(), maxMemory);
    Size size = size(high, new ResultMemory(problem, threads, 0), maxMemory);
    double lowest = Collections.min(problem.frequencies());
    double span = Collections.max(problem.frequencies()) - lowest;
    Survey low = span > 0 ? survey(plansAt(lowest), maxMemory) : high;
    double stations = 0;
    double entries = 0;
    // A mesh grows about in proportion to the frequency.
    for (double frequency : problem.frequencies()) {
      double up = span > 0 ? (frequency - lowest) / span : 1;
      stations += up * high.stations() + (1 - up) * low.stations();
      entries += Math.pow(up * Math.sqrt(high.entries()) + (1 - up) * Math.sqrt(low.entries()), 2);
    }
    int count = problem.frequencies().size();
    boolean coupled = highest().getFirst().fields() == Fields.COUPLED;
    boolean magnetic =
        layout.edges().stream()
            .anyMatch(
                edge ->
                    !(Material.PEC.equals(edge.surface())
                        || edge.surface() instanceof Material.Resistive));
    return new Plan(size, new Forecast(stations / count, entries / count, coupled, magnetic));
  }

  private static Survey survey(List<SystemPlan> plans, long maxMemory) {
    int unknowns = 0;
    double bytes = 0;
    int stations = -1;
    double entries = 0;
    for (SystemPlan plan : plans) {
      plan.requireSources();
      try (Formulation formulation = plan.discretize(maxMemory)) {
        Solvers.Choice choice =
            plan.solvers(null).choose(formulation, maxMemory).require(maxMemory);
        unknowns = Math.max(unknowns, choice.formulation().unknowns());
        bytes = Math.max(bytes, choice.bytes());
        // The first system's mesh gives the stations of all.
        stations = stations < 0 ? choice.formulation().stations().size() : stations;
        entries += Math.pow(formulation.unknowns(), 2);
      }
    }
    return new Survey(unknowns, bytes, stations, entries);
  }

  private List<SystemPlan> highest() {
    return plansAt(Collections.max(problem.frequencies()));
  }

  private List<SystemPlan> plansAt(double frequency) {
    return SystemPlan.all(problem, layout, frequency, Kernels.scalar());
  }

  /**
   * Solves every frequency, calling the sink on this thread for each in turn.
   *
   * @param kept whether the sink keeps them all, so that they count against the memory together
   */
  public void solve(Resources resources, boolean kept, Consumer<Analysis> sink) {
    int solutions = kept ? problem.frequencies().size() : 1;
    solve(
        problem.frequencies(),
        resources,
        solutions,
        (frequency, share, memory) -> solveOne(frequency, share, memory, Shelf.onHeap()).whole(),
        sink);
  }

  /** The same for some frequencies, each on a shelf that is closed when the sink has returned. */
  public void stream(
      List<Double> frequencies,
      Resources resources,
      Supplier<Shelf> shelves,
      Consumer<StoredAnalysis> sink) {
    record Shelved(Responses responses, Shelf shelf) {}
    Set<Shelf> open = ConcurrentHashMap.newKeySet();
    try {
      this.<Shelved>solve(
          frequencies,
          resources,
          0,
          (frequency, share, memory) -> {
            Shelf shelf = shelves.get();
            open.add(shelf);
            return new Shelved(solveOne(frequency, share, memory, shelf), shelf);
          },
          solved -> {
            sink.accept(solved.responses());
            open.remove(solved.shelf());
            solved.shelf().close();
          });
    } finally {
      open.forEach(Shelf::close);
    }
  }

  private interface Task<T> {
    T solve(double frequency, Resources share, ResultMemory memory);
  }

  private <T> void solve(
      List<Double> frequencies,
      Resources resources,
      int solutions,
      Task<T> task,
      Consumer<T> sink) {
    ResultMemory memory = new ResultMemory(problem, resources.threads(), solutions);
    long laneMemory = problem.frequencies().size() > 1 ? laneMemory(resources, memory) : 0;
    int count = frequencies.size();
    if (laneMemory == 0) {
      for (int i = 0; i < count; i++) {
        sink.accept(task.solve(frequencies.get(i), resources.part(i, count), memory));
      }
      return;
    }
    InOrder.run(
        resources.workers(),
        count,
        (i, stop) ->
            task.solve(
                frequencies.get(i),
                new Resources(1, laneMemory, resources.kernels(), stop, (stage, done) -> {}, null),
                memory.ofLane()),
        i ->
            resources.monitor().report("frequency " + (i + 1) + " of " + count, (double) i / count),
        sink);
  }

  private Responses solveOne(
      double frequency, Resources resources, ResultMemory memory, Shelf shelf) {
    try (FrequencySolver solver = new FrequencySolver(layout, frequency, false)) {
      return solver.solve(problem, resources, memory, shelf);
    }
  }

  /**
   * The limit of each thread if each is to solve frequencies of its own, and else 0. Sizing first
   * also refuses a hopeless sweep at its start.
   */
  private long laneMemory(Resources resources, ResultMemory memory) {
    Survey survey = survey(highest(), resources.maxMemory());
    memory.require(survey.stations(), survey.matrixBytes(), resources.maxMemory());
    int threads = resources.threads();
    if (threads == 1
        || survey.unknowns() > SMALL_SYSTEM
        || problem.frequencies().size() < threads
        || resources.exporter() != null) {
      return 0;
    }
    double waiting = memory.waiting(survey.stations(), InOrder.BACKLOG * threads);
    double each = (Memory.allowed(resources.maxMemory()) - Memory.OVERHEAD - waiting) / threads;
    // Each lane keeps room to refine to twice the unknowns.
    double needed = 4 * survey.matrixBytes() + memory.ofLane().bytes(2.0 * survey.stations());
    return each > needed ? (long) each + Memory.OVERHEAD : 0;
  }
}

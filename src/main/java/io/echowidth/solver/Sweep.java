package io.echowidth.solver;

import io.echowidth.formulation.Fields;
import io.echowidth.formulation.Formulation;
import io.echowidth.geometry.Layout;
import io.echowidth.geometry.arrangement.Arrangement;
import io.echowidth.parallel.InOrder;
import io.echowidth.problem.Material;
import io.echowidth.problem.Problem;
import io.echowidth.problem.UnsolvableException;
import io.echowidth.result.Analysis;
import io.echowidth.result.Size;
import io.echowidth.special.Kernels;
import io.echowidth.store.Forecast;
import io.echowidth.store.HeldAnalysis;
import io.echowidth.store.Samples;
import io.echowidth.store.Shelf;
import io.echowidth.store.StoredAnalysis;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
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
    this(problem, Arrangement.of(problem));
  }

  private Sweep(Problem problem, Layout layout) {
    this.problem = problem;
    this.layout = layout;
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

  /** Whether it is better solved on one of so many threads, beside other problems, than on all. */
  public boolean suitsOneOf(int threads) {
    return threads == 1
        || (problem.frequencies().size() < threads && roughUnknowns() <= SMALL_SYSTEM);
  }

  /** The first meshes of the highest frequency: the largest system, and the rows of currents. */
  private record Survey(int unknowns, double matrixBytes, int stations, double entries) {}

  /** What a run that writes its results takes and gives. */
  public record Plan(Size size, Forecast forecast) {}

  /**
   * Meshes the highest frequency, and counts one whole solution beside its matrix.
   *
   * @param maxMemory in bytes, or 0 for what is free
   * @throws UnsolvableException if the problem would not fit in that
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
    // The directions on a periodic body share their first mesh.
    Set<List<Object>> seen = new HashSet<>();
    return SystemPlan.all(problem, layout, frequency, Kernels.scalar()).stream()
        .filter(plan -> seen.add(List.of(plan.fields(), plan.wave())))
        .toList();
  }

  /** The warning for a sweep that asks for interpolation but cannot have it. */
  public Optional<String> whyNotInterpolated(boolean exportsMatrices) {
    return SweepFit.obstacle(problem, exportsMatrices);
  }

  /**
   * Gives every frequency, calling the sink on this thread for each in turn.
   *
   * @param kept whether the sink keeps them all, so that they count against the memory together
   */
  public void solve(Resources resources, boolean kept, Consumer<Analysis> sink) {
    int solutions = kept ? problem.frequencies().size() : 1;
    deliver(
        problem.frequencies(),
        lanes(resources, solutions),
        Samples.NONE,
        this::solveWhole,
        known -> known,
        sink);
  }

  /** The same for some frequencies, each on a shelf that is closed when the sink has returned. */
  public void stream(
      List<Double> frequencies,
      Resources resources,
      Supplier<Shelf> shelves,
      Samples samples,
      Consumer<StoredAnalysis> sink) {
    record Shelved(StoredAnalysis results, Shelf shelf) {}
    Set<Shelf> open = ConcurrentHashMap.newKeySet();
    try {
      this.<Shelved>deliver(
          frequencies,
          lanes(resources, 0),
          samples,
          (frequency, share, memory) -> {
            Shelf shelf = shelves.get();
            open.add(shelf);
            return new Shelved(solveOne(frequency, share, memory, shelf), shelf);
          },
          known -> new Shelved(new HeldAnalysis(known), Shelf.onHeap()),
          solved -> {
            sink.accept(solved.results());
            open.remove(solved.shelf());
            solved.shelf().close();
          });
    } finally {
      open.forEach(Shelf::close);
    }
  }

  /** Takes what it can from an interpolation, and solves the rest. */
  private <T> void deliver(
      List<Double> frequencies,
      Lanes lanes,
      Samples samples,
      Lanes.Task<Double, T> task,
      Function<Analysis, T> convert,
      Consumer<T> sink) {
    Resources resources = lanes.resources();
    if (!SweepFit.isAsked(problem)
        || whyNotInterpolated(resources.exporter() != null).isPresent()
        || frequencies.isEmpty()) {
      lanes.solve(frequencies, task, sink);
      return;
    }
    SweepFit interpolation = interpolate(resources, samples);
    Deque<Double> waiting = new ArrayDeque<>(frequencies);
    Runnable deliverKnown =
        () -> {
          while (!waiting.isEmpty() && interpolation.knows(waiting.element())) {
            resources.workers().checkpoint();
            sink.accept(convert.apply(interpolation.at(waiting.remove())));
          }
        };
    deliverKnown.run();
    Lanes rest = lanes.without(interpolation.heldBytes());
    rest.solve(
        waiting.stream().filter(frequency -> !interpolation.knows(frequency)).toList(),
        (frequency, share, memory) ->
            interpolation.knowsPartOf(frequency)
                ? convert.apply(
                    interpolation.at(
                        frequency,
                        part ->
                            solvePart(new SampleSolver.Request(part, frequency), share, memory)))
                : task.solve(frequency, share, memory),
        solved -> {
          waiting.remove();
          sink.accept(solved);
          deliverKnown.run();
        });
  }

  private SweepFit interpolate(Resources resources, Samples samples) {
    SweepFit interpolation = new SweepFit(problem, layout);
    Sweep finer = new Sweep(interpolation.sampled(), layout);
    double room = ResultMemory.roomForSamples(resources.maxMemory());
    Lanes lanes;
    try {
      Resources rest = resources.maxMemory() > 0 ? resources.without(room) : resources;
      lanes = finer.lanes(rest.asStage("solving for the fit"), 1);
    } catch (UnsolvableException tooFine) {
      // The plain solves are coarser, and are known to fit.
      return interpolation;
    }
    interpolation.fit(
        (requests, sink) -> lanes.solve(requests, this::solvePart, sink), samples, room);
    return interpolation;
  }

  private Lanes lanes(Resources resources, int solutions) {
    ResultMemory memory = new ResultMemory(problem, resources.threads(), solutions);
    long laneMemory = problem.frequencies().size() > 1 ? laneMemory(resources, memory) : 0;
    return new Lanes(resources, memory, laneMemory);
  }

  private Analysis solveWhole(double frequency, Resources resources, ResultMemory memory) {
    return solveOne(frequency, resources, memory, Shelf.onHeap()).whole();
  }

  private Analysis solvePart(
      SampleSolver.Request request, Resources resources, ResultMemory memory) {
    return new Sweep(request.problem(), layout).solveWhole(request.frequency(), resources, memory);
  }

  private Responses solveOne(
      double frequency, Resources resources, ResultMemory memory, Shelf shelf) {
    try (FrequencySolver solver = new FrequencySolver(layout, frequency, false)) {
      Responses responses = solver.solve(problem, resources, memory, shelf);
      return whyNotInterpolated(resources.exporter() != null)
          .map(responses::warning)
          .orElse(responses);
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

package io.echowidth.solver;

import io.echowidth.field.Pattern;
import io.echowidth.field.source.PlaneWave;
import io.echowidth.formulation.Formulation;
import io.echowidth.formulation.Induced;
import io.echowidth.formulation.LinearSystem;
import io.echowidth.formulation.Station;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.parallel.Workers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Solves one factored system for its incidences, in blocks, and adds its part to each response. */
final class Responder {
  private static final long BLOCK_BYTES = 32L << 20;

  /** A block of a large system has up to 128 columns for speed, but only within this. */
  private static final long MOST_BLOCK_BYTES = 256L << 20;

  private final SystemPlan plan;
  private final LinearSystem system;
  private final List<Station> stations;
  private final Resources resources;
  private final Workers workers;

  Responder(SystemPlan plan, LinearSystem system, List<Station> stations, Resources resources) {
    this.plan = plan;
    this.system = system;
    this.stations = stations;
    this.resources = resources;
    workers = resources.workers();
  }

  /** With {@code keep} false, closes the system as soon as it has solved the last block. */
  void respond(List<ResponseBuilder> builders, boolean keep) {
    List<ResponseBuilder> full = new ArrayList<>();
    List<ResponseBuilder> echoes = new ArrayList<>();
    for (ResponseBuilder builder : builders) {
      (builder.isEchoOnly() && system.formulation().isReciprocal() ? echoes : full).add(builder);
    }
    int done = 0;
    for (List<ResponseBuilder> block : blocks(echoes, system)) {
      report((double) done / builders.size());
      done += block.size();
      addEchoes(block);
    }
    for (List<ResponseBuilder> block : blocks(full, system)) {
      report((double) done / builders.size());
      done += block.size();
      addResponses(block, !keep && done == builders.size());
    }
  }

  private void report(double fraction) {
    resources.monitor().report("radiating " + plan.fields().label(), 0.8 + 0.2 * fraction);
  }

  private void addEchoes(List<ResponseBuilder> block) {
    List<PlaneWave> waves = block.stream().map(builder -> builder.planeWave(plan)).toList();
    List<Pattern> echoes = system.backscatter(waves, plan.context().wave().wavenumber(), workers);
    for (int i = 0; i < block.size(); i++) {
      block.get(i).addEcho(echoes.get(i));
    }
  }

  private void addResponses(List<ResponseBuilder> block, boolean last) {
    Queue<Consumer<Workers>> tasks = solve(block);
    if (last) {
      // Freed now, the matrix does not add to the memory that the results take.
      system.close();
    }
    Workers alone = new Workers(1);
    boolean many = sharesIncidences(block.size(), workers.threads());
    // A task leaves the queue as it runs, and with it what its currents cached for near fields.
    (many ? workers : alone)
        .forEach(block.size(), () -> _ -> tasks.remove().accept(many ? alone : workers));
  }

  /** Whether there are enough incidences to share out whole, and not the work within each. */
  static boolean sharesIncidences(double incidences, int threads) {
    return incidences >= 4.0 * threads;
  }

  /** Does all that needs the matrix or the whole block, and returns the rest of each incidence. */
  private Queue<Consumer<Workers>> solve(List<ResponseBuilder> block) {
    Formulation formulation = system.formulation();
    List<Induced> solutions =
        system.solutions(block.stream().map(builder -> builder.incident(plan)).toList(), workers);
    Map<Integer, Double> absorptions =
        where(
            block,
            ResponseBuilder::hasWidths,
            solutions,
            some -> formulation.absorptions(some, workers));
    Map<Integer, Induced> errors =
        where(
            block,
            ResponseBuilder::hasNearField,
            solutions,
            some -> formulation.errorCurrents(system, some));
    Queue<Consumer<Workers>> tasks = new ConcurrentLinkedQueue<>();
    for (int i = 0; i < block.size(); i++) {
      ResponseBuilder builder = block.get(i);
      Induced induced = plan.restore(solutions.get(i));
      double absorption = absorptions.getOrDefault(i, 0.0);
      Optional<Induced> error = Optional.ofNullable(errors.get(i)).map(plan::restore);
      tasks.add(
          share -> {
            builder.add(plan, induced, absorption, stations, share);
            error.ifPresent(currents -> builder.nearFieldError().addErrorOf(currents));
          });
    }
    return tasks;
  }

  /** Applies a block operation to the solutions of the responses that want it, by their places. */
  private static <T> Map<Integer, T> where(
      List<ResponseBuilder> block,
      Predicate<ResponseBuilder> wanted,
      List<Induced> solutions,
      Function<List<Induced>, List<T>> operation) {
    List<Integer> places =
        IntStream.range(0, block.size()).filter(i -> wanted.test(block.get(i))).boxed().toList();
    List<T> results =
        places.isEmpty()
            ? List.of()
            : operation.apply(places.stream().map(solutions::get).toList());
    Map<Integer, T> placed = new HashMap<>();
    for (int i = 0; i < results.size(); i++) {
      placed.put(places.get(i), results.get(i));
    }
    return placed;
  }

  /**
   * Equal blocks, each few enough for its right-hand sides to fit in the fixed allowance of memory.
   */
  static List<List<ResponseBuilder>> blocks(List<ResponseBuilder> builders, LinearSystem system) {
    long columnBytes = ComplexMatrix.ENTRY_BYTES * (system.formulation().unknowns() + 1L);
    long count =
        Math.ceilDiv(
            builders.size(),
            Math.clamp(
                BLOCK_BYTES / columnBytes,
                Math.clamp(MOST_BLOCK_BYTES / columnBytes, 1, 128),
                1024));
    List<List<ResponseBuilder>> blocks = new ArrayList<>();
    for (long i = 0; i < count; i++) {
      blocks.add(
          builders.subList(
              (int) (i * builders.size() / count), (int) ((i + 1) * builders.size() / count)));
    }
    return blocks;
  }
}

package io.echowidth.solver;

import io.echowidth.formulation.Formulation;
import io.echowidth.formulation.LinearSystem;
import io.echowidth.linalg.LinearSolver;
import io.echowidth.linalg.MemoryShortage;
import io.echowidth.parallel.Workers;
import io.echowidth.problem.Settings;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The present mesh of one system with its solver and its inverse. It gives an iteration up for a
 * direct solver when that stalls, or proves the slower.
 */
final class Inversion implements AutoCloseable, LinearSolver.Progress {
  /** An iteration is given up once it seems to need this many times its rival's work. */
  private static final double MOST_EXCESS = 1.5;

  /** The garbage of a mesh of fewer unknowns does not matter beside the fixed allowance. */
  private static final int LARGE_MESH = 80_000;

  /** Ends an iteration, from within one of its solves. */
  private static final class GivenUp extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** What the work in hand is for, and whom it reports to. */
  private record Call(SystemPlan plan, Resources resources) {}

  private final Formulation first;
  private Formulation formulation;
  private Solvers.@Nullable Choice choice;
  private Solvers.@Nullable Choice fallback;
  private @Nullable LinearSystem system;
  private @Nullable Call call;
  private double heldBytes;
  private Settings.Linear linear = Settings.Linear.DENSE;
  private Optional<String> warning = Optional.empty();
  private double rivalShare = Double.POSITIVE_INFINITY;
  private boolean filled;
  private boolean mayGiveUp;

  Inversion(Formulation first) {
    this.first = first;
    formulation = first;
  }

  Formulation formulation() {
    return formulation;
  }

  double heldBytes() {
    return heldBytes;
  }

  Settings.Linear linear() {
    return linear;
  }

  /** Why the solver is not the one that was asked for. */
  Optional<String> warning() {
    return warning;
  }

  /** The system if it has been made. */
  Optional<LinearSystem> present() {
    return Optional.ofNullable(system);
  }

  /** The system on the present mesh, which a solver may first exchange for one that suits it. */
  LinearSystem system(SystemPlan plan, Resources resources) {
    call = new Call(plan, resources);
    if (system != null) {
      return system;
    }
    collectGarbage();
    Solvers.Choice chosen = choice;
    choice = null;
    if (chosen == null) {
      Solvers solvers = plan.solvers(resources.exporter());
      chosen = solvers.choose(formulation, resources.maxMemory()).require(resources.maxMemory());
      warning = solvers.warning(chosen);
      rivalShare = chosen.rivalWork() / chosen.solver().work();
    }
    formulation = chosen.formulation();
    heldBytes = chosen.bytes();
    linear = chosen.linear();
    filled = false;
    Workers workers =
        resources
            .workers()
            .reportingTo(
                done ->
                    report(
                        filled ? "factoring" : "filling", filled ? 0.3 + 0.5 * done : 0.3 * done));
    try {
      collectGarbage();
      system = new LinearSystem(formulation, chosen.solver(), workers, this);
      collectGarbage();
    } catch (MemoryShortage shortage) {
      throw Memory.refusal(formulation.unknowns(), shortage.bytes(), resources.maxMemory());
    }
    return system;
  }

  /** The collector cannot see native memory, and would grow the heap until the two did not fit. */
  private void collectGarbage() {
    if (formulation.unknowns() > LARGE_MESH) {
      System.gc();
    }
  }

  /** Runs some work on the system; empty if its iteration was given up, and the system with it. */
  <T> Optional<T> attempt(Supplier<T> work) {
    mayGiveUp = true;
    try {
      return Optional.of(work.get());
    } catch (GivenUp slow) {
      replace(Objects.requireNonNull(fallback));
      fallback = null;
      return Optional.empty();
    } finally {
      mayGiveUp = false;
    }
  }

  /** Moves to a finer mesh with the same kind of solver, if that fits. */
  boolean moveTo(Formulation finer) {
    Solvers solvers = solvers();
    long limit = limitOnceFreed();
    Optional<Solvers.Choice> next =
        linear == Settings.Linear.ITERATIVE
            ? solvers.iterating(finer, limit)
            : Optional.of(solvers.factoring(finer, limit));
    next.filter(each -> each.fits(limit)).ifPresent(this::replace);
    return choice != null;
  }

  private void replace(Solvers.Choice next) {
    close();
    formulation = next.formulation();
    choice = next;
  }

  private Solvers solvers() {
    Call present = Objects.requireNonNull(call);
    return present.plan.solvers(present.resources.exporter());
  }

  /** The present matrix is freed first, so it does not count against the free memory. */
  private long limitOnceFreed() {
    long limit = Objects.requireNonNull(call).resources.maxMemory();
    return limit == 0 && heldBytes > Memory.OVERHEAD
        ? Math.min(Memory.allowed(0) + (long) heldBytes, Memory.total())
        : limit;
  }

  @Override
  public void assembled() {
    filled = true;
    report("factoring", 0.3);
    Objects.requireNonNull(call).resources.workers().checkpoint();
  }

  @Override
  public void iterated(LinearSolver.Step step) {
    Call present = Objects.requireNonNull(call);
    String stage =
        String.format(
            Locale.ROOT,
            "iterating %s, step %d, residual %.1e",
            present.plan.fields().label(),
            step.count(),
            step.residual());
    present.resources.monitor().report(stage, mayGiveUp ? 0.8 : 1);
    present.resources.workers().checkpoint();
    if (mayGiveUp && (step.stalled() || step.slowdown() > MOST_EXCESS * rivalShare)) {
      long limit = limitOnceFreed();
      Solvers.Choice direct = solvers().factoring(first, limit);
      if (direct.fits(limit)) {
        fallback = direct;
        if (present.plan.context().problem().settings().linear() == Settings.Linear.ITERATIVE) {
          warning =
              Optional.of(
                  String.format(
                      Locale.ROOT,
                      "linear: iterative was given up for a direct solver, since the %s iteration stalled at a residual of %.1e",
                      present.plan.fields().label(),
                      step.residual()));
        }
        throw new GivenUp();
      }
      rivalShare = Double.POSITIVE_INFINITY;
    }
  }

  private void report(String verb, double fraction) {
    Call present = Objects.requireNonNull(call);
    present
        .resources
        .monitor()
        .report(
            verb
                + " "
                + present.plan.fields().label()
                + ", "
                + formulation.unknowns()
                + " unknowns",
            fraction);
  }

  @Override
  public void close() {
    if (system != null) {
      system.close();
      system = null;
    }
    formulation.close();
  }
}

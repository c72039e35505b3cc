package io.echowidth.solver;

import io.echowidth.boundary.BoundaryScheme;
import io.echowidth.classic.segment.ClassicFormulation;
import io.echowidth.classic.segment.FeedTransfer;
import io.echowidth.field.source.Feed;
import io.echowidth.formulation.Context;
import io.echowidth.formulation.LinearSystem;
import io.echowidth.problem.Settings;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/**
 * Finds and keeps the best {@link Reference} that a classic system can afford. High-order elements
 * come first, since two classic meshes can both miss a resonance.
 */
final class References implements AutoCloseable {
  /** Well under the 5 % that matters, at four or five unknowns a wavelength. */
  private static final double TOLERANCE = 1e-3;

  /** A reference of this size takes under a second, and is allowed for however small a run. */
  private static final int CHEAP_UNKNOWNS = 1200;

  /** Of a large run's unknowns: 6 % of the factoring, and a sixth of the entries and memory. */
  private static final double SHARE = 0.4;

  /** The largest halved mesh, for a run that has no cheaper reference. */
  private static final int LAST_RESORT_UNKNOWNS = 3000;

  /** A reference that may be further off than this cannot tell whether an error is under 5 %. */
  private static final double MOST_OWN_ERROR = 0.02;

  /** Covers the sampling of directions and incidences. */
  private static final double MARGIN = 1.1;

  /** The same for two classic meshes, whose errors may also fall a little slower than h. */
  private static final double TWO_MESH_MARGIN = 1.25;

  /** A mesh must have this many times fewer unknowns for its difference to tell anything. */
  private static final double LEAST_COARSENING = 1.4;

  private final KeptSystems highOrder = new KeptSystems();
  private final KeptSystems remeshed = new KeptSystems();

  /** Empty if none applies, fits in memory and can be solved. */
  Optional<Reference> of(SystemPlan plan, ClassicFormulation classic, Resources resources) {
    int budget = Math.max(CHEAP_UNKNOWNS, (int) (SHARE * classic.unknowns()));
    return attempt(highOrder, () -> highOrder(plan, budget, resources))
        .or(() -> attempt(remeshed, () -> remeshed(plan, classic, resources)));
  }

  private static Optional<Reference> attempt(
      KeptSystems systems, Supplier<Optional<Reference>> solve) {
    try {
      return solve.get();
    } catch (CancellationException cancelled) {
      throw cancelled;
    } catch (RuntimeException failed) {
      // The classic results stand whatever befalls their check, which then says less or nothing.
      systems.close();
      return Optional.empty();
    }
  }

  private Optional<Reference> highOrder(SystemPlan classic, int budget, Resources resources) {
    Context context = classic.context().with(Settings.DEFAULT.withTolerance(TOLERANCE));
    SystemPlan plan =
        new SystemPlan(
            new BoundaryScheme(), context, classic.wave(), classic.frequency(), classic.ambient());
    // Every edge takes two unknowns or more, which is known before any corner is analysed.
    if (context.illumination().hasFeed()
        || 2L * context.layout().edges().size() > budget
        || plan.scheme().roughUnknowns(context) > 2.0 * budget) {
      return Optional.empty();
    }
    Refiner refiner = highOrder.refiner(plan, resources.maxMemory());
    if (refiner.formulation().unknowns() > budget) {
      return Optional.empty();
    }
    Refiner.Outcome outcome = refiner.converge(plan, resources, budget);
    double error = outcome.run().errorEstimate().orElseThrow();
    return error <= MOST_OWN_ERROR
        ? Optional.of(new Reference(outcome.system(), MARGIN, error, "high-order elements"))
        : Optional.empty();
  }

  // With an error of order h, as at free edges and on impedance surfaces, and the other mesh's
  // elements r times as long, the difference is |r − 1| times the error.
  private Optional<Reference> remeshed(
      SystemPlan plan, ClassicFormulation classic, Resources resources) {
    ClassicFormulation other = classic.halved();
    double stretch = 0.5;
    if (other.unknowns() > CHEAP_UNKNOWNS) {
      ClassicFormulation coarse = classic.coarsened();
      double ratio = (double) classic.unknowns() / coarse.unknowns();
      if (ratio >= LEAST_COARSENING) {
        other = coarse;
        stretch = Math.min(2, ratio);
      } else if (other.unknowns() > LAST_RESORT_UNKNOWNS) {
        return Optional.empty();
      }
    }
    ClassicFormulation first = other;
    LinearSystem system = remeshed.refiner(plan, () -> first).factored(plan, resources);
    for (Feed feed :
        plan.context().illumination().sources().stream()
            .flatMap(source -> source.feed().stream())
            .toList()) {
      system.remember(List.of(feed), List.of(FeedTransfer.solve(feed, classic, system)));
    }
    return Optional.of(
        new Reference(
            system,
            TWO_MESH_MARGIN / Math.abs(stretch - 1),
            0,
            stretch < 1 ? "a finer mesh" : "a coarser mesh"));
  }

  @Override
  public void close() {
    highOrder.close();
    remeshed.close();
  }
}

package io.echowidth.formulation;

import io.echowidth.field.Pattern;
import io.echowidth.field.source.Incident;
import io.echowidth.field.source.PlaneWave;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.Inverse;
import io.echowidth.linalg.LinearSolver;
import io.echowidth.linalg.Residual;
import io.echowidth.parallel.Workers;
import io.echowidth.problem.Complex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** A formulation's matrix, filled once and then solved for any number of incident fields. */
public final class LinearSystem implements AutoCloseable {
  private final Formulation formulation;
  private final Inverse inverse;
  private final Map<Incident, Induced> probed = new HashMap<>();
  private Residual residual = Residual.ROUNDING;
  private double fillSeconds;
  private double solveSeconds;

  /** Inverts with a solver for this formulation, which stays the caller's to close. */
  public LinearSystem(
      Formulation formulation,
      LinearSolver solver,
      Workers workers,
      LinearSolver.Progress progress) {
    this.formulation = formulation;
    long start = System.nanoTime();
    inverse =
        solver.invert(
            workers,
            new LinearSolver.Progress() {
              @Override
              public void assembled() {
                fillSeconds = secondsSince(start);
                progress.assembled();
              }

              @Override
              public void iterated(LinearSolver.Step step) {
                progress.iterated(step);
              }
            });
    solveSeconds = secondsSince(start) - fillSeconds;
  }

  public Formulation formulation() {
    return formulation;
  }

  /** Solves for a block of incident fields. */
  public List<Induced> solutions(List<? extends Incident> incidents, Workers workers) {
    return solutions(incidents, workers, this::solve);
  }

  private List<Induced> solutions(
      List<? extends Incident> incidents, Workers workers, Consumer<ComplexMatrix> solver) {
    if (probed.keySet().containsAll(incidents)) {
      return incidents.stream().map(each -> Objects.requireNonNull(probed.get(each))).toList();
    }
    int count = incidents.size();
    Induced[] induced = new Induced[count];
    try (ComplexMatrix columns =
        ComplexMatrix.allocate(Math.max(1, formulation.unknowns()), count)) {
      workers.forEach(count, () -> i -> formulation.test(incidents.get(i), columns, i));
      solver.accept(columns);
      workers.forEach(
          count, () -> i -> induced[i] = formulation.induce(incidents.get(i), columns, i));
    }
    return List.of(induced);
  }

  /**
   * The backscatter alone of each wave, for a {@link Formulation#isReciprocal reciprocal} system.
   */
  public List<Pattern> backscatter(List<PlaneWave> waves, double wavenumber, Workers workers) {
    try (ComplexMatrix columns =
        ComplexMatrix.allocate(Math.max(1, formulation.unknowns()), waves.size())) {
      workers.forEach(waves.size(), () -> i -> formulation.test(waves.get(i), columns, i));
      long start = System.nanoTime();
      List<Complex> forms = inverse.quadraticForms(columns);
      solveSeconds += secondsSince(start);
      List<Pattern> echoes = new ArrayList<>();
      for (int i = 0; i < waves.size(); i++) {
        PlaneWave wave = waves.get(i);
        Complex echo = forms.get(i).times(-wavenumber / 4 / (wave.tm() + wave.te()));
        echoes.add(
            wave.te() == 0 ? new Pattern(echo, Complex.ZERO) : new Pattern(Complex.ZERO, echo));
      }
      return echoes;
    }
  }

  /** Solves for the few fields of an error estimate, and keeps them for {@link #solutions}. */
  public List<Induced> probe(List<? extends Incident> incidents) {
    List<Induced> induced =
        solutions(incidents, new Workers(1), columns -> solveChecked(columns, Inverse.Guides.NONE));
    remember(incidents, induced);
    return induced;
  }

  /** Keeps solutions that an error estimate found, in place of any kept before. */
  public void remember(List<? extends Incident> incidents, List<? extends Induced> induced) {
    probed.clear();
    for (int i = 0; i < incidents.size(); i++) {
      probed.put(incidents.get(i), induced.get(i));
    }
  }

  /** Replaces right-hand sides with solutions. */
  public void solve(ComplexMatrix columns) {
    long start = System.nanoTime();
    inverse.solve(columns);
    solveSeconds += secondsSince(start);
  }

  /** The same, and measures the {@link #residual}. */
  public void solveChecked(ComplexMatrix columns, Inverse.Guides guides) {
    long start = System.nanoTime();
    residual = inverse.solveChecked(columns, guides);
    solveSeconds += secondsSince(start);
  }

  /** That of the last checked solve. */
  public Residual residual() {
    return residual;
  }

  public Inverse inverse() {
    return inverse;
  }

  public double fillSeconds() {
    return fillSeconds;
  }

  public double solveSeconds() {
    return solveSeconds;
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }

  @Override
  public void close() {
    inverse.close();
  }
}

package io.echowidth;

import io.echowidth.geometry.arrangement.Arrangement;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.problem.Excitation;
import io.echowidth.problem.Observation;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Source;
import io.echowidth.result.Analysis;
import io.echowidth.result.Response;
import io.echowidth.result.Solution;
import io.echowidth.solver.FrequencySolver;
import io.echowidth.solver.OpenSystem;
import java.lang.foreign.MemorySegment;

/**
 * A problem's bodies at one frequency, factored once and then solved for any number of excitations.
 * It holds native memory until it is closed. Calls from several threads take turns.
 *
 * <p>Every solve gives what a fresh one would, within the tolerance, and refuses what that would.
 * So the automatic method meshes or refines, and factors again, for an excitation that its mesh
 * cannot serve, such as a source in a closed cavity. So does a change of theta.
 */
public final class Scatterer implements AutoCloseable {
  private final Problem problem;
  private final Options options;
  private final FrequencySolver solver;
  private boolean closed;

  /** Resolves the geometry. The frequency is in Hz; nothing is factored before the first solve. */
  public Scatterer(Problem problem, double frequency, Options options) {
    this.problem = problem.toBuilder().frequency(frequency).build();
    this.options = options;
    solver = new FrequencySolver(Arrangement.of(problem), frequency, true);
  }

  /** Solves for the problem's own excitation and observation. */
  public Solution solve() {
    return solve(problem.source(), problem.observation());
  }

  /** Solves for another excitation, with the factorisation already made where there is one. */
  public Solution solve(Source source, Observation observation) {
    return analyze(source, observation).solution();
  }

  /** As {@link #solve(Excitation, Observation)}, with the error estimates of either method. */
  public synchronized Analysis analyze(Source source, Observation observation) {
    return solver.solve(posed(source, observation), options.resources());
  }

  /**
   * The order of the matrix that an excitation of one polarization meets. Asking changes nothing.
   * Plane waves of one theta and most line sources share a matrix, until a {@link #solve} changes
   * the mesh.
   */
  public synchronized int unknowns(Source source) {
    return solver.unknowns(posed(source, Observation.NONE), options.resources());
  }

  /**
   * Fills that matrix straight into the caller's memory: column-major, as pairs of doubles. The
   * memory must be accessible from any thread. No error estimate comes with it.
   *
   * @param leadingDimension the distance between columns, in entries
   */
  public synchronized void fillMatrix(Source source, MemorySegment into, long leadingDimension) {
    OpenSystem system = solver.lend(posed(source, Observation.NONE), options.resources());
    if (system.unknowns() > 0) {
      system.fill(ComplexMatrix.wrap(into, system.unknowns(), system.unknowns(), leadingDimension));
    }
  }

  /**
   * Fills the right-hand side of an excitation of one polarization and one direction.
   *
   * @throws io.echowidth.problem.InvalidProblemException if the excitation does not meet the matrix
   *     last filled for its polarization and theta; fill the matrix again for it
   */
  public synchronized void fillRightHandSide(Source source, MemorySegment into) {
    OpenSystem system = lent(source, Observation.NONE);
    system.test(column(system, into));
  }

  /**
   * Turns the caller's own solution for that right-hand side into fields and currents. It refuses
   * what {@link #fillRightHandSide} does.
   */
  public synchronized Response radiate(
      Source source, Observation observation, MemorySegment solution) {
    OpenSystem system = lent(source, observation);
    return system.radiate(column(system, solution));
  }

  /** The same as for any {@link Source}. */
  public Solution solve(Excitation excitation, Observation observation) {
    return solve((Source) excitation, observation);
  }

  /** The same as for any {@link Source}. */
  public int unknowns(Excitation excitation) {
    return unknowns((Source) excitation);
  }

  /** The same as for any {@link Source}. */
  public void fillMatrix(Excitation excitation, MemorySegment into, long leadingDimension) {
    fillMatrix((Source) excitation, into, leadingDimension);
  }

  /** The same as for any {@link Source}. */
  public void fillRightHandSide(Excitation excitation, MemorySegment into) {
    fillRightHandSide((Source) excitation, into);
  }

  /** The same as for any {@link Source}. */
  public Response radiate(Excitation excitation, Observation observation, MemorySegment solution) {
    return radiate((Source) excitation, observation, solution);
  }

  private static ComplexMatrix column(OpenSystem system, MemorySegment memory) {
    return ComplexMatrix.wrap(memory, system.unknowns(), 1, system.unknowns());
  }

  private OpenSystem lent(Source source, Observation observation) {
    return solver.lent(posed(source, observation), options.resources());
  }

  private Problem posed(Source source, Observation observation) {
    if (closed) {
      throw new IllegalStateException("the scatterer is closed");
    }
    return problem.toBuilder().source(source).observe(observation).build();
  }

  /** Frees the matrices. */
  @Override
  public synchronized void close() {
    closed = true;
    solver.close();
  }
}

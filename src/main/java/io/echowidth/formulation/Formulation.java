package io.echowidth.formulation;

import io.echowidth.field.source.Incident;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.SystemMatrix;
import io.echowidth.parallel.Workers;
import java.util.List;
import java.util.Optional;

/** A problem on one mesh. Its methods may be called from several threads at once. */
public interface Formulation extends SystemMatrix, MeshView, ErrorModel, AutoCloseable {

  /**
   * Whether the backscatter of a plane wave of one polarization is −(k/4)·bᵀA⁻¹b over its
   * amplitude, for its right-hand side b and a symmetric matrix A.
   */
  default boolean isReciprocal() {
    return false;
  }

  /** Writes the right-hand side of an incident field into one zeroed column. */
  void test(Incident incident, ComplexMatrix rightHandSides, int column);

  /** Reads one column of solutions, which it must copy. */
  Induced induce(Incident incident, ComplexMatrix solutions, int column);

  /**
   * The {@link Induced#absorption} of each of its solutions. A formulation that can do better with
   * a pass over its operators shares that pass among them here.
   */
  default List<Double> absorptions(List<Induced> solutions, Workers workers) {
    return solutions.stream().map(Induced::absorption).toList();
  }

  /**
   * Whether its unknowns can describe the field of another excitation of the same bodies.
   *
   * @throws io.echowidth.problem.InvalidProblemException where meshing for that one would
   */
  default boolean represents(Context other) {
    return true;
  }

  /** Whether, given that, its mesh is also a fit start for that excitation and observation. */
  default boolean resolves(Context other) {
    return true;
  }

  /** Its unknowns as sources and receivers at points; empty if it offers only its own fill. */
  default Optional<PointCoupling> points() {
    return Optional.empty();
  }

  /**
   * The same problem in equations, and on a mesh, that suit an iteration; it may be this one. Empty
   * if there are none.
   */
  default Optional<Formulation> forIteration() {
    return Optional.empty();
  }

  /** Frees any native memory of its own. */
  @Override
  default void close() {}
}

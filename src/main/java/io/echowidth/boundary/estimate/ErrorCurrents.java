package io.echowidth.boundary.estimate;

import io.echowidth.boundary.assembly.BoundaryMatrix;
import io.echowidth.boundary.assembly.Diagonal;
import io.echowidth.boundary.space.Element;
import io.echowidth.formulation.LinearSystem;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.ComplexVector;
import io.echowidth.problem.Complex;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Currents about as large as the error of a solution, whose field gives the error at any point for
 * the cost of one more solve. They solve the system for a model of the residual: the terms that
 * each panel leaves out, and noise of the size of the entries' error.
 */
public final class ErrorCurrents {
  /** The accuracy to which fields at points are summed. */
  private static final double EVALUATION = 1e-11;

  /** The residual that their own solve may leave. */
  private static final double ROUGH = 0.01;

  private ErrorCurrents() {}

  public static List<ComplexVector> of(
      BoundaryMatrix matrix, LinearSystem system, List<ComplexVector> solutions) {
    TruncationError truncation = new TruncationError(matrix);
    try (ComplexMatrix columns = ComplexMatrix.allocate(matrix.unknowns(), solutions.size())) {
      for (int i = 0; i < solutions.size(); i++) {
        ComplexVector residual = truncation.residual(solutions.get(i));
        addNoise(matrix, solutions.get(i), residual);
        addCompression(matrix.diagonal(), system.residual().backward(), solutions.get(i), residual);
        // What an iteration left of one incident field is typical of any.
        system.residual().remainders().stream()
            .findFirst()
            .ifPresent(
                left ->
                    IntStream.range(0, left.re.length)
                        .forEach(row -> residual.add(row, left.get(row))));
        residual.writeTo(columns, i);
      }
      system.inverse().solveRoughly(columns, false, ROUGH);
      return IntStream.range(0, solutions.size())
          .mapToObj(i -> ComplexVector.of(columns, i))
          .toList();
    }
  }

  /** An equation errs in proportion to the typical current of its region, not to its own. */
  private static void addNoise(
      BoundaryMatrix matrix, ComplexVector solution, ComplexVector residual) {
    Diagonal diagonal = matrix.diagonal();
    double error = Math.max(EVALUATION, ErrorControl.entryError(matrix.criteria()));
    SplittableRandom random = new SplittableRandom(1);
    for (int region = 0; region < matrix.media().size(); region++) {
      int[] unknowns =
          matrix.space().elementsIn(region).stream().flatMapToInt(Element::unknowns).toArray();
      double squares = 0;
      for (int unknown : unknowns) {
        squares += diagonal.magnitude(unknown) * solution.get(unknown).absSquared();
      }
      for (int unknown : unknowns) {
        double size = error * Math.sqrt(diagonal.magnitude(unknown) * squares / unknowns.length);
        residual.add(unknown, Complex.cis(2 * Math.PI * random.nextDouble()).times(size));
      }
    }
  }

  /** A skeleton mixes the regions of its cluster, so this error follows the largest currents. */
  private static void addCompression(
      Diagonal diagonal, double error, ComplexVector solution, ComplexVector residual) {
    double squares = 0;
    for (int i = 0; i < diagonal.size(); i++) {
      squares += diagonal.magnitude(i) * solution.get(i).absSquared();
    }
    SplittableRandom random = new SplittableRandom(2);
    for (int i = 0; i < diagonal.size() && error > 0; i++) {
      double size = error * Math.sqrt(diagonal.magnitude(i) * squares / diagonal.size());
      residual.add(i, Complex.cis(2 * Math.PI * random.nextDouble()).times(size));
    }
  }
}

package io.echowidth.boundary.estimate;

import io.echowidth.boundary.assembly.Diagonal;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.ComplexVector;
import io.echowidth.linalg.Inverse;
import io.echowidth.problem.Complex;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The mode of the discrete system that is nearest to resonance: its smallest singular value σ with
 * its vectors, by inverse iteration on the matrix scaled to a unit diagonal.
 *
 * <p>A first-order error estimate holds only while the mesh moves a resonance by less than its
 * distance σ from the frequency. A mesh that moves it further shows a calm solution, with a small
 * estimate, where the true one may ring. This mode tells the two apart.
 */
final class NearestMode {
  /** A singular value above this is the ordinary conditioning of the basis. */
  static final double ORDINARY = 0.03;

  /** The residual of a step, which changes σ by about as much. */
  private static final double ROUGH = 0.2;

  private final Diagonal diagonal;

  /** Of unit norm, with A·right = σ·D·conj(left). */
  private ComplexVector left;

  private ComplexVector right;
  private double singularValue;
  private boolean inVolumes;

  /** A random right-hand side, to be solved with the transposed matrix. */
  static ComplexVector seed(Diagonal diagonal, SplittableRandom random) {
    ComplexVector seed = new ComplexVector(diagonal.size());
    for (int i = 0; i < diagonal.size(); i++) {
      Complex phase = Complex.cis(2 * Math.PI * random.nextDouble());
      seed.add(i, phase.times(Math.sqrt(diagonal.magnitude(i))));
    }
    return seed;
  }

  /** Goes on from the seed's solution, which it overwrites. */
  NearestMode(ComplexVector solvedSeed, Diagonal diagonal, Inverse inverse) {
    this.diagonal = diagonal;
    left = normalize(solvedSeed);
    right = step(left, inverse, false);
    if (singularValue < ORDINARY) {
      left = step(right, inverse, true);
      right = step(left, inverse, false);
    }
  }

  private ComplexVector step(ComplexVector vector, Inverse inverse, boolean transposed) {
    try (ComplexMatrix column = ComplexMatrix.allocate(diagonal.size(), 1)) {
      for (int i = 0; i < diagonal.size(); i++) {
        double scale = diagonal.magnitude(i);
        column.set(i, 0, scale * vector.re[i], -scale * vector.im[i]);
      }
      inverse.solveRoughly(column, transposed, ROUGH);
      return normalize(ComplexVector.of(column, 0));
    }
  }

  private ComplexVector normalize(ComplexVector vector) {
    singularValue = 1 / Math.sqrt(projection(vector, vector));
    for (int i = 0; i < diagonal.size(); i++) {
      vector.re[i] *= singularValue;
      vector.im[i] *= singularValue;
    }
    return vector;
  }

  /** Returns |aᴴ·D·b|. */
  private double projection(ComplexVector a, ComplexVector b) {
    double re = 0;
    double im = 0;
    for (int i = 0; i < diagonal.size(); i++) {
      re += diagonal.magnitude(i) * (a.re[i] * b.re[i] + a.im[i] * b.im[i]);
      im += diagonal.magnitude(i) * (a.re[i] * b.im[i] - a.im[i] * b.re[i]);
    }
    return Math.hypot(re, im);
  }

  /** The product of its couplings to the source and to the observer, over some pairs. */
  double coupling(List<TruncationError.Pair> pairs) {
    double squares = 0;
    for (TruncationError.Pair pair : pairs) {
      double product = projection(right, pair.direct()) * projection(left, pair.adjoint());
      squares += product * product;
    }
    return singularValue * singularValue * Math.sqrt(squares);
  }

  /** Its σ. */
  double distance() {
    return singularValue;
  }

  /** Its currents, of unit norm. */
  ComplexVector shape() {
    return right;
  }

  /** The errors of σ, relative to σ. */
  Estimate uncertainty(TruncationError truncation, VolumeErrors.Terms terms) {
    ComplexVector conjugate = new ComplexVector(diagonal.size());
    for (int i = 0; i < diagonal.size(); i++) {
      conjugate.add(i, right.get(i).conjugate());
    }
    List<TruncationError.Pair> pair = List.of(new TruncationError.Pair(right, conjugate));
    Estimate estimate = new Estimate(truncation.pieces());
    estimate.include(truncation.measure(pair), 1, singularValue);
    terms.add(List.of(right), _ -> List.of());
    estimate
        .volumes()
        .include(terms, List.of(new TruncationError.Pair(right, right)), singularValue);
    inVolumes = estimate.volumes().total() > estimate.truncation();
    return estimate;
  }

  /** Whether triangles, and not panels, make most of that {@link #uncertainty}. */
  boolean isInVolumes() {
    return inVolumes;
  }
}

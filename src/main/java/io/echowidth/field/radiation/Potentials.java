package io.echowidth.field.radiation;

import io.echowidth.field.VectorArray;
import io.echowidth.green.Wave;
import io.echowidth.green.multipole.PointSum;
import io.echowidth.material.Medium;
import io.echowidth.problem.Complex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Turns the sums of some currents against G and its gradient into their field. */
final class Potentials {
  /** The kernels G, ∂G/∂x and ∂G/∂y. */
  static final int VALUE = 0;

  static final int BY_X = 1;
  static final int BY_Y = 2;

  /** One row of the sources against one kernel, and what it adds to one component of the field. */
  record Term(int row, int kernel, int component, Complex factor) {}

  private Potentials() {}

  /** If the sources carry no charges, transverse currents give correct values of Ez and Hz only. */
  static List<Term> terms(PointCurrents sources, Medium medium) {
    List<Term> terms = new ArrayList<>();
    add(sources, VectorArray.EX, medium.epsilon(), medium.mu(), terms);
    add(sources, VectorArray.HX, medium.mu(), medium.epsilon(), terms);
    return terms.stream()
        .filter(term -> term.factor.absSquared() > 0)
        .sorted(Comparator.comparingInt(term -> PointSum.KINDS * term.row + term.kernel))
        .toList();
  }

  // E = −jkμ·A + ∇Φ/(jkε) and H = ∇ × A, with A = ∫ J·G, Φ = ∫ div J·G and ∂/∂z = j·kz. The field
  // of M is the dual, with H for E and −E for H.
  private static void add(
      PointCurrents sources, int first, Complex epsilon, Complex mu, List<Term> terms) {
    Wave wave = sources.wave;
    int curl = VectorArray.HX - first;
    Complex turn = Complex.of(first == VectorArray.EX ? 1 : -1);
    Complex axial = new Complex(0, wave.axial());
    Complex inductive = new Complex(0, -wave.wavenumber()).times(mu);
    Complex capacitive = Complex.ONE.over(new Complex(0, wave.wavenumber()).times(epsilon));
    Complex leaning = capacitive.times(axial);
    if (sources.present[first]) {
      terms.add(new Term(first, VALUE, first, inductive));
      terms.add(new Term(first + 1, VALUE, first + 1, inductive));
      terms.add(new Term(first + 1, VALUE, curl, turn.times(axial).negate()));
      terms.add(new Term(first, VALUE, curl + 1, turn.times(axial)));
      terms.add(new Term(first + 1, BY_X, curl + 2, turn));
      terms.add(new Term(first, BY_Y, curl + 2, turn.negate()));
    }
    if (sources.present[first + 2]) {
      terms.add(new Term(first + 2, VALUE, first + 2, inductive));
      terms.add(new Term(first + 2, BY_Y, curl, turn));
      terms.add(new Term(first + 2, BY_X, curl + 1, turn.negate()));
    }
    boolean charged = sources.present[first] || (sources.present[first + 2] && wave.isOblique());
    if (charged && sources.hasCharges()) {
      int charge = VectorArray.COMPONENTS + first / 3;
      terms.add(new Term(charge, BY_X, first, capacitive));
      terms.add(new Term(charge, BY_Y, first + 1, capacitive));
      terms.add(new Term(charge, VALUE, first + 2, leaning));
    } else if (charged) {
      // Without charges Φ is div A.
      terms.add(new Term(first, BY_X, first + 2, leaning));
      terms.add(new Term(first + 1, BY_Y, first + 2, leaning));
      terms.add(new Term(first + 2, VALUE, first + 2, leaning.times(axial)));
    }
  }
}

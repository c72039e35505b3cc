package io.echowidth.problem;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;

/** How to solve. Immutable; each {@code with} method returns a changed copy. */
public final class Settings {
  /** The automatic method at a tolerance of 1e-4. */
  public static final Settings DEFAULT = new Settings();

  /** The family of discretisations. */
  public enum Method {
    /** High-order elements, refined until the error estimate meets the tolerance. */
    AUTO,
    /** Low-order schemes on straight segments and layer cells of a given size. */
    CLASSIC
  }

  /** How the classic method tests the TE equation on conductors. */
  public enum Testing {
    GALERKIN,
    PULSE
  }

  /** The classic method's equation on impedance bodies. Only IBCC has no false resonances. */
  public enum ImpedanceEquation {
    IBC,
    IBCE,
    IBCH,
    IBCC
  }

  /** How the matrix is factored. Every choice gives a solution accurate to double precision. */
  public enum Factoring {
    /** Whichever is fastest within the memory allowed. */
    AUTO,
    /** LAPACK's zgesv. */
    DOUBLE,
    /** A single-precision copy, with iterative refinement. */
    MIXED
  }

  /** How the linear system is solved. Later releases may add choices. */
  public enum Linear {
    /** Whichever is predicted to be fastest within the memory allowed. */
    AUTO,
    /** The whole matrix, factored by LAPACK. */
    DENSE,
    /** A compressed matrix, factored hierarchically. */
    DIRECT,
    /** Preconditioned iterations with a fast multipole product. */
    ITERATIVE
  }

  /** Which frequencies of a sweep are solved. Later releases may add choices. */
  public enum Sampling {
    /** All of them. */
    EVERY,
    /**
     * Those that a rational fit of the far field needs, to meet the tolerance over the sweep. The
     * solutions between them have far fields only: no runs, currents, widths or admittances.
     */
    INTERPOLATE
  }

  private Method method = Method.AUTO;
  private double tolerance = 1e-4;
  private double segmentsPerWavelength = 20;
  private int cellsAcross;
  private Testing testing = Testing.GALERKIN;
  private ImpedanceEquation impedanceEquation = ImpedanceEquation.IBCC;
  private Factoring factoring = Factoring.AUTO;
  private Linear linear = Linear.AUTO;
  private Sampling sweep = Sampling.EVERY;

  private Settings() {}

  private Settings copy() {
    Settings copy = new Settings();
    copy.method = method;
    copy.tolerance = tolerance;
    copy.segmentsPerWavelength = segmentsPerWavelength;
    copy.cellsAcross = cellsAcross;
    copy.testing = testing;
    copy.impedanceEquation = impedanceEquation;
    copy.factoring = factoring;
    copy.linear = linear;
    copy.sweep = sweep;
    return copy;
  }

  public Settings withMethod(Method value) {
    Settings copy = copy();
    copy.method = Objects.requireNonNull(value);
    return copy;
  }

  /** The target for the estimated relative L2 error of the complex far field, from 1e-10 to 0.1. */
  public Settings withTolerance(double value) {
    Require.that(
        value >= 1e-10 && value <= 0.1, "tolerance must be from 1e-10 to 0.1, not " + value);
    Settings copy = copy();
    copy.tolerance = value;
    return copy;
  }

  /** The density of segments and layer cells, per wavelength in the material. */
  public Settings withSegmentsPerWavelength(double value) {
    Require.positive("segments_per_wavelength", value);
    Settings copy = copy();
    copy.segmentsPerWavelength = value;
    return copy;
  }

  /** The number of cells through a layer's thickness. */
  public Settings withCellsAcross(int value) {
    Require.positive("cells_across", value);
    Settings copy = copy();
    copy.cellsAcross = value;
    return copy;
  }

  public Settings withTesting(Testing value) {
    Settings copy = copy();
    copy.testing = Objects.requireNonNull(value);
    return copy;
  }

  public Settings withImpedanceEquation(ImpedanceEquation value) {
    Settings copy = copy();
    copy.impedanceEquation = Objects.requireNonNull(value);
    return copy;
  }

  public Settings withFactoring(Factoring value) {
    Settings copy = copy();
    copy.factoring = Objects.requireNonNull(value);
    return copy;
  }

  public Settings withLinear(Linear value) {
    Settings copy = copy();
    copy.linear = Objects.requireNonNull(value);
    return copy;
  }

  public Settings withSweep(Sampling value) {
    Settings copy = copy();
    copy.sweep = Objects.requireNonNull(value);
    return copy;
  }

  public Method method() {
    return method;
  }

  public double tolerance() {
    return tolerance;
  }

  public double segmentsPerWavelength() {
    return segmentsPerWavelength;
  }

  /** The cells through a layer, or nothing where the solver chooses. */
  public OptionalInt cellsAcross() {
    return cellsAcross > 0 ? OptionalInt.of(cellsAcross) : OptionalInt.empty();
  }

  public Testing testing() {
    return testing;
  }

  public ImpedanceEquation impedanceEquation() {
    return impedanceEquation;
  }

  public Factoring factoring() {
    return factoring;
  }

  public Linear linear() {
    return linear;
  }

  public Sampling sweep() {
    return sweep;
  }

  // Stored results are recognised by this text, so a later setting appears only when it is set.
  @Override
  public String toString() {
    return "Settings"
        + List.of(
            method,
            tolerance,
            segmentsPerWavelength,
            cellsAcross,
            testing,
            impedanceEquation,
            factoring)
        + (linear == Linear.AUTO ? "" : List.of(linear))
        + (sweep == Sampling.EVERY ? "" : List.of(sweep));
  }
}

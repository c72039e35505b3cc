package io.echowidth.special;

/**
 * The transcendental functions of the hot path, evaluated over arrays. There is a SIMD
 * implementation and a plain scalar twin that defines it. Both are thread-safe.
 */
public interface Kernels {
  /** Every vector length in use divides this number of doubles. */
  int PAD = 8;

  /** Rounds a length up to a multiple of {@link #PAD}. */
  static int padded(int n) {
    return (n + PAD - 1) & -PAD;
  }

  /** Returns the scalar twin. It starts at once and loads no class of the Vector API. */
  static Kernels scalar() {
    return ScalarKernels.INSTANCE;
  }

  PanelLoops panelLoops();

  LayerLoops layerLoops();

  PatternLoops patternLoops();

  /** Names the vector width, or says why scalar code runs. */
  String description();

  /**
   * Returns the Green's function of a medium.
   *
   * @param wavenumberRe real part of k, of either sign
   * @param wavenumberIm imaginary part of k, at most zero; inside a bounded medium with gain, pass
   *     −k
   * @throws IllegalArgumentException if k is zero, not finite or in the upper half plane
   */
  Green green(double wavenumberRe, double wavenumberIm);

  /**
   * Sets the first {@code count} cosines and sines, to an absolute error under 1e-15 for phases up
   * to 1e12 in size. The arrays need no padding, and {@code phase} may be one of the outputs.
   */
  void cis(double[] phase, double[] cos, double[] sin, int count);

  /**
   * Runs the loops until the optimising compiler has taken them; before that, vector code is far
   * slower than scalar code. Meant for a background thread at start. Results never depend on it.
   */
  void warmUp();
}

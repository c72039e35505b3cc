package io.echowidth.special;

/** The scalar twin: the definition of each kernel, the tests' oracle and the fallback. */
public final class ScalarKernels implements Kernels {
  static final ScalarKernels INSTANCE = new ScalarKernels("scalar");

  private final String description;

  public ScalarKernels(String description) {
    this.description = description;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public Green green(double wavenumberRe, double wavenumberIm) {
    return new ScalarGreen(Propagation.ofWavenumber(wavenumberRe, wavenumberIm));
  }

  @Override
  public void cis(double[] phase, double[] cos, double[] sin, int count) {
    cis(phase, cos, sin, 0, count);
  }

  public static void cis(double[] phase, double[] cos, double[] sin, int from, int to) {
    for (int i = from; i < to; i++) {
      double angle = phase[i];
      cos[i] = Math.cos(angle);
      sin[i] = Math.sin(angle);
    }
  }

  @Override
  public void warmUp() {
    // Scalar code is usable from its first call.
  }

  @Override
  public PanelLoops panelLoops() {
    return ScalarPanelLoops.INSTANCE;
  }

  @Override
  public LayerLoops layerLoops() {
    return ScalarLayerLoops.INSTANCE;
  }

  @Override
  public PatternLoops patternLoops() {
    return ScalarPatternLoops.INSTANCE;
  }
}

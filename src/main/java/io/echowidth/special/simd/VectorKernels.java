package io.echowidth.special.simd;

import static io.echowidth.special.simd.VectorMath.LANES;

import io.echowidth.special.Green;
import io.echowidth.special.Kernels;
import io.echowidth.special.LayerLoops;
import io.echowidth.special.PanelLoops;
import io.echowidth.special.PatternLoops;
import io.echowidth.special.Propagation;
import io.echowidth.special.ScalarKernels;

/** The SIMD kernels. */
final class VectorKernels implements Kernels {
  @Override
  public String description() {
    return LANES * Double.SIZE + "-bit SIMD (" + LANES + " doubles)";
  }

  @Override
  public Green green(double wavenumberRe, double wavenumberIm) {
    return new VectorGreen(Propagation.ofWavenumber(wavenumberRe, wavenumberIm));
  }

  @Override
  public void cis(double[] phase, double[] cos, double[] sin, int count) {
    int whole = count - count % LANES;
    VectorMath.cis(1, phase, cos, sin, 0, whole);
    ScalarKernels.cis(phase, cos, sin, whole, count);
  }

  @Override
  public void warmUp() {
    WarmUp.run();
  }

  @Override
  public PanelLoops panelLoops() {
    return VectorPanelLoops.INSTANCE;
  }

  @Override
  public LayerLoops layerLoops() {
    return VectorLayerLoops.INSTANCE;
  }

  @Override
  public PatternLoops patternLoops() {
    return VectorPatternLoops.INSTANCE;
  }
}

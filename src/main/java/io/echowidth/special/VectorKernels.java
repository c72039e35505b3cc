package io.echowidth.special;

import static io.echowidth.special.VectorMath.LANES;

/** The SIMD kernels. */
final class VectorKernels implements Kernels {
  @Override
  public boolean vectorized() {
    return true;
  }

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
}

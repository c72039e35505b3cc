package io.echowidth.special;

/** The plain loops that define what the vector ones compute. */
final class ScalarLayerLoops implements LayerLoops {
  static final LayerLoops INSTANCE = new ScalarLayerLoops();

  @Override
  public void addCharge(
      GreenBatch batch, double[] probes, int stride, double charge, double twist, double[] sums) {
    for (int i = 0; i < stride; i++) {
      double dx = probes[2 * stride + i];
      double dy = probes[3 * stride + i];
      double lever =
          probes[i] * (charge * dx - twist * dy) + probes[stride + i] * (charge * dy + twist * dx);
      sums[i] += charge * batch.valueRe[i];
      sums[stride + i] += charge * batch.valueIm[i];
      sums[2 * stride + i] += lever * batch.gradientRe[i];
      sums[3 * stride + i] += lever * batch.gradientIm[i];
    }
  }

  @Override
  public void addDipole(
      GreenBatch batch,
      double[] probes,
      int stride,
      double momentX,
      double momentY,
      double pole,
      double wavenumberSquared,
      double[] sums) {
    for (int i = 0; i < stride; i++) {
      double lever = momentX * probes[i] + momentY * probes[stride + i];
      double facing =
          -wavenumberSquared
              * (momentX * probes[2 * stride + i] + momentY * probes[3 * stride + i]);
      sums[i] += lever * (batch.gradientRe[i] + pole / batch.distanceSquared[i]);
      sums[stride + i] += lever * batch.gradientIm[i];
      sums[2 * stride + i] += facing * batch.valueRe[i];
      sums[3 * stride + i] += facing * batch.valueIm[i];
    }
  }
}

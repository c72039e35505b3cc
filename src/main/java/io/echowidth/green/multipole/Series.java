package io.echowidth.green.multipole;

import io.echowidth.geometry.spatial.Affine;
import io.echowidth.special.Kernels;

/**
 * The layout of the harmonics −order to order in an array: their real parts, padded with zeros, and
 * then their imaginary parts.
 *
 * @param scale up to 1. Harmonic n is divided by scale^|n| in an outgoing series, and multiplied by
 *     it in an incoming one
 */
public record Series(int order, double scale) {
  public int terms() {
    return 2 * order + 1;
  }

  /** From a real part to its imaginary part. */
  public int stride() {
    return Kernels.padded(terms());
  }

  public double[] allocate() {
    return new double[2 * stride()];
  }

  /** Copies from an array in which real and imaginary parts alternate. */
  public void separate(double[] values, double[] harmonics) {
    for (int i = 0, stride = stride(); i < terms(); i++) {
      harmonics[i] = values[2 * i];
      harmonics[stride + i] = values[2 * i + 1];
    }
  }

  /** The reverse. */
  public void interleave(double[] harmonics, double[] values) {
    for (int i = 0, stride = stride(); i < terms(); i++) {
      values[2 * i] = harmonics[i];
      values[2 * i + 1] = harmonics[stride + i];
    }
  }

  /** The outgoing series of the mirror image of some sources, times a factor. */
  double[] reflected(double[] harmonics, Affine mirror, int factor, double[] into) {
    // For a mirror at the angle α the pattern F(θ) becomes F(2α − θ), and exp(2jα) = a + jb.
    double re = factor;
    double im = 0;
    int stride = stride();
    for (int n = 0; n <= order; n++) {
      int up = order + n;
      int down = order - n;
      into[down] = re * harmonics[up] - im * harmonics[stride + up];
      into[stride + down] = re * harmonics[stride + up] + im * harmonics[up];
      into[up] = re * harmonics[down] + im * harmonics[stride + down];
      into[stride + up] = re * harmonics[stride + down] - im * harmonics[down];
      double next = re * mirror.a() - im * mirror.b();
      im = re * mirror.b() + im * mirror.a();
      re = next;
    }
    return into;
  }
}

package io.echowidth.fit;

import io.echowidth.problem.Complex;
import java.util.SplittableRandom;

/** Complex vectors, as their real and imaginary parts in turn. */
final class Vectors {
  /** With so many, a sketch's norm is halved by chance less than once in a thousand times. */
  private static final int SKETCH = 12;

  private Vectors() {}

  static double norm(double[] a) {
    double sum = 0;
    for (double part : a) {
      sum += part * part;
    }
    return Math.sqrt(sum);
  }

  static double distance(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += (a[i] - b[i]) * (a[i] - b[i]);
    }
    return Math.sqrt(sum);
  }

  static void scale(double[] a, double factor) {
    for (int i = 0; i < a.length; i++) {
      a[i] *= factor;
    }
  }

  /** Conjugates the first. */
  static Complex dot(double[] a, double[] b) {
    double re = 0;
    double im = 0;
    for (int i = 0; i < a.length; i += 2) {
      re += a[i] * b[i] + a[i + 1] * b[i + 1];
      im += a[i] * b[i + 1] - a[i + 1] * b[i];
    }
    return new Complex(re, im);
  }

  static void add(double[] sum, Complex factor, double[] a) {
    double re = factor.re();
    double im = factor.im();
    for (int i = 0; i < a.length; i += 2) {
      sum[i] += re * a[i] - im * a[i + 1];
      sum[i + 1] += re * a[i + 1] + im * a[i];
    }
  }

  /**
   * A few sums of a long vector's entries with fixed random phases. They have its poles, and keep
   * ratios of norms, so the cost of a fit does not grow with the number of angles.
   */
  static double[] sketch(double[] a) {
    if (a.length <= 2 * SKETCH) {
      return a;
    }
    double[] sums = new double[2 * SKETCH];
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < a.length; i += 2) {
      for (int j = 0; j < sums.length; j += 2) {
        double re = random.nextDouble() - 0.5;
        double im = random.nextDouble() - 0.5;
        sums[j] += re * a[i] - im * a[i + 1];
        sums[j + 1] += re * a[i + 1] + im * a[i];
      }
    }
    return sums;
  }
}

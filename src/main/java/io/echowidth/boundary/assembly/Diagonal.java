package io.echowidth.boundary.assembly;

import io.echowidth.problem.Complex;

/**
 * The diagonal of the matrix, which scales the error estimate. Threads may add to different rows.
 */
public final class Diagonal {
  /** The most by which {@link #guarded} enlarges an entry; by trial. */
  private static final double MOST_CANCELLATION = 4;

  private final double[] re;
  private final double[] im;
  private final double[] magnitude;

  Diagonal(int unknowns) {
    re = new double[unknowns];
    im = new double[unknowns];
    magnitude = new double[unknowns];
  }

  public int size() {
    return re.length;
  }

  void add(int unknown, double real, double imaginary) {
    re[unknown] += real;
    im[unknown] += imaginary;
    magnitude[unknown] += Math.sqrt(real * real + imaginary * imaginary);
  }

  /** Adds the parts of an entry of another. */
  void add(int unknown, Diagonal other, int place) {
    re[unknown] += other.re[place];
    im[unknown] += other.im[place];
    magnitude[unknown] += other.magnitude[place];
  }

  public Complex get(int unknown) {
    return new Complex(re[unknown], im[unknown]);
  }

  /**
   * An entry, enlarged where its parts cancel. There a surface wave is about as short as this
   * function, and the next function may resonate.
   */
  public Complex guarded(int unknown) {
    double modulus = Math.sqrt(re[unknown] * re[unknown] + im[unknown] * im[unknown]);
    return get(unknown)
        .times(modulus > 0 ? Math.min(MOST_CANCELLATION, magnitude[unknown] / modulus) : 1);
  }

  /** The sum of the moduli of an entry's parts, to which its quadrature error is proportional. */
  public double magnitude(int unknown) {
    return magnitude[unknown];
  }
}

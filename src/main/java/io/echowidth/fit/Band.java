package io.echowidth.fit;

import java.util.List;

/** A confirmed fit over a stretch of the frequencies. */
public final class Band {
  private final int first;
  private final int last;
  private final List<Rational> fits;
  private final double error;

  Band(int first, int last, List<Rational> fits, double error) {
    this.first = first;
    this.last = last;
    this.fits = fits;
    this.error = error;
  }

  /** Whether it holds a place in the list of frequencies. */
  public boolean covers(int place) {
    return first <= place && place <= last;
  }

  /** One of the vectors, at a frequency that was not sampled. */
  public double[] at(int vector, double frequency) {
    return fits.get(vector).valuesAt(frequency);
  }

  /** The largest relative error that its confirmation showed. */
  public double error() {
    return error;
  }
}

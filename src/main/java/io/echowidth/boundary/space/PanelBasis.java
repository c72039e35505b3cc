package io.echowidth.boundary.space;

import io.echowidth.boundary.topology.EdgeCurrent;
import io.echowidth.field.Component;
import io.echowidth.field.radiation.PanelCurrent;
import io.echowidth.geometry.panel.PanelSamples;
import io.echowidth.linalg.ComplexVector;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The unknown functions of one current on one panel. Each is at most two Legendre polynomials, and
 * its derivative is one. Axial functions are P(n)/|dr/du|; transverse ones are the bubbles (P(n+1)
 * − P(n−1))/(2n + 1) and the linear halves of the functions that are shared at a vertex. An unknown
 * that needs more polynomials, as a {@link WireHarmonics harmonic} does, has several functions.
 */
public final class PanelBasis {
  public final EdgeCurrent current;

  /** How many come first in the arrays and belong to this panel alone, in order of degree. */
  public final int own;

  public int count;
  public int[] unknown;
  public int[] high;
  public double[] highWeight;
  public int[] low;
  public double[] lowWeight;
  public int[] slope;
  public double[] slopeWeight;

  /** The unknowns whose sizes show how the current converges, from the lowest degree up. */
  public final int[] ranked;

  /** Numbers its own functions from {@code first}. */
  PanelBasis(EdgeCurrent current, int degree, int first) {
    this(
        current,
        IntStream.range(first, first + degree - (current.component().isAxial() ? 0 : 1)).toArray(),
        true);
    for (int f = 0; f < own; f++) {
      if (component().isAxial()) {
        add(first + f, f, 1, f, 0, f, 0);
      } else {
        addBubble(first + f, f + 1, 1);
      }
    }
  }

  private PanelBasis(EdgeCurrent current, int[] ranked, boolean owned) {
    this.current = current;
    own = owned ? ranked.length : 0;
    this.ranked = ranked;
    unknown = new int[own];
    high = new int[own];
    highWeight = new double[own];
    low = new int[own];
    lowWeight = new double[own];
    slope = new int[own];
    slopeWeight = new double[own];
  }

  /** One with no functions yet, and none of its own. */
  static PanelBasis sharedOnly(EdgeCurrent current, int[] ranked) {
    return new PanelBasis(current, ranked, false);
  }

  /** Adds the bubble whose derivative is {@code weight} times P(n). */
  void addBubble(int number, int n, double weight) {
    add(number, n + 1, weight / (2 * n + 1), n - 1, -weight / (2 * n + 1), n, weight);
  }

  /** Adds {@code weight} times u. */
  void addSlope(int number, double weight) {
    add(number, 1, weight, 0, 0, 0, weight);
  }

  /** Adds a multiple of every other term of an axial function's series, two at a time. */
  void addSeries(int number, double[] series, int from, int terms, double weight) {
    for (int n = from; n < terms; n += 4) {
      boolean both = n + 2 < terms;
      add(number, both ? n + 2 : n, both ? weight * series[n + 2] : 0, n, weight * series[n], 0, 0);
    }
  }

  /**
   * Adds the line that is {@code value} at the end u = ±1 and 0 at the other, or for end 0 a
   * constant.
   */
  void addShared(int number, int end, double value) {
    add(number, 1, end * value / 2, 0, end == 0 ? value : value / 2, 0, end * value / 2);
  }

  private void add(
      int number,
      int upper,
      double upperWeight,
      int lower,
      double lowerWeight,
      int derived,
      double derivedWeight) {
    if (count == unknown.length) {
      unknown = Arrays.copyOf(unknown, count + 2);
      high = Arrays.copyOf(high, count + 2);
      highWeight = Arrays.copyOf(highWeight, count + 2);
      low = Arrays.copyOf(low, count + 2);
      lowWeight = Arrays.copyOf(lowWeight, count + 2);
      slope = Arrays.copyOf(slope, count + 2);
      slopeWeight = Arrays.copyOf(slopeWeight, count + 2);
    }
    unknown[count] = number;
    high[count] = upper;
    highWeight[count] = upperWeight;
    low[count] = lower;
    lowWeight[count] = lowerWeight;
    slope[count] = derived;
    slopeWeight[count++] = derivedWeight;
  }

  public Component component() {
    return current.component();
  }

  /** A linear functional of one function, given its values on the Legendre polynomials. */
  public double apply(int function, double[] moments, int start, int stride) {
    return highWeight[function] * moments[start + high[function] * stride]
        + lowWeight[function] * moments[start + low[function] * stride];
  }

  /** Adds {@link #apply} of every function, or of its derivative, for adjacent moments. */
  public void applyAll(boolean derived, double[] moments, int start, double[] into) {
    // Its own functions follow the polynomials in order, which spares looking them up.
    if (derived || component().isAxial()) {
      int first = derived ? start + 1 : start;
      for (int f = 0; f < own; f++) {
        into[f] += moments[first + f];
      }
    } else {
      for (int f = 0; f < own; f++) {
        into[f] += highWeight[f] * (moments[start + f + 2] - moments[start + f]);
      }
    }
    for (int f = own; f < count; f++) {
      into[f] += derived ? slopeWeight[f] * moments[start + slope[f]] : apply(f, moments, start, 1);
    }
  }

  /** Writes a function, or its derivative, at the nodes of a rule and times its weights. */
  public void sample(int function, boolean derived, PanelSamples samples, double[] row, int start) {
    int upper = samples.size * (derived ? slope[function] : high[function]);
    int lower = samples.size * low[function];
    double upperWeight = derived ? slopeWeight[function] : highWeight[function];
    double lowerWeight = derived ? 0 : lowWeight[function];
    for (int n = 0; n < samples.size; n++) {
      row[start + n] =
          upperWeight * samples.weighted[upper + n] + lowerWeight * samples.weighted[lower + n];
    }
  }

  /** The value of a transverse function at the end u = ±1; only shared ones have any. */
  public double atEnd(int function, int end) {
    return component().isAxial() || slope[function] > 0
        ? 0
        : end * highWeight[function] + lowWeight[function];
  }

  /** Whether a function is the same all along the panel, as only a loop is. */
  boolean isLoop(int function) {
    return !component().isAxial() && slopeWeight[function] == 0;
  }

  /** Adds {@code sign} times the current that a solution gives these functions. */
  void expand(ComplexVector solution, int sign, PanelCurrent into) {
    for (int f = 0; f < count; f++) {
      double real = sign * solution.re[unknown[f]];
      double imaginary = sign * solution.im[unknown[f]];
      into.add(component(), high[f], highWeight[f] * real, highWeight[f] * imaginary);
      into.add(component(), low[f], lowWeight[f] * real, lowWeight[f] * imaginary);
    }
  }
}

package io.echowidth.material;

import io.echowidth.problem.Complex;
import io.echowidth.problem.Dispersion;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.Material;
import io.echowidth.problem.Material.Tabulated.Sample;
import io.echowidth.problem.Pole;
import io.echowidth.problem.Profile;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** Tables, poles and formulas at a frequency. Each throws outside the band that it covers. */
final class DispersionLaws {
  /** Lets a frequency that was converted from other units meet a table's first or last row. */
  private static final double ROUNDING = 1e-12;

  private DispersionLaws() {}

  static Medium at(Dispersion law, double frequency) {
    Medium medium =
        switch (law) {
          case Dispersion.Poles poles -> withPoles(poles, frequency);
          case Dispersion.WavelengthTable table -> overWavelength(table, frequency);
          case Dispersion.IndexFormula formula -> ofFormula(formula, frequency);
        };
    if (!medium.epsilon().isFinite()) {
      throw new InvalidProblemException(
          "epsilon is not finite at " + frequency + " Hz, where the material has a pole");
    }
    return medium;
  }

  private static Medium withPoles(Dispersion.Poles law, double frequency) {
    Medium base = Medium.of(law.base(), frequency, 0);
    Complex epsilon = base.epsilon();
    for (Pole pole : law.poles()) {
      epsilon = epsilon.plus(pole.at(frequency));
    }
    return new Medium(epsilon, base.mu());
  }

  static Medium overFrequency(Material.Tabulated table, double frequency) {
    List<Sample> rows = around(table.samples(), Sample::frequency, frequency);
    Sample low = rows.getFirst();
    Sample high = rows.getLast();
    double share = share(low.frequency(), high.frequency(), frequency);
    return new Medium(
        between(low.epsilon(), high.epsilon(), share), between(low.mu(), high.mu(), share));
  }

  private static Medium overWavelength(Dispersion.WavelengthTable table, double frequency) {
    List<Sample> rows = around(table.rows().samples(), Sample::frequency, frequency);
    Sample low = rows.getFirst();
    Sample high = rows.getLast();
    double share = share(1 / low.frequency(), 1 / high.frequency(), 1 / frequency);
    Complex index = between(index(low.epsilon()), index(high.epsilon()), share);
    return new Medium(
        table.ofIndex() ? index.times(index) : between(low.epsilon(), high.epsilon(), share),
        between(low.mu(), high.mu(), share));
  }

  /** The root n − jk with n ≥ 0, and k ≥ 0 where n is 0. */
  private static Complex index(Complex epsilon) {
    Complex root = epsilon.sqrt();
    return root.re() == 0 ? new Complex(0, -Math.abs(root.im())) : root;
  }

  private static Medium ofFormula(Dispersion.IndexFormula formula, double frequency) {
    requireCovered(
        FreeSpace.SPEED / formula.longest(), FreeSpace.SPEED / formula.shortest(), frequency);
    double wavelength = FreeSpace.SPEED / frequency;
    double k = 0;
    if (!formula.extinction().isEmpty()) {
      List<Dispersion.IndexFormula.Extinction> rows =
          around(
              formula.extinction().reversed(),
              row -> FreeSpace.SPEED / row.wavelength(),
              frequency);
      double share = share(rows.getFirst().wavelength(), rows.getLast().wavelength(), wavelength);
      k = (1 - share) * rows.getFirst().k() + share * rows.getLast().k();
    }
    double n = IndexFormulas.index(formula.type(), formula.coefficients(), 1e6 * wavelength);
    if (!(n >= 0) || !(k >= 0 || (k < 0 && formula.allowGain()))) {
      throw new InvalidProblemException(
          "at "
              + frequency
              + " Hz "
              + (n >= 0
                  ? "k is listed twice, or is negative, which is gain. If that is meant, say allow_gain: true"
                  : "the formula gives no positive, real n; check its coefficients"));
    }
    Complex index = new Complex(n, -k);
    return new Medium(index.times(index), Complex.ONE);
  }

  /** The one or two rows on either side of a frequency, among rows of increasing frequency. */
  private static <T> List<T> around(List<T> rows, ToDoubleFunction<T> hertz, double frequency) {
    requireCovered(
        hertz.applyAsDouble(rows.getFirst()), hertz.applyAsDouble(rows.getLast()), frequency);
    int below = -1;
    int above = rows.size() - 1;
    while (above - below > 1) {
      int middle = (below + above) >>> 1;
      if (hertz.applyAsDouble(rows.get(middle)) < frequency) {
        below = middle;
      } else {
        above = middle;
      }
    }
    return rows.subList(Math.max(0, below), above + 1);
  }

  private static void requireCovered(double first, double last, double frequency) {
    if (frequency < first * (1 - ROUNDING) || frequency > last * (1 + ROUNDING)) {
      throw new InvalidProblemException(
          String.format(
              Locale.ROOT,
              "the frequency %.9g Hz lies outside the table, which runs from %.9g to %.9g Hz"
                  + " (wavelengths of %.6g to %.6g m)",
              frequency,
              first,
              last,
              FreeSpace.SPEED / last,
              FreeSpace.SPEED / first));
    }
  }

  private static double share(double from, double to, double at) {
    return from == to ? 0 : (at - from) / (to - from);
  }

  private static Complex between(Complex from, Complex to, double share) {
    return new Profile(from, to, 1).at(share);
  }
}

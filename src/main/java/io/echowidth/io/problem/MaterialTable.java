package io.echowidth.io.problem;

import io.echowidth.io.text.LengthUnit;
import io.echowidth.io.text.Place;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Dispersion;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.Material;
import io.echowidth.problem.Material.Tabulated.Sample;
import io.echowidth.problem.Substance;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Collects the rows of a material over frequency, from the problem file or from a file of its own.
 * Measurements are noisy, so a row's values are an error only if some frequency needs them.
 */
final class MaterialTable {
  /** A frequency that came from a wavelength may miss a row by this share. */
  private static final double ROUNDING = 1e-12;

  private final boolean allowGain;
  private final Consumer<String> notices;
  private final NavigableMap<Double, Sample> samples = new TreeMap<>();
  private final NavigableMap<Double, InvalidProblemException> faults = new TreeMap<>();
  private boolean overWavelength;
  private boolean ofIndex;

  MaterialTable(boolean allowGain, Consumer<String> notices) {
    this.allowGain = allowGain;
    this.notices = notices;
  }

  boolean allowsGain() {
    return allowGain;
  }

  Consumer<String> notices() {
    return notices;
  }

  /** Adds a row with the keys of {@link TableColumns}. */
  void add(Place place, KeyReader cells) {
    boolean byLength = cells.has("wavelength");
    double frequency =
        byLength
            ? FreeSpace.SPEED / Ranges.metres(cells.get("wavelength"), LengthUnit.M)
            : Ranges.hertz(cells.get("frequency"));
    overWavelength |= byLength;
    add(place, frequency, () -> new Sample(frequency, epsilon(cells, frequency), mu(cells)));
  }

  private void add(Place place, double frequency, Supplier<Sample> reader) {
    try {
      // A table of this row alone finds a fault while its line is still known.
      Sample row = new Material.Tabulated(List.of(reader.get()), allowGain).samples().getFirst();
      Sample earlier = samples.put(frequency, row);
      if (earlier != null && !earlier.equals(row)) {
        throw place.invalid("this frequency is already in the table, with other values");
      }
    } catch (InvalidProblemException fault) {
      faults.putIfAbsent(frequency, place.locate(fault));
    }
  }

  /** Adds the index n − jk at a wavelength in metres. */
  void addIndex(Place place, double wavelength, double n, double k) {
    double frequency = FreeSpace.SPEED / wavelength;
    add(place, frequency, () -> new Sample(frequency, square(n, k), Complex.ONE));
  }

  private Complex epsilon(KeyReader cells, double frequency) {
    if (cells.has("n") || cells.has("k")) {
      cells.forbid(
          "cannot be given with n and k, which describe the whole of a non-magnetic medium",
          TableColumns.NAMES.subList(2, TableColumns.NAMES.indexOf("n")));
      return square(cells.get("n").real(), cells.real("k", 0));
    }
    Complex epsilon = part(cells, "epsilon");
    double conduction =
        cells.real("conductivity", 0) * FreeSpace.IMPEDANCE / FreeSpace.wavenumber(frequency);
    return epsilon.minus(new Complex(0, epsilon.re() * cells.real("loss_tangent", 0) + conduction));
  }

  private Complex mu(KeyReader cells) {
    Complex mu = part(cells, "mu");
    return mu.minus(new Complex(0, mu.re() * cells.real("mu_tangent", 0)));
  }

  private Complex square(double n, double k) {
    ofIndex = true;
    if (Double.isNaN(n + k)) {
      throw new InvalidProblemException("a wavelength here is listed twice, with other values");
    }
    if (n < 0 || (k < 0 && !allowGain)) {
      throw new InvalidProblemException(
          n < 0
              ? "a negative n needs columns of epsilon and mu"
              : "k = "
                  + k
                  + " is gain, since a positive k is loss. If gain is meant, say allow_gain: true");
    }
    return new Complex(n * n - k * k, -2 * n * k);
  }

  /** The rows that are sound, of which those on either side of each frequency must be. */
  Substance substance(List<Double> frequencies) {
    if (!faults.isEmpty()) {
      requireNeeded(frequencies);
      notices.accept(
          faults.firstEntry().getValue().getMessage()
              + ". No frequency here needs this row, so it is left out"
              + (faults.size() > 1 ? ", as are " + (faults.size() - 1) + " more with faults" : ""));
    }
    Material.Tabulated rows = new Material.Tabulated(List.copyOf(samples.values()), allowGain);
    return overWavelength || ofIndex ? new Dispersion.WavelengthTable(rows, ofIndex) : rows;
  }

  private void requireNeeded(List<Double> frequencies) {
    samples.keySet().removeAll(faults.keySet());
    if (samples.isEmpty()) {
      throw faults.firstEntry().getValue();
    }
    NavigableSet<Double> rows = new TreeSet<>(samples.keySet());
    rows.addAll(faults.keySet());
    for (double frequency : frequencies) {
      requireSound(rows.floor(frequency * (1 + ROUNDING)));
      requireSound(rows.ceiling(frequency * (1 - ROUNDING)));
    }
  }

  private void requireSound(@Nullable Double row) {
    InvalidProblemException fault = row == null ? null : faults.get(row);
    if (fault != null) {
      throw fault;
    }
  }

  private Complex part(KeyReader cells, String name) {
    if (!cells.has(name + "_re") && !cells.has(name + "_im") && !cells.has(name + "_loss")) {
      return cells.complex(name, Complex.ONE);
    }
    cells.forbid("cannot be given both whole and in parts", List.of(name));
    Complex value =
        new Complex(
            cells.get(name + "_re").real(),
            cells.real(name + "_im", 0) - cells.real(name + "_loss", 0));
    if (value.im() > 0 && !allowGain) {
      throw new InvalidProblemException(
          name
              + " = "
              + value
              + " has gain under the sign convention exp(+jwt): loss is negative in a column "
              + name
              + "_im, and positive in a column "
              + name
              + "''. If the whole file has the other sign, change the title. If gain is meant, say"
              + " allow_gain: true");
    }
    return value;
  }
}

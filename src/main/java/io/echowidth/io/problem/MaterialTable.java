package io.echowidth.io.problem;

import io.echowidth.io.text.Limits;
import io.echowidth.io.text.Place;
import io.echowidth.io.text.Row;
import io.echowidth.io.text.Table;
import io.echowidth.io.text.TextFile;
import io.echowidth.problem.Complex;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.Material;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Collects the rows of a material over frequency, from the problem file or from a CSV file.
 * Measurements are noisy, so a row's values are an error only if some frequency needs them.
 */
final class MaterialTable {
  /** A frequency that came from a wavelength may miss a row by this share. */
  static final double ROUNDING = 1e-12;

  private final boolean allowGain;
  private final Consumer<String> notices;
  private final NavigableMap<Double, Material.Tabulated.Sample> samples = new TreeMap<>();
  private final NavigableMap<Double, InvalidProblemException> faults = new TreeMap<>();

  MaterialTable(boolean allowGain, Consumer<String> notices) {
    this.allowGain = allowGain;
    this.notices = notices;
  }

  void add(Place place, KeyReader cells) {
    double frequency = Ranges.hertz(cells.get("frequency"));
    try {
      Complex epsilon = part(cells, "epsilon");
      epsilon = epsilon.minus(new Complex(0, epsilon.re() * cells.real("loss_tangent", 0)));
      Material.Tabulated.Sample row =
          new Material.Tabulated.Sample(frequency, epsilon, part(cells, "mu"));
      // A table of this row alone finds a fault while its line is still known.
      row = new Material.Tabulated(List.of(row), allowGain).samples().getFirst();
      Material.Tabulated.Sample earlier = samples.put(frequency, row);
      if (earlier != null && !earlier.equals(row)) {
        throw place.invalid("this frequency is already in the table, with other values");
      }
    } catch (InvalidProblemException fault) {
      faults.putIfAbsent(frequency, place.locate(fault));
    }
  }

  void addFile(Path file) {
    String name = file.toString();
    TableHeader header = null;
    List<Row> rows = new ArrayList<>();
    for (Row row : Table.rows(TextFile.read(file, Limits.TEXT_BYTES), name, Limits.FREQUENCIES)) {
      TableHeader titles = rows.isEmpty() ? new TableHeader(row, name) : null;
      if (titles != null && titles.isComplete()) {
        header = titles;
      } else if (header != null && header.isComplete()) {
        if (!row.comment() && !(rows.isEmpty() && header.takeUnits(row))) {
          rows.add(row);
        }
      } else if (titles != null && isLikelier(titles, row, header)) {
        header = titles;
      }
    }
    if (header != null && !header.isComplete()) {
      throw header.incomplete();
    }
    if (header == null || rows.isEmpty()) {
      throw new Place(name, 0)
          .invalid(
              "a material table needs a header such as frequency_hz,epsilon_re,epsilon_im and"
                  + " rows below it");
    }
    header.checkOthers(rows, notices);
    for (Row row : rows) {
      add(new Place(name, row.line()), header.cells(row));
    }
  }

  /**
   * Of rows that are no usable header, the last with most known titles was probably meant as one.
   */
  private static boolean isLikelier(TableHeader titles, Row row, @Nullable TableHeader best) {
    return row.cells().size() > 1
        && Double.isNaN(row.number(0))
        && Double.isNaN(row.number(1))
        && (best == null || titles.known() >= best.known());
  }

  /** The rows that are sound, of which those on either side of each frequency must be. */
  Material material(List<Double> frequencies) {
    if (!faults.isEmpty()) {
      requireNeeded(frequencies);
      notices.accept(
          faults.firstEntry().getValue().getMessage()
              + ". No frequency here needs this row, so it is left out"
              + (faults.size() > 1 ? ", as are " + (faults.size() - 1) + " more with faults" : ""));
    }
    return new Material.Tabulated(List.copyOf(samples.values()), allowGain);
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

  private static Complex part(KeyReader cells, String name) {
    if (cells.has(name + "_re") || cells.has(name + "_im")) {
      cells.forbid("cannot be given both whole and in parts", List.of(name));
      return new Complex(cells.get(name + "_re").real(), cells.real(name + "_im", 0));
    }
    return cells.complex(name, Complex.ONE);
  }
}

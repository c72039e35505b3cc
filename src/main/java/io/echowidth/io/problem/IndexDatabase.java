package io.echowidth.io.problem;

import io.echowidth.io.text.Limits;
import io.echowidth.io.text.Numbers;
import io.echowidth.io.text.Place;
import io.echowidth.problem.Dispersion;
import io.echowidth.problem.Substance;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads a YAML file of the refractiveindex.info database, whose wavelengths are in micrometres. */
final class IndexDatabase {
  private static final Pattern DATA = Pattern.compile("(?m)^DATA\\s*:\\s*(#.*)?\\R\\s*-\\s");
  private static final Pattern IN_AIR =
      Pattern.compile(
          "(?m)^\\s*(n_is_absolute|n_absolute|wavelength_is_vacuum|wavelength_vacuum)\\s*:\\s*false");
  private static final List<String> KEYS =
      List.of("type", "data", "coefficients", "wavelength_range", "range");

  private final IndexCurve n = new IndexCurve();
  private final IndexCurve k = new IndexCurve();
  private final List<KeyReader> formulas = new ArrayList<>();

  private IndexDatabase() {}

  static boolean recognises(String text) {
    return DATA.matcher(text).find();
  }

  static Substance read(String text, String name, MaterialTable table, List<Double> frequencies) {
    Value root =
        new Value("the file", YamlTree.parse(text, name, Limits.TEXT_BYTES), new Place(name, 0));
    IndexDatabase file = new IndexDatabase();
    for (YamlNode.Entry entry : root.entries("the key DATA")) {
      if (entry.key().text().equals("DATA")) {
        root.child("DATA", entry).items(Limits.OBJECTS).forEach(file::take);
      }
    }
    if (file.formulas.size() + (file.n.isEmpty() ? 0 : 1) != 1) {
      throw root.invalid(
          file.formulas.isEmpty()
              ? "this file gives no refractive index n; choose one of the same material that does"
              : "this file gives n more than once");
    }
    if (IN_AIR.matcher(text).find()) {
      table
          .notices()
          .accept(
              name
                  + ": its n or its wavelengths refer to air, and are taken for vacuum, which differs by 3e-4");
    }
    if (!file.formulas.isEmpty()) {
      return file.formula(file.formulas.getFirst(), table.allowsGain());
    }
    IndexCurve.join(file.n, file.k, table);
    return table.substance(frequencies);
  }

  private void take(Value item) {
    KeyReader keys = new KeyReader(item, KEYS);
    String expected = "tabulated n, tabulated k, tabulated nk, or formula 1 to 9";
    String type = keys.get("type").text(expected);
    switch (type) {
      case "tabulated n" -> addRows(keys.get("data"), List.of(n));
      case "tabulated k" -> addRows(keys.get("data"), List.of(k));
      case "tabulated nk" -> addRows(keys.get("data"), List.of(n, k));
      default -> {
        if (!type.matches("formula [1-9]")) {
          throw keys.get("type").mustBe(expected);
        }
        formulas.add(keys);
      }
    }
  }

  private static void addRows(Value data, List<IndexCurve> curves) {
    List<String> lines = data.text("rows of numbers").lines().toList();
    data.requireAtMost(lines.size(), Limits.FREQUENCIES);
    for (int i = 0; i < lines.size(); i++) {
      Place place = new Place(data.place().file(), data.place().line() + 1 + i);
      List<Double> row = numbers(place, lines.get(i));
      if (!row.isEmpty() && (row.size() != curves.size() + 1 || row.getFirst() <= 0)) {
        throw place.invalid(
            "this row must hold a positive wavelength and "
                + (curves.size() > 1 ? "n and k" : "one value"));
      }
      for (int column = 1; column < row.size(); column++) {
        curves.get(column - 1).add(place, metres(row.getFirst()), row.get(column));
      }
    }
  }

  private Substance formula(KeyReader keys, boolean allowGain) {
    Value range = keys.get(keys.oneOf("wavelength_range", "range"));
    List<Double> ends = numbers(range.place(), range.text("two wavelengths"));
    if (ends.size() != 2) {
      throw range.mustBe("two wavelengths");
    }
    Value coefficients = keys.get("coefficients");
    return coefficients.checked(
        () ->
            new Dispersion.IndexFormula(
                keys.get("type").text("a formula").charAt("formula ".length()) - '0',
                numbers(coefficients.place(), coefficients.text("numbers")),
                metres(ends.getFirst()),
                metres(ends.getLast()),
                k.asExtinction(),
                allowGain));
  }

  private static List<Double> numbers(Place place, String text) {
    List<Double> numbers = new ArrayList<>();
    for (String word : text.isBlank() ? new String[0] : text.strip().split("\\s+", -1)) {
      numbers.add(Numbers.real(word));
      if (!Double.isFinite(numbers.getLast())) {
        throw place.invalid(Place.quote(word) + " is not a number");
      }
    }
    return numbers;
  }

  private static double metres(double micrometres) {
    return BigDecimal.valueOf(micrometres).scaleByPowerOfTen(-6).doubleValue();
  }
}

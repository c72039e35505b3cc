package io.echowidth.io.problem;

import io.echowidth.io.text.FrequencyUnit;
import io.echowidth.io.text.Heading;
import io.echowidth.io.text.LengthUnit;
import io.echowidth.io.text.Numbers;
import io.echowidth.io.text.Place;
import io.echowidth.io.text.Row;
import io.echowidth.problem.InvalidProblemException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The columns of a material table's file, and the unit of its frequencies or wavelengths. */
final class TableHeader {
  private static final List<String> COLUMNS = TableColumns.NAMES;

  private final List<String> titles;
  private final List<String> names = new ArrayList<>();
  private final List<String> restated = new ArrayList<>();
  private final Place place;
  private final String axis;
  private String unit = "";
  private String conductivityUnit = "";

  TableHeader(Row row, String file) {
    titles = row.cells();
    place = new Place(file, row.line());
    List<Heading> headings = titles.stream().map(TableColumns::of).toList();
    List<String> all = headings.stream().map(Heading::name).toList();
    axis = all.contains("frequency") ? "frequency" : "wavelength";
    for (Heading heading : headings) {
      String name = heading.name();
      if (TableColumns.isRestated(name, all) || (name.equals(axis) && names.contains(axis))) {
        restated.add(Place.quote(titles.get(names.size())));
        name = "";
      }
      unit = name.equals(axis) ? heading.unit() : unit;
      conductivityUnit = name.equals("conductivity") ? heading.unit() : conductivityUnit;
      names.add(name);
    }
  }

  /** How many of its titles are understood. */
  int known() {
    return (int) names.stream().filter(COLUMNS::contains).count();
  }

  /** Whether it names the frequency or the wavelength, and something that depends on it. */
  boolean isComplete() {
    return names.contains(axis) && names.stream().anyMatch(n -> COLUMNS.indexOf(n) > 1);
  }

  /** Whether it gives one thing against wavelength. */
  boolean hasOnly(String column) {
    return known() == 2 && names.containsAll(List.of("wavelength", column));
  }

  /** Takes the unit of frequency or wavelength from a row of units; false for others. */
  boolean takeUnits(Row row) {
    String symbol = row.cell(names.indexOf(axis)).replaceAll("[()\\[\\]]", "");
    boolean named =
        FrequencyUnit.named(symbol).isPresent()
            || LengthUnit.named(symbol).isPresent()
            || symbol.equalsIgnoreCase("eV");
    unit = named ? symbol : unit;
    return named || row.text().chars().noneMatch(Character::isDigit);
  }

  /** Names the columns that are skipped. Numbers under a misspelt title must not be lost so. */
  void check(List<Row> rows, Consumer<String> notices) {
    IntPredicate numeric = i -> rows.stream().anyMatch(row -> isNumber(row.cell(i)));
    if (others().anyMatch(numeric)) {
      throw notUnderstood(others().filter(numeric));
    }
    if (others().findAny().isPresent()) {
      notices.accept(
          place
              + ": columns that hold no numbers and are not understood are skipped: "
              + others()
                  .mapToObj(i -> Place.quote(titles.get(i)))
                  .collect(Collectors.joining(", ")));
    }
    if (!restated.isEmpty()) {
      notices.accept(
          place + ": columns that restate others are skipped: " + String.join(", ", restated));
    }
    requireUnits(rows.getFirst());
  }

  private void requireUnits(Row first) {
    if (!conductivityUnit.matches("(?i)(S/m)?")) {
      throw place.invalid("conductivity must be in S/m, not " + Place.quote(conductivityUnit));
    }
    int column = names.indexOf(axis);
    if (axis.equals("wavelength") && unit.isEmpty() && !Double.isNaN(first.number(column))) {
      // That is the title of refractiveindex.info's own exports.
      if (!titles.get(column).equalsIgnoreCase("wl")) {
        throw place.invalid(
            "the wavelengths have no unit; title the column as in wavelength_nm or 'wavelength (um)'");
      }
      unit = "um";
    }
  }

  /** Why this is no header that can be used. */
  InvalidProblemException incomplete() {
    return notUnderstood(others());
  }

  private InvalidProblemException notUnderstood(IntStream columns) {
    return place.invalid(
        columns
                .mapToObj(
                    i ->
                        "the column "
                            + Place.quote(titles.get(i))
                            + " is not understood"
                            + Spelling.hint(names.get(i), COLUMNS)
                            + " ")
                .collect(Collectors.joining())
                .replaceAll("(?<=[.?] )the column", "The column")
            + "A table needs a header with frequency or wavelength and some of epsilon, epsilon_re,"
            + " epsilon_im, epsilon', epsilon'', loss_tangent, conductivity, the like for mu, n and k"
            + "; a column titled note may hold anything");
  }

  private IntStream others() {
    return IntStream.range(0, names.size())
        .filter(i -> !COLUMNS.contains(names.get(i)))
        .filter(i -> !names.get(i).isEmpty() && !Synonyms.isRemark(names.get(i)));
  }

  private static boolean isNumber(String cell) {
    return cell.chars().anyMatch(Character::isDigit) && Numbers.complex(cell).isPresent();
  }

  /** A row as the mapping that it would be in a problem file, so that errors read alike. */
  KeyReader cells(Row row) {
    Place at = new Place(place.file(), row.line());
    String last = row.cell(names.size() - 1);
    // A note at the end of a row may hold the separator, if the note starts where it should.
    boolean note = !COLUMNS.contains(names.getLast()) && !last.isEmpty() && !isNumber(last);
    if (row.cells().size() > names.size() && !note) {
      throw at.invalid(
          "this row has more cells than the header on line "
              + place.line()
              + "; a decimal comma needs semicolons between the cells");
    }
    List<YamlNode.Entry> entries = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      if (COLUMNS.contains(name)) {
        boolean bare = name.equals(axis) && !Double.isNaN(row.number(i));
        entries.add(
            new YamlNode.Entry(
                new YamlNode.Scalar(row.line(), name),
                new YamlNode.Scalar(row.line(), (row.cell(i) + (bare ? " " + unit : "")).strip())));
      }
    }
    return new KeyReader(
        new Value("the table", new YamlNode.Mapping(row.line(), entries), at), COLUMNS);
  }
}

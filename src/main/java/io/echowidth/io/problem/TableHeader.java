package io.echowidth.io.problem;

import io.echowidth.io.text.FrequencyUnit;
import io.echowidth.io.text.Heading;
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

/** The columns of a material table's file, and the unit of its frequencies. */
final class TableHeader {
  private static final List<String> COLUMNS =
      List.of(
          "frequency",
          "epsilon",
          "epsilon_re",
          "epsilon_im",
          "loss_tangent",
          "mu",
          "mu_re",
          "mu_im");

  private final List<String> titles;
  private final List<String> names = new ArrayList<>();
  private final Place place;
  private String unit = "";

  TableHeader(Row row, String file) {
    titles = row.cells();
    place = new Place(file, row.line());
    for (String cell : titles) {
      Heading heading = Heading.of(cell);
      String name = heading.name();
      if (name.matches("(frequency|freq|f)(_[kmgt]?hz)?")) {
        unit = name.contains("_") ? name.substring(name.indexOf('_') + 1) : heading.unit();
        name = "frequency";
      }
      names.add(name);
    }
  }

  /** How many of its titles are understood. */
  int known() {
    return (int) names.stream().filter(COLUMNS::contains).count();
  }

  /** Whether it names the frequency and something that depends on it. */
  boolean isComplete() {
    return names.contains("frequency") && names.stream().anyMatch(n -> COLUMNS.indexOf(n) > 0);
  }

  /** Takes the unit of frequency from a row of units; false for others. */
  boolean takeUnits(Row row) {
    String symbol = row.cell(names.indexOf("frequency")).replaceAll("[()\\[\\]]", "");
    boolean named = FrequencyUnit.named(symbol).isPresent();
    unit = named ? symbol : unit;
    return named || row.text().chars().noneMatch(Character::isDigit);
  }

  /** Names the columns that are skipped. Numbers under a misspelt title must not be lost so. */
  void checkOthers(List<Row> rows, Consumer<String> notices) {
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
            + "A table needs a header with frequency and some of "
            + String.join(", ", COLUMNS.subList(1, COLUMNS.size()))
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
        boolean bare = name.equals("frequency") && !Double.isNaN(row.number(i));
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

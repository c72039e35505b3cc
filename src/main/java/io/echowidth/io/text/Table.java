package io.echowidth.io.text;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Cuts text from spreadsheets, scripts and Fortran into rows, finding its dialect on the way. */
public final class Table {
  /** Room for titles and comments beside the largest number of rows. */
  private static final int EXTRA_ROWS = 10_000;

  private Table() {}

  /**
   * The lines that are not empty.
   *
   * @throws InvalidProblemException if separators or decimal marks are mixed or in doubt
   */
  public static List<Row> rows(String text, String name, int limit) {
    List<Row> rows = new ArrayList<>();
    DecimalMark mark = new DecimalMark();
    boolean afterBlank = false;
    char separator = 0;
    int count = 0;
    Iterator<String> lines = text.lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      String line = lines.next().strip();
      Place place = new Place(name, number);
      if (line.length() > Limits.VALUE_LENGTH) {
        throw place.invalid("longer than the limit of " + Limits.VALUE_LENGTH + " characters");
      }
      boolean comment = isComment(line);
      line = comment ? line.replaceFirst("^[#%!/ ]+", "") : withoutRemark(line);
      Cells cells = Cells.of(line);
      if (cells.values().isEmpty()) {
        afterBlank |= !comment;
        continue;
      }
      Row row = new Row(number, line, cells.values(), comment, afterBlank);
      if (cells.values().size() > 1 && row.isNumeric()) {
        // Only the first row, which may hold counts, can differ: else 1,5 might pass for a point.
        if (count++ > 1 && separator != cells.separator()) {
          throw place.invalid(
              Place.quote(line) + " does not separate its numbers as the rows before it do");
        }
        separator = cells.separator();
      }
      if (!comment && Cells.allNumeric(cells.values().subList(0, 1)) && isMostlyNumeric(row)) {
        cells.values().forEach(cell -> mark.observe(cell, place));
      }
      rows.add(row);
      afterBlank &= comment;
      if (count > limit + 1 || rows.size() > limit + EXTRA_ROWS) {
        throw place.invalid("more rows than the limit of " + limit);
      }
    }
    mark.decide();
    rows.replaceAll(
        row ->
            new Row(
                row.line(),
                row.text(),
                row.cells().stream().map(mark::plain).toList(),
                row.comment(),
                row.afterBlank()));
    return rows;
  }

  private static boolean isMostlyNumeric(Row row) {
    return row.cells().stream().filter(cell -> Cells.allNumeric(List.of(cell))).count() > 1;
  }

  private static boolean isComment(String line) {
    return (line.startsWith("#") && !isSpreadsheetError(line))
        || line.startsWith("%")
        || line.startsWith("!")
        || line.startsWith("//")
        || line.startsWith("```");
  }

  private static boolean isSpreadsheetError(String text) {
    return text.matches("#(N/A|NV|NAME\\?|[A-Z/0]{3,6}!).*");
  }

  private static String withoutRemark(String line) {
    for (int i = 1; i < line.length(); i++) {
      char next = line.charAt(i);
      if ((next == '#' || next == '!')
          && Character.isWhitespace(line.charAt(i - 1))
          && !isSpreadsheetError(line.substring(i))) {
        return line.substring(0, i).strip();
      }
    }
    return line;
  }
}

package io.echowidth.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts text from spreadsheets, scripts and Fortran into rows, finding its dialect on the way. */
public final class Table {
  /** Room for titles and comments beside the largest number of rows. */
  private static final int EXTRA_ROWS = 10_000;

  /** A spreadsheet's last row may hold totals, which would pass for one more row of data. */
  private static final Pattern SUMMARY = Pattern.compile("(?i)(totals?|sum|mean|average):?");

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
    Cells above = null;
    boolean started = false;
    List<String> lines = text.lines().toList();
    for (int index = 0; index < lines.size(); ) {
      int number = index + 1;
      Place place = new Place(name, number);
      String line = lines.get(index).strip();
      if (line.length() > Limits.VALUE_LENGTH) {
        throw place.invalid("longer than the limit of " + Limits.VALUE_LENGTH + " characters");
      }
      boolean comment = isComment(line);
      int taken = comment || line.indexOf('"') < 0 ? 1 : Quotes.linesOfRow(lines, index);
      line = taken > 1 ? String.join(" ", lines.subList(index, index + taken)).strip() : line;
      index += taken;
      line = comment ? line.replaceFirst("^[#%!/ ]+", "") : withoutRemark(line, above);
      Cells cells = Cells.of(line, comment ? null : above);
      if (cells.values().isEmpty()) {
        afterBlank |= !comment;
        continue;
      }
      Row row = new Row(number, line, cells.values(), comment, afterBlank);
      if (cells.values().size() > 1 && row.isNumeric()) {
        // Only the first row, which may hold counts, can differ: else 1,5 might pass for a point.
        char own = cells.separator() == '\t' ? ' ' : cells.separator();
        if (count++ > 1 && separator != own) {
          throw place.invalid(
              Place.quote(line) + " does not separate its numbers as the rows before it do");
        }
        separator = own;
      }
      // A title may hold numbers too, but unlike a row that starts with a name it has no columns.
      boolean inColumns = cells.separator() != ' ' && cells.isLike(above);
      if (!comment
          && (inColumns || Cells.allNumeric(cells.values().subList(0, 1)))
          && isMostlyNumeric(row)) {
        cells.values().forEach(cell -> mark.observe(cell, place));
      }
      if (cells.values().size() > 1
          && (comment ? !started : cells.numbers() == 0 || !cells.isLike(above))) {
        above = cells;
      }
      if (started && !comment && isMostlyNumeric(row) && SUMMARY.matcher(row.cell(0)).matches()) {
        throw place.invalid(Place.quote(line) + " sums up the rows above it; remove this row");
      }
      started |= !comment && isMostlyNumeric(row);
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

  /** A mark within a quoted cell, or one that would cost the row a column, starts no remark. */
  private static String withoutRemark(String line, @Nullable Cells above) {
    for (int i = 0; i < line.length(); i++) {
      char next = line.charAt(i);
      if (next == '"') {
        i = Math.max(i, Quotes.closing(line, i));
      } else if ((next == '#' || next == '!')
          && i > 0
          && Character.isWhitespace(line.charAt(i - 1))
          && !isSpreadsheetError(line.substring(i))) {
        String before = line.substring(0, i).strip();
        boolean inCell =
            above != null
                && above.separator() != ' '
                && Cells.of(line, above).values().size() == above.values().size()
                && Cells.of(before, above).values().size() < above.values().size();
        return inCell ? line : before;
      }
    }
    return line;
  }
}

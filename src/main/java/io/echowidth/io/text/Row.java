package io.echowidth.io.text;

import java.util.List;

/**
 * A line of a table. Its numeric cells have been rewritten with a decimal point.
 *
 * @param text the line as written, without a comment mark
 * @param afterBlank whether an empty line comes just before it
 */
public record Row(int line, String text, List<String> cells, boolean comment, boolean afterBlank) {
  /** A cell, which is empty past the end of the row. */
  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** The number in a cell, or NaN. */
  public double number(int column) {
    return Numbers.real(cell(column));
  }

  /** Whether this is no comment and holds numbers alone. */
  public boolean isNumeric() {
    return !comment && Cells.allNumeric(cells);
  }
}

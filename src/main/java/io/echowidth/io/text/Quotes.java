package io.echowidth.io.text;

import java.util.List;

/**
 * Finds the quoted cells of a table. A quote that starts no cell, as in 12" plate, is just text.
 */
final class Quotes {
  /** A note runs over no more lines than this. */
  private static final int MOST_LINES = 100;

  private static final String BETWEEN_CELLS = ",;| \t\n";

  private Quotes() {}

  /** The index of the quote that closes a cell which opens at an index, or -1 if none does. */
  static int closing(String text, int index) {
    if (!opens(text, index)) {
      return -1;
    }
    int at = text.indexOf('"', index + 1);
    while (at >= 0 && text.startsWith("\"\"", at)) {
      at = text.indexOf('"', at + 2);
    }
    return at >= 0 && isBetweenCells(text, at + 1) ? at : -1;
  }

  /** The first index of a character outside quoted cells, from an index outside them, or -1. */
  static int indexOutside(String text, char wanted, int from) {
    for (int i = from; i < text.length(); i++) {
      int end = closing(text, i);
      if (end >= 0) {
        i = end;
      } else if (text.charAt(i) == wanted) {
        return i;
      }
    }
    return -1;
  }

  /** How many lines the row that starts on one takes, since a quoted cell may hold line breaks. */
  static int linesOfRow(List<String> lines, int first) {
    String row = lines.get(first);
    int count = 1;
    for (int open = unclosed(row, 0); open >= 0; open = unclosed(row, open)) {
      if (first + count == lines.size()
          || count == MOST_LINES
          || row.length() > Limits.VALUE_LENGTH) {
        return 1;
      }
      row = row + "\n" + lines.get(first + count++);
    }
    return count;
  }

  /** A quote that ends its line is a ditto mark, which must not swallow the next row. */
  private static int unclosed(String row, int from) {
    int at = indexOutside(row, '"', from);
    while (at >= 0 && (!opens(row, at) || row.substring(at + 1).isBlank())) {
      at = indexOutside(row, '"', at + 1);
    }
    return at;
  }

  private static boolean opens(String text, int index) {
    return text.charAt(index) == '"' && isBetweenCells(text, index - 1);
  }

  private static boolean isBetweenCells(String text, int index) {
    return index < 0 || index >= text.length() || BETWEEN_CELLS.indexOf(text.charAt(index)) >= 0;
  }
}

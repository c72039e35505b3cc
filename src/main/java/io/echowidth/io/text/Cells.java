package io.echowidth.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One line cut into cells, and the separator that was found: a space stands for any blanks. */
record Cells(char separator, List<String> values) {
  private static final Pattern RUN_ON = Pattern.compile("(?<=[\\d.])(?=-\\d*\\.\\d)");
  private static final Pattern UNIT = Pattern.compile("(?i)[kmgt]?hz$");

  /**
   * Cuts a row that stands below a header, or another row, which settles the separator where a note
   * holds other ones.
   */
  static Cells of(String line, @Nullable Cells above) {
    Cells alone = of(line);
    if (above == null || (above.separator != '\t' && allNumeric(alone.values))) {
      return alone;
    }
    Cells alike =
        above.separator == ' ' ? new Cells(' ', words(line)) : split(line, above.separator);
    boolean fits = alike.values.size() == above.values.size();
    return alike.numbers() > alone.numbers()
            || (fits && alike.numbers() == alone.numbers() && alike.numbers() > 0)
        ? alike
        : alone;
  }

  /** Whether this has the separator of a row above it. */
  boolean isLike(@Nullable Cells above) {
    return above != null && separator == above.separator;
  }

  /** How many cells hold a number, which may be complex or have a unit of frequency. */
  long numbers() {
    return values.stream()
        .map(cell -> UNIT.matcher(cell).replaceFirst(""))
        .filter(cell -> cell.chars().anyMatch(Character::isDigit))
        .filter(cell -> DecimalMark.hasMarks(cell) || Numbers.complex(cell).isPresent())
        .count();
  }

  private static Cells of(String line) {
    String text = line;
    if (text.matches("[(\\[][^()\\[\\]]*[)\\]][,;]?")) {
      text = text.substring(1, Math.max(text.lastIndexOf(')'), text.lastIndexOf(']')));
    }
    for (char separator : new char[] {';', '|'}) {
      if (Quotes.indexOutside(text, separator, 0) >= 0) {
        Cells cells = split(text, separator);
        // A lone semicolon at the end closes a row of a MATLAB matrix.
        if (cells.values.size() > 1 || !text.endsWith(";")) {
          return cells;
        }
        text = text.substring(0, Quotes.indexOutside(text, ';', 0));
      }
    }
    Cells commas = text.indexOf(',') < 0 ? null : split(text, ',');
    if (commas != null && allNumeric(commas.values)) {
      return commas;
    }
    Cells blanks = new Cells(' ', words(text));
    if (allNumeric(blanks.values)) {
      return blanks;
    }
    if (text.indexOf('\t') >= 0 && !text.contains(",\t")) {
      return new Cells('\t', split(text, '\t').values.stream().filter(c -> !c.isEmpty()).toList());
    }
    return commas != null ? commas : blanks;
  }

  /** Whether there is a number and nothing else, whichever mark is the decimal one. */
  static boolean allNumeric(List<String> cells) {
    for (String cell : cells) {
      if (!cell.isEmpty() && Double.isNaN(Numbers.real(cell)) && !DecimalMark.hasMarks(cell)) {
        return false;
      }
    }
    return !cells.isEmpty();
  }

  /** Splits outside quotes, and drops empty cells at the end. */
  private static Cells split(String text, char separator) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    for (int i = 0; i <= text.length(); i++) {
      char next = i < text.length() ? text.charAt(i) : separator;
      int closing = next == '"' && cell.toString().isBlank() ? Quotes.closing(text, i) : -1;
      if (closing >= 0) {
        cell.append(text.substring(i + 1, closing).replace("\"\"", "\""));
        i = closing;
      } else if (i == text.length()
          || (separator == ' ' ? Character.isWhitespace(next) : next == separator)) {
        cells.add(cell.toString().strip());
        cell.setLength(0);
      } else {
        cell.append(next);
      }
    }
    while (!cells.isEmpty() && cells.getLast().isEmpty()) {
      cells.removeLast();
    }
    return new Cells(separator, cells);
  }

  private static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    for (String word : split(text, ' ').values) {
      if (word.isEmpty()) {
        continue;
      }
      if (!words.isEmpty() && word.matches("[(\\[]\\p{L}+[)\\]]")) {
        words.add(words.removeLast() + " " + word);
      } else if (word.indexOf('-', 1) > 0 && word.indexOf('.') != word.lastIndexOf('.')) {
        // Fortran's fixed columns leave no blank before a minus sign.
        List<String> parts = List.of(RUN_ON.split(word, -1));
        words.addAll(allNumeric(parts) ? parts : List.of(word));
      } else {
        words.add(word);
      }
    }
    return words;
  }
}

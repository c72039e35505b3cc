package io.echowidth.io.results;

import io.echowidth.problem.Complex;
import io.echowidth.problem.UnsolvableException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Writes rows of numbers that read back to the same bits, with no allocation for each. */
final class CsvRows {
  private final OutputStream out;
  private final StringBuilder text = new StringBuilder();

  CsvRows(OutputStream out) {
    this.out = out;
  }

  /** Makes a user's text one cell that a spreadsheet shows and does not evaluate. */
  static String cell(String text) {
    String stripped = text.stripLeading();
    boolean formula =
        (!stripped.isEmpty() && "=+-@＝＋－＠".indexOf(stripped.charAt(0)) >= 0)
            || text.startsWith("\t")
            || text.startsWith("\r");
    boolean quoted = formula || stripped.length() != text.length();
    for (int i = 0; i < text.length(); i++) {
      quoted |= ",;\"#\t\r\n".indexOf(text.charAt(i)) >= 0;
    }
    return quoted ? (formula ? "\"'" : "\"") + text.replace("\"", "\"\"") + '"' : text;
  }

  /** Starts a row with cells that are already joined. */
  CsvRows start(String cells) {
    text.append(cells);
    return this;
  }

  CsvRows add(String cell) {
    text.append(',').append(cell);
    return this;
  }

  CsvRows add(double value) {
    if (Double.isNaN(value) || value == Double.POSITIVE_INFINITY) {
      throw new UnsolvableException("the solution is not finite, so it was not written");
    }
    if (value == 0) {
      text.append(",0.0");
    } else {
      text.append(',').append(value);
    }
    return this;
  }

  CsvRows add(Complex value) {
    return add(value.re()).add(value.im());
  }

  void end() throws IOException {
    if (text.append('\n').length() >= Journal.BUFFER) {
      flush();
    }
  }

  void flush() throws IOException {
    out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    text.setLength(0);
  }
}

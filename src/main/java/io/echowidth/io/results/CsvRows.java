package io.echowidth.io.results;

import io.echowidth.parallel.Workers;
import io.echowidth.problem.Complex;
import io.echowidth.problem.UnsolvableException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** Writes rows of numbers that read back to the same bits, with no allocation for each. */
final class CsvRows {
  private static final int ROWS_PER_TASK = 256;
  private static final int MOST_TASKS = 32;

  private final OutputStream out;
  private final StringBuilder text = new StringBuilder();

  /** Each holds the text of one task until it is its turn to be written. */
  private final List<CsvRows> drafts = new ArrayList<>();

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

  /** Writes a row for each item. Turning numbers into decimals is the cost, and is shared out. */
  <T> void addAll(String start, List<T> items, BiConsumer<CsvRows, T> cells, Workers workers)
      throws IOException {
    if (items.size() <= ROWS_PER_TASK) {
      for (T item : items) {
        cells.accept(start(start), item);
        end();
      }
      return;
    }
    flush();
    for (int done = 0; done < items.size(); done += MOST_TASKS * ROWS_PER_TASK) {
      List<T> batch =
          items.subList(done, Math.min(items.size(), done + MOST_TASKS * ROWS_PER_TASK));
      int tasks = Math.ceilDiv(batch.size(), ROWS_PER_TASK);
      while (drafts.size() < tasks) {
        drafts.add(new CsvRows(out));
      }
      workers.forEach(
          tasks,
          () ->
              task -> {
                CsvRows draft = drafts.get(task);
                int end = Math.min(batch.size(), (task + 1) * ROWS_PER_TASK);
                for (int i = task * ROWS_PER_TASK; i < end; i++) {
                  cells.accept(draft.start(start), batch.get(i));
                  draft.text.append('\n');
                }
              });
      for (CsvRows draft : drafts.subList(0, tasks)) {
        draft.flush();
      }
    }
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

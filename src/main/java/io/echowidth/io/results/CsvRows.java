package io.echowidth.io.results;

import io.echowidth.parallel.Workers;
import io.echowidth.problem.Complex;
import io.echowidth.problem.UnsolvableException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** Writes rows of numbers that read back to the same bits, with no allocation for each. */
final class CsvRows {
  private static final int ROWS_PER_TASK = 256;
  private static final int MOST_TASKS = 16;

  private final OutputStream out;
  private final StringBuilder text = new StringBuilder();

  // Each holds the text of one task. One batch is written while the next is drafted.
  private List<CsvRows> drafts = new ArrayList<>();
  private List<CsvRows> drafted = new ArrayList<>();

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
    // Most columns of most tables are zero.
    if (value.re() == 0 && value.im() == 0) {
      text.append(",0.0,0.0");
      return this;
    }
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
    if (!text.isEmpty()) {
      flush();
    }
    int most = MOST_TASKS * ROWS_PER_TASK;
    for (int done = 0; done < items.size(); done += most) {
      draft(start, items.subList(done, Math.min(items.size(), done + most)), cells, workers);
    }
  }

  private <T> void draft(
      String start, List<T> batch, BiConsumer<CsvRows, T> cells, Workers workers) {
    int tasks = Math.ceilDiv(batch.size(), ROWS_PER_TASK);
    while (drafts.size() < tasks) {
      drafts.add(new CsvRows(out));
    }
    workers.forEach(
        1 + tasks,
        () ->
            task -> {
              if (task == 0) {
                writeDrafted();
                return;
              }
              CsvRows draft = drafts.get(task - 1);
              int end = Math.min(batch.size(), task * ROWS_PER_TASK);
              for (int i = (task - 1) * ROWS_PER_TASK; i < end; i++) {
                cells.accept(draft.start(start), batch.get(i));
                draft.text.append('\n');
              }
            });
    List<CsvRows> written = drafted;
    drafted = drafts;
    drafts = written;
  }

  private void writeDrafted() {
    try {
      for (CsvRows draft : drafted) {
        draft.flush();
      }
    } catch (IOException failed) {
      throw new UncheckedIOException(failed);
    }
  }

  void end() throws IOException {
    if (text.append('\n').length() >= Journal.BUFFER) {
      flush();
    }
  }

  void flush() throws IOException {
    writeDrafted();
    out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    text.setLength(0);
  }
}

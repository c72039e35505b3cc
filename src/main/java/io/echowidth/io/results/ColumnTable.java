package io.echowidth.io.results;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Takes the CSV of one table as it is written, and keeps it by columns. */
public final class ColumnTable extends OutputStream {
  /** The cells under one heading: all numbers, or all text. */
  public static final class Column {
    private final String name;
    private final List<String> texts = new ArrayList<>();
    private double[] numbers = new double[16];
    private int rows;
    private boolean text;

    private Column(String name) {
      this.name = name;
      text = Tables.LABELS.contains(name);
    }

    public String name() {
      return name;
    }

    public boolean isText() {
      return text;
    }

    /** An empty cell is NaN. */
    public double[] numbers() {
      return Arrays.copyOf(numbers, rows);
    }

    public List<String> texts() {
      return List.copyOf(texts);
    }

    private void add(String cell) {
      text |= rows == 0 && !cell.isEmpty() && Character.isLetter(cell.charAt(0));
      if (text) {
        // Long runs of rows have the same label, and can share it.
        texts.add(!texts.isEmpty() && texts.getLast().equals(cell) ? texts.getLast() : cell);
        return;
      }
      if (rows == numbers.length) {
        numbers = Arrays.copyOf(numbers, Math.addExact(rows, rows / 2));
      }
      numbers[rows++] =
          switch (cell) {
            case "" -> Double.NaN;
            // Most cells of most tables.
            case "0.0" -> 0;
            default -> Double.parseDouble(cell);
          };
    }
  }

  private final List<Column> columns = new ArrayList<>();
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();

  ColumnTable() {}

  public List<Column> columns() {
    return List.copyOf(columns);
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  /** No cell holds a line break, since names may not. */
  @Override
  public void write(byte[] bytes, int from, int count) {
    int start = from;
    for (int i = from; i < from + count; i++) {
      if (bytes[i] == '\n') {
        line.write(bytes, start, i - start);
        addRow(cells(line.toString(StandardCharsets.UTF_8)));
        line.reset();
        start = i + 1;
      }
    }
    line.write(bytes, start, from + count - start);
  }

  private void addRow(List<String> cells) {
    if (columns.isEmpty()) {
      cells.forEach(name -> columns.add(new Column(name)));
    } else if (cells.size() != columns.size()) {
      throw new IllegalStateException("a row does not match its heading: " + cells);
    } else {
      for (int i = 0; i < cells.size(); i++) {
        columns.get(i).add(cells.get(i));
      }
    }
  }

  private static List<String> cells(String row) {
    List<String> cells = new ArrayList<>();
    boolean quoted = false;
    int start = 0;
    for (int i = 0; i <= row.length(); i++) {
      char next = i < row.length() ? row.charAt(i) : ',';
      quoted ^= next == '"';
      if (next == ',' && !quoted) {
        cells.add(plain(row.substring(start, i)));
        start = i + 1;
      }
    }
    return cells;
  }

  /** Undoes {@link CsvRows#cell}, with the apostrophe that it puts before a formula. */
  private static String plain(String cell) {
    if (!cell.startsWith("\"")) {
      return cell;
    }
    String text = cell.substring(1, cell.length() - 1).replace("\"\"", "\"");
    boolean guarded = text.startsWith("'") && CsvRows.cell(text.substring(1)).equals(cell);
    return guarded ? text.substring(1) : text;
  }
}

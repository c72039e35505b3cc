package io.echowidth.solver;

import io.echowidth.store.Shelf;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Rows of doubles on a shelf, of which one page at a time is on the heap. Larger arrays would
 * outlive the young generation, and the collector would rather grow the heap than clear them.
 */
final class PagedRows {
  static final int USUAL_PAGE = 8192;

  /** Adds to the rows from one place up to another, the first of which starts the array. */
  interface Addend {
    void addTo(double[] sums, int from, int to);
  }

  /** Makes a row from the doubles that start at an offset. */
  interface Decoder<T> {
    T decode(int row, double[] page, int at);
  }

  private final Shelf shelf;
  private final int width;

  /** The rows of a page. */
  private final int height;

  private final List<Shelf.Slot> pages = new ArrayList<>(0);
  private int count;

  PagedRows(Shelf shelf, int width, int height) {
    this.height = height;
    this.shelf = shelf;
    this.width = width;
  }

  /** Adds to so many rows, which are zero at first. */
  void add(int rows, Addend addend) {
    count = rows;
    for (int from = 0; from < rows; from += height) {
      int to = Math.min(rows, from + height);
      boolean fresh = from / height == pages.size();
      if (fresh) {
        pages.add(shelf.slot());
      }
      Shelf.Slot slot = pages.get(from / height);
      double[] sums = fresh ? new double[width * (to - from)] : slot.get();
      addend.addTo(sums, from, to);
      slot.put(sums);
    }
  }

  /** A view that is quick to read in order, also by several threads together. */
  <T> List<T> read(Decoder<T> decoder) {
    Cursor cursor = new Cursor();
    return Packing.rows(
        count, row -> decoder.decode(row, cursor.at(row / height), row % height * width));
  }

  private final class Cursor {
    private volatile Map.Entry<Integer, double[]> open = Map.entry(-1, new double[0]);

    double[] at(int number) {
      Map.Entry<Integer, double[]> last = open;
      return last.getKey() == number ? last.getValue() : fetch(number);
    }

    private synchronized double[] fetch(int number) {
      if (open.getKey() != number) {
        open = Map.entry(number, pages.get(number).get());
      }
      return open.getValue();
    }
  }
}

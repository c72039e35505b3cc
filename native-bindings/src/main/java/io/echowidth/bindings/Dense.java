package io.echowidth.bindings;

import java.lang.foreign.MemorySegment;

/**
 * A column-major complex matrix as LAPACK takes it, checked to lie within its memory.
 *
 * @param leadingDimension entries from the start of one column to the start of the next
 * @param single whether an entry is two floats rather than two doubles
 */
public record Dense(
    MemorySegment data, int rows, int columns, int leadingDimension, boolean single) {
  public Dense {
    long entries = rows == 0 || columns == 0 ? 0 : (columns - 1L) * leadingDimension + rows;
    if (rows < 0
        || columns < 0
        || leadingDimension < Math.max(1, rows)
        || entries > data.byteSize() / (single ? 8 : 16)) {
      throw new IllegalArgumentException(
          "a " + rows + " by " + columns + " matrix does not fit its memory, or has been closed");
    }
  }
}

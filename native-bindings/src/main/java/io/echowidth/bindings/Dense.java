package io.echowidth.bindings;

import java.lang.foreign.MemorySegment;
import java.util.Objects;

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

  public int entryBytes() {
    return single ? 8 : 16;
  }

  public long byteOffset(int row, int column) {
    return ((long) column * leadingDimension + row) * entryBytes();
  }

  /** Views a rectangular part. */
  public Dense block(int firstRow, int firstColumn, int rowCount, int columnCount) {
    Objects.checkFromIndexSize(firstRow, rowCount, rows);
    Objects.checkFromIndexSize(firstColumn, columnCount, columns);
    long offset = rowCount == 0 || columnCount == 0 ? 0 : byteOffset(firstRow, firstColumn);
    return new Dense(data.asSlice(offset), rowCount, columnCount, leadingDimension, single);
  }
}

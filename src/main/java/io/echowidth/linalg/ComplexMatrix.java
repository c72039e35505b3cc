package io.echowidth.linalg;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE_UNALIGNED;

import io.echowidth.bindings.Dense;
import io.echowidth.bindings.NativeBlock;
import java.lang.foreign.MemorySegment;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A complex matrix outside the Java heap in LAPACK's layout: column-major, each entry a real and an
 * imaginary double. Threads may write different entries at once; none may use it during or after
 * {@link #close}.
 */
public final class ComplexMatrix implements AutoCloseable {
  /** The size of one entry. */
  public static final long ENTRY_BYTES = 16;

  private final int rows;
  private final int columns;
  private final long leadingDimension;
  private final @Nullable NativeBlock owned;
  private MemorySegment segment;

  private ComplexMatrix(
      MemorySegment segment,
      int rows,
      int columns,
      long leadingDimension,
      @Nullable NativeBlock owned) {
    this.segment = segment;
    this.rows = rows;
    this.columns = columns;
    this.leadingDimension = leadingDimension;
    this.owned = owned;
  }

  /** Allocates a zeroed matrix. The pages of a large one cost nothing until they are written. */
  public static ComplexMatrix allocate(int rows, int columns) {
    long leadingDimension = Math.max(1, rows);
    NativeBlock block = NativeBlock.allocate(extent(rows, columns, leadingDimension));
    return new ComplexMatrix(block.segment(), rows, columns, leadingDimension, block);
  }

  /**
   * Views memory that stays its owner's, uncleared.
   *
   * @param leadingDimension entries from the start of one column to the start of the next
   */
  public static ComplexMatrix wrap(
      MemorySegment segment, int rows, int columns, long leadingDimension) {
    long bytes = extent(rows, columns, leadingDimension);
    if (segment.byteSize() < bytes) {
      throw new IllegalArgumentException(
          "the matrix needs " + bytes + " bytes but the memory has " + segment.byteSize());
    }
    return new ComplexMatrix(segment, rows, columns, leadingDimension, null);
  }

  private static long extent(int rows, int columns, long leadingDimension) {
    if (rows < 0 || columns < 0 || leadingDimension < rows) {
      throw new IllegalArgumentException(
          "no matrix is "
              + rows
              + " by "
              + columns
              + " with columns "
              + leadingDimension
              + " apart");
    }
    if (rows == 0 || columns == 0) {
      return 0;
    }
    return Math.multiplyExact(
        ENTRY_BYTES, Math.addExact(Math.multiplyExact(leadingDimension, columns - 1), rows));
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return columns;
  }

  /** Returns the number of entries from the start of one column to the start of the next. */
  public long leadingDimension() {
    return leadingDimension;
  }

  /** Returns the memory, which must not be used after {@link #close}. */
  public MemorySegment segment() {
    return segment;
  }

  /** Returns where an entry's real part lies in {@link #segment}; the imaginary part follows. */
  public long byteOffset(int row, int column) {
    return ENTRY_BYTES * (column * leadingDimension + row);
  }

  /** Views a rectangular part, which shares this matrix's memory and need not be closed. */
  public ComplexMatrix block(int firstRow, int firstColumn, int rowCount, int columnCount) {
    Objects.checkFromIndexSize(firstRow, rowCount, rows);
    Objects.checkFromIndexSize(firstColumn, columnCount, columns);
    long bytes = extent(rowCount, columnCount, leadingDimension);
    MemorySegment part = segment.asSlice(bytes == 0 ? 0 : byteOffset(firstRow, firstColumn), bytes);
    return new ComplexMatrix(part, rowCount, columnCount, leadingDimension, null);
  }

  public double re(int row, int column) {
    return segment.get(JAVA_DOUBLE_UNALIGNED, checkedOffset(row, column));
  }

  public double im(int row, int column) {
    return segment.get(JAVA_DOUBLE_UNALIGNED, checkedOffset(row, column) + 8);
  }

  public void set(int row, int column, double re, double im) {
    store(segment, checkedOffset(row, column), re, im);
  }

  public void add(int row, int column, double re, double im) {
    accumulate(segment, checkedOffset(row, column), re, im);
  }

  /** Writes the first {@code count} values of the arrays down a column from {@code firstRow}. */
  public void setColumn(int column, int firstRow, double[] re, double[] im, int count) {
    MemorySegment memory = segment;
    long start = checkedOffset(firstRow, count, column);
    for (int i = 0; i < count; i++) {
      store(memory, start + ENTRY_BYTES * i, re[i], im[i]);
    }
  }

  /** Adds the first {@code count} values of the arrays down a column from {@code firstRow}. */
  public void addToColumn(int column, int firstRow, double[] re, double[] im, int count) {
    MemorySegment memory = segment;
    long start = checkedOffset(firstRow, count, column);
    for (int i = 0; i < count; i++) {
      accumulate(memory, start + ENTRY_BYTES * i, re[i], im[i]);
    }
  }

  /** Reads a whole column into the start of the arrays. */
  public void getColumn(int column, double[] re, double[] im) {
    MemorySegment memory = segment;
    long start = checkedOffset(0, rows, column);
    for (int i = 0; i < rows; i++) {
      re[i] = memory.get(JAVA_DOUBLE_UNALIGNED, start + ENTRY_BYTES * i);
      im[i] = memory.get(JAVA_DOUBLE_UNALIGNED, start + ENTRY_BYTES * i + 8);
    }
  }

  /** Copies the lower triangle to the upper one: a plain transpose, without conjugation. */
  public void mirrorLower() {
    if (rows != columns) {
      throw new IllegalStateException("a " + rows + " by " + columns + " matrix is not square");
    }
    Blocks.mirrorLower(dense());
  }

  /** Returns a newly allocated copy. */
  public ComplexMatrix copy() {
    ComplexMatrix copy = allocate(rows, columns);
    copy.copyFrom(this);
    return copy;
  }

  /** Overwrites this matrix with another of the same shape. */
  public void copyFrom(ComplexMatrix source) {
    if (source.rows != rows || source.columns != columns) {
      throw new IllegalArgumentException("the matrices differ in shape");
    }
    Blocks.copy(source.dense(), dense());
  }

  /** Sets every entry to zero. */
  public void clear() {
    for (int column = 0; rows > 0 && column < columns; column++) {
      segment.asSlice(byteOffset(0, column), ENTRY_BYTES * rows).fill((byte) 0);
    }
  }

  /** Frees the memory if {@link #allocate} made it. Later use of this object throws. */
  @Override
  public void close() {
    segment = MemorySegment.NULL;
    if (owned != null) {
      owned.close();
    }
  }

  public Dense dense() {
    return new Dense(segment, rows, columns, Math.toIntExact(Math.max(1, leadingDimension)), false);
  }

  /** Reads a column from {@code firstRow} down into the same places of an interleaved array. */
  public void read(int column, int firstRow, double[] values) {
    long offset = byteOffset(firstRow, column);
    MemorySegment.copy(
        segment, JAVA_DOUBLE_UNALIGNED, offset, values, 2 * firstRow, 2 * (rows - firstRow));
  }

  /** The reverse of {@link #read}. */
  public void write(int column, int firstRow, double[] values) {
    long offset = byteOffset(firstRow, column);
    MemorySegment.copy(
        values, 2 * firstRow, segment, JAVA_DOUBLE_UNALIGNED, offset, 2 * (rows - firstRow));
  }

  /** Reads some rows of a column into an interleaved array. */
  public void gather(int column, int[] places, double[] values) {
    MemorySegment own = segment.asSlice(checkedOffset(0, rows, column), ENTRY_BYTES * rows);
    for (int i = 0; i < places.length; i++) {
      values[2 * i] = own.getAtIndex(JAVA_DOUBLE_UNALIGNED, 2L * places[i]);
      values[2 * i + 1] = own.getAtIndex(JAVA_DOUBLE_UNALIGNED, 2L * places[i] + 1);
    }
  }

  /** The reverse of {@link #gather}. */
  public void scatter(int column, int[] places, double[] values) {
    MemorySegment own = segment.asSlice(checkedOffset(0, rows, column), ENTRY_BYTES * rows);
    for (int i = 0; i < places.length; i++) {
      own.setAtIndex(JAVA_DOUBLE_UNALIGNED, 2L * places[i], values[2 * i]);
      own.setAtIndex(JAVA_DOUBLE_UNALIGNED, 2L * places[i] + 1, values[2 * i + 1]);
    }
  }

  /** Overwrites all the entries from an interleaved array of one column after another. */
  public void writeAll(double[] values) {
    for (int column = 0; column < columns && rows > 0; column++) {
      MemorySegment.copy(
          values,
          2 * rows * column,
          segment,
          JAVA_DOUBLE_UNALIGNED,
          byteOffset(0, column),
          2 * rows);
    }
  }

  private long checkedOffset(int row, int column) {
    return byteOffset(Objects.checkIndex(row, rows), Objects.checkIndex(column, columns));
  }

  private long checkedOffset(int firstRow, int count, int column) {
    return byteOffset(
        Objects.checkFromIndexSize(firstRow, count, rows), Objects.checkIndex(column, columns));
  }

  private static void store(MemorySegment memory, long offset, double re, double im) {
    memory.set(JAVA_DOUBLE_UNALIGNED, offset, re);
    memory.set(JAVA_DOUBLE_UNALIGNED, offset + 8, im);
  }

  private static void accumulate(MemorySegment memory, long offset, double re, double im) {
    store(
        memory,
        offset,
        memory.get(JAVA_DOUBLE_UNALIGNED, offset) + re,
        memory.get(JAVA_DOUBLE_UNALIGNED, offset + 8) + im);
  }

  /** Views some whole rows. */
  public ComplexMatrix rows(int first, int count) {
    return block(first, 0, count, columns);
  }

  /** Views some whole columns. */
  public ComplexMatrix columns(int first, int count) {
    return block(0, first, rows, count);
  }
}

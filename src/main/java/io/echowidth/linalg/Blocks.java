package io.echowidth.linalg;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;

import io.echowidth.bindings.Dense;
import java.lang.foreign.MemorySegment;
import java.util.function.ToDoubleBiFunction;

/** Moves and scans matrices of either precision, through arrays: their loops are fast at once. */
public final class Blocks {
  private static final int TILE = 64;

  private Blocks() {}

  public static void copy(Dense from, Dense to) {
    for (int column = 0; from.rows() > 0 && column < from.columns(); column++) {
      MemorySegment.copy(
          from.data(),
          from.byteOffset(0, column),
          to.data(),
          to.byteOffset(0, column),
          (long) from.entryBytes() * from.rows());
    }
  }

  /** Makes a zeroed square the identity. */
  public static void setUnitDiagonal(Dense square) {
    for (int i = 0; i < square.rows(); i++) {
      if (square.single()) {
        square.data().set(JAVA_FLOAT_UNALIGNED, square.byteOffset(i, i), 1);
      } else {
        square.data().set(JAVA_DOUBLE_UNALIGNED, square.byteOffset(i, i), 1);
      }
    }
  }

  public static void transpose(Dense from, Dense to) {
    Tile tile = new Tile(from);
    for (int row = 0; row < from.rows(); row += TILE) {
      for (int column = 0; column < from.columns(); column += TILE) {
        tile.move(from, row, column, to, false);
      }
    }
  }

  public static void mirrorLower(Dense square) {
    Tile tile = new Tile(square);
    for (int row = 0; row < square.rows(); row += TILE) {
      for (int column = 0; column <= row; column += TILE) {
        tile.move(square, row, column, square, row == column);
      }
    }
  }

  /** Returns the largest real or imaginary part in size, or NaN if there is one. */
  public static double largest(Dense matrix) {
    return overColumns(matrix, (floats, doubles) -> Math.max(largest(floats), largest(doubles)));
  }

  /** Returns the largest Euclidean length of a column, or NaN if there is one. */
  public static double longestColumn(Dense matrix) {
    return Math.sqrt(overColumns(matrix, (floats, doubles) -> squares(floats) + squares(doubles)));
  }

  /** Returns the largest measure of a column, which is in the array of its precision. */
  private static double overColumns(Dense matrix, ToDoubleBiFunction<float[], double[]> measure) {
    int count = 2 * matrix.rows();
    float[] floats = new float[matrix.single() ? count : 0];
    double[] doubles = new double[matrix.single() ? 0 : count];
    double largest = 0;
    for (int column = 0; column < matrix.columns(); column++) {
      long offset = matrix.byteOffset(0, column);
      MemorySegment.copy(matrix.data(), JAVA_FLOAT_UNALIGNED, offset, floats, 0, floats.length);
      MemorySegment.copy(matrix.data(), JAVA_DOUBLE_UNALIGNED, offset, doubles, 0, doubles.length);
      largest = Math.max(largest, measure.applyAsDouble(floats, doubles));
    }
    return largest;
  }

  private static float squares(float[] pairs) {
    float sum = 0;
    for (int i = 0; i < pairs.length; i += 2) {
      sum += pairs[i] * pairs[i] + pairs[i + 1] * pairs[i + 1];
    }
    return sum;
  }

  private static double squares(double[] pairs) {
    double sum = 0;
    for (int i = 0; i < pairs.length; i += 2) {
      sum += pairs[i] * pairs[i] + pairs[i + 1] * pairs[i + 1];
    }
    return sum;
  }

  private static float largest(float[] values) {
    float largest = 0;
    for (float value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }

  public static double largest(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }

  /** A square that fits the cache, its entries held as one or two words of plain bits. */
  private static final class Tile {
    private final int words;
    private final int stride;
    private final long[] entries;
    private final long[] line;

    Tile(Dense like) {
      words = like.entryBytes() / Long.BYTES;
      stride = words * Math.min(TILE, like.rows()) + 8;
      entries = new long[stride * Math.min(TILE, like.columns())];
      line = new long[words * TILE];
    }

    /** Writes the tile at (top, left) to (left, top); on the diagonal, only what lands above it. */
    void move(Dense from, int top, int left, Dense to, boolean diagonal) {
      int rows = Math.min(TILE, from.rows() - top);
      int columns = Math.min(TILE, from.columns() - left);
      for (int j = 0; j < columns; j++) {
        MemorySegment.copy(
            from.data(),
            JAVA_LONG_UNALIGNED,
            from.byteOffset(top, left + j),
            entries,
            j * stride,
            words * rows);
      }
      for (int i = 0; i < rows; i++) {
        int count = diagonal ? i : columns;
        gather(i, count);
        MemorySegment.copy(
            line, 0, to.data(), JAVA_LONG_UNALIGNED, to.byteOffset(left, top + i), words * count);
      }
    }

    private void gather(int row, int count) {
      for (int word = 0; word < words; word++) {
        for (int j = 0; j < count; j++) {
          line[j * words + word] = entries[j * stride + row * words + word];
        }
      }
    }
  }
}

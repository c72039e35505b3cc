package io.echowidth.linalg;

import java.util.List;
import java.util.stream.IntStream;

/** Shares one pass over the columns of a square matrix among threads. */
final class ColumnSweep {
  private static final int PARALLEL_ORDER = 700;

  /** One thread's share: columns {@code first}, {@code first + stride} and so on. */
  interface Share<T> {
    T run(int first, int stride);
  }

  private ColumnSweep() {}

  /** Returns the results of the shares. Interleaved columns divide a triangle evenly too. */
  static <T> List<T> run(int order, int threads, Share<T> share) {
    if (threads == 1 || order < PARALLEL_ORDER) {
      return List.of(share.run(0, 1));
    }
    return IntStream.range(0, threads).parallel().mapToObj(i -> share.run(i, threads)).toList();
  }
}

package io.echowidth.linalg;

import io.echowidth.bindings.Dense;
import io.echowidth.bindings.NativeBlock;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Many zeroed matrices in one allocation, which can then have large pages. Threads may share it.
 */
public final class MatrixPool implements AutoCloseable {
  private final NativeBlock memory;
  private final AtomicLong used = new AtomicLong();

  public MatrixPool(long bytes) {
    memory = NativeBlock.allocate(bytes);
  }

  /** It lives as long as the pool. */
  public ComplexMatrix take(int rows, int columns) {
    long bytes = ComplexMatrix.ENTRY_BYTES * rows * columns;
    return ComplexMatrix.wrap(
        memory.segment().asSlice(used.getAndAdd(bytes), bytes), rows, columns, Math.max(1, rows));
  }

  /** A square of single precision. */
  public Dense takeSingle(int order) {
    long bytes = ComplexMatrix.ENTRY_BYTES / 2 * order * order;
    return new Dense(
        memory.segment().asSlice(used.getAndAdd(bytes), bytes),
        order,
        order,
        Math.max(1, order),
        true);
  }

  @Override
  public void close() {
    memory.close();
  }
}

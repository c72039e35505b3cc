package io.echowidth.io.results;

import io.echowidth.store.Shelf;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * A shelf that overflows into a file beside the results, where a temporary directory might be
 * memory. The file loses its name as it is opened, so even a killed run leaves nothing behind.
 */
final class Scratch implements Shelf {
  /** An array as short as one monostatic echo is smaller than its place in a file. */
  private static final int MOST_HELD = 4;

  private static final int BUFFER_DOUBLES = Journal.BUFFER / Double.BYTES;
  private static final double[] EMPTY = {};

  private final Path directory;
  private final AtomicLong heapBytes = new AtomicLong();
  private final AtomicLong fileBytes = new AtomicLong();
  private @Nullable FileChannel file;

  Scratch(Path directory) {
    this.directory = directory;
  }

  @Override
  public Slot slot() {
    return new Place();
  }

  private final class Place implements Slot {
    private double[] held = EMPTY;
    private long start = -1;
    private int room;
    private int length;

    @Override
    public double[] get() {
      if (start < 0) {
        return held;
      }
      double[] values = new double[length];
      transfer(values, start, false);
      return values;
    }

    @Override
    public void put(double[] values) {
      length = values.length;
      if (length > Math.max(room, MOST_HELD)) {
        long bytes = (long) Double.BYTES * length;
        room = length;
        start = heapBytes.addAndGet(bytes) <= HEAP_BYTES ? -1 : fileBytes.getAndAdd(bytes);
      }
      held = start < 0 ? values : EMPTY;
      if (start >= 0) {
        transfer(values, start, true);
      }
    }
  }

  private void transfer(double[] values, long start, boolean writing) {
    ByteBuffer buffer =
        ByteBuffer.allocate(Double.BYTES * Math.min(values.length, BUFFER_DOUBLES))
            .order(ByteOrder.nativeOrder());
    try {
      FileChannel channel = file();
      for (int done = 0; done < values.length; done += BUFFER_DOUBLES) {
        int count = Math.min(BUFFER_DOUBLES, values.length - done);
        buffer.clear().limit(Double.BYTES * count);
        if (writing) {
          buffer.asDoubleBuffer().put(values, done, count);
        }
        while (buffer.hasRemaining()) {
          long at = start + (long) Double.BYTES * done + buffer.position();
          if ((writing ? channel.write(buffer, at) : channel.read(buffer, at)) < 0) {
            throw new EOFException("the scratch file was cut short");
          }
        }
        if (!writing) {
          buffer.flip().asDoubleBuffer().get(values, done, count);
        }
      }
    } catch (IOException failed) {
      throw new UncheckedIOException(failed);
    }
  }

  private synchronized FileChannel file() throws IOException {
    if (file == null) {
      file =
          FileChannel.open(
              Files.createTempFile(directory, ".echowidth-scratch-", ""),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    }
    return file;
  }

  @Override
  public synchronized void close() {
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException failed) {
      throw new UncheckedIOException(failed);
    }
  }
}

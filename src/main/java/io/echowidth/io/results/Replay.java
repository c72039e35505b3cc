package io.echowidth.io.results;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UTFDataFormatException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads back what a {@link Journal} wrote, a step at a time. It holds no file open between steps.
 */
final class Replay {
  private static final int ENTRY_BYTES = Long.BYTES + Integer.BYTES;

  private final Path directory;
  private final Job job;
  private final Map<Part, Long> lengths = new EnumMap<>(Part.class);
  private long indexLength;

  private Replay(Path directory, Job job, long indexLength) {
    this.directory = directory;
    this.job = job;
    this.indexLength = indexLength;
  }

  /** Starts before the headings; gives nothing where there is no index that can be read. */
  static Optional<Replay> of(Path directory) throws IOException {
    try (FileChannel file = FileChannel.open(directory.resolve(Journal.FILE))) {
      DataInputStream in = new DataInputStream(Channels.newInputStream(file));
      return in.readUTF().equals(Journal.SIGNATURE)
          ? Optional.of(new Replay(directory, Job.read(in), file.position()))
          : Optional.empty();
    } catch (NoSuchFileException | EOFException | UTFDataFormatException absent) {
      return Optional.empty();
    }
  }

  Job job() {
    return job;
  }

  Path directory() {
    return directory;
  }

  /**
   * Copies the next step, if any place is given for it, and says whether it was there and whole.
   */
  boolean step(@Nullable Journal target) throws IOException {
    List<Part> parts = job.parts();
    ByteArrayOutputStream entries = new ByteArrayOutputStream();
    int size = parts.size() * ENTRY_BYTES;
    if (!copy(Journal.FILE, indexLength, size, entries)) {
      return false;
    }
    ByteBuffer entry = ByteBuffer.wrap(entries.toByteArray());
    Map<Part, Long> ends = new EnumMap<>(Part.class);
    for (Part part : parts) {
      long start = lengths.getOrDefault(part, 0L);
      long length = entry.getLong();
      CRC32 checksum = new CRC32();
      OutputStream out = target == null ? OutputStream.nullOutputStream() : target.out(part);
      // Every step has a digest, which tells it from the zeros that a power cut can leave.
      if (length < (part == Part.DIGESTS ? 1 : 0)
          || !copy(part.file(), start, length, new CheckedOutputStream(out, checksum))
          || entry.getInt() != (int) checksum.getValue()) {
        return false;
      }
      ends.put(part, start + length);
    }
    lengths.putAll(ends);
    indexLength += size;
    return true;
  }

  private boolean copy(String name, long start, long length, OutputStream out) throws IOException {
    try (FileChannel file = FileChannel.open(directory.resolve(name))) {
      ByteBuffer buffer = ByteBuffer.allocate((int) Math.min(length, Journal.BUFFER));
      for (long done = 0; done < length; done += buffer.position()) {
        buffer.clear().limit((int) Math.min(buffer.capacity(), length - done));
        if (file.read(buffer, start + done) < 0) {
          return false;
        }
        out.write(buffer.array(), 0, buffer.position());
      }
      return true;
    } catch (NoSuchFileException lost) {
      return false;
    }
  }

  /** Cuts off whatever follows the steps read so far, and goes on writing from there. */
  Journal resume() throws IOException {
    return new Journal(directory, job, indexLength, lengths);
  }
}

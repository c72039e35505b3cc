package io.echowidth.io.results;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;

/**
 * Appends to a run's parts in steps: first their headings, then one step a frequency. An index
 * holds the length and checksum of each part's share of each step, so that after a kill or a power
 * cut the whole steps can be told from the rest, and so that shards can be interleaved.
 */
final class Journal implements Closeable {
  static final String FILE = "shard.index";
  static final String SIGNATURE = "echowidth index 1";
  static final int BUFFER = 1 << 16;

  private final Map<Part, Tail> tails = new EnumMap<>(Part.class);
  private final List<Part> parts;
  private final List<Closeable> files = new ArrayList<>();
  private final DataOutputStream index;

  /** The growing end of one part. */
  private static final class Tail {
    final FileChannel file;
    final CRC32 checksum = new CRC32();
    final OutputStream out;
    long stepStart;

    Tail(FileChannel file) throws IOException {
      this.file = file;
      out =
          new BufferedOutputStream(
              new CheckedOutputStream(Channels.newOutputStream(file), checksum), BUFFER);
      stepStart = file.position();
    }
  }

  /** Keeps the given length of the index and of each part, and continues from there. */
  Journal(Path directory, Job job, long indexLength, Map<Part, Long> lengths) throws IOException {
    parts = job.parts();
    try {
      FileChannel file = open(directory.resolve(FILE), indexLength);
      index = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(file)));
      if (indexLength == 0) {
        index.writeUTF(SIGNATURE);
        job.write(index);
      }
      for (Part part : parts) {
        Path path = directory.resolve(part.file());
        tails.put(part, new Tail(open(path, lengths.getOrDefault(part, 0L))));
      }
    } catch (IOException failed) {
      close();
      throw failed;
    }
  }

  private FileChannel open(Path path, long length) throws IOException {
    FileChannel file =
        FileChannel.open(
            path, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
    files.add(file);
    return file.truncate(length).position(length);
  }

  /** Where to append to a part; what goes to one that the job does not have is dropped. */
  OutputStream out(Part part) {
    Tail tail = tails.get(part);
    return tail == null ? OutputStream.nullOutputStream() : tail.out;
  }

  void endStep() throws IOException {
    for (Part part : parts) {
      Tail tail = Objects.requireNonNull(tails.get(part));
      tail.out.flush();
      long end = tail.file.position();
      index.writeLong(end - tail.stepStart);
      index.writeInt((int) tail.checksum.getValue());
      tail.checksum.reset();
      tail.stepStart = end;
    }
    index.flush();
  }

  /** Drops what an unfinished step has not yet written. */
  @Override
  public void close() throws IOException {
    for (Closeable file : files) {
      file.close();
    }
  }
}

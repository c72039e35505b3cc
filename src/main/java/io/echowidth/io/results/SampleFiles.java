package io.echowidth.io.results;

import io.echowidth.result.Analysis;
import io.echowidth.store.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.CRC32;

/** A file for each sample, named by its job, part and frequency and ended by a checksum. */
final class SampleFiles implements Samples {
  private final Path staging;
  private final String prefix;
  private final AtomicInteger held = new AtomicInteger();
  private boolean resumed;

  SampleFiles(Path staging, Job job) {
    this.staging = staging;
    prefix = "sample-" + job.version() + "-" + job.fingerprint() + "-";
  }

  /** From now on, those of an earlier run are found. */
  void resume() {
    resumed = true;
  }

  boolean owns(Path file) {
    return String.valueOf(file.getFileName()).startsWith(prefix);
  }

  /** How many this run has kept or found. */
  int held() {
    return held.get();
  }

  private Path file(int part, double frequency) {
    return staging.resolve(prefix + part + "-" + frequency);
  }

  @Override
  public Optional<Analysis> find(int part, double frequency) {
    if (!resumed || !Files.exists(file(part, frequency))) {
      return Optional.empty();
    }
    try {
      byte[] bytes = Files.readAllBytes(file(part, frequency));
      int length = bytes.length - Long.BYTES;
      if (length <= 0 || ByteBuffer.wrap(bytes).getLong(length) != checksum(bytes, length)) {
        return Optional.empty();
      }
      held.incrementAndGet();
      return Optional.of(
          SampleFormat.read(new DataInputStream(new ByteArrayInputStream(bytes, 0, length))));
    } catch (IOException failed) {
      throw new UncheckedIOException(failed);
    }
  }

  @Override
  public void keep(int part, Analysis sample) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      SampleFormat.write(out, sample);
      out.writeLong(checksum(bytes.toByteArray(), bytes.size()));
      Files.write(file(part, sample.solution().frequency()), bytes.toByteArray());
      held.incrementAndGet();
    } catch (IOException failed) {
      throw new UncheckedIOException(failed);
    }
  }

  private static long checksum(byte[] bytes, int length) {
    CRC32 sum = new CRC32();
    sum.update(bytes, 0, length);
    return sum.getValue();
  }
}

package io.echowidth.io.results;

import io.echowidth.problem.InvalidProblemException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * One run's exclusive hold on a directory. The run writes in a hidden directory inside it, and its
 * files replace the earlier results only when all of them are complete.
 */
final class ResultDirectory implements Closeable {
  static final String STAGING = ".echowidth-partial";
  private static final String LOCK = "lock";
  private static final String PREVIOUS = "previous.json";

  private final Path directory;
  private final Path staging;
  private final boolean created;
  private final FileChannel lock;

  /** Makes and locks the directory, and completes a publication that was cut short. */
  ResultDirectory(Path directory) throws IOException {
    this.directory = directory;
    staging = directory.resolve(STAGING);
    created = !Files.exists(directory);
    if (!created && !Files.isDirectory(directory)) {
      throw new InvalidProblemException(directory + " is a file; results need a directory");
    }
    try {
      lock = acquire();
    } catch (IOException failed) {
      throw new InvalidProblemException(
          "cannot write in " + directory + ": " + FileErrors.cause(failed), failed);
    }
    try {
      if (Files.exists(staging.resolve(Summary.FILE))) {
        moveIntoPlace();
      }
    } catch (IOException | RuntimeException failed) {
      lock.close();
      throw failed;
    }
  }

  private FileChannel acquire() throws IOException {
    if (Files.isSymbolicLink(staging)) {
      throw new FileSystemException(staging.toString(), null, STAGING + " is a link");
    }
    Files.createDirectories(staging);
    if (!Files.isWritable(directory)) {
      throw new AccessDeniedException(directory.toString());
    }
    FileChannel file =
        FileChannel.open(
            staging.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    // A run that has just ended marks the lock file after unlinking it; see close().
    if (!tryLock(file) || file.size() > 0) {
      file.close();
      throw new InvalidProblemException(
          "another run is writing in " + directory + "; wait for it, or choose another with -o");
    }
    return file;
  }

  private static boolean tryLock(FileChannel file) {
    try {
      return file.tryLock() != null;
    } catch (OverlappingFileLockException sameProcess) {
      return false;
    } catch (IOException noLocksHere) {
      // Some cluster file systems are mounted without locks, and must still be usable.
      return true;
    }
  }

  Path staging() {
    return staging;
  }

  /** The head of the summary that is in place. */
  Optional<Manifest> published() throws IOException {
    return Manifest.read(directory.resolve(Summary.FILE));
  }

  /** Refuses if publishing the job would replace a file that the product did not write. */
  void requireRoom(Job job) throws IOException {
    Optional<Manifest> earlier = published();
    for (Path file : list(directory)) {
      String name = file.getFileName().toString();
      if (job.publishes(name) && !(name.equals(Summary.FILE) && earlier.isPresent())) {
        requireOwn(file, earlier);
      }
    }
  }

  private static void requireOwn(Path file, Optional<Manifest> earlier) throws IOException {
    if (earlier.isEmpty() || !earlier.get().vouchesFor(file)) {
      throw new InvalidProblemException(
          file
              + " was not written by Echowidth, or has changed since, and will not be overwritten;"
              + " move it away, or choose another directory with -o");
    }
  }

  /** The finished files that wait in staging, by name. */
  List<Path> staged(Job job) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path file : list(staging)) {
      if (job.publishes(file.getFileName().toString())) {
        files.add(file);
      }
    }
    return files;
  }

  /** Replaces the earlier results with the staged ones, which the given summary lists. */
  void publish(Job job, Path summary) throws IOException {
    requireRoom(job);
    List<Path> files = staged(job);
    files.add(summary);
    for (Path file : files) {
      try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
        channel.force(false);
      }
    }
    // From this rename on, the next run completes what a kill interrupts.
    move(summary, staging.resolve(Summary.FILE));
    Thread finisher = new Thread(this::awaitPublication);
    try {
      synchronized (this) {
        Runtime.getRuntime().addShutdownHook(finisher);
        moveIntoPlace();
      }
      Runtime.getRuntime().removeShutdownHook(finisher);
    } catch (IllegalStateException exiting) {
      throw new IOException("the run was stopped by a signal", exiting);
    }
  }

  /** Holds up an exit by signal for as long as files are being moved. */
  private synchronized void awaitPublication() {}

  /** The summary leaves first and arrives last, so that it never stands beside a mixture. */
  private void moveIntoPlace() throws IOException {
    Path summary = directory.resolve(Summary.FILE);
    Set<String> names =
        Manifest.read(staging.resolve(Summary.FILE)).map(m -> m.checksums().keySet()).orElseThrow();
    Optional<Manifest> inPlace = published();
    Optional<Manifest> earlier =
        inPlace.isPresent() ? inPlace : Manifest.read(staging.resolve(PREVIOUS));
    List<Path> stale = new ArrayList<>();
    for (Path file : list(directory)) {
      String name = file.getFileName().toString();
      if (names.contains(name) || name.equals(Summary.FILE)) {
        if (Files.exists(staging.resolve(name)) && !(file.equals(summary) && inPlace.isPresent())) {
          requireOwn(file, earlier);
        }
      } else if (earlier.isPresent() && earlier.get().vouchesFor(file)) {
        stale.add(file);
      }
    }
    if (inPlace.isPresent()) {
      move(summary, staging.resolve(PREVIOUS));
    }
    for (Path file : list(staging)) {
      if (names.contains(file.getFileName().toString())) {
        move(file, directory.resolve(file.getFileName()));
      }
    }
    for (Path file : stale) {
      Files.delete(file);
    }
    move(staging.resolve(Summary.FILE), summary);
    clearStaging(_ -> false);
  }

  private static void move(Path from, Path to) throws IOException {
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
  }

  void clearStaging(Predicate<Path> spared) throws IOException {
    for (Path file : list(staging)) {
      if (!file.endsWith(LOCK) && !spared.test(file)) {
        Files.delete(file);
      }
    }
  }

  /** The size of a directory's files. */
  static long bytesIn(Path directory) throws IOException {
    long bytes = 0;
    for (Path file : list(directory)) {
      bytes += file.toFile().length();
    }
    return bytes;
  }

  static List<Path> list(Path directory) throws IOException {
    List<Path> files = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(directory)) {
      for (Path entry : entries) {
        files.add(entry);
      }
    }
    Collections.sort(files);
    return files;
  }

  /** Lets go, and leaves no trace of a run that has nothing to show. */
  @Override
  public void close() throws IOException {
    try (lock) {
      Files.delete(staging.resolve(LOCK));
      lock.write(ByteBuffer.allocate(1));
    } catch (IOException diskFull) {
      // The mark only settles a race with a run that starts at this very moment.
    }
    try {
      Files.delete(staging);
      if (created) {
        Files.delete(directory);
      }
    } catch (DirectoryNotEmptyException | NoSuchFileException inUse) {
      // It holds results, or work that can be resumed.
    }
  }
}

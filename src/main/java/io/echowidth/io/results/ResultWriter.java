package io.echowidth.io.results;

import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.parallel.Workers;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.Problem;
import io.echowidth.problem.UnsolvableException;
import io.echowidth.store.Samples;
import io.echowidth.store.Shelf;
import io.echowidth.store.StoredAnalysis;
import io.echowidth.store.TotalPatterns;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Streams one run to its directory, a frequency at a time. Call {@link #resume} if wanted, then
 * {@link #begin}, {@link #append} for each frequency still to do, and {@link #finish}.
 */
public final class ResultWriter implements Closeable {
  /** The name of the page of pictures. */
  public static final String REPORT = "report.html";

  /** Writes a piece of the data for the pictures. */
  public interface Sketch {
    void write(DataOutputStream out) throws IOException;
  }

  /** Draws the report from all the sketches, in the order of the sweep. */
  public interface Reporter {
    void write(DataInputStream sketches, Totals totals, OutputStream page) throws IOException;
  }

  private final Path path;
  private final Job job;
  private final ResultDirectory directory;
  private final MatrixFiles matrices;
  private final SampleFiles samples;
  private @Nullable Journal journal;
  private @Nullable Tables tables;
  private @Nullable Problem problem;
  private @Nullable TotalPatterns totals;
  private Sketch heading = _ -> {};
  private Workers workers = new Workers(1);
  private int done;

  /**
   * Takes hold of the directory.
   *
   * @throws InvalidProblemException if it cannot be written, is in use, or holds someone else's
   *     file under the name of a result
   */
  public ResultWriter(Path path, Job job) throws IOException {
    this.path = path;
    this.job = job;
    directory = new ResultDirectory(path);
    matrices = new MatrixFiles(directory.staging());
    samples = new SampleFiles(directory.staging(), job);
    try {
      directory.requireRoom(job);
    } catch (IOException | RuntimeException failed) {
      directory.close();
      throw failed;
    }
  }

  /** How many frequencies are safely on disk. */
  public int done() {
    return done;
  }

  /** Whether an interrupted run has left work here, which starting afresh discards. */
  public boolean holdsUnfinishedRun() throws IOException {
    Optional<Replay> earlier = Replay.of(directory.staging());
    return earlier.isPresent() && earlier.get().step(null) && earlier.get().step(null);
  }

  /**
   * Takes over the frequencies that an interrupted run finished.
   *
   * @return false if there is nothing to do, since the job's complete results are in place
   * @throws InvalidProblemException if the directory's work is of another problem
   */
  public boolean resume() throws IOException {
    samples.resume();
    if (!holdsUnfinishedRun()) {
      return !isPublished();
    }
    Replay earlier = Replay.of(directory.staging()).orElseThrow();
    Optional<String> conflict = job.conflict(earlier.job());
    if (conflict.isPresent()) {
      throw cannotResume(conflict.get());
    }
    // With no fingerprint, nothing shows that the one frequency was of this problem.
    if (!job.fingerprint().isEmpty() && earlier.step(null)) {
      while (done < job.size() && earlier.step(null)) {
        done++;
      }
      journal = earlier.resume();
    }
    return true;
  }

  private boolean isPublished() throws IOException {
    Manifest manifest = directory.published().orElse(null);
    if (manifest == null || (manifest.fingerprint().isEmpty() && job.fingerprint().isEmpty())) {
      return false;
    }
    if (!manifest.fingerprint().equals(job.fingerprint())) {
      throw cannotResume("it is finished, and of a different problem");
    }
    boolean hasMatrices = false;
    for (String name : manifest.checksums().keySet()) {
      hasMatrices |= MatrixFiles.isName(name);
      if (!job.publishes(name) || !Files.exists(path.resolve(name))) {
        return false;
      }
    }
    String pictures = job.shard().isWhole() ? REPORT : Part.SKETCHES.file();
    // Another release's finished results are as good, and solving again would replace them.
    return hasMatrices == job.matrices()
        && manifest.checksums().containsKey(pictures) == job.report();
  }

  private InvalidProblemException cannotResume(String reason) {
    return new InvalidProblemException(
        "cannot resume the run in " + path + ": " + reason + ". Leave out --resume to start again");
  }

  /** Whether the disk has room for the frequencies still to do. */
  public boolean hasRoom(OutputSize size) throws IOException {
    return size.peak(job, job.size() - done) <= freeBytes();
  }

  /** Refuses the run if it has not. */
  public void requireRoom(OutputSize size) throws IOException {
    requireRoom(
        size.peak(job, job.size() - done),
        "Ask for fewer angles, points or frequencies, or choose another disk with -o");
  }

  void requireRoom(double bytes, String remedy) throws IOException {
    double free = freeBytes();
    if (bytes > free) {
      throw new UnsolvableException(
          "the results need about "
              + Figures.bytes(bytes)
              + " of disk space, but "
              + Figures.bytes(free)
              + " is free in "
              + path
              + ". "
              + remedy);
    }
  }

  /** Earlier results stay until the new ones are whole, but unfinished work is given up first. */
  private double freeBytes() throws IOException {
    File place = path.toFile();
    // Some network file systems report no size at all.
    if (place.getTotalSpace() == 0) {
      return Double.POSITIVE_INFINITY;
    }
    return (double) place.getUsableSpace()
        + (journal == null ? ResultDirectory.bytesIn(directory.staging()) : 0);
  }

  /** A place for one frequency's rows until they are appended, which the caller closes. */
  public Shelf shelf() {
    return new Scratch(path);
  }

  /** Where an interpolated sweep keeps its solves until the results are complete. */
  public Samples samples() {
    return samples;
  }

  /** How many are there for {@code --resume}. */
  public int samplesKept() {
    return samples.held();
  }

  /**
   * Says what is being solved. Nothing is written yet, so a problem that is refused does not cost
   * an interrupted run its work.
   */
  public void begin(Problem problem, TotalPatterns totals, Sketch heading, int threads) {
    this.totals = totals;
    workers = new Workers(threads);
    this.problem = problem;
    this.heading = heading;
  }

  /** Writes the headings at the first call, unless the run was resumed or is a merge. */
  private void start() throws IOException {
    if (tables == null && problem != null) {
      boolean fresh = journal == null;
      tables = new Tables(problem, Objects.requireNonNull(totals), journal()::out, workers);
      if (fresh) {
        tables.writeHeadings();
        Totals.writeHeading(problem.notices(), journal().out(Part.DIGESTS));
        endStep(heading);
      }
    }
  }

  private Journal journal() throws IOException {
    if (journal == null) {
      directory.clearStaging(samples::owns);
      journal = new Journal(directory.staging(), job, 0, Map.of());
    }
    return journal;
  }

  /** Exports a matrix of the frequency that is being solved. */
  public void export(String fields, ComplexMatrix matrix) throws IOException {
    start();
    matrices.write(job.shard().position(done), fields, matrix);
  }

  public void append(StoredAnalysis analysis, Sketch sketch) throws IOException {
    start();
    Objects.requireNonNull(tables).write(analysis);
    RunRecords.write(analysis, matrices.endFrequency(), journal().out(Part.RUNS));
    Totals.writeDigest(analysis, journal().out(Part.DIGESTS));
    endStep(sketch);
    done++;
  }

  private void endStep(Sketch sketch) throws IOException {
    if (job.report()) {
      sketch.write(new DataOutputStream(journal().out(Part.SKETCHES)));
    }
    journal().endStep();
  }

  /** Takes the next step from a shard, and says whether it was whole. */
  boolean copyStep(Replay shard) throws IOException {
    if (!shard.step(journal())) {
      return false;
    }
    journal().endStep();
    return true;
  }

  void copyFile(Path file) throws IOException {
    Files.copy(file, directory.staging().resolve(file.getFileName()));
  }

  /** Writes the report and the summary, and puts everything in place of the earlier results. */
  public Totals finish(Reporter reporter) throws IOException {
    start();
    journal().close();
    Path staging = directory.staging();
    Totals totals;
    try (InputStream digests = read(Part.DIGESTS)) {
      totals = Totals.read(digests, job.size());
    }
    if (job.publishes(REPORT)) {
      try (DataInputStream sketches = new DataInputStream(read(Part.SKETCHES));
          OutputStream page = Files.newOutputStream(staging.resolve(REPORT))) {
        reporter.write(sketches, totals, page);
      }
    }
    Path summary = staging.resolve("summary.draft");
    Summary.write(summary, job, totals, directory.staged(job), staging.resolve(Part.RUNS.file()));
    directory.publish(job, summary);
    return totals;
  }

  private InputStream read(Part part) throws IOException {
    return new BufferedInputStream(Files.newInputStream(directory.staging().resolve(part.file())));
  }

  /** Whether {@code --resume} would find something to take over if the run ended now. */
  public boolean isResumable() {
    return done > 0 && !job.fingerprint().isEmpty();
  }

  @Override
  public void close() throws IOException {
    try (directory) {
      if (journal != null) {
        journal.close();
        if (!isResumable() && !Files.exists(directory.staging().resolve(Summary.FILE))) {
          directory.clearStaging(samples::owns);
        }
      }
    }
  }
}

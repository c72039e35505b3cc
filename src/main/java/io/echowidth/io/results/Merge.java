package io.echowidth.io.results;

import io.echowidth.problem.InvalidProblemException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;

/** Interleaves the shards of a sweep into the results that one run would have written. */
public final class Merge {
  private static final int MOST_NAMED = 20;

  private final SortedMap<Integer, Replay> shards = new TreeMap<>();
  private final List<String> faults = new ArrayList<>();
  private final Job job;

  /**
   * Finds and checks the shards.
   *
   * @param places directories of shards, or directories that hold those
   * @throws InvalidProblemException naming every shard that is missing, unfinished or mismatched
   */
  public Merge(List<Path> places) throws IOException {
    List<Replay> found = new ArrayList<>();
    for (Path directory : candidates(places)) {
      Optional<Replay> shard = Replay.of(directory);
      if (shard.isPresent() && Manifest.read(directory.resolve(Summary.FILE)).isPresent()) {
        found.add(shard.get());
      } else if (Files.exists(directory.resolve(ResultDirectory.STAGING))) {
        faults.add(directory + " is unfinished: it is still running, or needs --resume");
      } else {
        faults.add(directory + " is damaged: its index or its summary is missing");
      }
    }
    if (found.isEmpty()) {
      faults.add("no finished shard is in " + places.getFirst() + "; solve --shard I/N makes them");
      throw refusal();
    }
    job = commonest(found);
    for (Replay shard : found) {
      admit(shard);
    }
    String missing = missing();
    if (!missing.isEmpty()) {
      faults.addFirst("missing shards, of " + job.shard().count() + ": " + missing);
    }
    if (!faults.isEmpty()) {
      throw refusal();
    }
  }

  private static Collection<Path> candidates(List<Path> places) throws IOException {
    Map<Path, Path> distinct = new LinkedHashMap<>();
    for (Path place : places) {
      if (!Files.isDirectory(place)) {
        throw new InvalidProblemException(place + " is not a directory");
      }
      for (Path path : isShard(place) ? List.of(place) : ResultDirectory.list(place)) {
        if (isShard(path)) {
          distinct.putIfAbsent(path.toRealPath(), path);
        }
      }
    }
    return distinct.values();
  }

  private static boolean isShard(Path path) {
    return Files.exists(path.resolve(Journal.FILE))
        || (Files.isDirectory(path)
            && String.valueOf(path.getFileName()).matches("shard-\\d+-of-\\d+"));
  }

  /** The job that most shards agree on, so that the odd ones are the ones named. */
  private static Job commonest(List<Replay> found) {
    Map<List<Object>, List<Job>> groups = new LinkedHashMap<>();
    for (Replay shard : found) {
      Job job = shard.job();
      List<Object> key =
          List.of(
              job.version(), job.fingerprint(), job.shard().count(), job.report(), job.matrices());
      groups.computeIfAbsent(key, _ -> new ArrayList<>()).add(job);
    }
    return Collections.max(groups.values(), Comparator.comparingInt(List::size)).getFirst();
  }

  private void admit(Replay shard) {
    Optional<String> conflict = job.conflict(shard.job());
    if (conflict.isPresent()) {
      faults.add(shard.directory() + " does not match the others: " + conflict.get());
      return;
    }
    Replay twin = shards.putIfAbsent(shard.job().shard().index(), shard);
    if (twin != null) {
      faults.add(shard.directory() + " is the same shard as " + twin.directory());
    }
  }

  /** In the form that Slurm's --array takes, such as 2,5-7. */
  private String missing() {
    StringJoiner ranges = new StringJoiner(",");
    int next = 1;
    List<Integer> present = new ArrayList<>(shards.keySet());
    present.add(job.shard().count() + 1);
    for (int index : present) {
      if (index > next) {
        ranges.add(index - 1 > next ? next + "-" + (index - 1) : Integer.toString(next));
      }
      next = index + 1;
    }
    return ranges.toString();
  }

  private InvalidProblemException refusal() {
    List<String> named = new ArrayList<>(faults.subList(0, Math.min(faults.size(), MOST_NAMED)));
    if (faults.size() > MOST_NAMED) {
      named.add("and " + (faults.size() - MOST_NAMED) + " more");
    }
    return new InvalidProblemException("cannot merge:\n  " + String.join("\n  ", named));
  }

  /** What the merged results are of. */
  public Job job() {
    return job.whole();
  }

  /** Writes the whole sweep, and leaves the shards as they are. */
  public Totals into(Path target, ResultWriter.Reporter reporter) throws IOException {
    if (isShard(target)) {
      throw new InvalidProblemException(target + " is a shard; choose another directory with -o");
    }
    List<Replay> order = List.copyOf(shards.values());
    try (ResultWriter writer = new ResultWriter(target, job())) {
      long bytes = 0;
      for (Replay shard : order) {
        bytes += ResultDirectory.bytesIn(shard.directory());
      }
      writer.requireRoom((double) bytes, "Choose another disk with -o");
      for (Replay shard : order) {
        boolean first = shard.job().shard().index() == 1;
        requireWhole(shard, first ? writer.copyStep(shard) : shard.step(null));
        copyMatrices(shard, writer);
      }
      for (int i = 0; i < job.frequencies(); i++) {
        Replay shard = order.get(i % order.size());
        requireWhole(shard, writer.copyStep(shard));
      }
      return writer.finish(reporter);
    }
  }

  private static void copyMatrices(Replay shard, ResultWriter writer) throws IOException {
    Manifest manifest = Manifest.read(shard.directory().resolve(Summary.FILE)).orElseThrow();
    for (String name : manifest.checksums().keySet()) {
      if (MatrixFiles.isName(name)) {
        requireWhole(shard, manifest.vouchesFor(shard.directory().resolve(name)));
        writer.copyFile(shard.directory().resolve(name));
      }
    }
  }

  private static void requireWhole(Replay shard, boolean whole) {
    if (!whole) {
      throw new InvalidProblemException(
          "cannot merge: a file in "
              + shard.directory()
              + " is missing or has changed since it was written; remove that shard and solve it"
              + " again");
    }
  }
}

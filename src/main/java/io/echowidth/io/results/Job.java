package io.echowidth.io.results;

import io.echowidth.problem.Excitation;
import io.echowidth.problem.Observation;
import io.echowidth.problem.Point;
import io.echowidth.problem.Problem;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/**
 * What a directory's results are of. Runs may be continued or merged only where this agrees.
 *
 * @param version the release that computes them
 * @param title the name of the problem file
 * @param fingerprint a hash of the problem, or empty for a run that has nothing to resume or merge
 * @param main the table of far fields, or what takes its place
 * @param frequencies the number in the whole sweep
 */
public record Job(
    String version,
    String title,
    String fingerprint,
    int frequencies,
    Shard shard,
    boolean currents,
    boolean nearField,
    Part main,
    boolean report,
    boolean matrices) {
  /** The bits of a byte that the first release used for the near field alone. */
  private static final int NEAR_FIELD = 1;

  private static final int SPATIAL = 2;
  private static final int PERIODIC = 4;

  public static Job of(
      String version,
      String title,
      Problem problem,
      Shard shard,
      boolean report,
      boolean matrices) {
    int frequencies = problem.frequencies().size();
    boolean spatial = !problem.observation().pattern3dTheta().isEmpty();
    boolean sweepOnly =
        problem.source() instanceof Excitation.PlaneWave wave && wave.phi().isEmpty();
    return new Job(
        version,
        title,
        frequencies > 1 || !shard.isWhole() ? fingerprint(problem) : "",
        frequencies,
        shard,
        !spatial && (!sweepOnly || problem.observation().monostaticCurrents()),
        !problem.observation().nearField().isEmpty(),
        spatial ? Part.PATTERN_3D : problem.period().isPresent() ? Part.ORDERS : Part.FAR_FIELD,
        report,
        matrices);
  }

  private static String fingerprint(Problem problem) {
    MessageDigest hash;
    try {
      hash = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
    // As text, a grid of millions of points would take more memory than its fields do.
    Observation observation = problem.observation();
    ByteBuffer bits = ByteBuffer.allocate(2 * Double.BYTES);
    for (Point point : observation.nearField()) {
      hash.update(bits.putDouble(0, point.x()).putDouble(Double.BYTES, point.y()).array());
    }
    Problem rest = problem.toBuilder().observe(observation.withNearField(List.of())).build();
    return HexFormat.of().formatHex(hash.digest(rest.toString().getBytes(StandardCharsets.UTF_8)));
  }

  /** The number of frequencies that this run solves. */
  public int size() {
    return shard.size(frequencies);
  }

  List<Part> parts() {
    List<Part> parts = new ArrayList<>(List.of(main, Part.RUNS, Part.DIGESTS));
    if (currents) {
      parts.add(Part.CURRENTS);
    }
    if (nearField) {
      parts.add(Part.NEAR_FIELD);
    }
    if (report) {
      parts.add(Part.SKETCHES);
    }
    return parts;
  }

  /** Whether the finished run has a file of this name. */
  boolean publishes(String name) {
    for (Part part : parts()) {
      if (part.file().equals(name)) {
        return part.isTable() || !shard.isWhole();
      }
    }
    return switch (name) {
      case Summary.FILE -> true;
      case ResultWriter.REPORT -> report && shard.isWhole();
      case Journal.FILE -> !shard.isWhole();
      default -> matrices && MatrixFiles.isName(name);
    };
  }

  /** Why the other job's frequencies cannot stand beside this one's. */
  Optional<String> conflict(Job other) {
    if (!version.equals(other.version)) {
      return Optional.of("it was written by Echowidth " + other.version + ", not " + version);
    }
    if (!fingerprint.equals(other.fingerprint)) {
      return Optional.of("it is of a different problem (the file, or one that it names, changed)");
    }
    if (shard.count() != other.shard.count()) {
      return Optional.of("it is one of " + other.shard.count() + " shards, not " + shard.count());
    }
    if (report != other.report) {
      return Optional.of("it was run " + (report ? "with" : "without") + " --no-report");
    }
    if (matrices != other.matrices) {
      return Optional.of("it was run " + (matrices ? "without" : "with") + " --export-matrix");
    }
    return Optional.empty();
  }

  Job whole() {
    return new Job(
        version,
        title,
        fingerprint,
        frequencies,
        Shard.WHOLE,
        currents,
        nearField,
        main,
        report,
        matrices);
  }

  void write(DataOutput out) throws IOException {
    out.writeUTF(version);
    out.writeUTF(title);
    out.writeUTF(fingerprint);
    out.writeInt(frequencies);
    out.writeInt(shard.index());
    out.writeInt(shard.count());
    out.writeBoolean(currents);
    out.writeByte(
        (nearField ? NEAR_FIELD : 0)
            | (main == Part.PATTERN_3D ? SPATIAL : main == Part.ORDERS ? PERIODIC : 0));
    out.writeBoolean(report);
    out.writeBoolean(matrices);
  }

  static Job read(DataInput in) throws IOException {
    String version = in.readUTF();
    String title = in.readUTF();
    String fingerprint = in.readUTF();
    int frequencies = in.readInt();
    Shard shard = new Shard(in.readInt(), in.readInt());
    boolean currents = in.readBoolean();
    int tables = in.readByte();
    return new Job(
        version,
        title,
        fingerprint,
        frequencies,
        shard,
        currents,
        (tables & NEAR_FIELD) != 0,
        (tables & SPATIAL) != 0
            ? Part.PATTERN_3D
            : (tables & PERIODIC) != 0 ? Part.ORDERS : Part.FAR_FIELD,
        in.readBoolean(),
        in.readBoolean());
  }
}

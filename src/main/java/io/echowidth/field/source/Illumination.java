package io.echowidth.field.source;

import io.echowidth.problem.Complex;
import io.echowidth.problem.Excitation;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.Point;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Source;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A problem's excitation as sources that are solved in turn, each with TM and TE parts of 1.
 *
 * @param theta the angle from +z, in degrees, that all of them share
 * @param numbered whether results tell them apart by their number
 */
public record Illumination(double theta, List<Incident> sources, boolean numbered) {
  /** The one place where the kinds of source are told apart. A dipole is {@link Reciprocal}. */
  public static Illumination of(Source source) {
    return switch (source) {
      case Excitation.PlaneWave wave ->
          new Illumination(
              wave.theta(),
              wave.phi().stream().<Incident>map(phi -> new PlaneWave(phi, 1, 1)).toList(),
              false);
      case Source.GaussianBeam beam ->
          across(new Beam(beam.phi(), beam.waist(), beam.focus(), 1, 1));
      case Excitation.LineSource line -> across(line(line.position(), line.strength()));
      case Source.LineSources lines ->
          new Illumination(
              90, lines.positions().stream().map(at -> line(at, lines.strength())).toList(), true);
      case Source.LineArray array ->
          across(
              new SourceArray(
                  IntStream.range(0, array.positions().size())
                      .mapToObj(i -> line(array.positions().get(i), array.strengths().get(i)))
                      .toList()));
      case Excitation.VoltageSource feed -> across(new Feed(feed.position(), feed.voltage()));
      case Source.Gap gap ->
          across(new GapField(gap.position(), gap.width(), gap.voltage(), gap.voltage()));
      case Source.Dipole _ -> new Illumination(90, List.of(), false);
    };
  }

  /**
   * A periodic problem for each of its directions, whose Bloch phases are part of the matrix; any
   * other as it is.
   */
  public static List<Problem> eachMatrix(Problem problem) {
    if (problem.period().isEmpty() || !(problem.source() instanceof Excitation.PlaneWave wave)) {
      return List.of(problem);
    }
    return wave.phi().stream()
        .distinct()
        .map(
            phi ->
                problem.toBuilder()
                    .source(
                        new Excitation.PlaneWave(wave.polarizations(), List.of(phi), wave.theta()))
                    .build())
        .toList();
  }

  /** Whether a source is a sum of plane waves from many directions. */
  public boolean hasBeam() {
    return sources.stream().anyMatch(Beam.class::isInstance);
  }

  private static Incident line(Point position, Complex strength) {
    return new LineSource(position, strength.times(FreeSpace.IMPEDANCE), strength);
  }

  private static Illumination across(Incident source) {
    return new Illumination(90, List.of(source), false);
  }

  public boolean hasGap() {
    return sources.stream().anyMatch(source -> source.gap().isPresent());
  }

  public List<Point> singularPoints() {
    return sources.stream().flatMap(source -> source.singularPoints().stream()).toList();
  }

  /** Its singular points, with some others. */
  public List<Point> places(List<Point> more) {
    return Stream.concat(singularPoints().stream(), more.stream()).toList();
  }

  public boolean hasFeed() {
    return sources.stream().anyMatch(source -> source.feed().isPresent());
  }

  /** A problem for each polarization, if it has two and asks only for backscatter; else itself. */
  public static List<Problem> eachEcho(Problem problem) {
    if (!(problem.source() instanceof Excitation.PlaneWave wave)
        || !wave.phi().isEmpty()
        || wave.polarizations().size() != 2) {
      return List.of(problem);
    }
    return wave.polarizations().stream()
        .map(one -> new Excitation.PlaneWave(List.of(one), List.of(), wave.theta()))
        .map(alone -> problem.toBuilder().source(alone).build())
        .toList();
  }
}

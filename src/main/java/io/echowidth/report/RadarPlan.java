package io.echowidth.report;

import io.echowidth.field.source.Illumination;
import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.problem.Complex;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.Point;
import io.echowidth.problem.Polarization;
import io.echowidth.problem.Problem;
import io.echowidth.result.FarField;
import io.echowidth.store.StoredAnalysis;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Which echoes of a monostatic sweep make its radar pictures, and the square that those show.
 *
 * @param frequencies increasing evenly
 * @param angles increasing, in degrees
 * @param stride the step with which those are taken from the sweep's
 * @param traces the places of the monostatic ones among all
 */
record RadarPlan(
    List<Double> frequencies,
    List<Double> angles,
    int stride,
    List<Integer> traces,
    double sinTheta,
    Point centre,
    double side) {
  private static final int FEWEST_FREQUENCIES = 8;
  private static final int MOST_FREQUENCIES = 1024;
  private static final int MOST_ANGLES = 721;

  /** The most cells of the range resolution across the bodies. */
  private static final int MOST_CELLS = 80;

  /** Empty unless the sweep is monostatic and evenly spaced. */
  static Optional<RadarPlan> of(Problem problem, Bounds box, List<Trace> all, List<String> notes) {
    double[] hertz = Thinning.sorted(problem.frequencies());
    double[] swept = Thinning.sorted(problem.observation().monostatic());
    if (swept.length == 0 || hertz.length < FEWEST_FREQUENCIES || !isEven(hertz)) {
      return Optional.empty();
    }
    if (problem.background().isPresent()) {
      notes.add(
          "There are no radar pictures in a background medium, whose dispersion would blur them.");
      return Optional.empty();
    }
    if (!problem.strata().isEmpty()) {
      notes.add("There are no radar pictures with strata, whose refraction would misplace echoes.");
      return Optional.empty();
    }
    double sinTheta = Math.sin(Math.toRadians(Illumination.of(problem.source()).theta()));
    // Echoes by way of a ground plane seem to come from the bodies' images.
    double bottom = problem.groundPlane() ? -box.maxY() : box.minY();
    double size = Math.max(box.maxX() - box.minX(), box.maxY() - bottom);
    double unambiguous = FreeSpace.SPEED / (2 * sinTheta * (hertz[1] - hertz[0]));
    int count = (int) Math.clamp(MOST_CELLS * unambiguous / size, FEWEST_FREQUENCIES, hertz.length);
    if (count < hertz.length) {
      notes.add(
          "The radar pictures use the middle " + count + " frequencies, as fine as they can show.");
    }
    int first = (hertz.length - count) / 2;
    int stride = Math.ceilDiv(swept.length, MOST_ANGLES);
    if (stride > 1) {
      notes.add("The radar pictures use one angle in " + stride + ".");
    }
    return Optional.of(
        new RadarPlan(
            every(
                Arrays.copyOfRange(hertz, first, first + count),
                Math.ceilDiv(count, MOST_FREQUENCIES)),
            every(swept, stride),
            stride,
            IntStream.range(0, all.size()).filter(i -> all.get(i).monostatic()).boxed().toList(),
            sinTheta,
            new Point((box.minX() + box.maxX()) / 2, (bottom + box.maxY()) / 2),
            1.25 * size + 6 * unambiguous / (count - 1)));
  }

  private static boolean isEven(double[] sorted) {
    double step = (sorted[sorted.length - 1] - sorted[0]) / (sorted.length - 1);
    return IntStream.range(0, sorted.length)
        .allMatch(i -> Math.abs(sorted[i] - sorted[0] - i * step) < 0.01 * step);
  }

  private static List<Double> every(double[] values, int stride) {
    return IntStream.iterate(0, i -> i < values.length, i -> i + stride)
        .mapToObj(i -> values[i])
        .toList();
  }

  /** The phase of an echo for each metre of range. */
  double twoWayWavenumber(double frequency) {
    return 4 * Math.PI * frequency * sinTheta / FreeSpace.SPEED;
  }

  double middle() {
    return (frequencies.getFirst() + frequencies.getLast()) / 2;
  }

  double bandwidth() {
    return frequencies.getLast() - frequencies.getFirst();
  }

  /** In range, before the window broadens it. */
  double resolution() {
    return 2 * Math.PI / twoWayWavenumber(bandwidth());
  }

  /**
   * The co-polarized echo at each angle of each trace in turn, as real and imaginary parts. Its
   * square is the echo width over the wavelength.
   */
  List<Double> echoes(StoredAnalysis results, List<Trace> all) {
    double scale = Math.sqrt(2 / (Math.PI * sinTheta));
    List<Double> parts = new ArrayList<>();
    for (int trace : traces) {
      Polarization polarization = all.get(trace).response(results).polarization();
      List<FarField> pattern = all.get(trace).pattern(results);
      for (int i = 0; i < angles.size(); i++) {
        FarField field = pattern.get(i * stride);
        Complex echo =
            field.tm().times(polarization.tm()).plus(field.te().times(polarization.te()));
        parts.add(scale * echo.re());
        parts.add(scale * echo.im());
      }
    }
    return parts;
  }

  void write(DataOutput out) throws IOException {
    Pool.writeRow(out, 0, frequencies);
    Pool.writeRow(out, 0, angles);
    out.writeInt(stride);
    Pool.writeRow(out, 0, traces.stream().map(Double::valueOf).toList());
    for (double value : List.of(sinTheta, centre.x(), centre.y(), side)) {
      out.writeDouble(value);
    }
  }

  static RadarPlan read(DataInput in) throws IOException {
    return new RadarPlan(
        every(Pool.readRow(in).values(), 1),
        every(Pool.readRow(in).values(), 1),
        in.readInt(),
        Arrays.stream(Pool.readRow(in).values()).mapToObj(place -> (int) place).toList(),
        in.readDouble(),
        new Point(in.readDouble(), in.readDouble()),
        in.readDouble());
  }
}

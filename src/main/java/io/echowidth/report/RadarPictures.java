package io.echowidth.report;

import com.fasterxml.jackson.core.JsonGenerator;
import io.echowidth.problem.Complex;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Range profiles, which are Fourier transforms of the echoes under a Hann window, and the ISAR
 * image that is back-projected from them. A wide sweep is cut into apertures that resolve as finely
 * across as along the range, and each pixel shows the strongest, since few edges echo in all
 * directions.
 */
final class RadarPictures {
  private static final int BINS_PER_CELL = 5;
  private static final int MOST_PIXELS = 200;
  private static final int FEWEST_PIXELS = 100;
  private static final int MOST_PROFILES = 37;
  private static final double WIDEST_APERTURE = 60;
  private static final int FEWEST_ANGLES = 3;

  private final RadarPlan plan;
  private final int bins;
  private final double binWidth;

  /** By trace and angle: the real and imaginary parts of each bin, without the middle's phase. */
  private final double[][][] profiles;

  private int added;

  RadarPictures(RadarPlan plan) {
    this.plan = plan;
    binWidth = plan.resolution() / BINS_PER_CELL;
    // The profiles reach past the corners of the square.
    bins = 2 * (int) (plan.side() / Math.sqrt(2) / binWidth) + 5;
    profiles = new double[plan.traces().size()][plan.angles().size()][2 * bins];
  }

  /** The distance of a bin from the centre, towards the radar. */
  private double advance(int bin) {
    return (bin - (bins - 1) / 2.0) * binWidth;
  }

  /** That of the centre from the origin. */
  private double centreAdvance(int angle) {
    Complex towards = direction(angle);
    return plan.centre().x() * towards.re() + plan.centre().y() * towards.im();
  }

  private Complex direction(int angle) {
    return Complex.cis(Math.toRadians(plan.angles().get(angle)));
  }

  /** Takes {@link RadarPlan#echoes} at one of the plan's frequencies. */
  void add(int place, double[] echoes) {
    added++;
    int count = plan.frequencies().size();
    double frequency = plan.frequencies().get(place);
    double weight = 2 * Math.pow(Math.sin(Math.PI * (place + 0.5) / count), 2) / count;
    Complex[] kernel = new Complex[bins];
    double detuning = plan.twoWayWavenumber(frequency - plan.middle());
    Arrays.setAll(kernel, bin -> Complex.cis(-detuning * advance(bin)).times(weight));
    int at = 0;
    for (double[][] trace : profiles) {
      for (int angle = 0; angle < trace.length; angle++, at += 2) {
        Complex echo =
            new Complex(echoes[at], echoes[at + 1])
                .times(Complex.cis(-plan.twoWayWavenumber(frequency) * centreAdvance(angle)));
        for (int bin = 0; bin < bins; bin++) {
          Complex term = echo.times(kernel[bin]);
          trace[angle][2 * bin] += term.re();
          trace[angle][2 * bin + 1] += term.im();
        }
      }
    }
  }

  /** Shards and interrupted runs of earlier builds have kept no echoes. */
  boolean isComplete() {
    return added == plan.frequencies().size();
  }

  void write(JsonGenerator json) throws IOException {
    List<Double> angles = plan.angles();
    int stride = Thinning.stride(angles.size(), MOST_PROFILES);
    int[] shown = IntStream.iterate(0, i -> i < angles.size(), i -> i + stride).toArray();
    double step = (angles.getLast() - angles.getFirst()) / Math.max(1, angles.size() - 1);
    boolean imaged =
        angles.size() >= FEWEST_ANGLES && step > 0 && FEWEST_ANGLES * step <= aperture();
    int pixels = (int) Math.clamp(3 * plan.side() / plan.resolution(), FEWEST_PIXELS, MOST_PIXELS);
    json.writeObjectFieldStart("radar");
    json.writeNumberField("resolution", plan.resolution());
    json.writeNumberField("rangePeriod", plan.resolution() * (plan.frequencies().size() - 1));
    json.writeNumberField("binWidth", binWidth);
    Packed.PLACES.write(json, "angles", Arrays.stream(shown).mapToDouble(angles::get).toArray());
    Packed.PLACES.write(
        json,
        "farthest",
        Arrays.stream(shown).mapToDouble(i -> -centreAdvance(i) - advance(0)).toArray());
    if (imaged) {
      double highest = plan.twoWayWavenumber(plan.frequencies().getLast());
      json.writeNumberField("crossRangePeriod", 2 * Math.PI / (highest * Math.toRadians(step)));
      Packed.PLACES.write(json, "x", places(plan.centre().x(), pixels));
      Packed.PLACES.write(json, "y", places(plan.centre().y(), pixels));
    }
    json.writeArrayFieldStart("traces");
    for (int i = 0; i < profiles.length; i++) {
      json.writeStartObject();
      json.writeNumberField("index", plan.traces().get(i));
      json.writeArrayFieldStart("profiles");
      for (int angle : shown) {
        json.writeString(Packed.VALUES.text(powers(profiles[i][angle])));
      }
      json.writeEndArray();
      if (imaged) {
        Packed.VALUES.write(json, "image", image(profiles[i], pixels));
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private double[] places(double middle, int pixels) {
    return IntStream.range(0, pixels)
        .mapToDouble(i -> middle + plan.side() * (i / (pixels - 1.0) - 0.5))
        .toArray();
  }

  private static double[] powers(double[] parts) {
    return IntStream.range(0, parts.length / 2)
        .mapToDouble(i -> parts[2 * i] * parts[2 * i] + parts[2 * i + 1] * parts[2 * i + 1])
        .toArray();
  }

  /** In degrees. */
  private double aperture() {
    return Math.min(WIDEST_APERTURE, Math.toDegrees(plan.bandwidth() / plan.middle()));
  }

  /** Row by row, from the least y. */
  private double[] image(double[][] trace, int pixels) {
    double first = plan.angles().getFirst();
    double span = plan.angles().getLast() - first;
    if (span <= aperture()) {
      return backProject(trace, pixels, first + span / 2, span * (1 + 1.0 / trace.length));
    }
    double[] image = new double[pixels * pixels];
    // An aperture that reached past an end of the sweep would be cut off, and streak.
    boolean wholeTurn = span * trace.length / (trace.length - 1) > 359.999;
    double margin = wholeTurn ? 0 : aperture() / 2;
    double travel = span - 2 * margin;
    int steps = (int) Math.ceil(2 * travel / aperture());
    for (int i = 0; i <= steps; i++) {
      double[] look = backProject(trace, pixels, first + margin + travel * i / steps, aperture());
      Arrays.setAll(image, pixel -> Thinning.larger(image[pixel], look[pixel]));
    }
    return image;
  }

  private double[] backProject(double[][] trace, int pixels, double middle, double width) {
    double[] offsets = places(0, pixels);
    double carrier = plan.twoWayWavenumber(plan.middle());
    double[] sums = new double[2 * pixels * pixels];
    double total = 0;
    for (int angle = 0; angle < trace.length; angle++) {
      double off = Math.IEEEremainder(plan.angles().get(angle) - middle, 360) / width;
      if (Math.abs(off) >= 0.5) {
        continue;
      }
      double weight = Math.pow(Math.cos(Math.PI * off), 2);
      total += weight;
      Complex towards = direction(angle);
      Complex[] alongX = new Complex[pixels];
      Arrays.setAll(alongX, i -> Complex.cis(-carrier * offsets[i] * towards.re()).times(weight));
      for (int row = 0, at = 0; row < pixels; row++) {
        Complex alongY = Complex.cis(-carrier * offsets[row] * towards.im());
        for (int column = 0; column < pixels; column++, at += 2) {
          double advance = offsets[column] * towards.re() + offsets[row] * towards.im();
          Complex term = between(trace[angle], advance).times(alongX[column]).times(alongY);
          sums[at] += term.re();
          sums[at + 1] += term.im();
        }
      }
    }
    double scale = total * total;
    return Arrays.stream(powers(sums)).map(power -> power / scale).toArray();
  }

  private Complex between(double[] profile, double advance) {
    double place = (advance - advance(0)) / binWidth;
    int at = 2 * (int) place;
    double up = place % 1;
    return new Complex(
        (1 - up) * profile[at] + up * profile[at + 2],
        (1 - up) * profile[at + 1] + up * profile[at + 3]);
  }
}

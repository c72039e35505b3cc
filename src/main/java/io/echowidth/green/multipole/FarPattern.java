package io.echowidth.green.multipole;

import io.echowidth.green.Image;
import io.echowidth.green.multipole.Translations.Factor;
import io.echowidth.parallel.Workers;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The pattern Σ q·exp(jk·u·r) of many sources in a lossless medium, in any direction, and its mean
 * square. Bodies that lie far apart keep patterns of their own, so the space between them costs
 * nothing. Several threads may use it.
 */
public final class FarPattern {
  /** The values on each side of an interpolated one; they give an error of about 2e-13. */
  private static final int REACH = 28;

  /** Values for each harmonic, of which two are needed; the third buys the short filter. */
  private static final int OVERSAMPLING = 3;

  /** The window's exponent: REACH times half the width of the unused band. */
  private static final double SHAPE = REACH * Math.PI / OVERSAMPLING;

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Part(Point centre, Series series, double[][] harmonics) {}

  private final Translations translations;
  private final int channels;
  private final List<Part> parts = new ArrayList<>();

  /** For each part and channel, the values at equal angles in their natural order. */
  private final List<double[][]> tables = new ArrayList<>();

  public FarPattern(
      Translations translations,
      DiscTree tree,
      int channels,
      Outgoing.Leaves leaves,
      Workers workers) {
    this.translations = translations;
    this.channels = channels;
    Outgoing outgoing = new Outgoing(translations, tree, false);
    outgoing.load(channels, leaves);
    List<Disc> discs = apart(tree.root());
    outgoing.prepare(discs, workers);
    for (Disc disc : discs) {
      translations.withWorkspace(
          work ->
              parts.add(
                  new Part(new Point(disc.x(), disc.y()), disc.series(), outgoing.of(disc, work))));
    }
  }

  /** The discs that keep their own patterns. Their pairs cost less than one series for all. */
  public static List<Disc> apart(Disc disc) {
    List<Disc> parts = new ArrayList<>();
    disc.halves().forEach(half -> parts.addAll(apart(half)));
    double orders = parts.stream().mapToDouble(part -> part.series().order()).sum();
    return !parts.isEmpty() && 2 * parts.size() * orders < disc.series().order()
        ? parts
        : List.of(disc);
  }

  /** The pattern of each channel along a unit vector. */
  public List<Complex> at(Point unit) {
    Complex[] sums = new Complex[channels];
    Arrays.fill(sums, Complex.ZERO);
    double turn = Math.atan2(unit.y(), unit.x()) / (2 * Math.PI);
    List<double[][]> tabulated = tables();
    for (int i = 0; i < parts.size(); i++) {
      Point centre = parts.get(i).centre;
      Complex shift =
          Complex.cis(
              translations.truncation.wavenumber().re()
                  * (unit.x() * centre.x() + unit.y() * centre.y()));
      double[] values = interpolate(tabulated.get(i), turn);
      Arrays.setAll(
          sums, c -> sums[c].plus(new Complex(values[2 * c], values[2 * c + 1]).times(shift)));
    }
    return List.of(sums);
  }

  private double[] interpolate(double[][] table, double turn) {
    int size = table[0].length / 2;
    int nearest = (int) Math.rint(turn * size);
    double offset = turn * size - nearest;
    double sine = Math.sin(Math.PI * offset) / Math.PI;
    double[] sums = new double[2 * channels];
    for (int step = -REACH; step <= REACH; step++) {
      double distance = offset - step;
      double weight =
          distance == 0 ? 1 : (step % 2 == 0 ? sine : -sine) / distance * window(distance);
      int at = Math.floorMod(nearest + step, size);
      for (int channel = 0; channel < channels; channel++) {
        sums[2 * channel] += weight * table[channel][at];
        sums[2 * channel + 1] += weight * table[channel][size + at];
      }
    }
    return sums;
  }

  /** The exponential of a semicircle, which is nearly Kaiser's window and far cheaper. */
  private static double window(double distance) {
    double inside = 1 - distance * distance / (REACH * REACH);
    return inside > 0 ? Math.exp(SHAPE * (Math.sqrt(inside) - 1)) : 0;
  }

  private synchronized List<double[][]> tables() {
    for (Part part : parts.subList(tables.size(), parts.size())) {
      Fourier fourier = translations.fourier(OVERSAMPLING * part.series.order() / 2);
      int size = fourier.size;
      double[][] table = new double[channels][2 * size];
      double[] values = new double[2 * size];
      for (int channel = 0; channel < channels; channel++) {
        fourier.synthesize(part.series, part.harmonics[channel], values, table[channel]);
        for (int place = 0; place < size; place++) {
          int direction = fourier.direction(place);
          table[channel][direction] = values[place];
          table[channel][size + direction] = values[size + place];
        }
      }
      tables.add(table);
    }
    return tables;
  }

  /**
   * The mean over all directions of |pattern|², summed over the channels, with the images added.
   */
  public double meanSquare(List<Image> images, Incoming.ImageSigns signs) {
    List<Part> all = new ArrayList<>(parts);
    for (Image image : images) {
      for (Part part : parts) {
        double[][] reflected = new double[channels][];
        Arrays.setAll(
            reflected,
            c ->
                part.series.reflected(
                    part.harmonics[c], image.map(), signs.of(image, c), part.series.allocate()));
        all.add(new Part(image.map().apply(part.centre), part.series, reflected));
      }
    }
    double[] sum = {0};
    translations.withWorkspace(
        work -> {
          for (int i = 0; i < all.size(); i++) {
            sum[0] += ownSquare(all.get(i));
            for (Part other : all.subList(0, i)) {
              sum[0] += 2 * overlap(all.get(i), other, work);
            }
          }
        });
    return sum[0];
  }

  /** By Parseval's theorem. */
  private double ownSquare(Part part) {
    Series series = part.series;
    double sum = 0;
    for (int channel = 0; channel < channels; channel++) {
      double[] harmonics = part.harmonics[channel];
      for (int i = 0; i < series.terms(); i++) {
        double weight =
            series.scale() == 1 ? 1 : Math.pow(series.scale(), 2 * Math.abs(i - series.order()));
        sum +=
            weight
                * (harmonics[i] * harmonics[i]
                    + harmonics[series.stride() + i] * harmonics[series.stride() + i]);
      }
    }
    return sum;
  }

  /** The real part of the mean of one pattern times the conjugate of another. */
  private double overlap(Part one, Part other, Workspace work) {
    double x = one.centre.x() - other.centre.x();
    double y = one.centre.y() - other.centre.y();
    int order = one.series.order() + other.series.order();
    // Only the harmonics that the two patterns have between them count in the mean.
    boolean distant = translations.truncation.phase(Math.hypot(x, y)) > order;
    Fourier fourier =
        translations.fourier(
            distant ? order : Math.max(order, translations.truncation.band(Math.hypot(x, y))));
    Factor shift =
        distant
            ? translations.truncatedShift(x, y, order, fourier, work)
            : translations.shift(x, y, fourier, work);
    int length = 2 * fourier.size;
    double[][] shifted = work.sums(channels, length);
    double sum = 0;
    for (int channel = 0; channel < channels; channel++) {
      Translations.addProduct(
          one.series, one.harmonics[channel], shift, fourier, shifted[channel], work);
      double[] values = work.buffer(Workspace.SOURCE, length);
      fourier.synthesize(
          other.series, other.harmonics[channel], values, work.buffer(Workspace.SPARE, length));
      for (int i = 0; i < length; i++) {
        sum += shifted[channel][i] * values[i];
      }
    }
    return sum / fourier.size;
  }
}

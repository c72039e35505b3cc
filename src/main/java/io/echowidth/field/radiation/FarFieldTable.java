package io.echowidth.field.radiation;

import static io.echowidth.field.VectorArray.EX;
import static io.echowidth.field.VectorArray.EY;
import static io.echowidth.field.VectorArray.EZ;
import static io.echowidth.field.VectorArray.HX;
import static io.echowidth.field.VectorArray.HY;
import static io.echowidth.field.VectorArray.HZ;

import io.echowidth.field.Pattern;
import io.echowidth.field.VectorArray;
import io.echowidth.green.Wave;
import io.echowidth.green.multipole.Disc;
import io.echowidth.green.multipole.DiscTree;
import io.echowidth.green.multipole.FarPattern;
import io.echowidth.green.multipole.Harmonics;
import io.echowidth.green.multipole.Translations;
import io.echowidth.green.multipole.Truncation;
import io.echowidth.parallel.Workers;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Point;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The free-space far field of many currents, from the upward pass of the multipole method. */
final class FarFieldTable {
  /** An error of about 1e-13. */
  private static final double NEPERS = 30;

  /** The most points of a leaf; by trial. */
  private static final int LEAF = 96;

  /**
   * A point, or an order of a series at each level, costs about as much as so many direct terms.
   */
  private static final double POINT_TERMS = 300;

  private static final double ORDER_TERMS = 15;

  /** So does a direction, for each part. */
  private static final double DIRECTION_TERMS = 500;

  /** What one component gives the TM or the TE pattern: q + o·v, in the direction o. */
  private record Term(int component, boolean tm, double q, double vx, double vy) {}

  private final PointCurrents currents;
  private final Wave wave;
  private final Translations translations;
  private final DiscTree tree;
  private final List<Term> terms;

  /** Of the channels, true for TM. */
  private final List<Boolean> channels;

  private @Nullable FarPattern pattern;

  /** There must be a point. */
  FarFieldTable(PointCurrents currents) {
    this.currents = currents;
    wave = currents.wave;
    Truncation truncation = new Truncation(Complex.of(wave.transverse()), NEPERS);
    translations = new Translations(truncation, wave.kernels());
    tree = new DiscTree(truncation, currents.items(), LEAF);
    double sin = wave.sinTheta();
    double cos = wave.cosTheta();
    // These are the terms of DirectFarField.
    terms =
        Stream.of(
                new Term(EZ, true, -sin, 0, 0),
                new Term(EX, true, 0, -cos, 0),
                new Term(EY, true, 0, 0, -cos),
                new Term(HX, true, 0, 0, -1),
                new Term(HY, true, 0, 1, 0),
                new Term(HZ, false, -sin, 0, 0),
                new Term(HX, false, 0, -cos, 0),
                new Term(HY, false, 0, 0, -cos),
                new Term(EX, false, 0, 0, 1),
                new Term(EY, false, 0, -1, 0))
            .filter(term -> currents.present[term.component] && term.q + term.vx + term.vy != 0)
            .toList();
    channels = terms.stream().map(Term::tm).distinct().toList();
  }

  /** Whether a table could be quicker than summing so many directions, before it is planned. */
  static boolean mayPay(double points, double directions) {
    return points * directions > POINT_TERMS * points + 2e5;
  }

  /** Whether it is, if it has to interpolate so many of those directions. */
  synchronized boolean pays(double directions, double interpolated) {
    List<Disc> parts = FarPattern.apart(tree.root());
    double making =
        pattern != null
            ? 0
            : POINT_TERMS * currents.count
                + ORDER_TERMS * parts.stream().mapToDouble(FarFieldTable::orders).sum();
    return !channels.isEmpty()
        && making + DIRECTION_TERMS * parts.size() * interpolated < directions * currents.count;
  }

  private static double orders(Disc disc) {
    return disc.series().order() + disc.halves().stream().mapToDouble(FarFieldTable::orders).sum();
  }

  private synchronized FarPattern pattern(Workers workers) {
    if (pattern == null) {
      pattern = new FarPattern(translations, tree, channels.size(), this::radiate, workers);
    }
    return pattern;
  }

  private void radiate(Disc leaf, Harmonics table, double[][] series) {
    int count = leaf.to() - leaf.from();
    table.place(
        leaf.series(), tree.items().x(), tree.items().y(), leaf.from(), count, leaf.x(), leaf.y());
    double[] rows = new double[2 * table.size()];
    for (int component = 0; component < VectorArray.COMPONENTS; component++) {
      if (currents.present[component]) {
        for (int i = 0; i < count; i++) {
          rows[i] = currents.moments.re[component][tree.item(leaf.from() + i)];
          rows[table.size() + i] = currents.moments.im[component][tree.item(leaf.from() + i)];
        }
        table.project(rows, 2);
        for (Term term : terms) {
          if (term.component == component) {
            add(term, table, series[channels.indexOf(term.tm)]);
          }
        }
      }
    }
  }

  /** A dipole along d has the pattern jkρ·o·d. */
  private void add(Term term, Harmonics table, double[] series) {
    for (int row = 0; row < 2; row++) {
      Complex unit = (row == 0 ? Complex.ONE : Complex.J).times(wave.wavenumber() / 4);
      Complex dipole = unit.over(new Complex(0, wave.transverse()));
      if (term.q != 0) {
        table.addSources(row, unit.times(term.q), series);
      } else {
        table.addDipoles(row, dipole.times(term.vx), dipole.times(term.vy), series);
      }
    }
  }

  /** The pattern along any unit vector. Several threads may use the result at once. */
  Function<Point, Pattern> sampled(Workers workers) {
    FarPattern whole = pattern(workers);
    int tm = channels.indexOf(true);
    int te = channels.indexOf(false);
    return unit -> {
      List<Complex> values = whole.at(unit);
      return new Pattern(
          tm < 0 ? Complex.ZERO : values.get(tm), te < 0 ? Complex.ZERO : values.get(te));
    };
  }

  /** The mean of |F|² all round, with the background's images. */
  double meanPower(Workers workers) {
    return pattern(workers)
        .meanSquare(
            wave.background().images(),
            (image, channel) -> channels.get(channel) ? image.electric() : image.magnetic());
  }
}

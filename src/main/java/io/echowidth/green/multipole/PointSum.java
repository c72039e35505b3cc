package io.echowidth.green.multipole;

import io.echowidth.parallel.Workers;
import io.echowidth.problem.Complex;
import io.echowidth.special.Green;
import io.echowidth.special.Kernels;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * The sums Σ q·G and their gradients over many line sources, at any points. Each source has a
 * radius within which it is left out. Several threads may use it.
 */
public final class PointSum {
  /** The value, and its derivatives by x and by y. */
  public static final int KINDS = 3;

  /** The most points of a leaf; by trial. */
  private static final int SOURCE_LEAF = 48;

  private static final int TARGET_LEAF = 160;

  /**
   * An order of a translation, made and used once, takes about as long as this many values of G.
   */
  private static final double TERM_PRICE = 6;

  /** Takes the sums at the points of one leaf. */
  public interface Receiver {
    /**
     * Row 2·(KINDS·channel + kind) has the real parts, and the next the imaginary ones.
     *
     * @param points the numbers of the points, in the order of a row
     */
    void accept(int[] points, double[] rows, int rowLength);
  }

  private final Translations translations;
  private final DiscTree tree;
  private final Outgoing outgoing;
  private final Green green;

  /** For each channel its real and then its imaginary strengths, in the tree's order. */
  private final double[][] strengths;

  /** The strengths are two rows for each channel, real and imaginary. It reorders the items. */
  public PointSum(
      Complex wavenumber,
      double nepers,
      Kernels kernels,
      DiscTree.Items sources,
      List<double[]> rows) {
    translations = new Translations(new Truncation(wavenumber, nepers), kernels);
    green = kernels.green(wavenumber.re(), wavenumber.im());
    tree = new DiscTree(translations.truncation, sources, SOURCE_LEAF);
    strengths = new double[rows.size()][sources.count()];
    for (int row = 0; row < strengths.length; row++) {
      double[] original = rows.get(row);
      Arrays.setAll(strengths[row], place -> original[tree.item(place)]);
    }
    outgoing = new Outgoing(translations, tree, true);
    outgoing.load(strengths.length / 2, this::radiate);
  }

  private void radiate(Disc leaf, Harmonics table, double[][] series) {
    int count = leaf.to() - leaf.from();
    table.place(
        leaf.series(), tree.items().x(), tree.items().y(), leaf.from(), count, leaf.x(), leaf.y());
    double[] rows = new double[strengths.length * table.size()];
    for (int row = 0; row < strengths.length; row++) {
      System.arraycopy(strengths[row], leaf.from(), rows, row * table.size(), count);
    }
    table.project(rows, strengths.length);
    for (int row = 0; row < strengths.length; row++) {
      table.addSources(row, row % 2 == 0 ? Complex.ONE : Complex.J, series[row / 2]);
    }
  }

  /** Gives the sums at some points, which it reorders. The receiver is called on the workers. */
  public void at(DiscTree.Items points, Receiver receiver, Workers workers) {
    DiscTree targets = new DiscTree(translations.truncation, points, TARGET_LEAF);
    Interactions lists =
        Interactions.of(translations.truncation, targets, tree, TERM_PRICE, Long.MAX_VALUE)
            .orElseThrow();
    Queue<NearSum> idle = new ConcurrentLinkedQueue<>();
    Incoming.once(translations, lists)
        .gather(
            outgoing,
            (_, _) -> 1,
            (leaf, table, series) -> {
              int count = leaf.to() - leaf.from();
              int size = Kernels.padded(count);
              double[] rows = new double[KINDS * strengths.length * size];
              if (series != null) {
                table.place(
                    leaf.series(), points.x(), points.y(), leaf.from(), count, leaf.x(), leaf.y());
                table.evaluate(series, strengths.length / 2, rows);
              }
              NearSum near =
                  Objects.requireNonNullElseGet(
                      idle.poll(),
                      () -> new NearSum(green, translations.kernels, tree.items(), strengths));
              near.add(lists.near(leaf), points, leaf, rows);
              idle.add(near);
              int[] numbers = new int[count];
              Arrays.setAll(numbers, i -> targets.item(leaf.from() + i));
              receiver.accept(numbers, rows, size);
            },
            workers);
  }
}

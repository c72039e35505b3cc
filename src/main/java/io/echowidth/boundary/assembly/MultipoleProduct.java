package io.echowidth.boundary.assembly;

import io.echowidth.boundary.topology.MediumRegions;
import io.echowidth.green.Image;
import io.echowidth.green.multipole.Disc;
import io.echowidth.green.multipole.Harmonics;
import io.echowidth.green.multipole.Incoming;
import io.echowidth.green.multipole.Interactions;
import io.echowidth.green.multipole.Outgoing;
import io.echowidth.green.multipole.Translations;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.Entries;
import io.echowidth.linalg.Lapack;
import io.echowidth.linalg.MatrixPool;
import io.echowidth.parallel.Workers;
import io.echowidth.special.Kernels;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The product with one region's entries between patches that lie far apart. */
final class MultipoleProduct implements AutoCloseable {
  /** Columns pass through the tree together while their series take no more than this. */
  private static final double SERIES_BYTES = 128e6;

  private static final int USUAL_COLUMNS = 8;

  /** A patch's series of its unknowns, whose rows and columns start at these places. */
  private record Block(
      RegionPatches.Part part, int firstRow, int firstColumn, ComplexMatrix series) {}

  private final AxialSources sources;
  private final RegionPatches patches;
  private final Kernels kernels;
  private final MatrixPool pool;
  private final List<Block> blocks = new ArrayList<>();
  private final Map<Integer, Block> byLeaf = new HashMap<>();
  private final Outgoing outgoing;
  private final Incoming incoming;
  private final List<Disc> tops;
  private final int rows;
  private final int width;

  /** Outgoing series, which each product replaces with incoming ones. */
  private ComplexMatrix series;

  /** In its products, each patch has its unknowns in turn. */
  MultipoleProduct(MediumRegions regions, RegionPatches patches) {
    this.patches = patches;
    sources = new AxialSources(regions, patches);
    kernels = regions.wave().kernels();
    int kinds = sources.kinds().size();
    pool = new MatrixPool(ComplexMatrix.ENTRY_BYTES * kinds * entries(patches));
    int row = 0;
    for (RegionPatches.Part part : patches.parts()) {
      if (part.hasSeries()) {
        int first = patches.all.start(part.patch());
        blocks.add(
            new Block(
                part,
                row,
                first,
                pool.take(
                    kinds * part.leaf().series().terms(),
                    patches.all.unknowns(part.patch()).length)));
        byLeaf.put(part.leaf().number(), blocks.getLast());
        row += blocks.getLast().series.rows();
      }
    }
    rows = row;
    series = ComplexMatrix.allocate(rows, 0);
    Translations translations = new Translations(patches.truncation, kernels);
    outgoing = new Outgoing(translations, patches.lists.targets(), true);
    incoming = Incoming.within(translations, patches.lists, regions.wave().background().images());
    tops = patches.lists.topReceivers();
    width = (int) Math.max(1, SERIES_BYTES / (kinds * seriesBytes(patches.lists)));
  }

  /** Of the series of the unknowns, for each kind of field. */
  static long entries(RegionPatches patches) {
    return patches.parts().stream()
        .filter(RegionPatches.Part::hasSeries)
        .mapToLong(
            part -> (long) part.leaf().series().terms() * patches.all.unknowns(part.patch()).length)
        .sum();
  }

  /** The series of a block of columns, and about what the threads' workspaces grow to. */
  static double workingBytes(Interactions lists, int kinds) {
    double column = kinds * seriesBytes(lists);
    double block = Math.max(column, Math.min(SERIES_BYTES, USUAL_COLUMNS * column));
    return block + Math.min(SERIES_BYTES, 2 * block);
  }

  /** Of one channel. */
  private static double seriesBytes(Interactions lists) {
    return ComplexMatrix.ENTRY_BYTES
        * lists.receivers().stream().mapToDouble(disc -> disc.series().stride()).sum();
  }

  void fill(Workers workers) {
    workers.forEach(
        blocks.size(),
        () -> {
          Harmonics table = new Harmonics(patches.truncation.wavenumber(), kernels);
          return i ->
              sources.fill(
                  blocks.get(i).part,
                  patches.all.unknowns(blocks.get(i).part.patch()),
                  table,
                  blocks.get(i).series);
        });
  }

  /** The most columns that pass through its tree together. */
  int width() {
    return width;
  }

  void multiplyAdd(ComplexMatrix columns, ComplexMatrix sums, Workers workers) {
    int count = columns.columns();
    ComplexMatrix waves = waves(count);
    Lapack.forEach(workers, blocks.size(), i -> radiate(blocks.get(i), columns, waves));

    for (int first = 0; first < count; first += width) {
      ComplexMatrix some = waves.columns(first, Math.min(width, count - first));
      outgoing.load(channels(some), (leaf, _, harmonics) -> read(some, leaf, harmonics));
      outgoing.prepare(tops, workers);

      incoming.gather(
          outgoing, this::imageSign, (leaf, _, harmonics) -> write(harmonics, leaf, some), workers);
    }
    Lapack.forEach(workers, blocks.size(), i -> test(blocks.get(i), waves, sums));
  }

  /** Has each patch's series made from the columns as they are when a cursor first needs it. */
  void loadLazily(ComplexMatrix columns) {
    ComplexMatrix waves = waves(columns.columns());
    outgoing.load(
        channels(waves),
        (leaf, _, harmonics) -> {
          radiate(blockOf(leaf), columns, waves);
          read(waves, leaf, harmonics);
        });
  }

  /** For a sweep over a run of patches. */
  Incoming.Cursor cursor(int from, int to, boolean backwards) {
    return incoming.cursor(
        outgoing, this::imageSign, patches.placeFrom(from), patches.placeFrom(to), backwards);
  }

  /** Adds what a patch receives from those that a cursor has passed. */
  void receive(Incoming.Cursor cursor, int patch, ComplexMatrix sums) {
    Disc leaf = patches.part(patch).leaf();
    ComplexMatrix waves = waves(sums.columns());
    write(cursor.moveTo(leaf), leaf, waves);
    test(blockOf(leaf), waves, sums);
  }

  private ComplexMatrix waves(int count) {
    if (series.columns() < count) {
      series.close();
      series = ComplexMatrix.allocate(rows, count);
    }
    return series.columns(0, count);
  }

  private static void radiate(Block block, ComplexMatrix columns, ComplexMatrix waves) {
    Entries.setProduct(
        waves.rows(block.firstRow, block.series.rows()),
        block.series,
        false,
        columns.rows(block.firstColumn, block.series.columns()));
  }

  private static void test(Block block, ComplexMatrix waves, ComplexMatrix sums) {
    Entries.addProduct(
        sums.rows(block.firstColumn, block.series.columns()),
        block.series,
        true,
        waves.rows(block.firstRow, block.series.rows()));
  }

  private void read(ComplexMatrix waves, Disc leaf, double[][] harmonics) {
    double[] values = new double[2 * leaf.series().terms()];
    for (int channel = 0; channel < channels(waves); channel++) {
      channel(waves, leaf, channel).read(0, 0, values);
      leaf.series().separate(values, harmonics[channel]);
    }
  }

  private void write(double @Nullable [][] harmonics, Disc leaf, ComplexMatrix waves) {
    double[] values = new double[2 * leaf.series().terms()];
    for (int channel = 0; channel < channels(waves) && harmonics != null; channel++) {
      leaf.series().interleave(harmonics[channel], values);
      channel(waves, leaf, channel).write(0, 0, values);
    }
  }

  private int channels(ComplexMatrix waves) {
    return sources.kinds().size() * waves.columns();
  }

  private int imageSign(Image image, int channel) {
    return image.sign(sources.kinds().get(channel % sources.kinds().size()));
  }

  private Block blockOf(Disc leaf) {
    return Objects.requireNonNull(byLeaf.get(leaf.number()));
  }

  private ComplexMatrix channel(ComplexMatrix waves, Disc leaf, int channel) {
    int kinds = sources.kinds().size();
    int terms = leaf.series().terms();
    return waves.block(blockOf(leaf).firstRow + channel % kinds * terms, channel / kinds, terms, 1);
  }

  @Override
  public void close() {
    pool.close();
    series.close();
  }
}

package io.echowidth.green.multipole;

import io.echowidth.green.Image;
import io.echowidth.green.multipole.Translations.Factor;
import io.echowidth.parallel.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The downward pass: it gathers at each leaf of a tree the series of all that is far from it. */
public final class Incoming {
  /** Takes the results. Each thread calls it for leaves of its own. */
  public interface Leaves {
    /**
     * A leaf's field is the sum of these times the outgoing harmonics of a point, in each channel.
     * They are null if nothing is far from it.
     */
    void receive(Disc leaf, Harmonics table, double @Nullable [][] series);
  }

  /** The factor on the image of a channel's sources. */
  public interface ImageSigns {
    int of(Image image, int channel);
  }

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Reached(Disc disc, double @Nullable [][] series) {}

  /** What one pass works with, and whether it takes a source to a target. */
  private record Pass(Outgoing sources, ImageSigns signs, BiPredicate<Disc, Disc> reaches) {}

  /** In place of an image's number. */
  private static final int PARENT = Links.DIRECT - 1;

  private final Translations translations;
  private final Interactions lists;
  private final List<Image> images;
  private final Links links;

  /** The series of the largest discs, which outlive the task that makes them. */
  private final Map<Integer, double[][]> upper = new ConcurrentHashMap<>();

  private Incoming(
      Translations translations, Interactions lists, List<Image> images, boolean keep) {
    this.translations = translations;
    this.lists = lists;
    this.images = images;
    links = new Links(translations, lists, images, keep);
  }

  /** For one pass from another tree. */
  static Incoming once(Translations translations, Interactions lists) {
    return new Incoming(translations, lists, List.of(), false);
  }

  /** For many passes within one tree, whose discs lie on one side of the images' mirrors. */
  public static Incoming within(Translations translations, Interactions lists, List<Image> images) {
    return new Incoming(translations, lists, images, true);
  }

  public void gather(Outgoing sources, ImageSigns signs, Leaves leaves, Workers workers) {
    Pass pass = new Pass(sources, signs, (_, _) -> true);
    Disc root = lists.targets().root();
    double share =
        workers.threads() == 1
            ? root.weight()
            : root.weight() / (Outgoing.TASKS_PER_THREAD * workers.threads());
    List<Reached> subtrees = new ArrayList<>();
    List<Reached> level = List.of(reach(pass, root, new Reached(root, null)));
    while (!level.isEmpty()) {
      List<Reached> parents = new ArrayList<>();
      level.forEach(
          each ->
              (each.disc.isLeaf() || each.disc.weight() <= share ? subtrees : parents).add(each));
      Reached[] halves = new Reached[2 * parents.size()];
      workers.forEach(
          halves.length,
          () ->
              i ->
                  halves[i] =
                      reach(pass, parents.get(i / 2).disc.halves().get(i % 2), parents.get(i / 2)));
      level = List.of(halves);
    }
    workers.forEach(
        subtrees.size(),
        () ->
            i ->
                translations.withWorkspace(
                    work -> descend(pass, subtrees.get(i), 0, leaves, work)));
  }

  private Reached reach(Pass pass, Disc disc, Reached parent) {
    if (parent.series == null && lists.far(disc).isEmpty()) {
      return new Reached(disc, null);
    }
    int channels = pass.sources.channels();
    double[][] series =
        upper.compute(
            disc.number(),
            (_, old) ->
                old != null && old.length >= channels
                    ? old
                    : new double[channels][2 * disc.series().stride()]);
    Arrays.stream(series).forEach(each -> Arrays.fill(each, 0));
    translations.withWorkspace(work -> add(pass, disc, parent, series, work));
    return new Reached(disc, series);
  }

  private void descend(Pass pass, Reached reached, int depth, Leaves leaves, Workspace work) {
    for (Disc half : reached.disc.halves()) {
      descend(pass, step(pass, half, reached, depth, work), depth + 1, leaves, work);
    }
    if (reached.disc.isLeaf()) {
      leaves.receive(reached.disc, work.harmonics, received(pass, reached));
    }
  }

  private Reached step(Pass pass, Disc disc, Reached parent, int depth, Workspace work) {
    if (parent.series == null && lists.far(disc).isEmpty()) {
      return new Reached(disc, null);
    }
    double[][] series = work.atDepth(depth, pass.sources.channels(), 2 * disc.series().stride());
    add(pass, disc, parent, series, work);
    return new Reached(disc, series);
  }

  private static double @Nullable [][] received(Pass pass, Reached leaf) {
    for (int channel = 0; leaf.series != null && channel < pass.sources.channels(); channel++) {
      turnRound(leaf.disc.series(), leaf.series[channel]);
    }
    return leaf.series;
  }

  /** For the leaves at the places from one up to another, in their order or against it. */
  public Cursor cursor(Outgoing sources, ImageSigns signs, int from, int to, boolean backwards) {
    return new Cursor(
        new Pass(
            sources,
            signs,
            (source, target) ->
                source.from() >= from
                    && source.to() <= to
                    && backwards == (source.from() > target.from())));
  }

  /** Gathers at one leaf after another from those that it has passed. One thread uses it. */
  public final class Cursor implements AutoCloseable {
    private final Pass pass;
    private final Workspace work = translations.borrow();
    private final List<Reached> path = new ArrayList<>();

    private Cursor(Pass pass) {
      this.pass = pass;
      Disc root = lists.targets().root();
      path.add(step(pass, root, new Reached(root, null), 0, work));
    }

    /** Returns what {@link Leaves#receive} would be given. */
    public double @Nullable [][] moveTo(Disc leaf) {
      while (!path.getLast().disc.holds(leaf)) {
        path.removeLast();
      }
      while (!path.getLast().disc.isLeaf()) {
        List<Disc> halves = path.getLast().disc.halves();
        Disc half = halves.get(halves.getFirst().holds(leaf) ? 0 : 1);
        path.add(step(pass, half, path.getLast(), path.size(), work));
      }
      return received(pass, path.getLast());
    }

    @Override
    public void close() {
      translations.giveBack(work);
    }
  }

  /** A point receives with the pattern exp(−jk·u·r), whose harmonic n is (−1)ⁿ·a(n). */
  private static void turnRound(Series series, double[] harmonics) {
    for (int zero = series.order(); zero < 2 * series.stride(); zero += series.stride()) {
      for (int n = 1, sign = -1; n <= series.order(); n++, sign = -sign) {
        double up = harmonics[zero + n];
        harmonics[zero + n] = sign * harmonics[zero - n];
        harmonics[zero - n] = sign * up;
      }
    }
  }

  private void add(Pass pass, Disc disc, Reached parent, double[][] series, Workspace work) {
    int channels = pass.sources.channels();
    // Making a source's series takes the same workspace, so that comes first.
    for (Disc source : lists.far(disc)) {
      if (pass.reaches.test(source, disc)) {
        pass.sources.make(source, work);
      }
    }
    Links.Inputs inputs = links.of(disc, parent.series == null ? null : parent.disc, work);
    Sums sums = new Sums(pass, inputs.fourier(), work);
    double[][] inherited = parent.series;
    Convolution byTerms = inputs.shift();
    for (int channel = 0; channel < channels && inherited != null && byTerms != null; channel++) {
      byTerms.apply(inherited[channel], series[channel], work);
    }
    if (inherited != null && byTerms == null) {
      Factor shift =
          translations.shift(
              parent.disc.x() - disc.x(), parent.disc.y() - disc.y(), inputs.fourier(), work);
      sums.add(parent.disc, PARENT, channel -> inherited[channel], shift);
    }
    for (Links.Link link : inputs.links()) {
      if (!pass.reaches.test(link.source(), disc)) {
        continue;
      }
      double[][] outgoing = pass.sources.of(link.source(), work);
      switch (link) {
        case Links.ByTerms(Disc source, int image, Convolution convolution) -> {
          for (int channel = 0; channel < channels; channel++) {
            convolution.apply(
                seen(pass, source, outgoing, image, channel, work), series[channel], work);
          }
        }
        case Links.ByTransforms(Disc source, int image, Factor factor) ->
            sums.add(
                source,
                image,
                channel -> seen(pass, source, outgoing, image, channel, work),
                factor);
      }
    }
    sums.addTo(disc.series(), series);
  }

  /** The patterns that reach one disc by transforms. */
  private static final class Sums {
    private final int channels;
    private final Fourier fourier;
    private final Workspace work;
    private double[][] values = {};

    Sums(Pass pass, Fourier fourier, Workspace work) {
      this.fourier = fourier;
      this.work = work;
      channels = pass.sources.channels();
      work.recent.enter(pass);
    }

    /** The role is that of a parent, or the number of an image. */
    void add(Disc from, int role, IntFunction<double[]> harmonics, Factor factor) {
      if (values.length == 0) {
        values = work.sums(channels, 2 * fourier.size);
      }
      double[][] own =
          work.recent.get(
              (long) (role - PARENT) << Integer.SIZE | from.number(),
              fourier.size,
              channels,
              (into, channel) ->
                  fourier.synthesize(from.series(), harmonics.apply(channel), into, spare()));
      for (int channel = 0; channel < channels; channel++) {
        work.loops.multiplyAdd(
            own[channel], factor.re(), factor.im(), factor.flip(), values[channel], fourier.size);
      }
    }

    void addTo(Series layout, double[][] series) {
      for (int channel = 0; channel < channels && values.length > 0; channel++) {
        fourier.analyze(values[channel], layout, series[channel], spare());
      }
    }

    private double[] spare() {
      return work.buffer(Workspace.SPARE, 2 * fourier.size);
    }
  }

  private double[] seen(
      Pass pass, Disc source, double[][] outgoing, int image, int channel, Workspace work) {
    if (image == Links.DIRECT) {
      return outgoing[channel];
    }
    Image mirror = images.get(image);
    double[] room = work.buffer(Workspace.MIRRORED, 2 * source.series().stride());
    return source
        .series()
        .reflected(outgoing[channel], mirror.map(), pass.signs.of(mirror, channel), room);
  }
}

package io.echowidth.green.multipole;

import io.echowidth.green.multipole.Translations.Factor;
import io.echowidth.parallel.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The upward pass: the outgoing series of a tree's discs, each made when it is first wanted. They
 * have channels, which are sets of sources at the same places. Several threads may use it.
 */
public final class Outgoing {
  /** The tasks for each thread, among which the work should divide evenly. */
  static final int TASKS_PER_THREAD = 8;

  /** Gives the sources of the leaves. */
  public interface Leaves {
    /** Adds to a leaf's series in each channel. The table is the calling thread's own. */
    void radiate(Disc leaf, Harmonics table, double[][] series);
  }

  private static final class Slot {
    private double[][] series = {};
    private boolean ready;
    private @Nullable Convolution toParent;
  }

  private final Translations translations;
  private final boolean keep;
  private final List<Slot> slots;
  private Leaves leaves = (_, _, _) -> {};
  private int channels;

  /** Unless it is to keep them, a disc's series is dropped once its parent has been made. */
  public Outgoing(Translations translations, DiscTree tree, boolean keep) {
    this.translations = translations;
    this.keep = keep;
    slots = tree.discs().stream().map(_ -> new Slot()).toList();
  }

  /** Takes other sources. No other thread may be using it. */
  public void load(int count, Leaves sources) {
    channels = count;
    leaves = sources;
    slots.forEach(slot -> slot.ready = false);
  }

  int channels() {
    return channels;
  }

  /** Makes the series of some discs, none within another, on several threads. */
  public void prepare(List<Disc> wanted, Workers workers) {
    double share =
        wanted.stream().mapToDouble(Disc::weight).sum() / (TASKS_PER_THREAD * workers.threads());
    List<Disc> tasks = new ArrayList<>(wanted);
    for (int i = 0; i < tasks.size(); i++) {
      if (tasks.get(i).weight() > share) {
        tasks.addAll(tasks.get(i).halves());
      }
    }
    workers.forEach(
        tasks.size(),
        () -> i -> translations.withWorkspace(work -> make(tasks.get(tasks.size() - 1 - i), work)));
  }

  /**
   * A disc's series in each channel, and perhaps spare arrays. Making it uses the scratch space.
   */
  double[][] of(Disc disc, Workspace work) {
    make(disc, work);
    return slots.get(disc.number()).series;
  }

  void make(Disc disc, Workspace work) {
    Slot slot = slots.get(disc.number());
    synchronized (slot) {
      if (slot.ready) {
        return;
      }
      disc.halves().forEach(half -> make(half, work));
      if (slot.series.length < channels) {
        slot.series = new double[channels][2 * disc.series().stride()];
      } else {
        Arrays.stream(slot.series, 0, channels).forEach(each -> Arrays.fill(each, 0));
      }
      if (disc.isLeaf()) {
        leaves.radiate(disc, work.harmonics, slot.series);
      } else if (translations.truncation.isSmall(disc)) {
        disc.halves().forEach(half -> addByTerms(half, disc, slot.series, work));
      } else {
        addByTransforms(disc, slot.series, work);
      }
      for (Disc half : keep ? List.<Disc>of() : disc.halves()) {
        slots.get(half.number()).series = new double[0][];
      }
      slot.ready = true;
    }
  }

  private void addByTerms(Disc half, Disc whole, double[][] series, Workspace work) {
    Slot slot = slots.get(half.number());
    Convolution shift = slot.toParent;
    if (shift == null) {
      double[] kernel =
          translations.shiftKernel(half.x() - whole.x(), half.y() - whole.y(), whole, half, work);
      shift = Convolution.upward(half.series(), whole.series(), kernel);
      slot.toParent = keep ? shift : null;
    }
    for (int channel = 0; channel < channels; channel++) {
      shift.apply(slot.series[channel], series[channel], work);
    }
  }

  private void addByTransforms(Disc whole, double[][] series, Workspace work) {
    int order = whole.series().order();
    for (Disc half : whole.halves()) {
      order = Math.max(order, half.series().order());
    }
    Fourier fourier = translations.fourier(order);
    double[][] sums = work.sums(channels, 2 * fourier.size);
    for (Disc half : whole.halves()) {
      Factor shift = translations.shift(half.x() - whole.x(), half.y() - whole.y(), fourier, work);
      for (int channel = 0; channel < channels; channel++) {
        Translations.addProduct(
            half.series(),
            slots.get(half.number()).series[channel],
            shift,
            fourier,
            sums[channel],
            work);
      }
    }
    for (int channel = 0; channel < channels; channel++) {
      fourier.analyze(
          sums[channel],
          whole.series(),
          series[channel],
          work.buffer(Workspace.SPARE, 2 * fourier.size));
    }
  }
}

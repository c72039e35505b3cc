package io.echowidth.green.multipole;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The last few series that one thread has transformed, at each size. Neighbouring targets have most
 * of their sources in common, and two halves their parent.
 */
final class RecentValues {
  /** Enough for the sources on both sides of a target on a curve. */
  private static final int KEPT = 10;

  /** Of all the entries of one size; a larger size keeps fewer. */
  private static final int MOST_DOUBLES = 1 << 18;

  private static final class Entry {
    private long key = -1;
    private long used;
    private double[][] values = {};
  }

  private final Map<Integer, List<Entry>> bySize = new HashMap<>();
  private @Nullable Object owner;
  private long clock;

  /** Forgets them all if they belong to another pass. */
  @SuppressWarnings("ReferenceEquality") // A pass is an event, not a value.
  void enter(Object pass) {
    if (pass != owner) {
      bySize.values().forEach(entries -> entries.forEach(entry -> entry.key = -1));
      owner = pass;
    }
  }

  /** The values in each channel that go with a key, which {@code make} writes if they are gone. */
  double[][] get(long key, int size, int channels, ObjIntConsumer<double[]> make) {
    List<Entry> entries = bySize.computeIfAbsent(size, _ -> new ArrayList<>());
    Entry oldest = null;
    for (Entry entry : entries) {
      if (entry.key == key) {
        entry.used = ++clock;
        return entry.values;
      }
      oldest = oldest == null || entry.used < oldest.used ? entry : oldest;
    }
    if (oldest == null || entries.size() < Math.min(KEPT, MOST_DOUBLES / (2L * size * channels))) {
      oldest = new Entry();
      entries.add(oldest);
    }
    if (oldest.values.length < channels) {
      oldest.values = new double[channels][2 * size];
    }
    for (int channel = 0; channel < channels; channel++) {
      make.accept(oldest.values[channel], channel);
    }
    oldest.key = key;
    oldest.used = ++clock;
    return oldest.values;
  }
}

package io.echowidth.store;

/** Where the numbers of one frequency wait. Different slots may be used from different threads. */
public interface Shelf extends AutoCloseable {
  /** What a shelf that has a file behind it still keeps on the heap. */
  int HEAP_BYTES = 1 << 20;

  /** The place of one array, which is empty at first. */
  interface Slot {
    /** What was put last. A caller who changes it must put it back. */
    double[] get();

    void put(double[] values);
  }

  Slot slot();

  /** Gives up all that is on it. */
  @Override
  default void close() {}

  /** Keeps everything on the heap. */
  static Shelf onHeap() {
    return () ->
        new Slot() {
          private double[] held = {};

          @Override
          public double[] get() {
            return held;
          }

          @Override
          public void put(double[] values) {
            held = values;
          }
        };
  }
}

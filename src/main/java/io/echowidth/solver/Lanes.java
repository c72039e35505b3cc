package io.echowidth.solver;

import io.echowidth.linalg.Lapack;
import io.echowidth.parallel.InOrder;
import java.util.List;
import java.util.function.Consumer;

/**
 * Shares the threads among frequencies.
 *
 * @param laneMemory the limit of each thread if each solves frequencies of its own, and else 0
 */
record Lanes(Resources resources, ResultMemory memory, long laneMemory) {
  interface Task<F, T> {
    T solve(F frequency, Resources share, ResultMemory memory);
  }

  /** With some memory taken by something else. What is free already leaves that out. */
  Lanes without(double bytes) {
    return resources.maxMemory() == 0
        ? this
        : new Lanes(resources.without(bytes), memory, Math.max(0, laneMemory - (long) bytes));
  }

  /** Calls the sink on this thread for each frequency in turn. */
  <F, T> void solve(List<F> frequencies, Task<F, T> task, Consumer<T> sink) {
    int count = frequencies.size();
    if (laneMemory == 0) {
      for (int i = 0; i < count; i++) {
        sink.accept(task.solve(frequencies.get(i), resources.part(i, count), memory));
      }
      return;
    }
    InOrder.run(
        resources.workers(),
        Lapack.CALLERS,
        count,
        (i, stop) ->
            task.solve(
                frequencies.get(i),
                new Resources(1, laneMemory, resources.kernels(), stop, (stage, done) -> {}, null),
                memory.ofLane()),
        i ->
            resources.monitor().report("frequency " + (i + 1) + " of " + count, (double) i / count),
        sink);
  }
}

package io.echowidth.linalg.dense;

import io.echowidth.bindings.LapackThreads;
import io.echowidth.parallel.Workers;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/** Threads that may each call a BLAS of one thread, at the same time. */
final class Team {
  private final Workers workers;

  private Team(int threads) {
    workers = new Workers(threads);
  }

  /** Runs the work with as many of the threads as the library has room for. */
  static void run(int threads, Consumer<Team> work) {
    LapackThreads.callShared(
        threads,
        granted -> {
          work.accept(new Team(granted));
          return true;
        });
  }

  void forEach(int count, IntConsumer task) {
    workers.forEach(
        count,
        () -> {
          LapackThreads.join();
          return task;
        });
  }
}

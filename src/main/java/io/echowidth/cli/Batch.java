package io.echowidth.cli;

import io.echowidth.linalg.Lapack;
import io.echowidth.parallel.InOrder;
import io.echowidth.parallel.Workers;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.UnsolvableException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Solves several problem files in one process: the small ones side by side, with a thread each, and
 * then the others in turn with all threads. A file that fails does not stop the rest.
 */
final class Batch {
  private static final int MOST_NAMED = 10;

  /** Ends a batch in which some files failed, with the status of the first of them. */
  static final class Incomplete extends RuntimeException {
    private static final long serialVersionUID = 1;

    final int status;

    Incomplete(int status, String message) {
      super(message);
      this.status = status;
    }
  }

  /** What one of the side-by-side runs printed, unless it was put off to run alone. */
  private record Attempt(int file, boolean putOff, String out, String err) {}

  private final List<FileRun> runs = new ArrayList<>();
  private final int[] statuses;
  private final Terminal terminal;
  private final int threads;
  private final long maxMemory;

  Batch(Arguments arguments, Terminal terminal) {
    this.terminal = terminal;
    threads = arguments.threads();
    maxMemory = arguments.maxMemory();
    Path parent = arguments.has("--output") ? arguments.output("") : Path.of("");
    Map<Path, String> writers = new HashMap<>();
    for (String file : arguments.operands()) {
      Arguments own = new Arguments(List.of(file), arguments.options());
      Path directory = parent.resolve(own.stem() + ".results");
      String other = writers.put(directory, file);
      if (other != null) {
        throw new InvalidProblemException(
            other
                + " and "
                + file
                + " would both write "
                + directory
                + "; rename one, or solve them apart");
      }
      runs.add(new FileRun(own, directory));
    }
    statuses = new int[runs.size()];
  }

  void run() {
    int lanes = Math.min(threads, runs.size());
    List<Integer> putOff = new ArrayList<>();
    InOrder.run(
        new Workers(lanes),
        Lapack.CALLERS,
        runs.size(),
        (file, _) -> attempt(file, lanes),
        _ -> {},
        attempt -> {
          if (attempt.putOff()) {
            putOff.add(attempt.file());
          } else {
            terminal.err().print(attempt.err());
            terminal.out().print(attempt.out());
            terminal.flush();
          }
        });
    for (int file : putOff) {
      Terminal own = terminal.about(name(file));
      try {
        runs.get(file).solve(threads, maxMemory, own, _ -> true);
      } catch (IOException | RuntimeException | Error failure) {
        statuses[file] = Main.explain(own, failure);
      }
      terminal.flush();
    }
    conclude();
  }

  private Attempt attempt(int file, int lanes) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal own =
        new Terminal(new PrintWriter(out), new PrintWriter(err), () -> false).about(name(file));
    boolean putOff = false;
    try {
      putOff = !runs.get(file).solve(1, maxMemory / lanes, own, sweep -> sweep.suitsOneOf(threads));
    } catch (UnsolvableException | OutOfMemoryError mayNeedMoreRoom) {
      putOff = true;
    } catch (IOException | RuntimeException | Error failure) {
      statuses[file] = Main.explain(own, failure);
    }
    return new Attempt(file, putOff, out.toString(), err.toString());
  }

  private String name(int file) {
    return runs.get(file).file().toString();
  }

  private void conclude() {
    List<Integer> failed = new ArrayList<>();
    for (int file = 0; file < statuses.length; file++) {
      if (statuses[file] != 0) {
        failed.add(file);
      }
    }
    if (!failed.isEmpty()) {
      String names = String.join(", ", failed.stream().limit(MOST_NAMED).map(this::name).toList());
      throw new Incomplete(
          statuses[failed.getFirst()],
          failed.size()
              + " of "
              + runs.size()
              + " files failed: "
              + names
              + (failed.size() > MOST_NAMED ? ", ..." : ""));
    }
  }
}

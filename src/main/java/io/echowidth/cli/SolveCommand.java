package io.echowidth.cli;

import java.io.IOException;
import java.util.List;

/** Solves problem files into directories of results. */
final class SolveCommand implements Command {
  @Override
  public Syntax syntax() {
    return new Syntax(
        "Solve a problem and write its tables, summary and report.",
        "FILE...",
        "The problem, in YAML or JSON. Several are solved side by side.",
        List.of(
            new Option(
                "--output",
                "DIR",
                "Where to write. Default: NAME.results for NAME.yaml, here."
                    + " For several files, where to put each NAME.results."),
            new Option("--threads", "N", "Threads to use. Default: one for each core."),
            Option.MAX_MEMORY,
            Option.flag("--no-report", "Leave out report.html."),
            Option.flag("--export-matrix", "Also write each matrix, as matrix*.npy."),
            Option.flag("--resume", "Continue a sweep that was interrupted."),
            new Option(
                "--shard",
                "I/N",
                "Solve every Nth frequency from the Ith, into DIR/shard-I-of-N.")),
        "Earlier results in the directory are replaced only when the new ones are complete, and"
            + " other files in it are never touched.");
  }

  @Override
  public void run(Arguments arguments, Terminal terminal) throws IOException {
    Startup.preloadLapack();
    if (arguments.operands().size() > 1) {
      new Batch(arguments, terminal).run();
    } else {
      int threads = arguments.threads();
      long maxMemory = arguments.maxMemory();
      new FileRun(arguments, arguments.output(arguments.stem() + ".results"))
          .solve(threads, maxMemory, terminal, _ -> true);
    }
  }
}

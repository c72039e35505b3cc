package io.echowidth.cli;

import io.echowidth.io.results.Merge;
import io.echowidth.io.results.Totals;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.report.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Joins the shards of a sweep. */
final class MergeCommand implements Command {
  @Override
  public Syntax syntax() {
    return new Syntax(
        "Join the shards of a sweep into one set of results.",
        "DIR...",
        "The directory that solve --shard was given, or the shards.",
        List.of(
            new Option("--output", "OUT", "Where to write. Default: DIR, if there is only one.")),
        "Missing, unfinished and mismatched shards are named, and then nothing is written.");
  }

  @Override
  public void run(Arguments arguments, Terminal terminal) throws IOException {
    long start = System.nanoTime();
    List<String> places = arguments.operands();
    if (places.size() > 1 && !arguments.has("--output")) {
      throw new InvalidProblemException("with several directories, say where to write with -o");
    }
    Path target = arguments.output(places.getFirst());
    Merge merge = new Merge(places.stream().map(Path::of).toList());
    Totals totals = merge.into(target, Report::write);
    terminal.warn(totals.warnings());
    Closing.print(terminal, merge.job(), totals, target, start);
  }
}

package io.echowidth.cli;

import io.echowidth.io.results.Merge;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.report.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Joins the shards of a sweep. */
final class MergeCommand implements Command {
  @Override
  public void describe(CommandSpec spec) {
    spec.usageMessage()
        .description("Join the shards of a sweep into one set of results.")
        .footer(
            "Missing, unfinished and mismatched shards are named, and then nothing is written.");
    spec.addPositional(
        Arguments.parameter("DIR", "The directory that solve --shard was given, or the shards.")
            .index("0..*")
            .arity("1..*")
            .type(List.class)
            .auxiliaryTypes(String.class)
            .build());
    spec.addOption(
        Arguments.option("OUT", "Where to write. Default: DIR, if only one.", "-o", "--output"));
  }

  @Override
  public void run(ParseResult arguments, Terminal terminal) throws IOException {
    long start = System.nanoTime();
    List<String> places = arguments.matchedPositionalValue(0, List.<String>of());
    if (places.size() > 1 && !arguments.hasMatchedOption("-o")) {
      throw new InvalidProblemException("with several directories, say where to write with -o");
    }
    Path target = Arguments.output(arguments, places.getFirst());
    Merge merge = new Merge(places.stream().map(Path::of).toList());
    Closing.print(terminal, merge.job(), merge.into(target, Report::write), target, start);
  }
}

package io.echowidth.cli;

import java.io.IOException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** One subcommand. */
interface Command {
  /** Adds its description, parameters and options. */
  void describe(CommandSpec spec);

  void run(ParseResult arguments, Terminal terminal) throws IOException;
}

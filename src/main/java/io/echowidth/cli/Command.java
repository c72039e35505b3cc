package io.echowidth.cli;

import java.io.IOException;
import java.util.List;

/** One subcommand. */
interface Command {
  List<String> NAMES = List.of("solve", "check", "init", "merge", "info");

  /** Takes one of {@link #NAMES}. */
  static Command named(String name) {
    return switch (name) {
      case "solve" -> new SolveCommand();
      case "check" -> new CheckCommand();
      case "init" -> new InitCommand();
      case "merge" -> new MergeCommand();
      case "info" -> new InfoCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }

  Syntax syntax();

  void run(Arguments arguments, Terminal terminal) throws IOException;
}

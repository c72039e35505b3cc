package io.echowidth.cli;

import io.echowidth.Echowidth;
import io.echowidth.linalg.Lapack;
import io.echowidth.special.Kernels;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Says what this installation runs on. */
final class InfoCommand implements Command {
  @Override
  public void describe(CommandSpec spec) {
    spec.usageMessage().description("Show the version, vector width, LAPACK library and threads.");
  }

  @Override
  public void run(ParseResult arguments, Terminal terminal) {
    terminal.say("echowidth " + Echowidth.version());
    terminal.row("Java", Runtime.version() + ", " + System.getProperty("java.vendor"));
    terminal.row("system", System.getProperty("os.name") + " " + System.getProperty("os.arch"));
    terminal.row("vector width", Kernels.best().description());
    terminal.row("threads", Integer.toString(Runtime.getRuntime().availableProcessors()));
    terminal.row("LAPACK library", Lapack.library());
    terminal.row("LAPACK kernel", Lapack.kernel());
    terminal.row("LAPACK file", Lapack.location());
  }
}

package io.echowidth.cli;

import io.echowidth.io.problem.ProblemFile;
import io.echowidth.problem.Problem;
import io.echowidth.result.Size;
import io.echowidth.solver.Sweep;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Reads a problem or a geometry file, and says what is in it. */
final class CheckCommand implements Command {
  @Override
  public void describe(CommandSpec spec) {
    spec.usageMessage().description("Read a problem or a geometry file, and solve nothing.");
    spec.addPositional(
        Arguments.parameter("FILE", "A problem, a point list, a Gmsh mesh or a DXF drawing.")
            .build());
    spec.addOption(Arguments.flag("--json", "Print the facts as JSON."));
    spec.addOption(Arguments.maxMemoryOption());
  }

  @Override
  public void run(ParseResult arguments, Terminal terminal) throws IOException {
    Path file = Arguments.file(arguments);
    Problem problem = ProblemFile.read(file);
    Size size = new Sweep(problem).size(Arguments.maxMemory(arguments));
    terminal.say(
        "{\"unknowns\": " + size.unknowns() + ", \"memory_bytes\": " + size.memoryBytes() + "}");
  }
}

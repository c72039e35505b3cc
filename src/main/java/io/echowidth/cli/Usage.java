package io.echowidth.cli;

import io.echowidth.Echowidth;
import io.echowidth.problem.InvalidProblemException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The whole command line on picocli: every way to write it, its help, and its mistakes. */
final class Usage {
  private Usage() {}

  /** Gives the arguments of the command named first, or nothing if it printed help instead. */
  static Optional<Arguments> read(Terminal terminal, List<String> words) {
    String first = words.isEmpty() ? "" : words.getFirst();
    if (first.equals("help")) {
      return read(terminal, words.size() > 1 ? List.of(words.get(1), "-h") : List.of("-h"));
    }
    // Picocli finds its converters for these types by reflection, at every start.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
    boolean known = Command.NAMES.contains(first);
    CommandLine line = new CommandLine(known ? spec("echowidth ", first) : root());
    line.setExpandAtFiles(false).setInterpolateVariables(false);
    ParseResult parsed;
    try {
      parsed = line.parseArgs(words.subList(known ? 1 : 0, words.size()).toArray(new String[0]));
    } catch (ParameterException wrong) {
      String hint =
          wrong instanceof UnmatchedArgumentException unknown && !unknown.getSuggestions().isEmpty()
              ? ". Did you mean " + unknown.getSuggestions().getFirst() + "?"
              : "";
      throw misuse(line, wrong.getMessage() + hint);
    }
    if (parsed.isUsageHelpRequested()) {
      line.setSeparator(" ").usage(terminal.out(), Help.Ansi.OFF);
    } else if (parsed.isVersionHelpRequested()) {
      terminal.say("echowidth " + Echowidth.version());
    } else if (known) {
      return Optional.of(arguments(parsed));
    } else {
      throw misuse(line, "name a command first: " + String.join(", ", Command.NAMES));
    }
    return Optional.empty();
  }

  private static Arguments arguments(ParseResult parsed) {
    Map<String, String> options = new HashMap<>();
    for (OptionSpec option : parsed.matchedOptions()) {
      options.put(option.longestName(), option.getValue() instanceof String value ? value : "");
    }
    return new Arguments(
        parsed.hasMatchedPositional(0) ? parsed.matchedPositional(0).stringValues() : List.of(),
        options);
  }

  private static InvalidProblemException misuse(CommandLine line, String cause) {
    return new InvalidProblemException(cause + "\nSee '" + line.getCommandName() + " --help'.");
  }

  private static CommandSpec spec(String prefix, String name) {
    Syntax syntax = Command.named(name).syntax();
    CommandSpec spec = CommandSpec.create().name(prefix + name);
    spec.usageMessage().description(syntax.description());
    if (!syntax.footer().isEmpty()) {
      spec.usageMessage().footer(syntax.footer());
    }
    if (!syntax.operand().isEmpty()) {
      boolean several = syntax.operand().endsWith("...");
      spec.addPositional(
          PositionalParamSpec.builder()
              .paramLabel(syntax.operand().replace("...", ""))
              .index(several ? "0..*" : "0")
              .arity(several ? "1..*" : "1")
              .required(true)
              .type(several ? String[].class : String.class)
              .description(syntax.operandHelp())
              .build());
    }
    for (Option option : syntax.options()) {
      OptionSpec.Builder builder = OptionSpec.builder(option.spellings().toArray(new String[0]));
      // Without an arity of 0, --resume=false would count as --resume.
      spec.addOption(
          (option.isFlag()
                  ? builder.type(boolean.class).arity("0")
                  : builder.type(String.class).paramLabel(option.label()))
              .description(option.help())
              .build());
    }
    return withHelp(spec);
  }

  private static CommandSpec withHelp(CommandSpec spec) {
    spec.usageMessage().sortOptions(false).sortSynopsis(false).width(100).longOptionsMaxWidth(24);
    spec.usageMessage().descriptionHeading("%n").parameterListHeading("%n").footerHeading("%n");
    return spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
  }

  private static CommandSpec root() {
    CommandSpec root = withHelp(CommandSpec.create().name("echowidth"));
    root.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    root.usageMessage()
        .synopsisSubcommandLabel("COMMAND")
        .description("Electromagnetic scattering by infinite cylinders.", "")
        .commandListHeading("%nCommands:%n")
        .footer(
            "To begin:",
            "  echowidth init wing          writes wing.yaml",
            "  echowidth solve wing.yaml    writes wing.results/, with report.html",
            "",
            "Exit status: 0 success, 2 bad input, 3 too large or not solvable, 1 anything else.");
    for (String name : Command.NAMES) {
      root.addSubcommand(name, spec("", name));
    }
    return root;
  }
}

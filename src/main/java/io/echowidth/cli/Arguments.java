package io.echowidth.cli;

import io.echowidth.Echowidth;
import io.echowidth.io.results.Shard;
import io.echowidth.problem.InvalidProblemException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Parses the command line. Picocli's model is built by hand, since its annotations start slowly.
 */
final class Arguments {
  private static final List<String> COMMANDS = List.of("solve", "check", "init", "merge", "info");

  private Arguments() {}

  private static Command command(String name) {
    return switch (name) {
      case "solve" -> new SolveCommand();
      case "check" -> new CheckCommand();
      case "init" -> new InitCommand();
      case "merge" -> new MergeCommand();
      default -> new InfoCommand();
    };
  }

  static void dispatch(Terminal terminal, String... args) throws IOException {
    if (args.length > 0 && args[0].equals("help")) {
      dispatch(terminal, args.length > 1 ? new String[] {args[1], "-h"} : new String[] {"-h"});
      return;
    }
    boolean known = args.length > 0 && COMMANDS.contains(args[0]);
    CommandLine line = new CommandLine(known ? spec("echowidth ", args[0]) : root());
    line.setExpandAtFiles(false);
    ParseResult parsed;
    try {
      parsed = line.parseArgs(known ? Arrays.copyOfRange(args, 1, args.length) : args);
    } catch (ParameterException wrong) {
      String hint =
          wrong instanceof UnmatchedArgumentException unknown && !unknown.getSuggestions().isEmpty()
              ? ". Did you mean " + unknown.getSuggestions().getFirst() + "?"
              : "";
      throw misuse(line, wrong.getMessage() + hint);
    }
    if (parsed.isUsageHelpRequested()) {
      line.usage(terminal.out(), Help.Ansi.OFF);
    } else if (parsed.isVersionHelpRequested()) {
      terminal.say("echowidth " + Echowidth.version());
    } else if (known) {
      command(args[0]).run(parsed, terminal);
    } else {
      throw misuse(line, "name a command first: " + String.join(", ", COMMANDS));
    }
  }

  private static InvalidProblemException misuse(CommandLine line, String cause) {
    return new InvalidProblemException(cause + "\nSee '" + line.getCommandName() + " --help'.");
  }

  private static CommandSpec spec(String prefix, String name) {
    CommandSpec spec = CommandSpec.create().name(prefix + name);
    command(name).describe(spec);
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
    for (String name : COMMANDS) {
      root.addSubcommand(name, spec("", name));
    }
    return root;
  }

  static PositionalParamSpec.Builder parameter(String label, String description) {
    return PositionalParamSpec.builder()
        .paramLabel(label)
        .index("0")
        .arity("1")
        .required(true)
        .type(String.class)
        .description(description);
  }

  static OptionSpec flag(String name, String description) {
    return OptionSpec.builder(name).type(boolean.class).description(description).build();
  }

  static OptionSpec option(String label, String description, String... names) {
    return OptionSpec.builder(names)
        .paramLabel(label)
        .type(String.class)
        .description(description)
        .build();
  }

  static OptionSpec maxMemoryOption() {
    return option(
        "SIZE",
        "Refuse a problem that needs more, such as 8G or 500M. Default: what is free.",
        "--max-memory");
  }

  static Path file(ParseResult arguments) {
    return Path.of(arguments.matchedPositionalValue(0, ""));
  }

  /** A file's name without its extension. */
  static String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  static Path output(ParseResult arguments, String fallback) {
    String path = arguments.matchedOptionValue("-o", fallback);
    if (path.isEmpty()) {
      throw new InvalidProblemException("-o needs a path, and was given an empty one");
    }
    return Path.of(path);
  }

  static int threads(ParseResult arguments) {
    if (!arguments.hasMatchedOption("--threads")) {
      return Runtime.getRuntime().availableProcessors();
    }
    String expected = "a whole number from 1 to 4096";
    int threads = Integer.parseInt(match(arguments, "--threads", "\\d{1,4}", expected).group());
    if (threads < 1 || threads > 4096) {
      throw wrongValue(arguments, "--threads", expected);
    }
    return threads;
  }

  /** In bytes, or 0 for what is free. */
  static long maxMemory(ParseResult arguments) {
    if (!arguments.hasMatchedOption("--max-memory")) {
      return 0;
    }
    String expected = "a size such as 8G or 500M";
    Matcher size =
        match(arguments, "--max-memory", "(?i)(\\d+\\.?\\d*|\\.\\d+) ?(?:([KMGT])i?)?B?", expected);
    String unit = size.group(2);
    int power = unit == null ? 0 : 1 + "KMGT".indexOf(unit.toUpperCase(Locale.ROOT));
    long bytes = (long) Math.scalb(Double.parseDouble(size.group(1)), 10 * power);
    // A small bare number is a forgotten unit.
    if (bytes < (unit == null ? 1 << 20 : 1)) {
      throw wrongValue(arguments, "--max-memory", expected);
    }
    return bytes;
  }

  static Shard shard(ParseResult arguments) {
    if (!arguments.hasMatchedOption("--shard")) {
      return Shard.WHOLE;
    }
    String expected = "I/N with I from 1 to N, such as 3/8";
    Matcher parts = match(arguments, "--shard", "(\\d{1,6})/(\\d{1,6})", expected);
    Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    if (shard.index() < 1 || shard.index() > shard.count()) {
      throw wrongValue(arguments, "--shard", expected);
    }
    return shard;
  }

  private static Matcher match(ParseResult arguments, String name, String form, String expected) {
    Matcher matcher = Pattern.compile(form).matcher(arguments.matchedOptionValue(name, ""));
    if (!matcher.matches()) {
      throw wrongValue(arguments, name, expected);
    }
    return matcher;
  }

  private static InvalidProblemException wrongValue(
      ParseResult arguments, String name, String expected) {
    return new InvalidProblemException(
        name + " must be " + expected + ", not '" + arguments.matchedOptionValue(name, "") + "'");
  }
}

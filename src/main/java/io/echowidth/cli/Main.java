package io.echowidth.cli;

import io.echowidth.bindings.AddressSpace;
import io.echowidth.bindings.NativeLibraryException;
import io.echowidth.io.results.FileErrors;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.UnsolvableException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Runs a subcommand, and turns every failure into one message and an exit status. */
public final class Main {
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int UNSOLVABLE = 3;

  private Main() {}

  public static void main(String[] args) {
    System.exit(run(Terminal.system(), args));
  }

  static int run(Terminal terminal, String... args) {
    try {
      dispatch(terminal, List.of(args));
      return terminal.flush() ? 0 : fail(terminal, FAILED, "cannot write to standard output");
    } catch (IOException | RuntimeException | Error failure) {
      return explain(terminal, failure);
    }
  }

  private static void dispatch(Terminal terminal, List<String> words) throws IOException {
    Optional<Arguments> arguments = Optional.empty();
    if (!words.isEmpty() && Command.NAMES.contains(words.getFirst())) {
      Syntax syntax = Command.named(words.getFirst()).syntax();
      arguments = syntax.readPlain(words.subList(1, words.size()));
    }
    arguments = arguments.or(() -> Usage.read(terminal, words));
    if (arguments.isPresent()) {
      Command.named(words.getFirst()).run(arguments.get(), terminal);
    }
  }

  static int explain(Terminal terminal, Throwable failure) {
    if (System.getenv("ECHOWIDTH_DEBUG") != null) {
      failure.printStackTrace(terminal.err());
    }
    String message = String.valueOf(failure.getMessage());
    return switch (failure) {
      case InvalidProblemException _, InvalidPathException _ -> fail(terminal, BAD_INPUT, message);
      case Batch.Incomplete batch -> fail(terminal, batch.status, message);
      case UnsolvableException _ -> fail(terminal, UNSOLVABLE, message);
      case OutOfMemoryError _ ->
          fail(terminal, UNSOLVABLE, "out of memory (" + message + ")" + memoryAdvice(message));
      case UncheckedIOException e -> explain(terminal, Objects.requireNonNull(e.getCause()));
      case IOException e -> {
        String file = e instanceof FileSystemException f ? f.getFile() : "cannot write the results";
        yield fail(terminal, FAILED, file + ": " + FileErrors.cause(e));
      }
      case NativeLibraryException _ -> fail(terminal, FAILED, message);
      default ->
          fail(
              terminal,
              FAILED,
              "internal fault: "
                  + failure
                  + ". Please report it with the problem file; ECHOWIDTH_DEBUG=1 shows where it"
                  + " arose");
    };
  }

  /** A larger heap helps only if it is the heap that ran out. */
  private static String memoryAdvice(String message) {
    boolean limited = AddressSpace.isLimited() && !message.contains("ulimit");
    String limit = limited ? ". The process runs under " + AddressSpace.limit() : "";
    return message.contains("heap") || message.contains("GC overhead")
        ? limit
            + ". Ask for fewer points or angles, or allow a larger Java heap, as with"
            + " ECHOWIDTH_JAVA_OPTS=-Xmx16g"
        : limit;
  }

  private static int fail(Terminal terminal, int status, String message) {
    terminal.error(message);
    terminal.flush();
    return status;
  }
}

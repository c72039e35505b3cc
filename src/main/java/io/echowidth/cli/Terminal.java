package io.echowidth.cli;

import io.echowidth.geometry.Layout;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.Problem;
import io.echowidth.solver.Sweep;
import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * The two output streams. Text from users' files passes through here, so control characters are
 * taken out of it.
 *
 * @param interactive whether a person is watching, so that progress is worth showing
 * @param subject the file that messages name first, or empty
 */
record Terminal(PrintWriter out, PrintWriter err, BooleanSupplier interactive, String subject) {
  private static final int MOST_WARNINGS = 20;
  private static final int LABEL_WIDTH = 18;

  Terminal(PrintWriter out, PrintWriter err, BooleanSupplier interactive) {
    this(out, err, interactive, "");
  }

  /** For one file among several. */
  Terminal about(String file) {
    return new Terminal(out, err, interactive, file);
  }

  static Terminal system() {
    return new Terminal(
        new PrintWriter(System.out, false, System.out.charset()),
        new PrintWriter(System.err, false, System.err.charset()),
        Terminal::errorIsTerminal);
  }

  private static boolean errorIsTerminal() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException notLinux) {
      return Optional.ofNullable(System.console()).map(Console::isTerminal).orElse(false);
    }
  }

  void say(String line) {
    out.println(printable(line));
  }

  /** One line of a two-column list. */
  void row(String label, String value) {
    say("  " + label + " ".repeat(Math.max(1, LABEL_WIDTH - label.length())) + value);
  }

  void note(String message) {
    tell("note: ", message);
  }

  void warn(List<String> warnings) {
    for (String warning : warnings.subList(0, Math.min(warnings.size(), MOST_WARNINGS))) {
      tell("warning: ", warning);
    }
    if (warnings.size() > MOST_WARNINGS) {
      tell("warning: ", "and " + (warnings.size() - MOST_WARNINGS) + " more");
    }
  }

  /** Resolves a problem's geometry. If that fails, what its readers noticed often says why. */
  Sweep layOut(Problem problem) {
    try {
      return new Sweep(problem);
    } catch (InvalidProblemException refusal) {
      warn(problem.notices());
      throw refusal;
    }
  }

  /** Shows, and returns, the warnings that are known before anything is solved. */
  List<String> warnOfInput(Problem problem, Layout layout) {
    List<String> warnings = new ArrayList<>(problem.notices());
    warnings.addAll(layout.warnings());
    warn(warnings);
    return warnings;
  }

  void error(String message) {
    tell("error: ", message);
  }

  private void tell(String kind, String message) {
    err.print(kind);
    err.println(printable(message.startsWith(subject) ? message : subject + ": " + message));
    err.flush();
  }

  /** Says whether all that was printed has arrived. */
  boolean flush() {
    err.flush();
    return !out.checkError();
  }

  private static String printable(String text) {
    StringBuilder clean = new StringBuilder(text);
    for (int i = 0; i < clean.length(); i++) {
      if (Character.isISOControl(clean.charAt(i)) && clean.charAt(i) != '\n') {
        clean.setCharAt(i, '?');
      }
    }
    return clean.toString();
  }
}

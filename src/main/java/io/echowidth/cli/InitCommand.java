package io.echowidth.cli;

import io.echowidth.io.results.FileErrors;
import io.echowidth.problem.InvalidProblemException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Writes a commented problem to start from. */
final class InitCommand implements Command {
  @Override
  public Syntax syntax() {
    return new Syntax(
        "Write a commented example problem to start from.",
        "NAME",
        "Writes NAME.yaml, unless that file exists.",
        List.of(),
        "");
  }

  @Override
  public void run(Arguments arguments, Terminal terminal) throws IOException {
    String name = arguments.operands().getFirst();
    if (name.isBlank() || name.endsWith("/")) {
      throw new InvalidProblemException("init needs the name of a file, such as 'wing'");
    }
    Path file = Path.of(name.matches("(?is).*\\.ya?ml") ? name : name + ".yaml");
    try (InputStream example = InitCommand.class.getResourceAsStream("example.yaml")) {
      Files.copy(Objects.requireNonNull(example), file);
    } catch (FileAlreadyExistsException exists) {
      throw new InvalidProblemException(file + " exists already; choose another name", exists);
    } catch (FileSystemException failed) {
      throw new InvalidProblemException(
          "cannot write " + file + ": " + FileErrors.cause(failed), failed);
    }
    terminal.say("Wrote " + file + ". Edit it, or solve it as it is:");
    String word = file.toString();
    boolean plain = word.matches("[\\w./-]+");
    terminal.say("  echowidth solve " + (plain ? word : "'" + word.replace("'", "'\\''") + "'"));
  }
}

package io.echowidth.cli;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a command takes, and its help.
 *
 * @param operand its label: empty if there is none, and ending in "..." if there may be several
 */
record Syntax(
    String description, String operand, String operandHelp, List<Option> options, String footer) {

  /**
   * The fast path for ordinary command lines; all others go to {@link Usage}. Picocli's class files
   * are too old for the ahead-of-time cache; docs/command-line.md gives what loading them costs.
   */
  Optional<Arguments> readPlain(List<String> words) {
    List<String> operands = new ArrayList<>();
    Map<String, String> values = new HashMap<>();
    Deque<String> rest = new ArrayDeque<>(words);
    while (!rest.isEmpty()) {
      String word = rest.remove();
      if (!word.startsWith("-")) {
        operands.add(word);
        continue;
      }
      Option option =
          options.stream().filter(o -> o.spellings().contains(word)).findAny().orElse(null);
      String value = option == null || option.isFlag() ? "" : rest.poll();
      if (option == null
          || value == null
          || value.startsWith("-")
          || values.put(option.name(), value) != null) {
        return Optional.empty();
      }
    }
    boolean several = operand.endsWith("...") && !operands.isEmpty();
    return several || operands.size() == (operand.isEmpty() ? 0 : 1)
        ? Optional.of(new Arguments(operands, values))
        : Optional.empty();
  }
}

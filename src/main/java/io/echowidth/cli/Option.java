package io.echowidth.cli;

import java.util.List;

/**
 * An option of a command.
 *
 * @param label what the help calls its value; empty for a flag
 */
record Option(String name, String label, String help) {
  static final Option MAX_MEMORY =
      new Option("--max-memory", "SIZE", "Refuse to use more, such as 8G. Default: what is free.");

  static Option flag(String name, String help) {
    return new Option(name, "", help);
  }

  boolean isFlag() {
    return label.isEmpty();
  }

  List<String> spellings() {
    return name.equals("--output") ? List.of("-o", name) : List.of(name);
  }
}

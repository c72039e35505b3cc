package io.echowidth.io.problem;

import java.util.List;

/** The YAML tree. Scalars stay text, because only the key knows what they should be. */
sealed interface Node {
  int line();

  /** A single value; an absent one is the empty text. */
  record Scalar(int line, String text) implements Node {}

  /** A list. */
  record Sequence(int line, List<Node> items) implements Node {}

  /** Keys and their values, in the order written. */
  record Mapping(int line, List<Entry> entries) implements Node {}

  /** One key and its value. */
  record Entry(Scalar key, Node value) {}
}

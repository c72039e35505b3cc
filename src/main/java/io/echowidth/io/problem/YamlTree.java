package io.echowidth.io.problem;

import io.echowidth.io.text.Limits;
import io.echowidth.io.text.Place;
import io.echowidth.problem.InvalidProblemException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;

/** Builds the tree from the YAML parser's events, within the limits on depth and size. */
final class YamlTree {
  private record Anchored(YamlNode node, int values) {}

  private final String name;
  private final Parser parser;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private final int longestValue;
  private int values;
  private int line = 1;

  private YamlTree(String text, String name, int longestValue) {
    this.longestValue = longestValue;
    this.name = name;
    LoadSettings settings =
        LoadSettings.builder()
            .setSchema(new FailsafeSchema())
            .setCodePointLimit(Integer.MAX_VALUE)
            // The reader copies its window on each refill, which is quadratic in a long value.
            .setBufferSize(Math.max(1024, text.length() / 16))
            .build();
    parser = new ParserImpl(settings, new StreamReader(settings, text));
  }

  static YamlNode parse(String text, String name) {
    return parse(text, name, Limits.VALUE_LENGTH);
  }

  /** The same for a file whose values may be whole tables. */
  static YamlNode parse(String text, String name, int longestValue) {
    requirePrintable(text, name);
    YamlTree tree = new YamlTree(text, name, longestValue);
    try {
      return tree.document();
    } catch (MarkedYamlEngineException e) {
      throw tree.syntaxError(e, text);
    } catch (YamlEngineException | IllegalArgumentException e) {
      throw new InvalidProblemException(tree.place() + ": not valid YAML: " + e.getMessage(), e);
    }
  }

  private static void requirePrintable(String text, String name) {
    int line = 1;
    for (int i = 0; i < text.length(); ) {
      int character = text.codePointAt(i);
      if (!StreamReader.isPrintable(character)) {
        throw new Place(name, line)
            .invalid(String.format(Locale.ROOT, "remove the control character U+%04X", character));
      }
      line += character == '\n' ? 1 : 0;
      i += Character.charCount(character);
    }
  }

  private InvalidProblemException syntaxError(MarkedYamlEngineException error, String text) {
    line = lineOf(error.getProblemMark());
    int start = lineOf(error.getContextMark());
    String problem = String.valueOf(error.getProblem());
    String cause = problem.contains("(TAB)") ? "indent with spaces, not tabs" : problem;
    if (text.lines().limit(line).anyMatch(each -> each.strip().startsWith("//"))) {
      cause += "; a comment starts with #, not //";
    }
    String context = start == line ? "" : " (" + error.getContext() + " from line " + start + ")";
    return new InvalidProblemException(place() + ": not valid YAML: " + cause + context, error);
  }

  private YamlNode document() {
    next();
    if (next().getEventId() == Event.ID.StreamEnd) {
      throw new Place(name, 0).invalid("the file is empty");
    }
    YamlNode root = node(0);
    next();
    while (next().getEventId() != Event.ID.StreamEnd) {
      if (!(node(0) instanceof YamlNode.Scalar rest && rest.text().isEmpty())) {
        throw place().invalid("a second YAML document starts here; a file holds one problem");
      }
      next();
    }
    return root;
  }

  private YamlNode node(int depth) {
    Event event = next();
    if (depth > Limits.YAML_DEPTH) {
      throw place().invalid("nested deeper than the limit of " + Limits.YAML_DEPTH + " levels");
    }
    if (event instanceof AliasEvent alias) {
      Anchored target = anchors.get(alias.getAlias().getValue());
      if (target == null) {
        throw place().invalid("no finished anchor is named " + alias.getAlias().getValue());
      }
      count(target.values());
      return target.node();
    }
    int before = values;
    count(1);
    YamlNode node =
        event instanceof ScalarEvent scalar
            ? scalar(scalar)
            : event.getEventId() == Event.ID.SequenceStart ? sequence(depth) : mapping(depth);
    if (event instanceof NodeEvent start && start.getAnchor().isPresent()) {
      anchors.put(start.getAnchor().get().getValue(), new Anchored(node, values - before));
    }
    return node;
  }

  private YamlNode scalar(ScalarEvent event) {
    String text = event.getValue().strip();
    if (text.length() > longestValue) {
      throw place().invalid("a value is longer than the limit of " + longestValue + " characters");
    }
    boolean absent = event.isPlain() && (text.equals("~") || text.equalsIgnoreCase("null"));
    return new YamlNode.Scalar(line, absent ? "" : text);
  }

  private YamlNode sequence(int depth) {
    int start = line;
    List<YamlNode> items = new ArrayList<>();
    while (!parser.checkEvent(Event.ID.SequenceEnd)) {
      items.add(node(depth + 1));
    }
    next();
    return new YamlNode.Sequence(start, List.copyOf(items));
  }

  private YamlNode mapping(int depth) {
    int start = line;
    Map<String, YamlNode.Entry> entries = new LinkedHashMap<>();
    List<YamlNode> merged = new ArrayList<>();
    while (!parser.checkEvent(Event.ID.MappingEnd)) {
      if (!(node(depth + 1) instanceof YamlNode.Scalar key)) {
        throw place().invalid("a key must be a plain word");
      }
      YamlNode value = node(depth + 1);
      if (key.text().equals("<<")) {
        merged.addAll(value instanceof YamlNode.Sequence list ? list.items() : List.of(value));
        continue;
      }
      YamlNode.Entry earlier = entries.putIfAbsent(key.text(), new YamlNode.Entry(key, value));
      if (earlier != null) {
        throw new Place(name, key.line()).invalid(repeated(earlier.key()));
      }
    }
    next();
    for (YamlNode defaults : merged) {
      if (!(defaults instanceof YamlNode.Mapping mapping)) {
        throw place().invalid("<< takes an alias of a mapping");
      }
      for (YamlNode.Entry entry : mapping.entries()) {
        entries.putIfAbsent(entry.key().text(), entry);
      }
    }
    return new YamlNode.Mapping(start, List.copyOf(entries.values()));
  }

  static String repeated(YamlNode.Scalar first) {
    return "duplicate key " + Place.quote(first.text()) + ", first given on line " + first.line();
  }

  private void count(int more) {
    values += more;
    if (values > Limits.YAML_VALUES) {
      throw place()
          .invalid("more values than the limit of " + Limits.YAML_VALUES + ", counting aliases");
    }
  }

  private Event next() {
    Event event = parser.next();
    line = lineOf(event.getStartMark());
    return event;
  }

  private int lineOf(Optional<Mark> mark) {
    return mark.isPresent() ? mark.get().getLine() + 1 : line;
  }

  private Place place() {
    return new Place(name, line);
  }
}

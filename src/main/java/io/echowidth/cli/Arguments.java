package io.echowidth.cli;

import io.echowidth.io.results.Shard;
import io.echowidth.problem.InvalidProblemException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a command was given.
 *
 * @param options by their long names; a flag has an empty value
 */
record Arguments(List<String> operands, Map<String, String> options) {
  boolean has(String option) {
    return options.containsKey(option);
  }

  Path file() {
    return Path.of(operands.getFirst());
  }

  /** The file's name without its extension. */
  String stem() {
    String name = String.valueOf(file().getFileName());
    return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  Path output(String fallback) {
    String path = options.getOrDefault("--output", fallback);
    if (path.isEmpty()) {
      throw new InvalidProblemException("-o needs a path, and was given an empty one");
    }
    return Path.of(path);
  }

  int threads() {
    if (!has("--threads")) {
      return Runtime.getRuntime().availableProcessors();
    }
    String expected = "a whole number from 1 to 4096";
    int threads = Integer.parseInt(match("--threads", "\\d{1,4}", expected).group());
    if (threads < 1 || threads > 4096) {
      throw wrongValue("--threads", expected);
    }
    return threads;
  }

  /** In bytes, or 0 for what is free. */
  long maxMemory() {
    if (!has("--max-memory")) {
      return 0;
    }
    String expected = "a size such as 8G or 500M";
    Matcher size = match("--max-memory", "(?i)(\\d+\\.?\\d*|\\.\\d+) ?(?:([KMGT])i?)?B?", expected);
    String unit = size.group(2);
    int power = unit == null ? 0 : 1 + "KMGT".indexOf(unit.toUpperCase(Locale.ROOT));
    long bytes = (long) Math.scalb(Double.parseDouble(size.group(1)), 10 * power);
    // A small bare number is a forgotten unit.
    if (bytes < (unit == null ? 1 << 20 : 1)) {
      throw wrongValue("--max-memory", expected);
    }
    return bytes;
  }

  Shard shard() {
    if (!has("--shard")) {
      return Shard.WHOLE;
    }
    String expected = "I/N with I from 1 to N, such as 3/8";
    Matcher parts = match("--shard", "(\\d{1,6})/(\\d{1,6})", expected);
    Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    if (shard.index() < 1 || shard.index() > shard.count()) {
      throw wrongValue("--shard", expected);
    }
    return shard;
  }

  private Matcher match(String name, String form, String expected) {
    Matcher matcher = Pattern.compile(form).matcher(options.getOrDefault(name, ""));
    if (!matcher.matches()) {
      throw wrongValue(name, expected);
    }
    return matcher;
  }

  private InvalidProblemException wrongValue(String name, String expected) {
    return new InvalidProblemException(
        name + " must be " + expected + ", not '" + options.getOrDefault(name, "") + "'");
  }
}

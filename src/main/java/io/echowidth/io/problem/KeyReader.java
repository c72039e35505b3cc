package io.echowidth.io.problem;

import io.echowidth.io.text.Place;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Point;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A mapping whose keys have been checked against those of its section. */
final class KeyReader {
  private final Value whole;
  private final Map<String, Value> values = new LinkedHashMap<>();

  KeyReader(Value whole, List<String> known) {
    this.whole = whole;
    Map<String, YamlNode.Scalar> seen = new HashMap<>();
    for (YamlNode.Entry entry : whole.entries("the keys " + String.join(", ", known))) {
      String key = entry.key().text().toLowerCase(Locale.ROOT);
      Value written = whole.child(key, entry.key());
      if (!known.contains(key)) {
        throw written.invalid(unknown(entry, known));
      }
      YamlNode.Scalar earlier = seen.put(key, entry.key());
      if (earlier != null) {
        throw written.invalid(YamlTree.repeated(earlier));
      }
      values.put(key, whole.child(key, entry));
    }
  }

  private String unknown(YamlNode.Entry entry, List<String> known) {
    String key = entry.key().text();
    String message = "unknown key " + Place.quote(key) + " in " + whole.key();
    if (!key.isEmpty() && Character.isDigit(key.charAt(0))) {
      return message + "; a comma separates values, so write a decimal point, or [a, b] for a list";
    }
    if (key.contains(":")) {
      return message + "; put a space after the colon";
    }
    return message
        + Spelling.hint(key, known)
        + " The keys here are "
        + String.join(", ", known).replace(", $schema", "");
  }

  boolean has(String key) {
    return values.containsKey(key);
  }

  /** The value of a key that must be there. */
  Value get(String key) {
    Value value = values.get(key);
    if (value == null) {
      throw whole.invalid(whole.key() + " needs the key '" + key + "'");
    }
    return value;
  }

  double real(String key, double otherwise) {
    return has(key) ? get(key).real() : otherwise;
  }

  double positive(String key, double otherwise) {
    return has(key) ? get(key).positive() : otherwise;
  }

  Complex complex(String key, Complex otherwise) {
    return has(key) ? get(key).complex() : otherwise;
  }

  boolean flag(String key) {
    return has(key) && get(key).flag();
  }

  Point pointOrOrigin(String key) {
    return has(key) ? get(key).point() : Point.ORIGIN;
  }

  /** The one of these keys that is there. */
  String oneOf(String... keys) {
    List<String> present = new ArrayList<>(values.keySet());
    present.retainAll(List.of(keys));
    if (present.isEmpty()) {
      throw whole.invalid(whole.key() + " needs one of " + String.join(", ", keys));
    }
    forbid(
        "cannot be given together with " + present.getFirst(), present.subList(1, present.size()));
    return present.getFirst();
  }

  /** Refuses any of these keys, with the reason. */
  void forbid(String reason, List<String> keys) {
    for (String key : keys) {
      if (has(key)) {
        throw get(key).invalid(key + " " + reason);
      }
    }
  }
}

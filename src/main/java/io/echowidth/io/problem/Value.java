package io.echowidth.io.problem;

import io.echowidth.io.text.LengthUnit;
import io.echowidth.io.text.Limits;
import io.echowidth.io.text.Numbers;
import io.echowidth.io.text.Place;
import io.echowidth.problem.Complex;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.Point;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;

/** A node with the key and the place it was written at, read as the type that the key needs. */
record Value(String key, YamlNode node, Place place) {
  Value child(String name, YamlNode child) {
    return new Value(name, child, new Place(place.file(), child.line()));
  }

  /** An entry's value, placed at its key. */
  Value child(String name, YamlNode.Entry entry) {
    return new Value(name, entry.value(), new Place(place.file(), entry.key().line()));
  }

  Value named(String name) {
    return new Value(name, node, place);
  }

  InvalidProblemException invalid(String cause) {
    return place.invalid(cause);
  }

  /** Says what should have been written, and quotes what was. */
  InvalidProblemException mustBe(String expected) {
    String found =
        switch (node) {
          case YamlNode.Scalar scalar ->
              scalar.text().isEmpty() ? "empty" : Place.quote(scalar.text());
          case YamlNode.Sequence list -> "a list of " + list.items().size();
          case YamlNode.Mapping _ -> "a mapping";
        };
    return invalid(key + " must be " + expected + ", not " + found);
  }

  /** Runs a constructor, and gives this place to its complaint. */
  <T> T checked(Supplier<T> constructor) {
    try {
      return constructor.get();
    } catch (InvalidProblemException e) {
      throw place.locate(e);
    }
  }

  boolean isMapping() {
    return node instanceof YamlNode.Mapping;
  }

  boolean isList() {
    return node instanceof YamlNode.Sequence;
  }

  /** Whether this is a list of nothing, or a key with nothing under it. */
  boolean isEmpty() {
    return (node instanceof YamlNode.Sequence list && list.items().isEmpty())
        || (node instanceof YamlNode.Scalar scalar && scalar.text().isEmpty());
  }

  KeyReader keys(Section section) {
    return new KeyReader(this, section.keys());
  }

  /** The entries of a mapping; a key with nothing under it has none. */
  List<YamlNode.Entry> entries(String expected) {
    if (node instanceof YamlNode.Mapping mapping) {
      return mapping.entries();
    }
    if (node instanceof YamlNode.Scalar scalar && scalar.text().isEmpty()) {
      return List.of();
    }
    throw mustBe("a mapping with " + expected);
  }

  /** The items of a list that is not empty, or this value alone. */
  List<Value> items(int limit) {
    if (!(node instanceof YamlNode.Sequence list)) {
      return List.of(this);
    }
    if (list.items().isEmpty()) {
      throw invalid(key + " is an empty list");
    }
    requireAtMost(list.items().size(), limit);
    List<Value> items = new ArrayList<>(list.items().size());
    for (YamlNode item : list.items()) {
      items.add(child(key, item));
    }
    return items;
  }

  void requireAtMost(double count, int limit) {
    if (!(count <= limit)) {
      throw invalid(key + " has more entries than the limit of " + limit);
    }
  }

  /** The two items of a list, whose form is shown in the error otherwise. */
  List<Value> pair(String form) {
    if (!(node instanceof YamlNode.Sequence list) || list.items().size() != 2) {
      throw mustBe(form);
    }
    return items(2);
  }

  String text(String expected) {
    if (node instanceof YamlNode.Scalar scalar && !scalar.text().isEmpty()) {
      return scalar.text();
    }
    throw mustBe(expected);
  }

  /** A name, with its accents composed so that names that look alike are alike. */
  String name(String expected) {
    String text = text(expected);
    if (text.chars().anyMatch(Character::isISOControl)) {
      throw mustBe("one line without control characters");
    }
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  double real() {
    double value = Numbers.real(text("a number"));
    if (!Double.isFinite(value)) {
      throw notANumber("a finite number");
    }
    return value;
  }

  /** A comma may be a decimal mark, a thousands mark or a list, so it is never guessed at. */
  InvalidProblemException notANumber(String expected) {
    return mustBe(
        text(expected).contains(",")
            ? expected + " with a decimal point and no comma (a list is written [a, b])"
            : expected);
  }

  double positive() {
    double value = real();
    if (value <= 0) {
      throw mustBe("positive");
    }
    return value;
  }

  /** A whole number from 1 to the limit. */
  int count(int limit) {
    double value = real();
    if (value < 1 || value > limit || value != Math.rint(value)) {
      throw mustBe("a whole number from 1 to " + limit);
    }
    return (int) value;
  }

  Complex complexOrInfinite() {
    String expected = "a number such as 4 or 5-0.5j";
    Optional<Complex> value = Numbers.complex(text(expected));
    if (value.isEmpty()) {
      throw notANumber(expected);
    }
    return value.get();
  }

  Complex complex() {
    Complex value = complexOrInfinite();
    if (!value.isFinite()) {
      throw mustBe("finite");
    }
    return value;
  }

  boolean flag() {
    return switch (text("true or false").toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw mustBe("true or false");
    };
  }

  /** The constant with this name, in any letter case. */
  <E extends Enum<E>> E choice(E[] choices) {
    List<String> names = new ArrayList<>();
    for (E choice : choices) {
      if (node instanceof YamlNode.Scalar scalar && choice.name().equalsIgnoreCase(scalar.text())) {
        return choice;
      }
      names.add(choice.name().toLowerCase(Locale.ROOT));
    }
    throw mustBe("one of " + String.join(", ", names));
  }

  LengthUnit unit() {
    Optional<LengthUnit> unit = LengthUnit.named(text("a unit of length"));
    return unit.isPresent() ? unit.get() : choice(LengthUnit.values());
  }

  Point point() {
    List<Value> coordinates = pair("two numbers [x, y]");
    return new Point(coordinates.get(0).real(), coordinates.get(1).real());
  }

  Point pointInMetres(LengthUnit unit) {
    Point point = point();
    return new Point(point.x() * unit.metres(), point.y() * unit.metres());
  }

  List<Point> points() {
    if (!isList()) {
      throw mustBe("a list of points [[x, y], ...]");
    }
    List<Point> points = new ArrayList<>();
    for (Value item : named("each point of " + key).items(Limits.POINTS)) {
      points.add(item.point());
    }
    return points;
  }

  /** The file that this names, relative to a directory. */
  Path path(Path directory) {
    String written = text("the path of a file");
    try {
      Path path = directory.resolve(written);
      return Files.exists(path) ? path : directory.resolve(written.replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw new InvalidProblemException(place + ": not a usable path: " + e.getMessage(), e);
    }
  }
}

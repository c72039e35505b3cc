package io.echowidth.io.outline;

import io.echowidth.io.text.Numbers;
import io.echowidth.io.text.Place;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The tags from one code 0 to the next. A POLYLINE or a BLOCK also has children. */
final class DxfEntity {
  final String type;
  final Place place;
  final List<DxfTags.Tag> tags = new ArrayList<>();
  final List<DxfEntity> children = new ArrayList<>();

  DxfEntity(String type, Place place) {
    this.type = type.toUpperCase(Locale.ROOT);
    this.place = place;
  }

  String text(int code, String otherwise) {
    DxfTags.Tag tag = find(code);
    return tag == null || tag.value().isEmpty() ? otherwise : DxfCodePage.unescape(tag.value());
  }

  double real(int code, double otherwise) {
    DxfTags.Tag tag = find(code);
    return tag == null ? otherwise : number(tag);
  }

  /** A number without which the entity has no meaning. */
  double real(int code) {
    DxfTags.Tag tag = find(code);
    if (tag == null) {
      throw invalid("lacks group code " + code);
    }
    return number(tag);
  }

  int integer(int code, int otherwise) {
    return (int) real(code, otherwise);
  }

  /** Whether a bit of the flags, group 70, is set. */
  boolean flag(int bit) {
    return (integer(70, 0) & bit) != 0;
  }

  /** The point whose x has this code. */
  Point point(int code) {
    return new Point(real(code), real(code + 10));
  }

  Point pointOrOrigin(int code) {
    return new Point(real(code, 0), real(code + 10, 0));
  }

  List<Double> reals(int code) {
    return tags.stream().filter(tag -> tag.code() == code).map(this::number).toList();
  }

  /** Each tag with this code and those after it up to the next, as a vertex of its own. */
  List<DxfEntity> vertices(int code) {
    List<DxfEntity> vertices = new ArrayList<>();
    for (DxfTags.Tag tag : tags) {
      if (tag.code() == code) {
        vertices.add(new DxfEntity(type, new Place(place.file(), tag.line())));
      }
      if (!vertices.isEmpty()) {
        vertices.getLast().tags.add(tag);
      }
    }
    return vertices;
  }

  InvalidProblemException invalid(String cause) {
    return place.invalid(type + " " + cause);
  }

  private double number(DxfTags.Tag tag) {
    // A value is one number, so a comma can only be the decimal mark of a careless exporter.
    double value = Numbers.real(tag.value().replace(',', '.'));
    if (!(Math.abs(value) <= Pieces.LARGEST)) {
      throw new Place(place.file(), tag.line())
          .invalid(
              type
                  + " needs a number for group "
                  + tag.code()
                  + ", not "
                  + Place.quote(tag.value()));
    }
    return value;
  }

  private DxfTags.@Nullable Tag find(int code) {
    for (DxfTags.Tag tag : tags) {
      if (tag.code() == code) {
        return tag;
      }
    }
    return null;
  }
}

package io.echowidth.io.text;

import io.echowidth.problem.InvalidProblemException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Learns from all of a table's numbers whether its decimal mark is the point or the comma. */
final class DecimalMark {
  private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

  /** A number with an exponent has no thousands marks, so 1.250E+00 has a decimal point. */
  private static final Pattern WITH_COMMA =
      Pattern.compile(
          "[-+]?(\\d+(,\\d+)?([eEdD][-+]?\\d+)?|[1-9]\\d{0,2}([. ']\\d{3}){1,5}(,\\d+)?)");

  private static final Pattern WITH_POINT =
      Pattern.compile("[-+]?[1-9]\\d{0,2}([, ']\\d{3}){1,5}(\\.\\d+)?");

  private @Nullable Place comma;
  private @Nullable Place point;
  private @Nullable InvalidProblemException doubt;

  /** Whether a cell is a number with a decimal comma or with marks between its thousands. */
  static boolean hasMarks(String cell) {
    String plain = Numbers.plainSigns(cell);
    return WITH_COMMA.matcher(plain).matches() || WITH_POINT.matcher(plain).matches();
  }

  private static boolean isWithPoint(String cell) {
    return WITH_POINT.matcher(Numbers.plainSigns(cell)).matches();
  }

  void observe(String cell, Place place) {
    if (cell.indexOf(',') < 0 && (point != null || cell.indexOf('.') < 0)) {
      return;
    }
    String plain = Numbers.plainSigns(cell);
    if (THOUSANDS.matcher(plain).matches()) {
      if (doubt == null && plain.contains(",")) {
        doubt =
            place.invalid(
                "the comma in "
                    + Place.quote(cell)
                    + " may be a decimal mark or a thousands mark; write decimal points");
      }
    } else if (WITH_COMMA.matcher(plain).matches()) {
      comma = comma == null ? place : comma;
    } else if (!Double.isNaN(Numbers.real(plain)) || hasMarks(plain)) {
      point = point == null ? place : point;
    }
  }

  /** Refuses a table that leaves the mark in doubt or uses both. */
  void decide() {
    if (comma != null && point != null) {
      throw comma.invalid(
          "a decimal comma here, but a decimal point on line " + point.line() + "; use one mark");
    }
    if (comma == null && point == null && doubt != null) {
      throw doubt;
    }
  }

  /** Rewrites a number with a decimal point and no other mark. */
  String plain(String cell) {
    if ((comma == null && !Double.isNaN(Numbers.real(cell))) || !hasMarks(cell)) {
      return cell;
    }
    // A decimal comma that no row settled stays, to be refused: dropped, it would change the
    // number.
    if (comma == null && cell.contains(",") && (point == null || !isWithPoint(cell))) {
      return cell;
    }
    String digits = cell.replace(" ", "").replace("'", "");
    return comma == null ? digits.replace(",", "") : digits.replace(".", "").replace(',', '.');
  }
}

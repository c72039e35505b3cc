package io.echowidth.io.outline;

import io.echowidth.io.text.Place;
import io.echowidth.problem.Contour;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.Point;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Collects what a reader has to say about one file. */
final class Findings {
  /** More than this many of a kind would bury the rest. */
  private static final int MOST = 12;

  private final String file;
  private final List<String> notices = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();

  Findings(String file) {
    this.file = file;
  }

  /** A number to seven digits, for a message. */
  static String brief(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(MathContext.DECIMAL32).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  static String brief(Point point) {
    // Adding and subtracting drops a coordinate that is only the other's rounding error.
    double large = 1e3 * point.distanceTo(Point.ORIGIN);
    return "(" + brief(point.x() + large - large) + ", " + brief(point.y() + large - large) + ")";
  }

  /** Lists names, the first few of many. */
  static String list(Collection<String> names) {
    return firstFew(names.stream().map(Place::quote).toList());
  }

  static String firstFew(List<String> items) {
    return items.stream().limit(MOST).collect(Collectors.joining(", "))
        + (items.size() > MOST ? " and " + (items.size() - MOST) + " more" : "");
  }

  String file() {
    return file;
  }

  Place at(int line) {
    return new Place(file, line);
  }

  boolean isFull() {
    return notices.size() >= MOST;
  }

  void notice(int line, String text) {
    if (notices.size() < MOST) {
      notices.add(at(line) + ": " + text);
    } else if (notices.size() == MOST) {
      notices.add(at(0) + ": further notices are left out");
    }
  }

  /** Says how the file was read, where nothing is amiss. */
  void note(int line, String text) {
    if (notes.size() <= MOST) {
      notes.add(
          notes.size() < MOST ? at(line) + ": " + text : at(0) + ": further notes are left out");
    }
  }

  void fault(int line, String text) {
    if (faults.size() < MOST) {
      faults.add(at(line) + ": " + text);
    }
  }

  InvalidProblemException noSuchGroup(String wanted, String kind, Collection<String> known) {
    return at(0)
        .invalid(
            "no curves in a "
                + kind
                + " named "
                + Place.quote(wanted)
                + "; the file has "
                + (known.isEmpty() ? "none" : list(known)));
  }

  /** The result, with curves that merely repeat others listed last. */
  ImportedOutline outline(
      String format,
      List<Contour> contours,
      List<Contour> repeats,
      Optional<ImportedOutline.Unit> unit) {
    List<Contour> all = new ArrayList<>(contours);
    all.addAll(repeats);
    List<String> said = new ArrayList<>(faults);
    said.addAll(notices);
    return new ImportedOutline(format, all, repeats.size(), unit, notes, said, faults);
  }
}

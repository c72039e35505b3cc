package io.echowidth.io.outline;

import io.echowidth.io.text.Numbers;
import io.echowidth.io.text.Place;
import io.echowidth.io.text.Row;
import io.echowidth.problem.InvalidProblemException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Sorts the rows of a point list into titles, points and damage. */
final class PointRows {
  /** Points with no text between them, and the title above them. */
  record Block(String title, int titleLine, boolean afterBlank, List<Row> rows) {}

  /**
   * A cell where a number was lost or mistyped; a name such as E168 or a percentage such as 9% is
   * not.
   */
  private static final Pattern DAMAGED =
      Pattern.compile(
          "[^\\p{L}%]*|[-+.,\\d]+\\p{L}[-+.,\\d]*|\\p{L}[.,]\\d+|[-+]?(nan|inf|infinity)|n/?a|null|none|#.*",
          Pattern.CASE_INSENSITIVE);

  private static final Pattern DECIMAL = Pattern.compile("[.,]\\d");
  private static final int LONGEST_NUMBER = 40;

  private final Findings findings;
  final List<Block> blocks = new ArrayList<>();
  private Optional<PointColumns.Header> header = Optional.empty();

  PointRows(List<Row> rows, Findings findings) {
    this.findings = findings;
    List<Row> text = new ArrayList<>();
    for (Row row : rows) {
      boolean named = header.isPresent() && header.get().matches(row);
      if (named || (row.isNumeric() && filled(row) > 1)) {
        if (blocks.isEmpty() || !text.isEmpty()) {
          startBlock(text, row);
        }
        blocks.getLast().rows().add(row);
        continue;
      }
      Optional<PointColumns.Header> titles = PointColumns.Header.of(row);
      if (blocks.isEmpty() && titles.isPresent()) {
        header = titles;
      }
      if (!row.comment()) {
        // Once remarks have begun below the points, they may hold anything.
        if (blocks.isEmpty() || text.isEmpty()) {
          requireText(row, !blocks.isEmpty() && !row.afterBlank(), rows.getFirst());
        }
        text.add(row);
      }
    }
    if (blocks.isEmpty()) {
      throw findings
          .at(0)
          .invalid("no points found; expected rows of x and y, a Gmsh mesh or a DXF drawing");
    }
    if (!text.isEmpty()) {
      findings.notice(text.getFirst().line(), "the text after the last point is skipped");
    }
    requireAlike();
  }

  Optional<PointColumns.Header> header() {
    return header;
  }

  private void startBlock(List<Row> text, Row first) {
    if (blocks.isEmpty() && !text.isEmpty()) {
      checkLastTitle(text.getLast());
    }
    Row title = text.isEmpty() ? first : text.getFirst();
    String name = text.isEmpty() ? "" : title.text().replaceFirst("[,;]+$", "");
    // Numbers among the titles, such as a date or a count, are not points.
    if (blocks.size() == 1 && blocks.getFirst().rows().size() == 1 && isCounts(blocks.getFirst())) {
      blocks.clear();
    }
    blocks.add(new Block(name, title.line(), title.afterBlank(), new ArrayList<>()));
    text.clear();
  }

  /** A word in the first point's row must not turn it into a title unseen. */
  private void checkLastTitle(Row row) {
    if (hasCoordinate(row)) {
      throw notAPoint(row);
    }
    if (DECIMAL.matcher(row.text()).results().count() > 1
        && !Double.isNaN(row.number(row.cells().size() - 1))) {
      findings.notice(row.line(), Place.quote(row.text()) + " is taken as a title, not a point");
    }
  }

  /** Whether a row below the header has a number where a coordinate belongs. */
  private boolean hasCoordinate(Row row) {
    return header.isPresent()
        && row.line() > header.get().row().line()
        && header.get().axes().values().stream().anyMatch(i -> !Double.isNaN(row.number(i)));
  }

  private InvalidProblemException notAPoint(Row row) {
    return findings.at(row.line()).invalid(Place.quote(row.text()) + " is not a pair of numbers");
  }

  private static boolean isCounts(Block block) {
    Row row = block.rows().getFirst();
    return IntStream.range(0, row.cells().size())
        .allMatch(i -> row.number(i) >= 2 && row.number(i) % 1 == 0);
  }

  /** Refuses a row that is no point but looks more like one than like a title. */
  private void requireText(Row row, boolean followsPoints, Row top) {
    boolean damaged;
    if (row.isNumeric()) {
      double value = row.number(row.cells().size() - 1);
      damaged = followsPoints || !(value >= 3 && value % 1 == 0);
    } else {
      boolean anyNumber =
          IntStream.range(0, row.cells().size()).anyMatch(i -> !Double.isNaN(row.number(i)));
      boolean numberLike = row.cells().stream().allMatch(PointRows::isNumberLike);
      boolean decimals = row.cells().stream().anyMatch(cell -> cell.matches("[^.]*\\.\\d[^.]*"));
      boolean startsAsPoint = !Double.isNaN(row.number(0));
      damaged =
          followsPoints
              ? startsAsPoint
                  || (row.cells().size() > 2 && hasCoordinate(row))
                  || (numberLike && row.text().chars().anyMatch(Character::isLetterOrDigit))
              : numberLike
                  && row.cells().size() > 1
                  && (decimals || (anyNumber && row.line() > top.line()));
    }
    if (damaged) {
      throw notAPoint(row);
    }
  }

  private static boolean isNumberLike(String cell) {
    return cell.length() <= LONGEST_NUMBER
        && (!Double.isNaN(Numbers.real(cell)) || DAMAGED.matcher(cell).matches());
  }

  private void requireAlike() {
    List<Row> first = blocks.getFirst().rows();
    // MSES and ISES put the four or five numbers of their grid's box before the points.
    if (first.size() > 2
        && filled(first.get(1)) == 2
        && filled(first.getFirst()) / 2 == 2
        && header.isEmpty()
        && !first.getFirst().text().contains(",")) {
      first.removeFirst();
    }
    Row model = first.get(first.size() / 2);
    if (header.isPresent() && !fits(header.get(), model)) {
      header = Optional.empty();
    }
    for (Block block : blocks) {
      for (Row row : block.rows()) {
        boolean alike =
            header.isPresent()
                ? fits(header.get(), row)
                : row.cells().size() == model.cells().size()
                    && IntStream.range(0, row.cells().size())
                        .allMatch(i -> row.cell(i).isEmpty() == model.cell(i).isEmpty())
                    && row.isNumeric();
        if (!alike) {
          throw findings
              .at(row.line())
              .invalid(Place.quote(row.text()) + " does not have the columns of the other rows");
        }
      }
    }
  }

  private static boolean fits(PointColumns.Header header, Row row) {
    return header.matches(row) && row.cells().size() <= header.row().cells().size();
  }

  private static long filled(Row row) {
    return row.cells().stream().filter(cell -> !cell.isEmpty()).count();
  }
}

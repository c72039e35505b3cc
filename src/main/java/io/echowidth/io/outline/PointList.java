package io.echowidth.io.outline;

import io.echowidth.geometry.arrangement.Contours;
import io.echowidth.io.text.Limits;
import io.echowidth.io.text.Place;
import io.echowidth.io.text.Row;
import io.echowidth.io.text.Table;
import io.echowidth.problem.Contour;
import io.echowidth.problem.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads rows of x and y: airfoils in Selig, Lednicer and MSES layout, CSV and plain text. */
final class PointList {
  /** With fewer points, sides of very unequal length are normal. */
  private static final int FEWEST_JUDGED = 10;

  /** A distance this many times the usual one gets a notice; a lost decimal point gives ten. */
  private static final double OUTLIER = 3;

  /**
   * Rounding makes many published trailing edges cross; it stays below this fraction of the chord.
   */
  private static final double OVERSHOOT = 2e-4;

  private final OutlineFile.Options options;
  private final Findings findings;
  private final boolean closed;
  private String format = "point list";

  PointList(OutlineFile.Options options, Findings findings) {
    this.options = options;
    this.findings = findings;
    closed = options.closed().orElse(true);
  }

  ImportedOutline read(String text) {
    PointRows table = new PointRows(Table.rows(text, findings.file(), Limits.POINTS), findings);
    List<Row> all = table.blocks.stream().flatMap(block -> block.rows().stream()).toList();
    PointColumns columns = PointColumns.choose(all, table.header(), findings);
    List<PointRun> runs = new ArrayList<>();
    for (PointRun block : titled(table.blocks, columns)) {
      runs.addAll(outlines(block));
    }
    if (options.group().isPresent()) {
      runs = List.of(select(runs, options.group().get()));
    } else if (runs.size() > 1) {
      findings.notice(
          0,
          "the file holds "
              + runs.size()
              + (closed ? " outlines" : " separate sheets")
              + "; group: 1 takes the first alone");
    }
    List<Contour> contours = new ArrayList<>();
    for (PointRun run : runs) {
      contours.add(contour(run));
    }
    Optional<Point> crossing =
        closed && runs.size() > 1 ? Contours.crossing(contours) : Optional.empty();
    if (crossing.isPresent()) {
      throw findings
          .at(runs.get(1).line())
          .invalid(
              "the file's outlines cross each other at "
                  + Findings.brief(crossing.get())
                  + "; choose one with group: 1, 2, ... or its title");
    }
    return findings.outline(format, contours, List.of(), columns.unit());
  }

  /** Text between points must part whole outlines, sheets, or the two surfaces of an airfoil. */
  private List<PointRun> titled(List<PointRows.Block> blocks, PointColumns columns) {
    List<PointRun> runs = new ArrayList<>();
    List<PointRun.Entry> all = new ArrayList<>();
    for (PointRows.Block block : blocks) {
      List<PointRun.Entry> entries = new ArrayList<>();
      for (Row row : block.rows()) {
        entries.add(new PointRun.Entry(columns.point(row, findings), row.line(), row.afterBlank()));
      }
      runs.add(new PointRun(block.title(), entries));
      all.addAll(entries);
    }
    PointRun whole = new PointRun(runs.getFirst().title(), all);
    if (runs.size() == 2 && AirfoilLayout.secondSurface(whole) == runs.getFirst().size()) {
      return closed ? List.of(whole) : runs;
    }
    // Text with no empty line before it may as well be a damaged row of one sheet.
    boolean sheets = !closed && blocks.stream().skip(1).allMatch(PointRows.Block::afterBlank);
    if (runs.size() > 1
        && options.group().isEmpty()
        && !sheets
        && !runs.stream().allMatch(PointRun::isLoop)) {
      throw findings
          .at(blocks.get(1).titleLine())
          .invalid(
              Place.quote(blocks.get(1).title())
                  + " is not a pair of numbers; if it is a title, choose one part of the file with"
                  + " group: 1, 2, ... or its title");
    }
    return runs;
  }

  private List<PointRun> outlines(PointRun block) {
    List<PointRun> elements = AirfoilLayout.elements(block);
    if (elements.size() > 1) {
      format = "point list, MSES layout";
      return elements;
    }
    boolean counted = AirfoilLayout.startsWithCounts(elements.getFirst());
    PointRun run = elements.getFirst().part(counted ? 1 : 0, elements.getFirst().size());
    int second = AirfoilLayout.secondSurface(run);
    if (second > 0 && (counted || closed)) {
      format = "point list, Lednicer layout";
      return List.of(AirfoilLayout.joinSurfaces(run, second));
    }
    if (counted) {
      findings.notice(block.line(), "this row is taken as the number of points");
    }
    return closed ? PointParts.outlines(run, findings) : PointParts.sheets(run, findings);
  }

  private PointRun select(List<PointRun> runs, String group) {
    List<String> names = new ArrayList<>();
    for (PointRun run : runs) {
      names.add(Integer.toString(names.size() + 1));
      if (group.equals(names.getLast()) || group.equalsIgnoreCase(run.title())) {
        return run;
      }
    }
    throw findings.noSuchGroup(group, "part", names);
  }

  private Contour contour(PointRun listed) {
    PointRun run = listed.distinct(closed);
    if (run.size() < (closed ? 3 : 2)) {
      throw findings
          .at(run.line())
          .invalid("an outline needs 3 different points, or 2 with closed: false");
    }
    List<Point> points = run.points();
    Contour contour = Contours.polyline(points, closed);
    Optional<Point> crossing = closed ? Contours.crossing(List.of(contour)) : Optional.empty();
    double gap = points.getFirst().distanceTo(points.getLast());
    if (crossing.isPresent() && points.size() > 3 && gap < OVERSHOOT * run.bounds().diagonal()) {
      findings.notice(
          run.entries().getLast().line(),
          "the last point overshoots the first by "
              + Findings.brief(gap)
              + ", and is joined to it");
      contour = Contours.polyline(points.subList(0, points.size() - 1), true);
      crossing = Contours.crossing(List.of(contour));
    }
    if (crossing.isPresent()) {
      throw findings
          .at(nearestLine(run, crossing.get()))
          .invalid(
              "the outline crosses itself at "
                  + Findings.brief(crossing.get())
                  + "; list the points in order round it, or say closed: false for a sheet");
    }
    noticeOddities(run);
    Contour.Line closing = new Contour.Line(listed.point(listed.size() - 1), listed.point(0));
    return options.smooth()
        ? Smoothing.apply(contour, side -> closed && side.equals(closing), run.line(), findings)
        : contour;
  }

  private static int nearestLine(PointRun run, Point place) {
    return Collections.min(
            run.entries(), Comparator.comparingDouble(entry -> entry.point().distanceTo(place)))
        .line();
  }

  /** A lost decimal point, or a file cut short, still gives a sound polygon. */
  private void noticeOddities(PointRun run) {
    if (run.size() < FEWEST_JUDGED) {
      return;
    }
    List<Point> points = new ArrayList<>(run.points());
    Point middle =
        new Point(
            points.stream().collect(Collectors.averagingDouble(Point::x)),
            points.stream().collect(Collectors.averagingDouble(Point::y)));
    Point farthest = Collections.max(points, Comparator.comparingDouble(middle::distanceTo));
    points.remove(farthest);
    if (AirfoilLayout.isFar(farthest, Pieces.bounds(points), OUTLIER)) {
      findings.notice(
          nearestLine(run, farthest),
          "the point " + Findings.brief(farthest) + " lies far from all the others");
    }
    double longest = 0;
    for (int i = 1; i < run.size(); i++) {
      longest = Math.max(longest, run.point(i).distanceTo(run.point(i - 1)));
    }
    double closing = run.point(0).distanceTo(run.point(run.size() - 1));
    if (options.closed().isEmpty() && closing > OUTLIER * longest && !run.isLoop()) {
      findings.notice(
          run.entries().getLast().line(),
          "a straight side of length "
              + Findings.brief(closing)
              + " closes the outline; say closed: true if that is meant, or false for a sheet");
    }
  }
}

package io.echowidth.io.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Divides points that have no title between them into outlines or sheets. */
final class PointParts {
  private PointParts() {}

  /** Cuts at empty lines, or else on each return to a start, if that leaves nothing but loops. */
  static List<PointRun> outlines(PointRun run, Findings findings) {
    List<PointRun> blocks = cut(run, i -> run.entries().get(i).afterBlank());
    if (blocks.size() > 1 && blocks.stream().allMatch(PointRun::isLoop)) {
      return blocks;
    }
    List<PointRun> loops = loops(run);
    if (loops.size() == 1 && blocks.stream().allMatch(block -> block.size() > 2)) {
      noticeJump(
          run,
          i -> run.entries().get(i).afterBlank(),
          "across an empty line; for separate outlines repeat the first point of each, and for"
              + " sheets say closed: false",
          findings);
    }
    return loops;
  }

  /** Cuts at empty lines, unless that leaves a point alone or the sheet goes on from its end. */
  static List<PointRun> sheets(PointRun run, Findings findings) {
    List<PointRun.Entry> rows = run.entries();
    IntPredicate alone =
        i ->
            (i == 0 || rows.get(i).afterBlank())
                && (i + 1 == rows.size() || rows.get(i + 1).afterBlank());
    IntPredicate startsSheet =
        i ->
            rows.get(i).afterBlank()
                && !alone.test(i - 1)
                && !alone.test(i)
                && !run.point(i).equals(run.point(i - 1));
    List<PointRun> sheets =
        cut(run, startsSheet).stream().flatMap(block -> loops(block).stream()).toList();
    for (PointRun sheet : sheets) {
      IntUnaryOperator lines =
          i -> sheet.entries().get(i).line() - sheet.entries().get(i - 1).line();
      int spacing = IntStream.range(1, sheet.size()).map(lines).min().orElse(1);
      int second = AirfoilLayout.secondSurface(sheet);
      noticeJump(
          sheet,
          i -> i == second || lines.applyAsInt(i) > spacing,
          "within one sheet; sheets are parted by empty lines, and have none between their own rows",
          findings);
    }
    return sheets;
  }

  private static List<PointRun> loops(PointRun run) {
    List<PointRun> parts = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= run.size(); i++) {
      if (i == run.size() || (i - start >= 4 && run.point(i - 1).equals(run.point(start)))) {
        parts.add(run.part(start, i));
        start = i;
      }
    }
    return parts.stream().allMatch(PointRun::isLoop) ? parts : List.of(run);
  }

  private static List<PointRun> cut(PointRun run, IntPredicate startsPart) {
    List<PointRun> parts = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= run.size(); i++) {
      if (i == run.size() || startsPart.test(i)) {
        parts.add(run.part(start, i));
        start = i;
      }
    }
    return parts;
  }

  /** A long side just where the file looks divided may join what was meant to be apart. */
  private static void noticeJump(
      PointRun run, IntPredicate looksDivided, String remedy, Findings findings) {
    double wide = PointRun.LOOP_GAP * run.bounds().diagonal();
    for (int i = 1; i < run.size(); i++) {
      if (looksDivided.test(i) && run.point(i).distanceTo(run.point(i - 1)) > wide) {
        findings.notice(
            run.entries().get(i).line(),
            "a straight side joins "
                + Findings.brief(run.point(i - 1))
                + " to "
                + Findings.brief(run.point(i))
                + " "
                + remedy);
        return;
      }
    }
  }
}

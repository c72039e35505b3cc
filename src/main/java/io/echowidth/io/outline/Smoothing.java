package io.echowidth.io.outline;

import io.echowidth.geometry.arrangement.Contours;
import io.echowidth.problem.Contour;
import io.echowidth.problem.Point;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Replaces straight pieces with splines through their ends, keeping the real corners. */
final class Smoothing {
  /** A smaller turn, in degrees, is only the rounding of points on a line. */
  private static final double COLLINEAR = 1e-7;

  /** Each side that is straightened costs a search for crossings, so only this many are. */
  private static final int MOST_STRAIGHTENED = 32;

  private final Turns turns;
  private final Corners corners;

  /** The points at which a spline ends, and those from which a straight side leaves. */
  private final BitSet breaks = new BitSet();

  private final BitSet straight = new BitSet();

  private Smoothing(Turns turns) {
    this.turns = turns;
    corners = new Corners(turns);
    Map<Point, Integer> visited = new HashMap<>();
    for (int i = 0; i < turns.size(); i++) {
      if (corners.isCorner(i)) {
        breaks.set(i);
      }
      if (i < sides() && corners.isStraight(i)) {
        straighten(i);
      }
      // Where an outline touches itself, splines that ran on would cross.
      Integer earlier = visited.put(turns.point(i), i);
      if (earlier != null && turns.loop()) {
        breaks.set(earlier);
        breaks.set(i);
      }
    }
  }

  /**
   * Smooths a contour of straight pieces; one that has curves was drawn as it is meant.
   *
   * @param closes tells the sides that the reader added to close the outline
   */
  static Contour apply(
      Contour contour, Predicate<Contour.Line> closes, int line, Findings findings) {
    Optional<List<Point>> vertices = Pieces.vertices(contour);
    if (vertices.isEmpty() || vertices.get().size() < 3) {
      return contour;
    }
    List<Point> points = vertices.get();
    boolean loop = points.getFirst().equals(points.getLast());
    Smoothing smoothing =
        new Smoothing(new Turns(points.subList(0, points.size() - (loop ? 1 : 0)), loop));
    for (int i = 0; i < smoothing.sides(); i++) {
      if (closes.test(smoothing.side(i)) && !smoothing.corners.continuesCurve(i)) {
        smoothing.straighten(i);
      }
    }
    Contour smooth =
        contour.closed()
            ? smoothing.uncrossed(line, findings)
            : new Contour(smoothing.pieces(), false);
    findings.note(line, smoothing.description());
    return smooth;
  }

  /** Where two surfaces are closer than a spline strays from its points, their sides stay. */
  private Contour uncrossed(int line, Findings findings) {
    Contour smooth = new Contour(pieces(), true);
    Optional<Point> first = Contours.crossing(List.of(smooth));
    Optional<Point> crossing = first;
    int count = 0;
    for (; crossing.isPresent() && count < MOST_STRAIGHTENED; count++) {
      Point place = crossing.get();
      IntStream.range(0, sides())
          .filter(i -> !straight.get(i))
          .boxed()
          .min(Comparator.comparingDouble(i -> Pieces.distance(place, side(i))))
          .ifPresent(this::straighten);
      smooth = new Contour(pieces(), true);
      crossing = Contours.crossing(List.of(smooth));
    }
    if (crossing.isPresent()) {
      findings.fault(
          line,
          "the spline crosses itself at "
              + Findings.brief(crossing.get())
              + "; add points there, or leave smooth out");
    } else if (first.isPresent()) {
      findings.notice(
          line,
          "the spline would cross itself at "
              + Findings.brief(first.get())
              + (count == 1 ? ", so one side stays" : ", so " + count + " sides stay")
              + " straight; add points there");
    }
    return smooth;
  }

  private String description() {
    List<String> kept =
        breaks.stream()
            .filter(i -> !turns.isEnd(i))
            .mapToObj(i -> Findings.brief(turns.point(i)))
            .toList();
    return switch (kept.size()) {
      case 0 -> "smooth keeps no corner";
      case 1 -> "smooth keeps the corner at " + kept.getFirst();
      default -> "smooth keeps the corners at " + Findings.firstFew(kept);
    };
  }

  private int sides() {
    return turns.size() - (turns.loop() ? 0 : 1);
  }

  private Contour.Line side(int i) {
    return new Contour.Line(turns.point(i), turns.point(i + 1));
  }

  private void straighten(int side) {
    straight.set(side);
    breaks.set(side);
    breaks.set((side + 1) % turns.size());
  }

  private List<Contour.Piece> pieces() {
    if (breaks.isEmpty()) {
      return List.of(CubicSpline.periodic(turns.points()));
    }
    List<Integer> ends = new ArrayList<>(breaks.stream().boxed().toList());
    if (turns.loop()) {
      ends.add(ends.getFirst() + turns.size());
    }
    List<Contour.Piece> pieces = new ArrayList<>();
    for (int i = 1; i < ends.size(); i++) {
      int from = ends.get(i - 1);
      int to = ends.get(i);
      List<Point> run = IntStream.rangeClosed(from, to).mapToObj(turns::point).toList();
      pieces.add(
          IntStream.range(from + 1, to).allMatch(j -> turns.at(j) < COLLINEAR)
              ? new Contour.Line(run.getFirst(), run.getLast())
              : CubicSpline.open(run, CubicSpline.End.PARABOLIC, CubicSpline.End.PARABOLIC));
    }
    return pieces;
  }
}

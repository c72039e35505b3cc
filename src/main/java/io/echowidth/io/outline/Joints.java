package io.echowidth.io.outline;

import io.echowidth.geometry.arrangement.Contours;
import io.echowidth.geometry.spatial.PointGrid;
import io.echowidth.problem.Contour;
import io.echowidth.problem.Point;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds which loose pieces of a drawing meet. */
final class Joints {
  /** In snapping distances: both ends of both curves may be off by one. */
  static final double SAME_CURVE = 4;

  /** Curves between the same two joints that a new one is compared with; bounds the time. */
  private static final int MOST_PARALLEL = 8;

  /** A piece between two numbered joints. */
  record Link(Contour.Piece piece, int from, int to, int line) {}

  private final double size;
  private final double snap;
  private final Findings findings;
  private final PointGrid grid;
  private final List<Point> positions = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  final List<Contour> repeats = new ArrayList<>();
  private final Map<Long, List<Link>> byEnds = new HashMap<>();
  final Gaps gaps;

  /** Ends within {@code snap} of each other are one joint. */
  Joints(double size, double snap, Findings findings) {
    this.size = size;
    this.snap = snap;
    this.findings = findings;
    grid = new PointGrid(snap);
    gaps = new Gaps(positions, links, size, snap, findings);
  }

  void add(Contour.Piece piece, int line) {
    boolean exact = !(piece instanceof Contour.Line);
    Link link =
        new Link(
            piece, joint(Contours.start(piece), exact), joint(Contours.end(piece), exact), line);
    if (link.from() != link.to() || Pieces.length(piece) > SAME_CURVE * snap) {
      addOnce(link, SAME_CURVE * snap);
    }
  }

  private void addOnce(Link link, double within) {
    Contour.Piece piece = link.piece();
    long ends =
        Math.min(link.from(), link.to()) * 0x9e3779b97f4a7c15L + Math.max(link.from(), link.to());
    List<Link> parallel = byEnds.computeIfAbsent(ends, _ -> new ArrayList<>(1));
    if (parallel.stream()
        .limit(MOST_PARALLEL)
        .anyMatch(other -> coincide(other.piece(), piece, within))) {
      if (repeats.isEmpty()) {
        findings.notice(
            link.line(),
            "the curve from "
                + Findings.brief(Contours.start(piece))
                + " is drawn twice; a problem uses each such curve once");
      }
      repeats.add(new Contour(List.of(piece), false));
    } else {
      parallel.add(link);
      links.add(link);
    }
  }

  /** Closes or reports the gaps, as {@code closed} says, and gives the pieces as a network. */
  Network network(Optional<Boolean> closed) {
    if (closed.orElse(true)) {
      merge(gaps.rounded());
      gaps.settle(closed.isPresent());
    }
    return new Network(positions, links);
  }

  /** A curve's end cannot move without bending the curve, so it decides where a joint is. */
  private int joint(Point point, boolean exact) {
    int number = grid.nearest(point, _ -> true);
    if (number < 0) {
      number = positions.size();
      positions.add(point);
      grid.add(point, number);
    } else if (exact) {
      positions.set(number, point);
    }
    return number;
  }

  private static boolean coincide(Contour.Piece one, Contour.Piece other, double within) {
    List<Point> first = Pieces.samples(one);
    List<Point> second = Pieces.samples(other);
    return first.size() == second.size()
        && Stream.of(second, second.reversed())
            .anyMatch(
                points ->
                    IntStream.range(0, first.size())
                        .allMatch(i -> first.get(i).distanceTo(points.get(i)) <= within));
  }

  private void merge(Map<Integer, Integer> merged) {
    if (merged.isEmpty()) {
      return;
    }
    // Pieces whose ends were both joined may now prove to be one piece drawn twice.
    List<Link> before = List.copyOf(links);
    links.clear();
    byEnds.clear();
    for (Link link : before) {
      int from = merged.getOrDefault(link.from(), link.from());
      int to = merged.getOrDefault(link.to(), link.to());
      boolean moved = merged.containsKey(link.from()) && merged.containsKey(link.to());
      addOnce(new Link(link.piece(), from, to, link.line()), moved ? Gaps.ROUNDING * size : 0);
    }
  }
}

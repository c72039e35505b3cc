package io.echowidth.geometry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/**
 * Finds the closed outlines that wind round a point. It reads the graph's links rather than the
 * shapes as drawn, so no point falls between two bodies that share a side. Immutable.
 */
final class Enclosures {
  private record Loop(int outline, List<Span> spans, BitSet backward, BoxTree tree) {
    int winding(double x, double y) {
      return tree.sum(
          new Bounds(x, y, Double.POSITIVE_INFINITY, y),
          i -> backward.get(i) ? -spans.get(i).crossesRay(x, y) : spans.get(i).crossesRay(x, y));
    }
  }

  private final List<Loop> loops = new ArrayList<>();
  private final BoxTree tree;

  Enclosures(List<Link> links) {
    Map<Integer, List<Span>> spans = new TreeMap<>();
    Map<Integer, BitSet> backward = new HashMap<>();
    for (Link link : links) {
      for (Link.Use use : link.uses()) {
        if (use.strand().kind != Outline.Kind.SHEET) {
          int outline = use.strand().outline;
          List<Span> chain = spans.computeIfAbsent(outline, key -> new ArrayList<>());
          int from = chain.size();
          chain.addAll(link.curve().spans());
          if (!use.forward()) {
            backward.computeIfAbsent(outline, key -> new BitSet()).set(from, chain.size());
          }
        }
      }
    }
    List<Bounds> hulls = new ArrayList<>();
    for (Map.Entry<Integer, List<Span>> entry : spans.entrySet()) {
      List<Bounds> boxes = new ArrayList<>(entry.getValue().size());
      Bounds hull = entry.getValue().getFirst().box();
      for (Span span : entry.getValue()) {
        boxes.add(span.box());
        hull = hull.union(boxes.getLast());
      }
      hulls.add(hull);
      BitSet flips = backward.getOrDefault(entry.getKey(), new BitSet());
      loops.add(new Loop(entry.getKey(), entry.getValue(), flips, new BoxTree(boxes)));
    }
    tree = new BoxTree(hulls);
  }

  /** The winding numbers about a point that are not zero, by outline, of all but some outlines. */
  NavigableMap<Integer, Integer> around(double x, double y, Set<Integer> skipped) {
    NavigableMap<Integer, Integer> windings = new TreeMap<>();
    for (int i : tree.meeting(new Bounds(x, y, x, y))) {
      Loop loop = loops.get(i);
      int winding = skipped.contains(loop.outline()) ? 0 : loop.winding(x, y);
      if (winding != 0) {
        windings.put(loop.outline(), winding);
      }
    }
    return windings;
  }
}

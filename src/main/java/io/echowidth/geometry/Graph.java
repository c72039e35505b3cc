package io.echowidth.geometry;

import java.util.ArrayList;
import java.util.List;

/**
 * The planar graph of all outlines. Link i is run forward by half-link 2i and backward by half-link
 * 2i + 1.
 */
final class Graph {
  private final List<Node> nodes;
  private final List<Contacts.Gap> gaps;
  private final List<Link> links = new ArrayList<>();
  private final int[] next;

  Graph(List<Outline> outlines, Tolerance tolerance, boolean ground) {
    Contacts contacts = new Contacts(outlines, tolerance, ground);
    nodes = contacts.nodes();
    gaps = contacts.gaps();
    List<List<Integer>> leaving = new ArrayList<>(nodes.size());
    for (int i = 0; i < nodes.size(); i++) {
      leaving.add(new ArrayList<>(2));
    }
    for (Strand strand : contacts.strands()) {
      List<Strand.Cut> cuts = strand.orderedCuts();
      for (int i = 1; i < cuts.size(); i++) {
        if (cuts.get(i - 1).node() != cuts.get(i).node()) {
          add(cuts.get(i - 1), cuts.get(i), leaving, tolerance.snap());
        }
      }
    }
    next = new int[2 * links.size()];
    for (Node node : nodes) {
      ArmOrder.sort(node, leaving.get(node.index), links, tolerance.snap());
      for (int i = 0; i < node.arms.length; i++) {
        next[node.arms[(i + 1) % node.arms.length] ^ 1] = node.arms[i];
      }
    }
  }

  List<Node> nodes() {
    return nodes;
  }

  List<Link> links() {
    return links;
  }

  List<Contacts.Gap> gaps() {
    return gaps;
  }

  /** The half-link that follows one round the region on its left. */
  int next(int half) {
    return next[half];
  }

  /** The node that a half-link leaves. */
  Node origin(int half) {
    Link link = links.get(half / 2);
    return half % 2 == 0 ? link.start() : link.end();
  }

  /** A stretch of a curve, made to end on two nodes. */
  static Track stretch(Track curve, double from, double to, Node start, Node end, double snap) {
    // Snapping can move the ends of a very short stretch by more than its length.
    boolean tiny = Math.abs(curve.lengthTo(to) - curve.lengthTo(from)) < 16 * snap;
    return tiny
        ? new Segment(start.position, end.position)
        : curve.part(from, to, start.position, end.position);
  }

  private void add(Strand.Cut first, Strand.Cut last, List<List<Integer>> leaving, double snap) {
    Strand strand = first.strand();
    Node start = first.node();
    Node end = last.node();
    Track curve = stretch(strand.curve, first.t(), last.t(), start, end, snap);
    for (int half : leaving.get(start.index)) {
      Link link = links.get(half / 2);
      if (origin(half ^ 1) == end
          && ((curve.isStraight() && link.curve().isStraight())
              || Contacts.follows(curve, 0, 1, link.curve(), 3 * snap))) {
        link.uses().add(new Link.Use(strand, first.t(), last.t(), half % 2 == 0));
        return;
      }
    }
    leaving.get(start.index).add(2 * links.size());
    leaving.get(end.index).add(2 * links.size() + 1);
    List<Link.Use> uses = new ArrayList<>(1);
    uses.add(new Link.Use(strand, first.t(), last.t(), true));
    links.add(new Link(start, end, curve, uses));
  }
}

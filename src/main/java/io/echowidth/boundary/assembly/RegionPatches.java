package io.echowidth.boundary.assembly;

import io.echowidth.boundary.mesh.MeshCriteria;
import io.echowidth.boundary.space.Element;
import io.echowidth.geometry.panel.PanelSamples;
import io.echowidth.green.multipole.Disc;
import io.echowidth.green.multipole.DiscTree;
import io.echowidth.green.multipole.Interactions;
import io.echowidth.green.multipole.Truncation;
import io.echowidth.material.Medium;
import io.echowidth.special.Kernels;
import io.echowidth.special.PanelLoops;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** The patches as one region sees them: which exchange multipole series, and which do not. */
final class RegionPatches {
  /** An order of a series costs about as much as this many entries of a block. */
  private static final double TERM_PRICE = 2;

  /** With more pairs than these for each patch and in all, the product would not be fast. */
  private static final long PAIRS_PER_PATCH = 300;

  private static final long SPARE_PAIRS = 100_000;

  /** Series hold, and so the rule must, outside the Bernstein ellipse of this ρ. */
  private static final double CLEAR = 2;

  /** The most nodes on a panel that is far from nothing, where the rule need not be exact. */
  private static final int MOST_IDLE_NODES = 48;

  /** A patch's elements in this region. */
  record Part(int patch, List<Element> elements, Disc leaf, boolean hasSeries) {}

  final int region;
  final Medium medium;
  final ElementPatches all;
  final Truncation truncation;
  final Interactions lists;
  private final double nepers;
  private final Map<Integer, Part> byPatch = new TreeMap<>();
  private final List<Integer> patchAt;

  /** Empty if no series are exchanged, and so the blocks need no charges. */
  private final Optional<EndCharges> ends;

  private RegionPatches(
      MeshCriteria criteria,
      RegionOperator operator,
      Truncation truncation,
      ElementPatches all,
      SortedMap<Integer, List<Element>> members,
      Interactions lists) {
    this.truncation = truncation;
    this.all = all;
    this.lists = lists;
    region = operator.region;
    medium = operator.kernel.medium();
    nepers = operator.nepers;
    patchAt = List.copyOf(members.keySet());
    BitSet receives = new BitSet();
    lists.receivers().forEach(disc -> receives.set(disc.number()));
    for (Disc leaf : lists.targets().leaves()) {
      int patch = patchOf(leaf);
      byPatch.put(
          patch,
          new Part(
              patch,
              Objects.requireNonNull(members.get(patch)),
              leaf,
              receives.get(leaf.number())));
    }
    ends =
        receives.isEmpty()
            ? Optional.empty()
            : Optional.of(new EndCharges(criteria, this, operator.kernel.green()));
  }

  /**
   * Empty if too many of its patches lie too far apart for series to pay, or if they would not be
   * exact because of a point contact.
   */
  static Optional<RegionPatches> of(
      MeshCriteria criteria,
      RegionOperator operator,
      Truncation truncation,
      ElementPatches all,
      SortedMap<Integer, List<Element>> members) {
    DiscTree tree = all.treeOver(members, truncation);
    return Interactions.of(
            truncation, tree, tree, TERM_PRICE, SPARE_PAIRS + PAIRS_PER_PATCH * members.size())
        .map(lists -> new RegionPatches(criteria, operator, truncation, all, members, lists))
        .filter(patches -> patches.ends.map(EndCharges::cancel).orElse(true));
  }

  /** Adds to the block of two patches its entries of the near part, or else the rest of them. */
  void gather(int row, int column, boolean nearPart, BlockGatherer gatherer) {
    Part tests = byPatch.get(row);
    Part sources = byPatch.get(column);
    if (tests == null || sources == null) {
      return;
    }
    boolean near =
        lists.near(tests.leaf).stream().anyMatch(leaf -> leaf.number() == sources.leaf.number());
    for (Element source : near == nearPart ? sources.elements : List.<Element>of()) {
      for (Element test : tests.elements) {
        if (row != column) {
          gatherer.addOneWay(region, test, source);
        } else if (test.number() >= source.number()) {
          gatherer.addBothWays(region, test, source);
        }
      }
    }
    if (near) {
      ends.ifPresent(charges -> charges.add(tests, sources, nearPart ? 1 : -1, gatherer));
    }
  }

  /** The patches that one of its own has blocks with. */
  List<Integer> near(int patch) {
    return lists.near(part(patch).leaf).stream().map(this::patchOf).toList();
  }

  /** In the order of their patches. */
  Collection<Part> parts() {
    return byPatch.values();
  }

  Part part(int patch) {
    return Objects.requireNonNull(byPatch.get(patch));
  }

  private int patchOf(Disc leaf) {
    return patchAt.get(leaf.from());
  }

  /** The place in its tree of the first of its patches from a given one on. */
  int placeFrom(int patch) {
    int found = Collections.binarySearch(patchAt, patch);
    return found < 0 ? -found - 1 : found;
  }

  boolean hasFarPairs() {
    return ends.isPresent();
  }

  /** The rule by which an element of a part meets all that is far from it. */
  PanelSamples samples(Part part, Element element, PanelLoops loops) {
    int nodes =
        element
            .panel()
            .order(element.terms(), truncation.wavenumber(), nepers)
            .points(-1, 1, CLEAR, nepers);
    return PanelSamples.plain(
        element.panel(),
        element.terms(),
        Kernels.padded(part.hasSeries ? nodes : Math.min(nodes, MOST_IDLE_NODES)),
        loops);
  }
}

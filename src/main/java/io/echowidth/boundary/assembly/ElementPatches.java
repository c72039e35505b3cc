package io.echowidth.boundary.assembly;

import io.echowidth.boundary.space.Element;
import io.echowidth.boundary.space.FunctionSpace;
import io.echowidth.geometry.panel.Panel;
import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.green.multipole.Disc;
import io.echowidth.green.multipole.DiscTree;
import io.echowidth.green.multipole.Truncation;
import io.echowidth.problem.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Gathers neighbouring elements into the patches whose blocks an iteration stores. */
final class ElementPatches {
  /** The most unknowns of a patch of several elements; by trial. */
  private static final int MOST_UNKNOWNS = 64;

  /** A panel's own radius is measured at a few points only. */
  private static final double MARGIN = 1.01;

  private final DiscTree tree;
  private final List<Disc> leaves;
  private final List<List<Element>> elements;
  private final List<int[]> unknowns;
  private final int[] starts;

  /**
   * The panels of a loop stay together: only as a whole is it free of charge, and the rounding of
   * any would swamp it.
   */
  ElementPatches(FunctionSpace space, List<Element> some, Truncation outside) {
    List<List<Element>> atoms = atoms(space, some);
    tree = new DiscTree(outside, items(atoms), MOST_UNKNOWNS);
    leaves = tree.leaves();
    elements = leaves.stream().map(leaf -> elements(leaf, atoms)).toList();
    unknowns =
        elements.stream()
            .map(own -> own.stream().flatMapToInt(Element::unknowns).sorted().distinct().toArray())
            .toList();
    starts = new int[elements.size() + 1];
    for (int i = 0; i < elements.size(); i++) {
      starts[i + 1] = starts[i] + unknowns.get(i).length;
    }
  }

  private List<Element> elements(Disc leaf, List<List<Element>> atoms) {
    return IntStream.range(leaf.from(), leaf.to())
        .mapToObj(place -> atoms.get(tree.item(place)))
        .flatMap(List::stream)
        .sorted(Comparator.comparingInt(Element::number))
        .toList();
  }

  int count() {
    return elements.size();
  }

  List<Element> elements(int patch) {
    return elements.get(patch);
  }

  /** In ascending order. */
  int[] unknowns(int patch) {
    return unknowns.get(patch);
  }

  /** The first row of a patch where each has its unknowns in turn; after the last, their number. */
  int start(int patch) {
    return starts[patch];
  }

  /** For each region, the elements that each patch has in it. */
  Map<Integer, SortedMap<Integer, List<Element>>> byRegion() {
    Map<Integer, SortedMap<Integer, List<Element>>> members = new TreeMap<>();
    for (int patch = 0; patch < count(); patch++) {
      for (Element element : elements(patch)) {
        for (int region : element.regions()) {
          members
              .computeIfAbsent(region, _ -> new TreeMap<>())
              .computeIfAbsent(patch, _ -> new ArrayList<>())
              .add(element);
        }
      }
    }
    return members;
  }

  DiscTree.Items discs() {
    return items(elements);
  }

  /** A tree over some elements of some patches, in the order of the patches. */
  DiscTree treeOver(SortedMap<Integer, List<Element>> byPatch, Truncation truncation) {
    int[] places = byPatch.keySet().stream().mapToInt(patch -> leaves.get(patch).from()).toArray();
    return new DiscTree(truncation, items(List.copyOf(byPatch.values())), tree, places);
  }

  private static List<List<Element>> atoms(FunctionSpace space, List<Element> some) {
    List<List<Element>> atoms = new ArrayList<>();
    BitSet taken = new BitSet();
    BitSet followed = new BitSet();
    for (Element first : some) {
      if (taken.get(first.number())) {
        continue;
      }
      List<Element> atom = new ArrayList<>(List.of(first));
      taken.set(first.number());
      for (int i = 0; i < atom.size(); i++) {
        for (Element element : space.supports(newLoops(atom.get(i), followed))) {
          if (!taken.get(element.number())) {
            taken.set(element.number());
            atom.add(element);
          }
        }
      }
      atoms.add(atom);
    }
    return atoms;
  }

  private static int[] newLoops(Element element, BitSet followed) {
    int[] loops = element.loops().filter(unknown -> !followed.get(unknown)).toArray();
    Arrays.stream(loops).forEach(followed::set);
    return loops;
  }

  /** A disc round each set of elements, weighed by their functions. */
  private static DiscTree.Items items(List<List<Element>> sets) {
    DiscTree.Items items = new DiscTree.Items(sets.size());
    for (int i = 0; i < sets.size(); i++) {
      List<Panel> panels = sets.get(i).stream().map(Element::panel).toList();
      Point centre = centre(panels);
      items.x()[i] = centre.x();
      items.y()[i] = centre.y();
      for (Panel panel : panels) {
        double offset = Math.hypot(panel.centerX() - centre.x(), panel.centerY() - centre.y());
        items.radius()[i] = Math.max(items.radius()[i], offset + MARGIN * panel.radius());
      }
      items.weight()[i] = (int) sets.get(i).stream().flatMapToInt(Element::unknowns).count();
    }
    return items;
  }

  private static Point centre(List<Panel> panels) {
    if (panels.size() == 1) {
      return new Point(panels.getFirst().centerX(), panels.getFirst().centerY());
    }
    Bounds box =
        panels.stream()
            .map(panel -> Bounds.between(panel.point(-1), panel.point(1)))
            .reduce(Bounds::union)
            .orElseThrow();
    return new Point((box.minX() + box.maxX()) / 2, (box.minY() + box.maxY()) / 2);
  }
}

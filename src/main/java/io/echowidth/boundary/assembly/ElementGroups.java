package io.echowidth.boundary.assembly;

import io.echowidth.boundary.space.Element;
import io.echowidth.boundary.space.FunctionSpace;
import io.echowidth.boundary.topology.MediumRegions;
import io.echowidth.boundary.topology.PointContact;
import io.echowidth.geometry.Arm;
import io.echowidth.geometry.Vertex;
import io.echowidth.geometry.spatial.OrientedBox;
import io.echowidth.linalg.MatrixBlocks.Group;
import io.echowidth.problem.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/**
 * Groups the unknowns by their supports: each element's own, each wire's harmonics, and each other
 * shared one alone.
 */
final class ElementGroups {
  /** The points that outline a curved panel, which bends by less than a third of a circle. */
  private static final int OUTLINE_POINTS = 13;

  private ElementGroups() {}

  static List<Group> of(MediumRegions regions, FunctionSpace space) {
    BitSet contacts = elementsAtContacts(regions, space);
    Predicate<Element> condensed =
        element -> element.regions().stream().anyMatch(regions::isCondensed);
    List<Group> groups = new ArrayList<>();
    BitSet alone = (BitSet) space.shared().clone();
    for (Element element : space.elements()) {
      int[] harmonics =
          element.isHarmonic() ? element.unknowns().filter(alone::get).toArray() : new int[0];
      if (harmonics.length > 0) {
        Arrays.stream(harmonics).forEach(alone::clear);
        groups.add(
            group(Arrays.stream(harmonics).boxed().toList(), space.supports(harmonics), true));
      }
      List<Integer> own = element.unknowns().filter(i -> !space.shared().get(i)).boxed().toList();
      if (!own.isEmpty()) {
        groups.add(group(own, List.of(element), !condensed.test(element)));
      }
    }
    alone.stream()
        .forEach(
            unknown -> {
              List<Element> supports = space.supports(new int[] {unknown});
              boolean regular =
                  supports.stream()
                      .noneMatch(each -> contacts.get(each.number()) || condensed.test(each));
              groups.add(group(List.of(unknown), supports, regular));
            });
    return groups;
  }

  /** Current leaves their regions there without a charge, so its field does not obey Maxwell. */
  private static BitSet elementsAtContacts(MediumRegions regions, FunctionSpace space) {
    BitSet elements = new BitSet();
    for (Vertex vertex : regions.context().layout().vertices()) {
      List<Arm> arms = regions.arms(vertex);
      if (!PointContact.at(regions, vertex, arms).isEmpty()) {
        for (Arm arm : arms) {
          space
              .elementAt(arm.edge(), arm.outgoing() ? 0 : 1)
              .ifPresent(e -> elements.set(e.number()));
        }
      }
    }
    return elements;
  }

  private static Group group(List<Integer> unknowns, List<Element> supports, boolean regular) {
    List<Point> outline = new ArrayList<>();
    for (Element element : supports) {
      int count = element.panel().terms() == 2 ? 2 : OUTLINE_POINTS;
      for (int i = 0; i < count; i++) {
        outline.add(element.panel().point(2.0 * i / (count - 1) - 1));
      }
    }
    List<Integer> within =
        supports.size() == 1
            ? supports.getFirst().regions()
            : supports.stream().flatMap(each -> each.regions().stream()).distinct().toList();
    return new Group(unknowns, OrientedBox.around(outline), within, regular);
  }
}

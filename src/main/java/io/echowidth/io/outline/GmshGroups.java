package io.echowidth.io.outline;

import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The physical groups of a Gmsh mesh, as its author defined them. */
final class GmshGroups {
  /** Partitioning may replace each group with one for each partition, named like this. */
  private static final Pattern OF_PARTITION =
      Pattern.compile("_part\\{[\\d,]*+}_physical\\{((?:\\d{1,9},?+){0,99})}_dim\\{\\d}");

  private final GmshMesh mesh;

  GmshGroups(GmshMesh mesh) {
    this.mesh = mesh;
  }

  /** The elements of one group. A curve group wins over a surface group of that name or number. */
  List<GmshMesh.Element> select(String wanted, Findings findings) {
    for (int dimension = 1; dimension <= 2; dimension++) {
      // The elements of an entity share one set of groups, which is then searched once.
      IdentityHashMap<Set<Integer>, Boolean> matches = new IdentityHashMap<>();
      List<GmshMesh.Element> chosen =
          elements(dimension)
              .filter(each -> matches.computeIfAbsent(each.groups(), _ -> isIn(each, wanted)))
              .toList();
      if (!chosen.isEmpty()) {
        return chosen;
      }
    }
    Set<String> known = names(1);
    known.addAll(names(2));
    throw findings.noSuchGroup(wanted, "physical group", known);
  }

  /** The names, or else the numbers, of the groups that hold elements of a dimension. */
  Set<String> names(int dimension) {
    Set<Set<Integer>> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    return elements(dimension)
        .filter(element -> seen.add(element.groups()))
        .flatMap(element -> element.groups().stream())
        .distinct()
        .flatMap(group -> defined(new GmshMesh.Tag(dimension, group)))
        .map(this::name)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Whether an element is in a group that the author, and not the partitioning, named. */
  boolean isNamed(GmshMesh.Element element) {
    return tags(element)
        .anyMatch(tag -> mesh.names.containsKey(tag) && !OF_PARTITION.matcher(name(tag)).matches());
  }

  private Stream<GmshMesh.Element> elements(int dimension) {
    return mesh.elements.stream().filter(element -> element.type().dimension() == dimension);
  }

  private boolean isIn(GmshMesh.Element element, String wanted) {
    return tags(element)
        .flatMap(tag -> Stream.concat(Stream.of(tag), defined(tag)))
        .anyMatch(
            tag ->
                name(tag).equalsIgnoreCase(wanted)
                    || Integer.toString(tag.number()).equals(wanted));
  }

  private static Stream<GmshMesh.Tag> tags(GmshMesh.Element element) {
    return element.groups().stream().map(n -> new GmshMesh.Tag(element.type().dimension(), n));
  }

  /** The group itself, or those of which it is one partition's share. */
  private Stream<GmshMesh.Tag> defined(GmshMesh.Tag group) {
    Matcher share = OF_PARTITION.matcher(name(group));
    return !share.matches()
        ? Stream.of(group)
        : Arrays.stream(share.group(1).split(",", -1))
            .filter(number -> number.matches("[1-9]\\d{0,8}"))
            .map(number -> new GmshMesh.Tag(group.dimension(), Integer.parseInt(number)));
  }

  private String name(GmshMesh.Tag group) {
    return mesh.names.getOrDefault(group, Integer.toString(group.number()));
  }
}

package io.echowidth.io.outline;

import io.echowidth.io.text.Limits;
import io.echowidth.problem.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** The nodes, elements and physical groups of a Gmsh file of version 2, 4.0 or 4.1. */
final class GmshMesh {
  /** A physical group or a geometrical entity; each dimension has its own numbers. */
  record Tag(int dimension, int number) {}

  /** A mesh node. */
  record Node(Point point, double z, int line) {}

  /**
   * An element, with the numbers of its physical groups.
   *
   * @param partition the one that version 2 gives it, or 0
   */
  record Element(GmshType type, List<Long> nodes, Set<Integer> groups, int partition, int line) {}

  private static final int MOST_ELEMENTS = 4 * Limits.POINTS;

  final Map<Long, Node> nodes = new HashMap<>();
  final List<Element> elements = new ArrayList<>();
  final Map<Tag, String> names = new HashMap<>();

  private final Map<Tag, Set<Integer>> groups = new HashMap<>();
  private final Set<Tag> partitionWalls = new HashSet<>();
  private final GmshInput in;
  private final Findings findings;
  private double version;

  GmshMesh(byte[] bytes, Findings findings) {
    this.findings = findings;
    in = new GmshInput(bytes, findings);
    for (String section = in.nextSection(); !section.isEmpty(); section = in.nextSection()) {
      switch (section) {
        case "meshformat" -> readFormat();
        case "physicalnames" -> readNames();
        case "entities" -> readEntities(false);
        case "partitionedentities" -> readEntities(true);
        case "nodes", "parametricnodes" -> {
          if (version < 4) {
            readOldNodes(!section.equals("nodes"));
          } else {
            readBlocks(this::readNodeBlock);
          }
        }
        case "elements" -> {
          if (version < 4) {
            readOldElements();
          } else {
            readBlocks(this::readElementBlock);
          }
        }
        default -> {
          in.skipSection();
          continue;
        }
      }
      in.endSection();
    }
  }

  String format() {
    return "Gmsh " + version + (in.isBinary() ? ", binary" : "");
  }

  private void readFormat() {
    version = in.textReal();
    boolean binary = in.textWhole() != 0;
    long size = in.textWhole();
    if (!((version >= 2 && version < 3) || version == 4 || version == 4.1)) {
      throw in.invalid("format " + version + " is not read; save the mesh in format 4.1 or 2.2");
    }
    if (binary) {
      if (size != Long.BYTES && !(size == Integer.BYTES && version == 4.1)) {
        throw in.invalid("a data size of " + size + " is not read; save the mesh as text");
      }
      in.startBinary((int) size);
    }
  }

  private void readNames() {
    for (int left = in.count(in.textWhole()); left > 0; left--) {
      Tag tag = new Tag((int) in.textWhole(), (int) in.textWhole());
      names.put(tag, in.restOfLine().replace("\"", ""));
    }
  }

  private void readEntities(boolean partitioned) {
    if (partitioned) {
      in.size();
      integers(2 * in.size());
    }
    long[] counts = {in.size(), in.size(), in.size(), in.size()};
    for (int dimension = 0; dimension < counts.length; dimension++) {
      for (int left = in.count(counts[dimension]); left > 0; left--) {
        Tag entity = new Tag(dimension, in.integer());
        if (partitioned) {
          if (in.integer() != dimension) {
            partitionWalls.add(entity);
          }
          in.integer();
          integers(in.size());
        }
        in.skipReals(dimension == 0 && version > 4 ? 3 : 6);
        groups.put(entity, integers(in.size()));
        if (dimension > 0) {
          integers(in.size());
        }
      }
    }
  }

  /** Reads tags, whose sign only tells a direction. */
  private Set<Integer> integers(long count) {
    Set<Integer> values = new LinkedHashSet<>();
    for (int left = in.count(count); left > 0; left--) {
      values.add(Math.abs(in.integer()));
    }
    return values;
  }

  private int oldCount() {
    int count = in.count(in.textWhole());
    if (in.isBinary()) {
      in.restOfLine();
    }
    return count;
  }

  private void readOldNodes(boolean parametric) {
    for (int left = oldCount(); left > 0; left--) {
      readNode(in.integer());
      if (parametric) {
        int dimension = in.integer();
        in.integer();
        in.skipReals(dimension % 3);
      }
    }
  }

  private void readOldElements() {
    for (int left = oldCount(); left > 0; ) {
      // Text gives the type with each element; binary gives it once for a run of them.
      if (!in.isBinary()) {
        in.integer();
      }
      GmshType type = GmshType.of(in.integer(), in);
      int run = in.isBinary() ? in.count(in.integer()) : 1;
      int tags = in.count(in.integer());
      for (int i = 0; i < run; i++) {
        if (in.isBinary()) {
          in.integer();
        }
        // The group, the entity, the number of partitions, and those, its own first.
        int[] values = new int[Math.max(tags, 4)];
        for (int tag = 0; tag < tags; tag++) {
          values[tag] = Math.abs(in.integer());
        }
        elements.add(readElement(type, values[0] == 0 ? Set.of() : Set.of(values[0]), values[3]));
      }
      left -= run;
    }
  }

  private void readBlocks(Consumer<Tag> block) {
    int count = in.count(in.size());
    for (int i = 0; i < (version > 4 ? 3 : 1); i++) {
      in.size();
    }
    for (int i = 0; i < count; i++) {
      int first = in.integer();
      int second = in.integer();
      block.accept(version > 4 ? new Tag(first, second) : new Tag(second, first));
    }
  }

  private void readNodeBlock(Tag entity) {
    int parameters = in.integer() == 0 ? 0 : entity.dimension();
    int count = in.count(in.size());
    requireRoom(count);
    long[] tags = new long[version > 4 ? count : 0];
    Arrays.setAll(tags, _ -> in.size());
    for (int i = 0; i < count; i++) {
      readNode(version > 4 ? tags[i] : in.integer());
      in.skipReals(parameters);
    }
  }

  private void readElementBlock(Tag entity) {
    GmshType type = GmshType.of(in.integer(), in);
    for (int left = in.count(in.size()); left > 0; left--) {
      tag();
      Element element = readElement(type, groups.getOrDefault(entity, Set.of()), 0);
      if (!partitionWalls.contains(entity)) {
        elements.add(element);
      }
    }
  }

  private void readNode(long tag) {
    requireRoom(nodes.size());
    Point point = Pieces.point(in.real(), in.real(), findings.at(in.line()));
    Node node = new Node(point, in.real(), in.line());
    Node earlier = nodes.put(tag, node);
    if (earlier != null && !earlier.point().equals(point)) {
      throw in.invalid("node " + tag + " is defined twice");
    }
  }

  private Element readElement(GmshType type, Set<Integer> physical, int partition) {
    requireRoom(elements.size());
    List<Long> tags = new ArrayList<>(type.nodes());
    for (int i = 0; i < type.nodes(); i++) {
      tags.add(tag());
    }
    return new Element(type, tags, physical, partition, in.line());
  }

  private long tag() {
    return version > 4 ? in.size() : in.integer();
  }

  private void requireRoom(int count) {
    if (count > MOST_ELEMENTS) {
      throw in.invalid("more nodes or elements than the limit of " + MOST_ELEMENTS);
    }
  }
}

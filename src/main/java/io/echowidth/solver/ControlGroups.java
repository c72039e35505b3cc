package io.echowidth.solver;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The memory limits of a process's Linux control group and of every group above it. Schedulers put
 * the limit on a job and the process in a group below that, where the JDK does not look for it.
 */
final class ControlGroups {
  static final ControlGroups OWN = new ControlGroups(Path.of("/"));

  /** The first version writes a number near the largest long for no limit. */
  private static final long NO_LIMIT = 1L << 60;

  /** What each version of the interface calls its mount, its files and its statistics. */
  private enum Version {
    ONE("cgroup", "memory.limit_in_bytes", "memory.usage_in_bytes", "total_"),
    TWO("cgroup2", "memory.max", "memory.current", "");

    final String fileSystem;
    final String limit;
    final String usage;
    final String statistic;

    Version(String fileSystem, String limit, String usage, String statistic) {
      this.fileSystem = fileSystem;
      this.limit = limit;
      this.usage = usage;
      this.statistic = statistic;
    }
  }

  private record Group(Path directory, Version version) {
    long limit() {
      long limit = number(version.limit, "", NO_LIMIT);
      return limit < NO_LIMIT ? limit : Long.MAX_VALUE;
    }

    /** Cached files do not count, since they are dropped before anything is killed. */
    long used() {
      return number(version.usage, "", 0)
          - number("memory.stat", version.statistic + "active_file ", 0)
          - number("memory.stat", version.statistic + "inactive_file ", 0);
    }

    private long number(String file, String label, long otherwise) {
      for (String line : lines(directory.resolve(file))) {
        if (line.startsWith(label)) {
          try {
            return Long.parseLong(line.substring(label.length()).strip());
          } catch (NumberFormatException unlimited) {
            return otherwise;
          }
        }
      }
      return otherwise;
    }
  }

  private final List<Group> groups = new ArrayList<>();

  /** Finds the groups through the {@code proc} and {@code sys} that lie in {@code root}. */
  ControlGroups(Path root) {
    List<String> mounts = lines(root.resolve("proc/self/mountinfo"));
    for (String membership : lines(root.resolve("proc/self/cgroup"))) {
      String[] fields = membership.split(":", 3);
      if (fields.length == 3 && (fields[1].isEmpty() || namesMemory(fields[1]))) {
        Version version = fields[1].isEmpty() ? Version.TWO : Version.ONE;
        for (String mount : mounts) {
          addVisible(root, Arrays.asList(mount.split(" ", -1)), version, fields[2]);
        }
      }
    }
  }

  /** A container mounts only its own part of the tree, whose top is the mount's fourth field. */
  private void addVisible(Path root, List<String> mount, Version version, String group) {
    int type = mount.indexOf("-") + 1;
    if (type == 0
        || !mount.get(type).equals(version.fileSystem)
        || (version == Version.ONE && !namesMemory(mount.getLast()))) {
      return;
    }
    Path top = Path.of(unescaped(mount.get(3)));
    Path point = root.resolve(unescaped(mount.get(4)).substring(1));
    for (Path at = Path.of(group); at != null && at.startsWith(top); at = at.getParent()) {
      groups.add(new Group(point.resolve(top.relativize(at)), version));
    }
  }

  /** The least limit, or {@link Long#MAX_VALUE} if there is none. */
  long limit() {
    long least = Long.MAX_VALUE;
    for (Group group : groups) {
      least = Math.min(least, group.limit());
    }
    return least;
  }

  /** What may still be taken, given that other processes share the groups above. */
  long free() {
    long least = Long.MAX_VALUE;
    for (Group group : groups) {
      long limit = group.limit();
      if (limit != Long.MAX_VALUE) {
        least = Math.min(least, Math.max(0, limit - group.used()));
      }
    }
    return least;
  }

  private static boolean namesMemory(String controllers) {
    return Arrays.asList(controllers.split(",", -1)).contains("memory");
  }

  private static String unescaped(String field) {
    return field.replace("\\040", " ").replace("\\134", "\\");
  }

  /** A file is absent on other systems, and in a group that has no memory controller. */
  private static List<String> lines(Path file) {
    try {
      return new String(Files.readAllBytes(file), StandardCharsets.UTF_8).lines().toList();
    } catch (IOException absent) {
      return List.of();
    }
  }
}

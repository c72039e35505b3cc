package io.echowidth.solver;

import com.sun.management.OperatingSystemMXBean;
import io.echowidth.bindings.AddressSpace;
import io.echowidth.bindings.LapackThreads;
import io.echowidth.bindings.NativeBlock;
import io.echowidth.problem.UnsolvableException;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** What a system needs, against what there is. */
final class Memory {
  /** The runtime, LAPACK's buffers and a block of right-hand sides. */
  static final long OVERHEAD = 160L << 20;

  private Memory() {}

  /** Whether a solver's bytes fit under the user's limit, or for a limit of 0 in what is free. */
  static boolean fits(double bytes, long limit) {
    // Asking the system takes longer than a small solve does.
    return (limit == 0 && bytes < OVERHEAD && !AddressSpace.isLimited())
        || OVERHEAD + bytes <= allowed(limit);
  }

  static UnsolvableException refusal(double unknowns, double bytes, long limit) {
    Bound bound = tightest(limit);
    return new UnsolvableException(
        String.format(
            Locale.ROOT,
            "the problem needs about %,.0f unknowns and %s of memory, but %s is %s."
                + " Check the units and the frequency, or ask for less accuracy",
            unknowns,
            text(OVERHEAD + bytes),
            text((double) bound.bytes),
            bound.cause));
  }

  /** The user's limit, or else what is free; and no more than the address space holds. */
  static long allowed(long limit) {
    return tightest(limit).bytes;
  }

  /** Nearly all the memory of the control group, or else of the machine. */
  static long total() {
    long machine =
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
    return nearlyAll(Math.min(machine, ControlGroups.OWN.limit()));
  }

  private static long nearlyAll(long bytes) {
    return bytes / 20 * 19;
  }

  private record Bound(long bytes, String cause) {
    Bound or(Bound other) {
      return other.bytes < bytes ? other : this;
    }
  }

  private static Bound tightest(long limit) {
    Bound bound = limit > 0 ? new Bound(limit, "the limit set") : free();
    if (!AddressSpace.isLimited()) {
      return bound;
    }
    // LAPACK takes its share first. A limit that was given also covers the blocks that are held.
    var _ = LapackThreads.capacity();
    long room = AddressSpace.room() + (limit > 0 ? NativeBlock.liveBytes() : 0);
    return bound.or(new Bound(OVERHEAD + room, "available under " + AddressSpace.limit()));
  }

  private static Bound free() {
    Bound machine = new Bound(Math.min(total(), reclaimable()), "available");
    long limit = ControlGroups.OWN.limit();
    if (limit == Long.MAX_VALUE) {
      return machine;
    }
    long free = Math.min(nearlyAll(limit), ControlGroups.OWN.free() + OVERHEAD);
    String cause = "available under the control group's limit of " + text((double) limit);
    return new Bound(free, cause).or(machine);
  }

  /** Linux's count of the memory that can be had without swapping. */
  private static long reclaimable() {
    try {
      for (String line : Files.readAllLines(Path.of("/proc/meminfo"))) {
        if (line.startsWith("MemAvailable:")) {
          return 1024 * Long.parseLong(line.replaceAll("\\D", "")) + OVERHEAD;
        }
      }
      return Long.MAX_VALUE;
    } catch (IOException notLinux) {
      return Long.MAX_VALUE;
    }
  }

  private static String text(double bytes) {
    String[] units = {"MiB", "GiB", "TiB", "PiB", "EiB"};
    double value = bytes / (1 << 20);
    int unit = 0;
    for (; value >= 1024 && unit < units.length - 1; unit++) {
      value /= 1024;
    }
    return String.format(Locale.ROOT, value < 1e4 ? "%.1f %s" : "%.1e %s", value, units[unit]);
  }
}

package io.echowidth.bindings;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The room left under Linux's {@code ulimit -v} and {@code ulimit -d}. They count what is mapped,
 * used or not, and neither the runtime nor OpenBLAS survives being refused.
 */
public final class AddressSpace {
  /** Kept for the runtime, which goes on mapping stacks and the compiler's working memory. */
  private static final long MARGIN = 192L << 20;

  private static final long DEFAULT_STACK_BYTES = 8L << 20;

  /** The flag of {@code ulimit}, its value, and the line of the status file that it bounds. */
  private record Limit(String flag, long bytes, String usage) {
    long room() {
      return bytes - 1024 * number(read("status"), usage, 0) - MARGIN;
    }
  }

  private static final String TABLE = read("limits");
  private static final List<Limit> LIMITS = limits();

  private AddressSpace() {}

  public static boolean isLimited() {
    return !LIMITS.isEmpty();
  }

  /** Returns the bytes that may still be mapped, or {@link Long#MAX_VALUE} without a limit. */
  public static long room() {
    return isLimited() ? Math.max(0, tightest().room()) : Long.MAX_VALUE;
  }

  /** Names the limit that leaves least room, as a user would set it. Only if there is one. */
  public static String limit() {
    Limit limit = tightest();
    return "ulimit " + limit.flag + " " + limit.bytes / 1024;
  }

  /** Returns the stack of a thread that native code starts. */
  static long nativeStackBytes() {
    return number(TABLE, "Max stack size", DEFAULT_STACK_BYTES);
  }

  private static Limit tightest() {
    Limit first = LIMITS.getFirst();
    Limit last = LIMITS.getLast();
    return LIMITS.size() == 1 || first.room() <= last.room() ? first : last;
  }

  private static List<Limit> limits() {
    List<Limit> limits = new ArrayList<>();
    for (Limit limit :
        List.of(
            new Limit("-v", number(TABLE, "Max address space", -1), "VmSize:"),
            new Limit("-d", number(TABLE, "Max data size", -1), "VmData:"))) {
      if (limit.bytes > 0) {
        limits.add(limit);
      }
    }
    return limits;
  }

  /** Reads the number that follows a label. "unlimited" is none. */
  private static long number(String text, String label, long otherwise) {
    int at = text.indexOf(label);
    String rest = at < 0 ? "" : text.substring(at + label.length()).stripLeading();
    int digits = 0;
    while (digits < rest.length() && Character.isDigit(rest.charAt(digits))) {
      digits++;
    }
    return digits == 0 || digits > 18 ? otherwise : Long.parseLong(rest, 0, digits, 10);
  }

  private static String read(String file) {
    try {
      return Files.readString(Path.of("/proc/self", file), StandardCharsets.ISO_8859_1);
    } catch (IOException notLinux) {
      return "";
    }
  }
}

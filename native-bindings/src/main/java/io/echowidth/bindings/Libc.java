package io.echowidth.bindings;

import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Calls into the C library. Pointers and flags travel as 64-bit integers, which every supported
 * platform passes alike: each new signature would cost the start-up some milliseconds of linking.
 */
final class Libc {
  private static final long RTLD_LAZY = 1;
  private static final int MOST_WORDS = 6;

  /** Room for the mask of 8192 processors. */
  private static final int AFFINITY_BYTES = 1024;

  private static final MethodHandle WORDS =
      Linker.nativeLinker()
          .downcallHandle(
              FunctionDescriptor.of(
                  JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG));

  private Libc() {}

  static MethodHandle function(String name, FunctionDescriptor signature) {
    return Linker.nativeLinker().downcallHandle(find(name), signature);
  }

  private static MemorySegment find(String name) {
    return Linker.nativeLinker().defaultLookup().findOrThrow(name);
  }

  /** Calls a function of up to six integers or pointers. An int result is in the low half. */
  static long call(MemorySegment function, long... arguments) {
    long[] w = Arrays.copyOf(arguments, MOST_WORDS);
    try {
      return (long) WORDS.invokeExact(function, w[0], w[1], w[2], w[3], w[4], w[5]);
    } catch (Throwable e) {
      throw new IllegalStateException("cannot call a native function", e);
    }
  }

  /** Returns the effective user's id. Not on Windows. */
  static int userId() {
    return (int) call(find("geteuid"));
  }

  /** On Linux, lets this thread see only one processor while it does the work. */
  static <T> T onOneProcessor(Supplier<T> work) {
    if (!Platform.LINUX) {
      return work.get();
    }
    try (Arena arena = Arena.ofConfined()) {
      long all = arena.allocate(AFFINITY_BYTES, Long.BYTES).address();
      int present = (int) call(find("sched_getcpu"));
      if (present < 0 || (int) call(find("sched_getaffinity"), 0, AFFINITY_BYTES, all) != 0) {
        return work.get();
      }
      MemorySegment one = arena.allocate(AFFINITY_BYTES, Long.BYTES);
      one.setAtIndex(JAVA_LONG, present / Long.SIZE, 1L << (present % Long.SIZE));
      MemorySegment setAffinity = find("sched_setaffinity");
      call(setAffinity, 0, AFFINITY_BYTES, one.address());
      try {
        return work.get();
      } finally {
        call(setAffinity, 0, AFFINITY_BYTES, all);
      }
    }
  }

  /** Opens a library for good, without adding its symbols to those of the process. */
  static SymbolLookup open(String library) {
    if (!Platform.LINUX) {
      try {
        return SymbolLookup.libraryLookup(library, Arena.global());
      } catch (IllegalArgumentException e) {
        throw new NativeLibraryException("cannot load " + library, e);
      }
    }
    // Looking a function up would clear the loader's last error.
    MemorySegment dlsym = find("dlsym");
    MemorySegment dlerror = find("dlerror");
    long handle;
    try (Arena arena = Arena.ofConfined()) {
      handle = call(find("dlopen"), arena.allocateFrom(library).address(), RTLD_LAZY);
    }
    if (handle == 0) {
      long reason = call(dlerror);
      throw new NativeLibraryException(
          "cannot load "
              + (reason == 0
                  ? library
                  : MemorySegment.ofAddress(reason).reinterpret(Long.MAX_VALUE).getString(0)));
    }
    return name -> {
      try (Arena arena = Arena.ofConfined()) {
        long address = call(dlsym, handle, arena.allocateFrom(name).address());
        return address == 0 ? Optional.empty() : Optional.of(MemorySegment.ofAddress(address));
      }
    };
  }
}

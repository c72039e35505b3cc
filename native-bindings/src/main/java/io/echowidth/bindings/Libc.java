package io.echowidth.bindings;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;
import java.util.Optional;

/**
 * Calls into the C library. Pointers and flags travel as 64-bit integers, which every supported
 * platform passes alike: each new signature would cost the start-up some milliseconds of linking.
 */
final class Libc {
  private static final long RTLD_LAZY = 1;
  private static final long RTLD_DEEPBIND = 8;

  private Libc() {}

  static MethodHandle function(String name, FunctionDescriptor signature) {
    Linker linker = Linker.nativeLinker();
    return linker.downcallHandle(linker.defaultLookup().findOrThrow(name), signature);
  }

  /** Returns the effective user's id. Not on Windows. */
  static int userId() {
    try {
      return (int) function("geteuid", FunctionDescriptor.of(JAVA_INT)).invokeExact();
    } catch (Throwable e) {
      throw new IllegalStateException("cannot call geteuid", e);
    }
  }

  /**
   * Opens a library for good, without adding its symbols to those of the process.
   *
   * @param isolated whether the library's calls to its own functions must stay inside it even when
   *     the process has functions of the same names, as a host with its own BLAS does. Only Linux
   *     needs to be told.
   */
  static SymbolLookup open(String library, boolean isolated) {
    if (!Platform.LINUX) {
      try {
        return SymbolLookup.libraryLookup(library, Arena.global());
      } catch (IllegalArgumentException e) {
        throw new NativeLibraryException("cannot load " + library, e);
      }
    }
    FunctionDescriptor twoWords = FunctionDescriptor.of(JAVA_LONG, JAVA_LONG, JAVA_LONG);
    MethodHandle dlopen = function("dlopen", twoWords);
    MethodHandle dlsym = function("dlsym", twoWords);
    MethodHandle dlerror = function("dlerror", twoWords);
    long handle;
    try (Arena arena = Arena.ofConfined()) {
      long flags = RTLD_LAZY | (isolated ? RTLD_DEEPBIND : 0);
      handle = call(dlopen, arena.allocateFrom(library).address(), flags);
    }
    if (handle == 0) {
      long reason = call(dlerror, 0, 0);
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

  private static long call(MethodHandle function, long first, long second) {
    try {
      return (long) function.invokeExact(first, second);
    } catch (Throwable e) {
      throw new IllegalStateException("cannot call the dynamic loader", e);
    }
  }
}

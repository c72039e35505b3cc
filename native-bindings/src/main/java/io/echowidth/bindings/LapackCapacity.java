package io.echowidth.bindings;

import io.echowidth.bindings.generated.OpenBlas;
import java.lang.foreign.MemorySegment;
import java.util.Optional;

/** How many threads may be inside the library at once, its own included. */
final class LapackCapacity {
  /** OpenBLAS maps one for each caller and each thread of its own, and exits if it cannot. */
  private static final long BUFFER_BYTES = 129L << 20;

  /** The library's code, and the buffer that it maps as it loads. */
  private static final long LOADED_BYTES = (48L << 20) + BUFFER_BYTES;

  /** Threads get one part in so many of a limited address space, and matrices the rest. */
  private static final int SHARE = 3;

  private static final int UNBOUNDED = 1 << 16;

  private LapackCapacity() {}

  /** Refuses where loading the library and calling it once would end the process. */
  static void requireRoomToLoad() {
    require(LOADED_BYTES + BUFFER_BYTES);
  }

  /** Under a limit on address space, this also maps all that so many threads will need. */
  static int settle(LapackLibrary library) {
    if (!library.isOpenBlas()) {
      return UNBOUNDED;
    }
    int most = builtFor(library.description());
    if (!AddressSpace.isLimited()) {
      return most;
    }
    require(BUFFER_BYTES);
    long each = 2 * BUFFER_BYTES + LapackThreads.STACK_BYTES + AddressSpace.nativeStackBytes();
    int cores = Runtime.getRuntime().availableProcessors();
    int threads = Math.clamp(AddressSpace.room() / SHARE / each, 1, Math.min(most, cores));
    mapBuffers(library, 2 * threads - 1);
    OpenBlas.openblas_set_num_threads(threads);
    return threads;
  }

  /** Reads OpenBLAS's account of its build, whose tables hold only so many threads. */
  static int builtFor(String description) {
    for (String word : description.split(" ", -1)) {
      if (word.startsWith("MAX_THREADS=")) {
        return Integer.parseInt(word.substring("MAX_THREADS=".length()));
      }
    }
    // A build without threads need not lock its table of buffers.
    return description.contains("SINGLE_THREADED") ? 1 : UNBOUNDED;
  }

  /** OpenBLAS keeps a buffer that is given back, for the next thread that wants one. */
  private static void mapBuffers(LapackLibrary library, int count) {
    Optional<MemorySegment> take = library.symbols().find("blas_memory_alloc");
    Optional<MemorySegment> giveBack = library.symbols().find("blas_memory_free");
    if (take.isPresent() && giveBack.isPresent()) {
      long[] buffers = new long[count];
      for (int i = 0; i < count; i++) {
        buffers[i] = Libc.call(take.get(), 0);
      }
      for (long buffer : buffers) {
        Libc.call(giveBack.get(), buffer);
      }
    }
  }

  private static void require(long bytes) {
    long missing = bytes - AddressSpace.room();
    if (missing > 0) {
      throw new NativeLibraryException(
          AddressSpace.limit()
              + " leaves no room for LAPACK; raise it by at least "
              + Math.ceilDiv(missing, 1024));
    }
  }
}

package io.echowidth.bindings;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Zeroed native memory from the C allocator, aligned to a cache line and usable from any thread.
 *
 * <p>A shared {@code Arena} would clear every page on one thread when it allocates and stop all
 * threads when it closes. {@code calloc} leaves large blocks untouched until they are written. The
 * price is that nothing checks a segment that is used after {@link #close}.
 */
public final class NativeBlock implements AutoCloseable {
  private static final long CACHE_LINE = 64;
  private static final long HUGE_PAGE = 2L << 20;
  private static final long LARGEST_REUSED = 16L << 20;
  private static final long CHECKED_EVERY = 16L << 20;
  private static final MethodHandle CALLOC =
      Libc.function("calloc", FunctionDescriptor.of(JAVA_LONG, JAVA_LONG, JAVA_LONG));
  private static final MethodHandle FREE =
      Libc.function("free", FunctionDescriptor.ofVoid(JAVA_LONG));
  private static final AtomicLong LIVE_BYTES = new AtomicLong();

  private final AtomicLong address;
  private final MemorySegment segment;

  private NativeBlock(long address, long bytes) {
    this.address = new AtomicLong(address);
    this.segment = MemorySegment.ofAddress(alignUp(address, CACHE_LINE)).reinterpret(bytes);
    LIVE_BYTES.addAndGet(bytes);
  }

  /**
   * Allocates a zeroed block.
   *
   * @throws OutOfMemoryError if the system refuses, or would be left with no room
   */
  public static NativeBlock allocate(long bytes) {
    if (bytes < 0) {
      throw new IllegalArgumentException("negative size: " + bytes);
    }
    requireRoom(bytes);
    long address;
    try {
      address = (long) CALLOC.invokeExact(bytes + CACHE_LINE, 1L);
      if (address != 0 && Platform.LINUX && bytes >= 2 * HUGE_PAGE) {
        HugePages.advise(address, bytes);
      }
    } catch (Throwable e) {
      throw new IllegalStateException("cannot call the C allocator", e);
    }
    if (address == 0) {
      throw new OutOfMemoryError("cannot allocate " + bytes + " bytes of native memory");
    }
    return new NativeBlock(address, bytes);
  }

  /** The runtime would crash if a block took the last of a limited address space. */
  private static void requireRoom(long bytes) {
    long live = LIVE_BYTES.get();
    boolean due = (live + bytes) / CHECKED_EVERY != live / CHECKED_EVERY;
    if (due && bytes > AddressSpace.room()) {
      throw new OutOfMemoryError(
          AddressSpace.limit() + " leaves no room for " + bytes + " more bytes; raise it");
    }
  }

  /** Returns the size of all blocks not yet closed, by which tests find leaks. */
  public static long liveBytes() {
    return LIVE_BYTES.get();
  }

  /**
   * Announces many short-lived blocks. GNU libc maps and unmaps each one afresh, at the cost of its
   * page faults, unless it has seen a larger one freed.
   */
  public static void expectReuse() {
    if (AddressSpace.room() > 2 * LARGEST_REUSED) {
      allocate(LARGEST_REUSED).close();
    }
  }

  /** Returns the memory, which is valid until {@link #close}. */
  public MemorySegment segment() {
    return segment;
  }

  /** Frees the memory. Further calls do nothing. */
  @Override
  public void close() {
    long owned = address.getAndSet(0);
    if (owned == 0) {
      return;
    }
    LIVE_BYTES.addAndGet(-segment.byteSize());
    try {
      FREE.invokeExact(owned);
    } catch (Throwable e) {
      throw new IllegalStateException("cannot call the C allocator", e);
    }
  }

  private static long alignUp(long address, long alignment) {
    return (address + alignment - 1) & -alignment;
  }

  /** Apart, so that small problems do not pay for linking it. */
  private static final class HugePages {
    private static final int MADV_HUGEPAGE = 14;
    private static final MethodHandle MADVISE =
        Libc.function("madvise", FunctionDescriptor.of(JAVA_INT, JAVA_LONG, JAVA_LONG, JAVA_INT));

    static void advise(long address, long bytes) throws Throwable {
      long start = alignUp(address, HUGE_PAGE);
      long end = (address + bytes) & -HUGE_PAGE;
      // Only advice: a kernel without transparent huge pages refuses it and nothing is lost.
      var _ = (int) MADVISE.invokeExact(start, end - start, MADV_HUGEPAGE);
    }
  }
}

package io.echowidth.bindings;

import io.echowidth.bindings.generated.OpenBlas;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.foreign.ValueLayout;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The process's LAPACKE library: the one that {@code -Dechowidth.lapack} or {@code
 * ECHOWIDTH_LAPACK} names, else an installed package's, else the bundled one from a private cache.
 */
public final class LapackLibrary {
  static final String ADVICE = "set ECHOWIDTH_LAPACK to a library that has LAPACKE and CBLAS";

  private static final List<String> REQUIRED =
      List.of("LAPACKE_zgesv_work", "LAPACKE_zgetrf_work", "LAPACKE_cgetrf_work", "cblas_zgemm");

  /** The generated class has this too, but cannot be used until the library is loaded. */
  private static final int COLUMN_MAJOR = 102;

  private static volatile @Nullable LapackLibrary loaded;

  private final String location;
  private final SymbolLookup symbols;
  private final boolean openBlas;

  private LapackLibrary(String location) {
    this.location = location;
    this.symbols = Libc.open(location);
    this.openBlas = symbols.find("openblas_set_num_threads").isPresent();
    for (String name : REQUIRED) {
      if (symbols.find(name).isEmpty()) {
        throw new NativeLibraryException(location + " has no " + name + "; " + ADVICE);
      }
    }
  }

  /**
   * Returns the library, loading it on first use.
   *
   * @throws NativeLibraryException if it cannot be loaded
   */
  public static LapackLibrary get() {
    LapackLibrary library = loaded;
    return library != null ? library : loadOnce();
  }

  private static synchronized LapackLibrary loadOnce() {
    LapackLibrary library = loaded;
    if (library == null) {
      library = load();
      loaded = library;
    }
    return library;
  }

  private static LapackLibrary load() {
    LapackCapacity.requireRoomToLoad();
    String chosen = System.getProperty("echowidth.lapack", System.getenv("ECHOWIDTH_LAPACK"));
    if (chosen != null && !chosen.isBlank()) {
      return chosen(chosen);
    }
    Optional<Path> packaged = BundledLibrary.packaged();
    if (packaged.isPresent()) {
      try {
        return bundled(BundledLibrary.installed(packaged.get()));
      } catch (IOException e) {
        throw new NativeLibraryException("cannot load OpenBLAS: " + e.getMessage(), e);
      }
    }
    BundledLibrary.requireJar();
    return fromCache(BundledLibrary.caches());
  }

  /** The Fortran runtime does not look beside itself for what it needs, so that is loaded first. */
  private static LapackLibrary bundled(List<Path> files) {
    for (Path dependency : files.subList(0, files.size() - 1)) {
      Libc.open(dependency.toString());
    }
    // OpenBLAS would start a thread and map a buffer for every processor, wanted or not.
    return Libc.onOneProcessor(() -> new LapackLibrary(files.getLast().toString()));
  }

  static LapackLibrary chosen(String location) {
    LapackLibrary library = new LapackLibrary(location);
    if (library.hasWideIntegers()) {
      throw new NativeLibraryException(
          location + " takes 64-bit integers; set ECHOWIDTH_LAPACK to a build with 32-bit ones");
    }
    return library;
  }

  /** Factors a matrix of one entry, and sees how many bytes the pivot takes. */
  private boolean hasWideIntegers() {
    try (Arena arena = Arena.ofConfined()) {
      long entry = arena.allocateFrom(ValueLayout.JAVA_DOUBLE, 1, 0).address();
      MemorySegment pivot = arena.allocateFrom(ValueLayout.JAVA_LONG, -1L);
      MemorySegment factor = symbols.findOrThrow("LAPACKE_zgetrf_work");
      Libc.call(factor, COLUMN_MAJOR, 1, 1, entry, 1, pivot.address());
      return pivot.getAtIndex(ValueLayout.JAVA_INT, 1) != -1;
    }
  }

  static LapackLibrary fromCache(List<Path> caches) {
    StringJoiner failures = new StringJoiner("; ", "cannot unpack and load OpenBLAS (", "); ");
    for (Path cache : caches) {
      try {
        return bundled(BundledLibrary.cached(cache));
      } catch (IOException | NativeLibraryException e) {
        failures.add(cache + ": " + e.getMessage());
      }
    }
    throw new NativeLibraryException(
        failures + "set XDG_CACHE_HOME to a private directory, or " + ADVICE);
  }

  /** Returns the lookup that the generated bindings use. */
  public SymbolLookup symbols() {
    return symbols;
  }

  /** Returns the file, or the name by which the system found it. */
  public String location() {
    return location;
  }

  /** Returns whether this is OpenBLAS. */
  boolean isOpenBlas() {
    return openBlas;
  }

  /** Returns the library's account of its version and build, or its location if it gives none. */
  public String description() {
    return openBlas ? text(OpenBlas.openblas_get_config()) : location;
  }

  /** Returns the processor family whose kernels are in use. */
  public String kernel() {
    return openBlas ? text(OpenBlas.openblas_get_corename()) : "unknown";
  }

  private static String text(MemorySegment string) {
    return string.getString(0).strip();
  }
}

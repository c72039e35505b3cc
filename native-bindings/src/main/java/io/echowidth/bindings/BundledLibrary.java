package io.echowidth.bindings;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;

/**
 * The OpenBLAS that comes in a jar, and its unpacking.
 *
 * <p>On Linux the libraries are renamed as they are unpacked, in their file names and in their
 * dynamic sections. The loader takes any loaded library of the right name for a dependency, so a
 * host that later asked for its own {@code libopenblas.so.0} or {@code libgfortran.so.5} would
 * otherwise be given ours.
 */
public final class BundledLibrary {
  static final String VERSION = "0.3.31-1.5.13";

  /** The dynamic string tables end well before this offset. */
  private static final int HEAD_BYTES = 2 << 20;

  private BundledLibrary() {}

  /** Unpacks into the directory given, for an installed package. */
  public static void main(String[] arguments) throws IOException {
    unpack(Files.createDirectories(Path.of(arguments[0])));
  }

  /** Returns the names in the jar, each after those that it needs. */
  private static List<String> members() {
    return switch (Platform.name()) {
      case "linux-x86_64" ->
          List.of("libgcc_s.so.1", "libquadmath.so.0", "libgfortran.so.5", "libopenblas.so.0");
      case "linux-arm64" -> List.of("libgcc_s.so.1", "libgfortran.so.5", "libopenblas.so.0");
      case "macosx-x86_64", "macosx-arm64" ->
          List.of(
              "libgcc_s.1.1.dylib",
              "libquadmath.0.dylib",
              "libgfortran.5.dylib",
              "libopenblas.0.dylib");
      case "windows-x86_64" -> List.of("libopenblas.dll");
      default ->
          throw new NativeLibraryException(
              "no OpenBLAS is bundled for " + Platform.name() + "; " + LapackLibrary.ADVICE);
    };
  }

  /** Keeps the length, so that nothing in the file moves. */
  private static String privateName(String member) {
    return Platform.LINUX ? "ew_" + member.substring("lib".length()) : member;
  }

  /** Returns the directories to unpack into, best first. */
  static List<Path> caches() {
    List<Path> caches = new ArrayList<>();
    String leaf = "openblas-" + VERSION + "-" + Platform.name();
    String configured = System.getenv(Platform.WINDOWS ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
    String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
    if (configured != null && Path.of(configured).isAbsolute()) {
      caches.add(Path.of(configured, "echowidth", leaf));
    } else if (Path.of(home).isAbsolute()) {
      caches.add(Path.of(home, ".cache", "echowidth", leaf));
    }
    String user = Platform.WINDOWS ? "user" : Integer.toUnsignedString(Libc.userId());
    caches.add(Path.of(System.getProperty("java.io.tmpdir"), "echowidth-" + user, leaf));
    return caches;
  }

  /** Makes a cache complete and returns its files. Several processes may do so at once. */
  static List<Path> cached(Path cache) throws IOException {
    if (Platform.WINDOWS) {
      Files.createDirectories(cache);
    } else if (!Files.isDirectory(cache)) {
      Files.createDirectories(
          cache,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    }
    return unpack(TrustedPath.require(cache, 0));
  }

  /** Returns the files of an installed package, whose owner is trusted as its code is. */
  static List<Path> installed(Path directory) throws IOException {
    return unpack(TrustedPath.require(directory, TrustedPath.owner(directory)));
  }

  private static List<Path> unpack(Path directory) throws IOException {
    List<Path> files = new ArrayList<>();
    for (String member : members()) {
      Path file = directory.resolve(privateName(member));
      files.add(file);
      if (!Files.isRegularFile(file)) {
        extract(member, directory, file);
      }
    }
    return files;
  }

  private static void extract(String member, Path directory, Path file) throws IOException {
    String resource = "org/bytedeco/openblas/" + Platform.name() + "/" + member;
    Path partial = Files.createTempFile(directory, "unpacking", null);
    try {
      try (InputStream in = BundledLibrary.class.getClassLoader().getResourceAsStream(resource);
          FileOutputStream out = new FileOutputStream(partial.toFile())) {
        if (in == null) {
          throw new IOException(
              "org.bytedeco:openblas:"
                  + VERSION
                  + ":"
                  + Platform.name()
                  + " is not on the class path");
        }
        String head = new String(in.readNBytes(HEAD_BYTES), ISO_8859_1);
        for (String name : members()) {
          head = head.replace(name + '\0', privateName(name) + '\0');
        }
        out.write(head.getBytes(ISO_8859_1));
        in.transferTo(out);
        // A file that has its name is taken to be whole, also after a power cut.
        out.getFD().sync();
      }
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }
}

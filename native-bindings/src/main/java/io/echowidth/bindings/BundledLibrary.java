package io.echowidth.bindings;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The OpenBLAS that comes in a jar, and its unpacking. */
public final class BundledLibrary {
  static final String VERSION = "0.3.31-1.5.13";

  /** Counts the changes to {@link PrivateElf}, each of which outdates the caches. */
  private static final int EDITION = 2;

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

  private static String privateName(String member) {
    return Platform.LINUX ? PrivateElf.name(member) : member;
  }

  private static String resource(String member) {
    return "org/bytedeco/openblas/" + Platform.name() + "/" + member;
  }

  /** Returns the directory in which a package keeps the libraries, beside that of its jars. */
  static Optional<Path> packaged() {
    // A class from the start-up cache knows only where its jar was built, so launchers must say.
    String named = System.getProperty("echowidth.native");
    if (named != null) {
      return Optional.of(Path.of(named));
    }
    CodeSource source = BundledLibrary.class.getProtectionDomain().getCodeSource();
    URL jar = source == null ? null : source.getLocation();
    if (jar == null || !jar.getProtocol().equals("file")) {
      return Optional.empty();
    }
    try {
      Path jars = Path.of(jar.toURI()).toRealPath().getParent();
      if (jars == null || !jars.endsWith("jars")) {
        return Optional.empty();
      }
      Path directory = jars.resolveSibling("native");
      return Files.isDirectory(directory) ? Optional.of(directory) : Optional.empty();
    } catch (URISyntaxException | IOException | IllegalArgumentException notAPackage) {
      return Optional.empty();
    }
  }

  /** A cache that another program left must not hide that this one lacks the jar. */
  static void requireJar() {
    if (BundledLibrary.class.getClassLoader().getResource(resource(members().getLast())) == null) {
      throw new NativeLibraryException(
          "cannot find OpenBLAS. Put org.bytedeco:openblas:"
              + VERSION
              + ":"
              + Platform.name()
              + " on the class path, use a package's jars where they lie, or "
              + LapackLibrary.ADVICE);
    }
  }

  /** Returns the directories to unpack into, best first. */
  static List<Path> caches() {
    List<Path> caches = new ArrayList<>();
    String leaf = "openblas-" + VERSION + "-" + Platform.name() + "-" + EDITION;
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
    Path partial = Files.createTempFile(directory, "unpacking", null);
    try {
      try (InputStream in =
              BundledLibrary.class.getClassLoader().getResourceAsStream(resource(member));
          FileOutputStream out = new FileOutputStream(partial.toFile())) {
        if (in == null) {
          throw new IOException(file + " is missing");
        }
        in.transferTo(out);
        if (Platform.LINUX) {
          PrivateElf.isolate(partial, members());
        }
        // A file that has its name is taken to be whole, also after a power cut.
        out.getFD().sync();
      }
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }
}
